/* A drop in time, with its steps and its number of nodes chosen from one tolerance. The steps take no notice
 * of the times of output, so a run does not depend on those. */
#ifndef SESSILE_BEM_AXI_DROP_H
#define SESSILE_BEM_AXI_DROP_H

#include "bem/axi/chebyshev.h"

typedef struct {
    double tolerance;
    SessileBemMotion motion;
    SessileBemInstant before, now; /* the two ends of the last step */
    double next_step;
    double first_volume;
    int64_t steps;
} SessileBemDrop;

/* The drop at t = 0, or NULL. The caller frees it with sessile_bem_drop_free. */
SessileBemDrop *sessile_bem_drop_create(const SessileCase *setup, SessileError *error);
void sessile_bem_drop_free(SessileBemDrop *drop);

/* Takes one step. On failure the drop is left as it was. */
bool sessile_bem_drop_step(SessileBemDrop *drop, SessileError *error);

/* The meridian at a time within the last step. */
void sessile_bem_drop_shape(const SessileBemDrop *drop, double time, SessileContour *curve);

#endif
