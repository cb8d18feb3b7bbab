/* The integrals around a ring from which every kernel is made: J(p, k), that of w^k / R^p, where
 * w = 1 - cos(phi), R^2 = near + b w, near is the squared distance within the meridian's plane, and
 * b = 2 r r0. Powers of w, unlike those of cos(phi), do not cancel as the ring nears the target.
 * Every loop over the rings is written for the compiler to vectorise. */
#ifndef SESSILE_BEM_AXI_RING_MOMENTS_H
#define SESSILE_BEM_AXI_RING_MOMENTS_H

#include <math.h>

#include "bem/axi/ring.h"

enum {
    RING_POWERS = 4 /* p = 1, 3, 5, 7; and k = 0 to 3 */
};

typedef struct {
    double j[RING_POWERS][RING_POWERS][SESSILE_RINGS]; /* [(p - 1) / 2][k], for k <= (p + 1) / 2 */
} RingMoments;

/* Gauss's arithmetic-geometric mean of the greatest and the least R gives the integrals of 1 / R and of R,
 * which are 4 K(m) / sqrt(far) and 4 E(m) sqrt(far), with m = 1 - near / far. */
static inline void ring_elliptic(const double *restrict near, const double *restrict far,
                                 double *restrict of_inverse, double *restrict of_distance) {
    double upper[SESSILE_RINGS], lower[SESSILE_RINGS], sum[SESSILE_RINGS];
    for (int i = 0; i < SESSILE_RINGS; i++) {
        upper[i] = sqrt(far[i]);
        lower[i] = sqrt(near[i]);
        sum[i] = 0.5 * (far[i] + near[i]);
    }
    double weight = 1.0;
    long unsettled = 1;
    for (int pass = 0; pass < 12 && unsettled > 0; pass++) {
        unsettled = 0;
        for (int i = 0; i < SESSILE_RINGS; i++) {
            const double gap = 0.5 * (upper[i] - lower[i]);
            const double product = upper[i] * lower[i];
            sum[i] -= weight * gap * gap;
            upper[i] -= gap;
            lower[i] = sqrt(product);
            unsettled += gap > 2e-4 * upper[i] ? 1 : 0; /* the mean below is then off by gap^4 / 64 */
        }
        weight *= 2.0;
    }
    for (int i = 0; i < SESSILE_RINGS; i++) {
        const double gap = 0.5 * (upper[i] - lower[i]);
        of_inverse[i] = 2.0 * M_PI / (upper[i] - gap);
        of_distance[i] = of_inverse[i] * (sum[i] - weight * gap * gap);
    }
}

/* Near the axis the recurrence in k loses a factor of m at each step. But there R hardly varies, and the
 * midpoint rule on eight points of the ring is exact to 1e-11. */
static inline void ring_moments_near_axis(double near, double b, int ring, RingMoments *moments) {
    static const double w[4] = {0.07612046748871324, 0.61731656763491023, 1.38268343236508977,
                                1.92387953251128676};
    double term[4], inverse_square[4];
    for (int q = 0; q < 4; q++) {
        inverse_square[q] = 1.0 / (near + b * w[q]);
        term[q] = M_PI_2 * sqrt(inverse_square[q]);
    }
    for (int p = 0; p < RING_POWERS; p++) {
        double sum[RING_POWERS] = {0.0};
        for (int q = 0; q < 4; q++) {
            sum[0] += term[q];
            sum[1] += term[q] * w[q];
            sum[2] += term[q] * w[q] * w[q];
            sum[3] += term[q] * w[q] * w[q] * w[q];
            term[q] *= inverse_square[q];
        }
        for (int k = 0; k < RING_POWERS; k++) {
            moments->j[p][k][ring] = sum[k];
        }
    }
}

/* p near far J(p + 2, 0) = (p - 1) (near + far) J(p, 0) - (p - 2) J(p - 2, 0)
 * b J(p, k + 1) = J(p - 2, k) - near J(p, k) */
static inline void ring_moments(const SessileRings *restrict rings, SessilePoint centre,
                                RingMoments *restrict moments) {
    double near[SESSILE_RINGS], far[SESSILE_RINGS], b[SESSILE_RINGS], of_distance[SESSILE_RINGS];
    for (int i = 0; i < SESSILE_RINGS; i++) {
        const double dr = rings->r[i] - centre.r;
        const double dz = rings->z[i] - centre.z;
        b[i] = 2.0 * rings->r[i] * centre.r;
        near[i] = dr * dr + dz * dz;
        far[i] = near[i] + 2.0 * b[i];
    }
    double(*j)[RING_POWERS][SESSILE_RINGS] = moments->j;
    ring_elliptic(near, far, j[0][0], of_distance);
    for (int i = 0; i < SESSILE_RINGS; i++) {
        const double nonzero_b = b[i] + 1e-30;
        const double inverse = 1.0 / (near[i] * far[i] * nonzero_b);
        const double over_both = inverse * nonzero_b;
        const double over_b = inverse * near[i] * far[i];
        const double both = near[i] + far[i];
        j[1][0][i] = of_distance[i] * over_both;
        j[2][0][i] = (2.0 * both * j[1][0][i] - j[0][0][i]) * over_both * (1.0 / 3.0);
        j[3][0][i] = (4.0 * both * j[2][0][i] - 3.0 * j[1][0][i]) * over_both * 0.2;
        j[0][1][i] = (of_distance[i] - near[i] * j[0][0][i]) * over_b;
        j[1][1][i] = (j[0][0][i] - near[i] * j[1][0][i]) * over_b;
        j[1][2][i] = (j[0][1][i] - near[i] * j[1][1][i]) * over_b;
        j[2][1][i] = (j[1][0][i] - near[i] * j[2][0][i]) * over_b;
        j[2][2][i] = (j[1][1][i] - near[i] * j[2][1][i]) * over_b;
        j[2][3][i] = (j[1][2][i] - near[i] * j[2][2][i]) * over_b;
        j[3][1][i] = (j[2][0][i] - near[i] * j[3][0][i]) * over_b;
        j[3][2][i] = (j[2][1][i] - near[i] * j[3][1][i]) * over_b;
        j[3][3][i] = (j[2][2][i] - near[i] * j[3][2][i]) * over_b;
    }
    for (int i = 0; i < SESSILE_RINGS; i++) {
        if (b[i] < 0.005 * far[i]) {
            ring_moments_near_axis(near[i], b[i], i, moments);
        }
    }
}

#endif
