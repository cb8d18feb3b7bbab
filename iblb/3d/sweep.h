/* Steps of the whole lattice, with the band's forces held. Several steps are fused, so that a row is read
 * from memory once for all of them. The result does not depend on the tiling, the threads or the ranks. */
#ifndef SESSILE_IBLB_3D_SWEEP_H
#define SESSILE_IBLB_3D_SWEEP_H

#include "iblb/3d/lattice.h"

typedef struct {
    int32_t depth; /* the most steps to fuse */
    int32_t rows;  /* of a tile */
} SessileTiling;

/* Collective. */
void sessile_sweep(Sessile3dLattice *lattice, SessileTiling tiling, int32_t steps);

#endif
