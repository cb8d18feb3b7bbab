#include "compare/gate/gate.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char *sessile_tier_name(SessileTier tier) {
    return tier == SESSILE_TIER_PAPER ? "paper" : "quick";
}

bool sessile_tier_named(const char *name, SessileTier *tier, SessileError *error) {
    *tier = strcasecmp(name, "paper") == 0 ? SESSILE_TIER_PAPER : SESSILE_TIER_QUICK;
    return strcasecmp(name, sessile_tier_name(*tier)) == 0 ||
           SESSILE_REFUSE(error, "unknown tier '%s'; the tiers are quick and paper", name);
}

const char *sessile_gate_format_value(const SessileGate *gate, double value, char text[SESSILE_NAME_SIZE]) {
    return sessile_measure_format(value, gate->outcome.is_fraction, text);
}

const char *sessile_gate_format_limit(const SessileGate *gate, char text[SESSILE_NAME_SIZE]) {
    char value[SESSILE_NAME_SIZE];
    if (gate->bound == SESSILE_BOUND_NONE) {
        snprintf(text, SESSILE_NAME_SIZE, "none");
    } else {
        const char *at_most = gate->must_beat.kind != SESSILE_SIDE_NONE ? "<" : "<=";
        snprintf(text, SESSILE_NAME_SIZE, "%s %.32s", gate->bound == SESSILE_BOUND_AT_LEAST ? ">=" : at_most,
                 sessile_gate_format_value(gate, gate->limit, value));
    }
    return text;
}

const SessileGate *sessile_validation_find(const SessileValidation *validation, const char *name) {
    for (size_t k = 0; k < validation->count; k++) {
        if (strcasecmp(validation->gates[k].name, name) == 0) {
            return &validation->gates[k];
        }
    }
    return NULL;
}

void sessile_validation_prune(SessileValidation *validation) {
    size_t kept = 0;
    for (size_t s = 0; s < validation->study_count; s++) {
        SessileStudy *study = validation->studies[s];
        bool named = false;
        for (size_t k = 0; k < validation->count; k++) {
            named = named || validation->gates[k].study == study;
        }
        if (named) {
            validation->studies[kept++] = study;
        } else {
            sessile_study_free(study);
            free(study);
        }
    }
    validation->study_count = kept;
}

void sessile_validation_free(SessileValidation *validation) {
    validation->count = 0;
    sessile_validation_prune(validation);
    free(validation->studies);
    free(validation->gates);
    *validation = (SessileValidation){0};
}

static const SessileError *first_problem(const SessileError *found, const SessileSide *side) {
    return found == NULL && side->problem.status != SESSILE_OK ? &side->problem : found;
}

const SessileError *sessile_gate_problem(const SessileGate *gate) {
    const SessileError *found = first_problem(first_problem(NULL, &gate->result), &gate->reference);
    const SessileStudyCurve *curve =
        gate->study != NULL ? sessile_study_curve(gate->study, gate->sweep, gate->measure) : NULL;
    for (size_t k = 0; curve != NULL && k < curve->count; k++) {
        found = first_problem(first_problem(found, &curve->points[k].result), &curve->points[k].reference);
    }
    return first_problem(found, &gate->must_beat);
}

static bool measure_study(SessileGate *gate, SessileError *error) {
    SessileOutcome *outcome = &gate->outcome;
    const SessileStudyCurve *curve = sessile_study_curve(gate->study, gate->sweep, gate->measure);
    SessileStatistic statistic;
    if (!sessile_statistic_named(gate->distance, &statistic, error)) {
        return false;
    }
    outcome->is_fraction = statistic != SESSILE_STATISTIC_ORDER &&
                           statistic != SESSILE_STATISTIC_WORST_RATIO && curve->kind != SESSILE_MEASURE_VALUE;
    if (statistic == SESSILE_STATISTIC_EXTRAPOLATED && gate->sweep[0] == '\0') {
        return sessile_study_extrapolate(gate->study, gate->measure, &outcome->measured.value,
                                         &outcome->uncertainty, error);
    }
    return sessile_study_statistic(curve, statistic, &outcome->measured.value, &outcome->uncertainty, error);
}

static bool measure_result(SessileGate *gate, SessileError *error) {
    SessileMeasureKind kind;
    SessileMeasurement rival;
    if (!sessile_measure_kind(gate->distance, &kind, error)) {
        return false;
    }
    gate->outcome.is_fraction = kind != SESSILE_MEASURE_VALUE;
    if (!sessile_measure_take(gate->distance, &gate->result, &gate->reference, gate->window,
                              &gate->outcome.measured, error)) {
        return false;
    }
    if (gate->must_beat.kind == SESSILE_SIDE_NONE) {
        return true;
    }
    const bool taken =
        sessile_measure_take(gate->distance, &gate->must_beat, &gate->reference, gate->window, &rival, error);
    gate->limit = fabs(rival.value);
    return taken;
}

static bool within_bound(const SessileGate *gate, SessileError *error) {
    const double value = gate->outcome.measured.value;
    const bool under =
        gate->must_beat.kind != SESSILE_SIDE_NONE ? fabs(value) < gate->limit : fabs(value) <= gate->limit;
    char measured[SESSILE_NAME_SIZE], limit[SESSILE_NAME_SIZE];
    return gate->bound == SESSILE_BOUND_NONE ||
           (gate->bound == SESSILE_BOUND_AT_LEAST ? value >= gate->limit : under) ||
           SESSILE_FAIL(error, "%s is %s, and must be %s", gate->distance,
                        sessile_gate_format_value(gate, value, measured),
                        sessile_gate_format_limit(gate, limit));
}

size_t sessile_validation_judge(SessileValidation *validation) {
    size_t failures = 0;
    for (size_t k = 0; k < validation->study_count; k++) {
        sessile_study_measure(validation->studies[k]);
    }
    for (size_t k = 0; k < validation->count; k++) {
        SessileGate *gate = &validation->gates[k];
        SessileError error;
        gate->outcome = (SessileOutcome){.measured = sessile_measurement_none(), .uncertainty = NAN};
        gate->outcome.passed =
            (gate->study != NULL ? measure_study(gate, &error) : measure_result(gate, &error)) &&
            within_bound(gate, &error);
        if (!gate->outcome.passed) {
            snprintf(gate->outcome.message, sizeof gate->outcome.message, "%s", error.message);
            failures++;
        }
    }
    return failures;
}

size_t sessile_validation_unlimited(const SessileValidation *validation) {
    size_t count = 0;
    for (const SessileGate *gate = validation->gates; gate < validation->gates + validation->count; gate++) {
        count += gate->outcome.passed && gate->bound == SESSILE_BOUND_NONE ? 1 : 0;
    }
    return count;
}
