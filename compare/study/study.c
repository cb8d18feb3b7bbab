#include "compare/study/study.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void sessile_study_free(SessileStudy *study) {
    for (size_t k = 0; k < study->count; k++) {
        free(study->curves[k].points);
    }
    free(study->curves);
    *study = (SessileStudy){0};
}

static bool measure_curve(SessileStudyCurve *curve) {
    double steps[SESSILE_MAX_POINTS], values[SESSILE_MAX_POINTS];
    size_t fitted = 0;
    bool complete = true;
    for (size_t k = 0; k < curve->count; k++) {
        SessileStudyPoint *point = &curve->points[k];
        if (curve->against_finest) {
            point->reference = curve->points[curve->count - 1].result;
        }
        if (!sessile_measure_take(curve->measure, &point->result, &point->reference, curve->window,
                                  &point->measured, &point->problem)) {
            complete = false;
            continue;
        }
        point->problem = (SessileError){0};
        if (k >= curve->fit_from) {
            steps[fitted] = point->step;
            values[fitted++] = point->measured.value;
        }
    }
    /* A distance from the finest run is C (h^p - h_finest^p): a value with a limit, not a power of h. */
    const bool is_error = (curve->kind == SESSILE_MEASURE_DISTANCE && !curve->against_finest) ||
                          curve->kind == SESSILE_MEASURE_FRACTION;
    curve->convergence = sessile_convergence_of(steps, values, fitted, is_error);
    return complete;
}

bool sessile_study_measure(SessileStudy *study) {
    bool complete = true;
    for (size_t k = 0; k < study->count; k++) {
        complete = measure_curve(&study->curves[k]) && complete;
    }
    return complete;
}

const SessileStudyCurve *sessile_study_curve(const SessileStudy *study, const char *sweep,
                                             const char *measure) {
    for (size_t k = 0; k < study->count; k++) {
        const SessileStudyCurve *curve = &study->curves[k];
        if ((sweep[0] == '\0' || strcmp(sweep, curve->sweep) == 0) &&
            (measure[0] == '\0' || strcmp(measure, curve->measure) == 0)) {
            return curve;
        }
    }
    return NULL;
}

bool sessile_statistic_named(const char *name, SessileStatistic *statistic, SessileError *error) {
    static const char *const names[] = {"order", "finest", "extrapolated", "coarsest_error", "worst_ratio"};
    for (size_t k = 0; k < sizeof names / sizeof *names; k++) {
        if (strcmp(name, names[k]) == 0) {
            *statistic = (SessileStatistic)k;
            return true;
        }
    }
    return SESSILE_REFUSE(error, "unknown distance '%s'; a study has %s, %s, %s, %s and %s", name, names[0],
                          names[1], names[2], names[3], names[4]);
}

static double worst_ratio(const SessileStudyCurve *curve) {
    double worst = 0;
    for (size_t k = 1; k < curve->count; k++) {
        const double ratio = fabs(curve->points[k].measured.value / curve->points[k - 1].measured.value);
        worst = ratio > worst || isnan(ratio) ? ratio : worst;
    }
    return worst;
}

/* An order counts only if it rests on three points that converge. */
static double sound_order(const SessileConvergence *found) {
    return found->trend == SESSILE_TREND_MONOTONE ||
                   (found->trend == SESSILE_TREND_FLOOR && found->fitted >= 3)
               ? found->order
               : NAN;
}

bool sessile_study_statistic(const SessileStudyCurve *curve, SessileStatistic statistic, double *value,
                             double *uncertainty, SessileError *error) {
    const SessileConvergence *found = &curve->convergence;
    *value = *uncertainty = NAN;
    for (size_t k = 0; k < curve->count; k++) {
        const SessileStudyPoint *point = &curve->points[k];
        if (isnan(point->measured.value)) {
            return SESSILE_FAIL(error, "at %s = %g: %s", curve->key, point->setting, point->problem.message);
        }
    }
    switch (statistic) {
    case SESSILE_STATISTIC_ORDER:
        *value = sound_order(found);
        break;
    case SESSILE_STATISTIC_WORST_RATIO:
        *value = worst_ratio(curve);
        break;
    case SESSILE_STATISTIC_FINEST:
        *value = curve->points[curve->count - 1].measured.value;
        *uncertainty = found->uncertainty;
        break;
    case SESSILE_STATISTIC_EXTRAPOLATED:
        *value = found->limit;
        *uncertainty = found->uncertainty;
        break;
    case SESSILE_STATISTIC_COARSEST_ERROR:
        *value = curve->points[0].measured.value - found->limit;
        *uncertainty = found->uncertainty;
        break;
    }
    return isfinite(*value) || SESSILE_FAIL(error, "%s along %s does not determine this number: %s",
                                            curve->measure, curve->key, sessile_trend_name(found->trend));
}

/* The value of a curve in a run that it shares with another curve, or NAN. */
static double shared_value(const SessileStudyCurve *curve, const SessileStudyCurve *other) {
    for (size_t k = 0; k < curve->count; k++) {
        for (size_t j = 0; j < other->count; j++) {
            if (strcmp(curve->points[k].result.path, other->points[j].result.path) == 0) {
                return curve->points[k].measured.value;
            }
        }
    }
    return NAN;
}

bool sessile_study_extrapolate(const SessileStudy *study, const char *measure, double *limit,
                               double *uncertainty, SessileError *error) {
    const SessileStudyCurve *first = sessile_study_curve(study, "", measure);
    double sum = 0, variance = 0;
    *limit = *uncertainty = NAN;
    if (first == NULL) {
        return SESSILE_FAIL(error, "%s does not measure %s", study->path, measure);
    }
    for (const SessileStudyCurve *curve = first; curve < study->curves + study->count; curve++) {
        double own_limit, own_uncertainty;
        if (strcmp(curve->measure, first->measure) != 0 || strcmp(curve->solver, first->solver) != 0 ||
            strcmp(curve->variant, first->variant) != 0) {
            continue;
        }
        if (!sessile_study_statistic(curve, SESSILE_STATISTIC_EXTRAPOLATED, &own_limit, &own_uncertainty,
                                     error)) {
            return false;
        }
        sum += own_limit - (curve == first ? 0 : shared_value(curve, first));
        variance += own_uncertainty * own_uncertainty;
        if (isnan(sum)) {
            return SESSILE_FAIL(error, "the sweeps '%s' and '%s' share no run", first->sweep, curve->sweep);
        }
    }
    *limit = sum;
    *uncertainty = sqrt(variance);
    return true;
}
