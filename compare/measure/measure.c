#include "compare/measure/measure.h"

#include <math.h>
#include <string.h>

#include "compare/measure/observable.h"
#include "compare/metrics/distance_table.h"

typedef struct {
    const char *name;
    SessileMeasureKind kind;
    SessileObservable observable;
} Measure;

/* The measures besides the distances. */
static const Measure measures[] = {
    {"final_height_error", SESSILE_MEASURE_DEVIATION, SESSILE_OBSERVED_FINAL_HEIGHT},
    {"steady_deformation_error", SESSILE_MEASURE_DEVIATION, SESSILE_OBSERVED_STEADY_DEFORMATION},
    {"relaxation_time_error", SESSILE_MEASURE_DEVIATION, SESSILE_OBSERVED_RELAXATION_TIME},
    {"frequency_error", SESSILE_MEASURE_DEVIATION, SESSILE_OBSERVED_FREQUENCY},
    {"overshoot", SESSILE_MEASURE_DEVIATION, SESSILE_OBSERVED_TURNING_HEIGHT},
    {"volume_drift", SESSILE_MEASURE_FRACTION, SESSILE_OBSERVED_VOLUME_DRIFT},
    {"volume_correction", SESSILE_MEASURE_FRACTION, SESSILE_OBSERVED_VOLUME_CORRECTION},
    {"final_height", SESSILE_MEASURE_VALUE, SESSILE_OBSERVED_FINAL_HEIGHT},
    {"steady_deformation", SESSILE_MEASURE_VALUE, SESSILE_OBSERVED_STEADY_DEFORMATION},
    {"relaxation_time", SESSILE_MEASURE_VALUE, SESSILE_OBSERVED_RELAXATION_TIME},
    {"frequency", SESSILE_MEASURE_VALUE, SESSILE_OBSERVED_FREQUENCY},
};

enum {
    MEASURE_COUNT = sizeof measures / sizeof *measures
};

typedef struct {
    SessileResult result, reference;
    const SessileCase *setup; /* of the result, or NULL */
    bool against_theory;
    SessileWindow window;
} Sides;

static const Measure *find(const char *name) {
    for (size_t k = 0; k < MEASURE_COUNT; k++) {
        if (strcmp(name, measures[k].name) == 0) {
            return &measures[k];
        }
    }
    return NULL;
}

bool sessile_measure_kind(const char *name, SessileMeasureKind *kind, SessileError *error) {
    const Measure *measure = find(name);
    SessileDistanceKind distance;
    if (measure != NULL || sessile_distance_named(name, &distance, error)) {
        *kind = measure != NULL ? measure->kind : SESSILE_MEASURE_DISTANCE;
        return true;
    }
    SessileBuffer known = {0};
    sessile_distance_list(&known);
    for (size_t k = 0; k < MEASURE_COUNT; k++) {
        sessile_buffer_format(&known, ", %s", measures[k].name);
    }
    sessile_error_set(error, SESSILE_BAD_INPUT, "unknown distance '%s'; the known ones are %s", name,
                      sessile_buffer_text(&known));
    sessile_buffer_free(&known);
    return false;
}

static bool take_distance(const char *name, Sides *sides, SessileMeasurement *found, SessileError *error) {
    SessileDistanceKind kind;
    SessileDistance distance;
    if (!sessile_distance_named(name, &kind, error)) {
        return false;
    }
    if (sides->against_theory && kind != SESSILE_DEFORMATION_ERROR) {
        return SESSILE_FAIL(error, "theory gives no %s", name);
    }
    if ((sides->against_theory &&
         !sessile_theory_result(&sides->reference, sides->setup, &sides->result, error)) ||
        !sessile_distance_measure(&distance, kind, &sides->result, &sides->reference, sides->window, error)) {
        return false;
    }
    found->value = distance.value;
    found->time = distance.peak_time;
    const bool sound = sessile_distance_sound(&distance, error);
    sessile_distance_free(&distance);
    return sound;
}

