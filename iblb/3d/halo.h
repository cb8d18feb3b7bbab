/* On an odd step the cells of a rank's outer planes own addresses in the neighbouring rank's. Those
 * populations are fetched into the halo planes before the step and returned after it. Both calls are
 * collective. */
#ifndef SESSILE_IBLB_3D_HALO_H
#define SESSILE_IBLB_3D_HALO_H

#include "iblb/3d/lattice.h"

void sessile_halo_fetch(Sessile3dLattice *lattice);
void sessile_halo_return(Sessile3dLattice *lattice);

#endif
