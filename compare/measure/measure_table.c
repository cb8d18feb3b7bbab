#include "compare/measure/measure_table.h"

#include <math.h>
#include <string.h>

#include "compare/metrics/distance_table.h"

/* The measures besides the distances. */
static const SessileMeasure measures[] = {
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

const SessileMeasure *sessile_measure_find(const char *name) {
    for (size_t k = 0; k < MEASURE_COUNT; k++) {
        if (strcmp(name, measures[k].name) == 0) {
            return &measures[k];
        }
    }
    return NULL;
}

bool sessile_measure_kind(const char *name, SessileMeasureKind *kind, SessileError *error) {
    const SessileMeasure *measure = sessile_measure_find(name);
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

const char *sessile_measure_format_count(const SessileMeasurement *measurement, const char *noun,
                                         char text[SESSILE_NAME_SIZE]) {
    const size_t expected = measurement->expected;
    const char *plural = expected == 1 ? "" : "s";
    if (expected == 0) {
        text[0] = '\0';
    } else if (measurement->compared == expected) {
        snprintf(text, SESSILE_NAME_SIZE, "%zu %s%s", expected, noun, plural);
    } else {
        snprintf(text, SESSILE_NAME_SIZE, "%zu of %zu %s%s", measurement->compared, expected, noun, plural);
    }
    return text;
}
