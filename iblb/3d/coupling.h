/* The immersed boundary: forces go from the nodes to the lattice, and velocities back, through the same
 * stencils. A stencil that reaches past a mirror plane or a wall is folded back, with the sign of the flow's
 * image.
 *
 * The sharp coupling's filter acts along x and z on the band, which is cheaper than a wider stencil. Along y
 * it acts in the stencils, so that no plane needs another and the ranks exchange nothing more. */
#ifndef SESSILE_IBLB_3D_COUPLING_H
#define SESSILE_IBLB_3D_COUPLING_H

#include "iblb/3d/force.h"
#include "iblb/3d/lattice.h"

enum {
    SESSILE_FILTERED_WIDTH = 6
};

typedef struct SessileStencil SessileStencil;

typedef struct {
    double origin[3];   /* of the mesh's coordinates, on the lattice */
    float sharpening;   /* a of the filter; 0 for none */
    SessileLoad *loads; /* [node] */
    SessileStencil
        *stencils;      /* of the nodes that touch this rank's planes, sorted by their first row of cells */
    int32_t *row_of;    /* [node]: that row, or -1 */
    int32_t *row_start; /* [y][z]: the first of its stencils */
} Sessile3dCoupling;

/* Free the coupling even after a failure. */
bool sessile_coupling_create(Sessile3dCoupling *coupling, const Sessile3dLattice *lattice,
                             const Sessile3dMesh *mesh, const double origin[3], double sharpening,
                             SessileError *error);
void sessile_coupling_free(Sessile3dCoupling *coupling);

/* Sets the loads' positions and the stencils where the nodes will be `lead` steps from now. */
void sessile_coupling_locate(Sessile3dCoupling *coupling, const Sessile3dLattice *lattice,
                             const Sessile3dMesh *mesh, double lead);

/* Moves the band to the stencils and spreads the loads' forces into it. */
bool sessile_coupling_spread(const Sessile3dCoupling *coupling, Sessile3dLattice *lattice,
                             SessileError *error);

/* Gives each node its mean velocity over the `steps` since spreading, which uses up the band's velocities.
 * Collective. */
void sessile_coupling_gather(const Sessile3dCoupling *coupling, Sessile3dLattice *lattice, int32_t steps,
                             Sessile3dMesh *mesh);

#endif
