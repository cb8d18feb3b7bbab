/* The rules for a singular integral about a target of the grid. The sphere is cut into rings, which crowd
 * towards the target's colatitude. The points of a ring crowd towards the target's longitude, the more so the
 * nearer the ring passes. All targets of a row share their rings. */
#ifndef SESSILE_BEM_3D_QUADRATURE_H
#define SESSILE_BEM_3D_QUADRATURE_H

#include "bem/3d/grid.h"

enum {
    SESSILE_BEM3D_MAX_RINGS = 256,
    SESSILE_BEM3D_MAX_PAIRS = 128,
    SESSILE_BEM3D_RING_RULES = 40
};

typedef struct {
    size_t count;
    double theta[SESSILE_BEM3D_MAX_RINGS];
    double weight[SESSILE_BEM3D_MAX_RINGS]; /* with sin(theta) */
} SessileBem3dRings;

/* Pairs of points, at the same angle ahead of the target's longitude and behind it. */
typedef struct {
    size_t count;
    double weight[SESSILE_BEM3D_MAX_PAIRS];
    double waves[SESSILE_BEM3D_MAX_PAIRS * SESSILE_BEM3D_MAX_WAVES]; /* of that angle, for each pair */
} SessileBem3dRingRule;

typedef struct {
    SessileBem3dGrid targets;
    SessileBem3dRings rings[SESSILE_BEM3D_MAX_DEGREE + 1]; /* for each row of targets */
    size_t rule_count;
    SessileBem3dRingRule rules[SESSILE_BEM3D_RING_RULES];
} SessileBem3dQuadrature;

/* `accuracy` is the relative error to aim for, from 1e-10 upwards. */
bool sessile_bem3d_quadrature_prepare(SessileBem3dQuadrature *quadrature, SessileBem3dSize size,
                                      double accuracy, SessileError *error);

/* The rule for a ring whose integrand is singular at the imaginary angle `width` from the target. */
const SessileBem3dRingRule *sessile_bem3d_quadrature_rule(const SessileBem3dQuadrature *quadrature,
                                                          double width);

#endif
