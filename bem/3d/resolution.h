/* The degree and the order that a shape needs, judged by its last few terms in each. */
#ifndef SESSILE_BEM_3D_RESOLUTION_H
#define SESSILE_BEM_3D_RESOLUTION_H

#include "bem/3d/harmonics.h"
#include "core/case.h"

typedef struct {
    SessileBem3dSize least;
    double degree_tail, order_tail; /* the largest that are allowed */
} SessileBem3dResolution;

SessileBem3dResolution sessile_bem3d_resolution_of(const SessileCase *setup);

/* Whether a shape of that size can be stored. */
bool sessile_bem3d_size_valid(SessileBem3dSize size);

/* Leaves the size of a shape as it is, or makes it one step larger or smaller. `ripple` is the size of what
 * lies beyond the order. False if the largest size is too small. */
bool sessile_bem3d_resolution_choose(const SessileBem3dResolution *resolution, const double *shape,
                                     double ripple, SessileBem3dSize *size);

#endif
