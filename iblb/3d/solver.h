/* The three-dimensional immersed boundary lattice Boltzmann solver. */
#ifndef SESSILE_IBLB_3D_SOLVER_H
#define SESSILE_IBLB_3D_SOLVER_H

#include "core/solver.h"

extern const SessileSolver sessile_iblb_3d_solver;

#endif
