/* The Green's functions of Stokes flow, integrated around the axis: Blake's above a wall at z = 0, or those
 * of free space. A point force at the target y causes the velocity G(x, y) / (8 pi mu) and the stress T(x, y)
 * / (8 pi) at the points x of a ring. Components are numbered 0 for r and 1 for z. */
#ifndef SESSILE_BEM_AXI_RING_H
#define SESSILE_BEM_AXI_RING_H

#include "core/profile.h"
#include "core/system/simd.h"

enum {
    SESSILE_RINGS = 32
};

typedef struct {
    /* Given. The results are linear in the normal, so it may carry a quadrature's weight. */
    double r[SESSILE_RINGS], z[SESSILE_RINGS];
    double normal_r[SESSILE_RINGS], normal_z[SESSILE_RINGS];

    double single_layer[2][SESSILE_RINGS];    /* [j]: the integral of n_i G_ij over the angle */
    double double_layer[2][2][SESSILE_RINGS]; /* [j][i]: that of T_ijk n_k */
} SessileRings;

typedef struct {
    SessilePoint target; /* on none of the rings */
    bool has_wall;
    bool with_double_layer;
} SessileRingQuery;

typedef void SessileRingKernel(const SessileRingQuery *query, SessileRings *rings);

/* The build for an instruction set that this processor has. */
SessileRingKernel *sessile_ring_kernel(SessileSimd simd);

SessileRingKernel sessile_ring_kernel_avx2, sessile_ring_kernel_avx512;

#endif