/* A result must last as long as its reference or, failing that, its case. */
static SessileWindow window_to_end(const Sides *sides) {
    SessileWindow window = sides->window;
    const SessileCurve times = sessile_result_curve(&sides->reference, "t");
    if (!isfinite(window.until) && times.count > 0) {
        window.until = times.times[times.count - 1];
    } else if (!isfinite(window.until) && sides->setup != NULL) {
        window.until = sides->setup->time.end;
    }
    return window;
}

static bool take_observable(const Measure *measure, const Sides *sides, SessileMeasurement *found,
                            SessileError *error) {
    const SessileWindow window = window_to_end(sides);
    if (!sessile_observable_of(measure->observable, &sides->result, window, found, error)) {
        return false;
    }
    if (measure->kind != SESSILE_MEASURE_DEVIATION) {
        return true;
    }
    const bool overshoot = measure->observable == SESSILE_OBSERVED_TURNING_HEIGHT;
    const SessileObservable observable = overshoot ? SESSILE_OBSERVED_FINAL_HEIGHT : measure->observable;
    SessileMeasurement expected = {0};
    if (!(sides->against_theory
              ? sessile_observable_in_theory(observable, sides->setup, &expected.value, error)
              : sessile_observable_of(observable, &sides->reference, window, &expected, error))) {
        return false;
    }
    found->ours = found->value;
    found->theirs = expected.value;
    found->value = found->ours / found->theirs - 1;
    if (overshoot && sessile_result_curve(&sides->result, "height").values[0] > found->theirs) {
        found->value = -found->value;
    }
    return true;
}

bool sessile_measure_take(const char *name, const SessileSide *result, const SessileSide *reference,
                          SessileWindow window, SessileMeasurement *measurement, SessileError *error) {
    *measurement = sessile_measurement_none();
    SessileMeasureKind kind;
    if (!sessile_measure_kind(name, &kind, error)) {
        return false;
    }
    const bool compares = sessile_measure_compares(kind);
    Sides sides = {.setup = result->has_case ? &result->setup : NULL,
                   .against_theory = compares && reference->kind == SESSILE_SIDE_THEORY,
                   .window = window};
    SessileMeasurement found = *measurement;
    const bool taken =
        sessile_side_load(result, &sides.result, error) &&
        (!sides.against_theory || sides.setup != NULL ||
         SESSILE_FAIL(error, "theory needs to know the case of %s: give 'case'", result->path)) &&
        (!compares || sides.against_theory || sessile_side_load(reference, &sides.reference, error)) &&
        (kind == SESSILE_MEASURE_DISTANCE ? take_distance(name, &sides, &found, error)
                                          : take_observable(find(name), &sides, &found, error)) &&
        (isfinite(found.value) || SESSILE_FAIL(error, "%s is NaN", name));
    if (taken) {
        *measurement = found;
    }
    snprintf(measurement->notes, sizeof measurement->notes, "%.1000s%.1000s", sides.result.notes,
             sides.reference.notes);
    sessile_result_free(&sides.result);
    sessile_result_free(&sides.reference);
    return taken;
}

SessileMeasurement sessile_measurement_none(void) {
    return (SessileMeasurement){.value = NAN, .time = NAN, .ours = NAN, .theirs = NAN};
}

bool sessile_measure_compares(SessileMeasureKind kind) {
    return kind == SESSILE_MEASURE_DISTANCE || kind == SESSILE_MEASURE_DEVIATION;
}

const char *sessile_measure_format(double value, bool is_fraction, char text[SESSILE_NAME_SIZE]) {
    if (isnan(value)) {
        snprintf(text, SESSILE_NAME_SIZE, "-");
    } else if (is_fraction) {
        snprintf(text, SESSILE_NAME_SIZE, "%.3g%%", 100 * value);
    } else {
        snprintf(text, SESSILE_NAME_SIZE, "%.6g", value);
    }
    return text;
}
