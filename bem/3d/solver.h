/* The spectral boundary integral solver: Stokes flow around a drop in three dimensions, above a wall or in
 * free space. */
#ifndef SESSILE_BEM_3D_SOLVER_H
#define SESSILE_BEM_3D_SOLVER_H

#include "core/solver.h"

extern const SessileSolver sessile_bem_3d_solver;

#endif
