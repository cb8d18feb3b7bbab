/* The single numbers that describe a result, and what theory expects of them. */
#ifndef SESSILE_COMPARE_QUANTITY_H
#define SESSILE_COMPARE_QUANTITY_H

#include "compare/measure.h"

typedef enum {
    SESSILE_QUANTITY_FINAL_HEIGHT,
    SESSILE_QUANTITY_STEADY_DEFORMATION,
    SESSILE_QUANTITY_RELAXATION_TIME,
    SESSILE_QUANTITY_FREQUENCY,
    SESSILE_QUANTITY_VOLUME_DRIFT,
    SESSILE_QUANTITY_TURNING_HEIGHT /* the farthest that the height goes in the direction in which it travels */
} SessileQuantity;

/* Fails on a missing column, a NaN in the window, or a series that ends before a finite `until`. */
bool sessile_quantity_of(SessileQuantity quantity, const SessileResult *result, SessileWindow window,
                         SessileMeasurement *measurement, SessileError *error);

/* Fails where theory says nothing about this quantity in this case. */
bool sessile_quantity_in_theory(SessileQuantity quantity, const SessileCase *setup, double *value,
                                SessileError *error);

/* Taylor's transient at the times of a result. The caller frees `theory`, even after a failure. */
bool sessile_theory_result(SessileResult *theory, const SessileCase *setup, const SessileResult *result,
                           SessileError *error);

#endif
