/* Finite elements on a moving mesh that is fitted to the interface. See docs/method-fem.md. */
#ifndef SESSILE_FEM_SOLVER_H
#define SESSILE_FEM_SOLVER_H

#include "core/solver.h"

#ifdef __cplusplus
extern "C" {
#endif

extern const SessileSolver sessile_fem_solver;

#ifdef __cplusplus
}
#endif

#endif
