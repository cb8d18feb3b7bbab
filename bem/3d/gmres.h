/* The generalised minimal residual method (Saad and Schultz 1986), for the spectra of a vector. */
#ifndef SESSILE_BEM_3D_GMRES_H
#define SESSILE_BEM_3D_GMRES_H

#include <stdbool.h>

#include "bem/3d/harmonics.h"

enum {
    SESSILE_BEM3D_MAX_ITERATIONS = 150
};

typedef struct {
    size_t count; /* of unknowns */
    void (*apply)(void *context, const double *vector, double *image);
    void *context;
    double basis[(SESSILE_BEM3D_MAX_ITERATIONS + 1) * 3 * SESSILE_BEM3D_MAX_TERMS];
    double triangle[SESSILE_BEM3D_MAX_ITERATIONS][SESSILE_BEM3D_MAX_ITERATIONS + 1]; /* by columns */
} SessileBem3dGmres;

/* Improves the guess in `solution` until the residual is at most `share` of the sum of the solution's norm
 * and `least`. False if that takes too many iterations. */
bool sessile_bem3d_gmres(SessileBem3dGmres *gmres, const double *right_side, double share, double least,
                         double *solution);

#endif
