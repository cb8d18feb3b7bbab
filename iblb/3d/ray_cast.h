/* Which cells lie in the drop, by casting a ray up each column of cells. */
#ifndef SESSILE_IBLB_3D_RAY_CAST_H
#define SESSILE_IBLB_3D_RAY_CAST_H

#include "iblb/3d/force.h"
#include "iblb/3d/lattice.h"

typedef struct SessileRayColumn SessileRayColumn;

typedef struct {
    SessileRayColumn *before, *now; /* [plane][x]: where each ray crossed the mesh */
} SessileRays;

/* Free the rays even after a failure. */
bool sessile_rays_create(SessileRays *rays, const Sessile3dLattice *lattice, SessileError *error);
void sessile_rays_free(SessileRays *rays);

/* Sets each cell's share to the part of its ray that is in the drop, with the nodes at origin +
 * loads[].position. Only cells that the mesh has passed since the last cast are written, so pass the same
 * shares, zeroed at first. */
bool sessile_rays_cast(SessileRays *rays, const Sessile3dLattice *lattice, const Sessile3dMesh *mesh,
                       const SessileLoad *loads, const double origin[3], uint8_t *shares,
                       SessileError *error);

#endif
