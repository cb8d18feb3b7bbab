/* Solves the dense system for the weights of the velocity's splines. */
#ifndef SESSILE_BEM_AXI_KRYLOV_H
#define SESSILE_BEM_AXI_KRYLOV_H

#include <stdbool.h>

#include "bem/axi/spline.h"

enum {
    SESSILE_BEM_MAX_UNKNOWNS = 2 * SESSILE_BEM_MAX_NODES,
    SESSILE_BEM_MAX_DIRECTIONS = 60
};

/* With n nodes there are 2 n unknowns, those of r and then those of z. Only the part in use is touched. */
typedef struct {
    double values[SESSILE_BEM_MAX_UNKNOWNS]; /* the right side; then the solution */
    double matrix[SESSILE_BEM_MAX_UNKNOWNS * SESSILE_BEM_MAX_UNKNOWNS]; /* by rows of 2 n */
    double directions[SESSILE_BEM_MAX_DIRECTIONS][SESSILE_BEM_MAX_UNKNOWNS];
    double images[SESSILE_BEM_MAX_DIRECTIONS][SESSILE_BEM_MAX_UNKNOWNS];
} SessileBemSystem;

/* May overwrite the matrix. A singular one gives NaN. */
void sessile_bem_system_solve(SessileBemSystem *system, size_t nodes);

#endif
