/* Least-squares fits of a relaxation or an oscillation to the part of a curve that lies in a window. They
 * fail, with SESSILE_FAILED, on too few points, a NaN, or a curve that the model does not describe. */
#ifndef SESSILE_COMPARE_METRICS_FIT_H
#define SESSILE_COMPARE_METRICS_FIT_H

#include "compare/distance.h"
#include "compare/theory.h"

typedef struct {
    SessileOscillation mode; /* of a decay, the frequency is 0 and the time constant 1/decay_rate */
    double limit;            /* the value at rest */
    double residual;         /* the root mean square misfit, over the curve's standard deviation */
} SessileFit;

/* y = limit + a exp(-decay_rate t) */
bool sessile_fit_decay(SessileCurve curve, SessileWindow window, SessileFit *fit, SessileError *error);

/* y = limit + exp(-decay_rate t) (a cos(frequency t) + b sin(frequency t)) */
bool sessile_fit_oscillation(SessileCurve curve, SessileWindow window, SessileFit *fit, SessileError *error);

#endif
