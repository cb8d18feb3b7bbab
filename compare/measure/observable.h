/* The single numbers that describe a result, and what theory expects of them. */
#ifndef SESSILE_COMPARE_MEASURE_OBSERVABLE_H
#define SESSILE_COMPARE_MEASURE_OBSERVABLE_H

#include "compare/measure/measurement.h"
#include "compare/metrics/coverage.h"

typedef enum {
    SESSILE_OBSERVED_FINAL_HEIGHT,
    SESSILE_OBSERVED_STEADY_DEFORMATION,
    SESSILE_OBSERVED_RELAXATION_TIME,
    SESSILE_OBSERVED_FREQUENCY,
    SESSILE_OBSERVED_VOLUME_DRIFT,
    SESSILE_OBSERVED_VOLUME_CORRECTION,
    SESSILE_OBSERVED_TURNING_HEIGHT /* the farthest that the height goes on its way */
} SessileObservable;

/* The column that the observable is taken from. */
SessileCurve sessile_observable_curve(SessileObservable observable, const SessileResult *result);

/* Fails on a missing column, a NaN in the window, or a series that ends before a finite `until`. */
bool sessile_observable_of(SessileObservable observable, const SessileResult *result, SessileWindow window,
                           SessileMeasurement *measurement, SessileError *error);

/* What an observable that is a peak would be, if its column reached the ends of that reach; NaN for any
 * other. */
double sessile_observable_extreme(SessileObservable observable, SessileCurve curve, SessileReach reach);

/* Fails where theory says nothing about this observable in this case. */
bool sessile_observable_in_theory(SessileObservable observable, const SessileCase *setup, double *value,
                                  SessileError *error);

/* Taylor's transient at the times of a result. The caller frees `theory`, even after a failure. */
bool sessile_theory_result(SessileResult *theory, const SessileCase *setup, const SessileResult *result,
                           SessileError *error);

#endif
