/* A drop in time, with its steps and its number of nodes chosen from one tolerance. The steps take no notice
 * of the times of output, so a run does not depend on those. */
#ifndef SESSILE_BEM_DROP_H
#define SESSILE_BEM_DROP_H

#include "bem/chebyshev.h"

typedef struct {
    double tolerance;
    SessileMotion motion;
    SessileInstant before, now; /* the two ends of the last step */
    double next_step;
    double first_volume;
    int64_t steps;
} SessileDrop;

/* The drop at t = 0, or NULL. The caller frees it with sessile_drop_free. */
SessileDrop *sessile_drop_create(const SessileCase *setup, SessileError *error);
void sessile_drop_free(SessileDrop *drop);

/* Takes one step. On failure the drop is left as it was. */
bool sessile_drop_step(SessileDrop *drop, SessileError *error);

/* The meridian at a time within the last step. */
void sessile_drop_shape(const SessileDrop *drop, double time, SessileContour *curve);

#endif
