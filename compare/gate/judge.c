/* Measures each gate, and holds the number against its bound. */
#include <math.h>
#include <string.h>

#include "compare/gate/gate.h"
#include "compare/measure/uncertainty.h"

static const SessileStudyCurve *curve_of(const SessileGate *gate) {
    return sessile_study_curve(gate->study, gate->sweep, gate->measure);
}

/* The names were checked when the gate was read. */
static SessileMeasureKind kind_of(const SessileGate *gate) {
    SessileMeasureKind kind = SESSILE_MEASURE_VALUE;
    SessileError unused;
    sessile_measure_kind(gate->study != NULL ? gate->measure : gate->distance, &kind, &unused);
    return kind;
}

static SessileStatistic statistic_of(const SessileGate *gate) {
    SessileStatistic statistic = SESSILE_STATISTIC_ORDER;
    SessileError unused;
    sessile_statistic_named(gate->distance, &statistic, &unused);
    return statistic;
}

static bool is_fraction(const SessileGate *gate) {
    if (gate->study != NULL && !sessile_statistic_is_value(statistic_of(gate))) {
        return false;
    }
    return kind_of(gate) != SESSILE_MEASURE_VALUE;
}

/* The reference whose error is part of the gate's number; or NULL. */
static const SessileSide *reference_of(const SessileGate *gate) {
    if (!is_fraction(gate) || !sessile_measure_compares(kind_of(gate))) {
        return NULL;
    }
    if (gate->study == NULL) {
        return &gate->reference;
    }
    const SessileStudyCurve *curve = curve_of(gate);
    if (curve->against_finest || statistic_of(gate) == SESSILE_STATISTIC_COARSEST_ERROR) {
        return NULL;
    }
    return &curve->points[curve->count - 1].reference;
}

static double reference_uncertainty(const SessileGate *gate) {
    const SessileSide *reference = reference_of(gate);
    if (!isnan(gate->reference_uncertainty) || reference == NULL) {
        return gate->reference_uncertainty;
    }
    return sessile_side_uncertainty(reference, gate->study != NULL ? gate->measure : gate->distance);
}

static bool compares_with_itself(const SessileGate *gate) {
    return gate->study == NULL && sessile_measure_compares(kind_of(gate)) && gate->result.path[0] != '\0' &&
           strcmp(gate->result.path, gate->reference.path) == 0 &&
           memcmp(&gate->result.reading, &gate->reference.reading, sizeof gate->result.reading) == 0;
}

void sessile_gate_warn(const SessileGate *gate, SessileMeasurement *warnings) {
    if (gate->bound == SESSILE_BOUND_NONE) {
        return;
    }
    const bool has_limit = gate->bound == SESSILE_BOUND_AT_MOST && gate->must_beat.kind == SESSILE_SIDE_NONE;
    SessileError warning;
    if (has_limit &&
        !sessile_limit_meaningful(gate->limit, reference_uncertainty(gate), reference_of(gate), &warning)) {
        sessile_measurement_note(warnings, "warning: %s", warning.message);
    }
    if (has_limit && is_fraction(gate) && gate->limit >= 1) {
        sessile_measurement_note(warnings, "warning: the limit is %g%%; is a per cent sign missing?",
                                 100 * gate->limit);
    }
    if (gate->result.kind != SESSILE_SIDE_FILES) {
        return;
    }
    if (compares_with_itself(gate)) {
        sessile_measurement_note(warnings, "warning: the result and the reference are the same files");
    }
    if (!gate->result.has_case && gate->reference.kind != SESSILE_SIDE_FILES &&
        !sessile_measure_compares(kind_of(gate)) && !isfinite(gate->window.until)) {
        sessile_measurement_note(warnings,
                                 "warning: a result that stops early would pass; say how long it is with "
                                 "'case', 'reference' or 'until'");
    }
}

