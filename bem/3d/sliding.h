/* How the points slide within the surface, so that few harmonics describe it. They seek the least
 *   int W |grad x|^4 over the sphere,
 * which spreads them evenly where the weight W is even. W grows where the normal turns, and so crowds them at
 * a rim or a tip. */
#ifndef SESSILE_BEM_3D_SLIDING_H
#define SESSILE_BEM_3D_SLIDING_H

#include "bem/3d/surface.h"

typedef struct {
    /* The result: the angles by which each point is short of its place, towards larger theta and phi. */
    SessileBem3dField down, around;

    SessileBem3dField stretch; /* |grad x|^2 */
    SessileBem3dField tension; /* log(W stretch) */
    SessileBem3dField work[3];
    double spectra[3 * SESSILE_BEM3D_MAX_TERMS];
} SessileBem3dSliding;

/* For a fitted surface. Moving by up to 0.3 of the result is stable. With `upright`, the pole of the sphere
 * also turns to the top of the drop. */
void sessile_bem3d_sliding_find(SessileBem3dSliding *sliding, const SessileBem3dSurface *surface,
                                bool upright);

#endif
