/* The shape that the tests of bem-3d share. */
#ifndef SESSILE_TESTS_ELLIPSOID_H
#define SESSILE_TESTS_ELLIPSOID_H

#include "bem/3d/surface.h"
#include "tests/support/check.h"

typedef struct {
    double axes[3], centre[3];
    double lean; /* of the first axis from x towards z, in radians */
} Ellipsoid;

/* Maps the sphere unevenly, so that no symmetry of the grid helps. Leaves the surface fitted. */
void fit_ellipsoid(const Ellipsoid *ellipsoid, SessileBem3dSize size, SessileBem3dSurface *surface,
                   double *shape);

#endif