static bool measure_study(SessileGate *gate, SessileError *error) {
    SessileOutcome *outcome = &gate->outcome;
    const SessileStatistic statistic = statistic_of(gate);
    if (statistic == SESSILE_STATISTIC_EXTRAPOLATED && gate->sweep[0] == '\0') {
        return sessile_study_extrapolate(gate->study, gate->measure, &outcome->measured,
                                         &outcome->uncertainty, error);
    }
    return sessile_study_statistic(curve_of(gate), statistic, &outcome->measured, &outcome->uncertainty,
                                   error);
}

static bool measure_result(SessileGate *gate, SessileError *error) {
    SessileMeasurement *measured = &gate->outcome.measured, rival;
    if (!sessile_measure_take_at(gate->distance, &gate->result, &gate->reference, gate->window, &gate->times,
                                 measured, error)) {
        return false;
    }
    if (gate->result.kind == SESSILE_SIDE_RUN && gate->bound != SESSILE_BOUND_NONE &&
        compares_with_itself(gate)) {
        return SESSILE_FAIL(error,
                            "the result and the reference are the same run, so the gate tests nothing");
    }
    if (gate->must_beat.kind == SESSILE_SIDE_NONE) {
        return true;
    }
    const bool taken = sessile_measure_take_at(gate->distance, &gate->must_beat, &gate->reference,
                                               gate->window, &gate->times, &rival, error);
    sessile_measurement_add_notes(measured, rival.notes, "");
    gate->limit = fabs(rival.value);
    return taken;
}

static bool passes(const SessileGate *gate, double value) {
    if (gate->bound == SESSILE_BOUND_AT_LEAST) {
        return value >= gate->limit;
    }
    return gate->must_beat.kind != SESSILE_SIDE_NONE ? fabs(value) < gate->limit : fabs(value) <= gate->limit;
}

/* The number must pass, and so must the worst that it may really be. */
static bool within_bound(const SessileGate *gate, SessileError *error) {
    const SessileMeasurement *measured = &gate->outcome.measured;
    const double least = fmin(measured->least, measured->value), most = fmax(measured->most, measured->value);
    const double worst = gate->bound == SESSILE_BOUND_AT_LEAST || fabs(least) > fabs(most) ? least : most;
    if (gate->bound == SESSILE_BOUND_NONE || passes(gate, worst)) {
        return true;
    }
    char value[SESSILE_NAME_SIZE], limit[SESSILE_NAME_SIZE], other[SESSILE_NAME_SIZE];
    sessile_gate_format_value(gate, measured->value, value);
    sessile_gate_format_limit(gate, limit);
    if (!passes(gate, measured->value)) {
        return SESSILE_FAIL(error, "%s is %s, and must be %s", gate->distance, value, limit);
    }
    return SESSILE_FAIL(error, "%s is %s but may be %s, %s; it must be %s", gate->distance, value,
                        sessile_gate_format_value(gate, worst, other), measured->doubt, limit);
}

size_t sessile_validation_judge(SessileValidation *validation) {
    size_t failures = 0;
    for (size_t k = 0; k < validation->study_count; k++) {
        sessile_study_measure(validation->studies[k]);
    }
    for (SessileGate *gate = validation->gates; gate < validation->gates + validation->count; gate++) {
        SessileError error;
        gate->reference_uncertainty = reference_uncertainty(gate);
        gate->outcome = (SessileOutcome){.uncertainty = NAN, .is_fraction = is_fraction(gate)};
        if (sessile_gate_skipped(gate)) {
            gate->outcome.passed = gate->outcome.skipped = true;
            gate->outcome.measured = sessile_measurement_none();
            snprintf(gate->outcome.message, sizeof gate->outcome.message, "%s",
                     sessile_gate_problem(gate)->message);
            continue;
        }
        gate->outcome.passed =
            (gate->study != NULL ? measure_study(gate, &error) : measure_result(gate, &error)) &&
            within_bound(gate, &error);
        sessile_gate_warn(gate, &gate->outcome.measured);
        if (!gate->outcome.passed) {
            snprintf(gate->outcome.message, sizeof gate->outcome.message, "%s", error.message);
            failures++;
        }
    }
    return failures;
}
