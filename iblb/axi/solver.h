/* The axisymmetric immersed boundary - lattice Boltzmann solver. */
#ifndef SESSILE_IBLB_AXI_SOLVER_H
#define SESSILE_IBLB_AXI_SOLVER_H

#include "core/solver.h"

#ifdef __cplusplus
extern "C" {
#endif

extern const SessileSolver sessile_iblb_axi_solver;

#ifdef __cplusplus
}
#endif

#endif
