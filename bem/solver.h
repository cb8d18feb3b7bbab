/* The boundary element solver: Stokes flow around an axisymmetric drop, above a wall or in free space. */
#ifndef SESSILE_BEM_SOLVER_H
#define SESSILE_BEM_SOLVER_H

#include "core/solver.h"

#ifdef __cplusplus
extern "C" {
#endif

extern const SessileSolver sessile_bem_solver;

#ifdef __cplusplus
}
#endif

#endif
