/* The boundary element solver: Stokes flow around an axisymmetric drop, above a wall or in free space. */
#ifndef SESSILE_BEM_SOLVER_H
#define SESSILE_BEM_SOLVER_H

#include "core/solver.h"

extern const SessileSolver sessile_bem_solver;

#endif
