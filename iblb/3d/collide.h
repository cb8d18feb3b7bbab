/* The collision of one vector of cells: two relaxation times with Guo's forcing. BGK has both rates equal.
 *
 * With j = sum(c f) + F/2 and u = j/rho, the parts of a population that are even and odd in c become
 *     even' = (1 - w+) even + w [w+ (rho - 1) - u.q/3 + (c.u)(c.q)],   q = 9/2 w+ j + 9 (1 - w+/2) F
 *     odd'  = (1 - w-) odd  + w c.p,                                   p = 3 w- j + 3 (1 - w-/2) F  */
#ifndef SESSILE_IBLB_3D_COLLIDE_H
#define SESSILE_IBLB_3D_COLLIDE_H

#include "iblb/3d/band.h"
#include "iblb/3d/d3q19.h"
#include "iblb/lanes.h"

enum {
    PAIRS = 9
};

typedef struct {
    Lanes even, odd; /* w+ and w- */
} Rates;

/* `fluidity` is 1/(tau - 1/2). */
LANES_INLINE Rates rates_of(Lanes fluidity, float magic) {
    const Lanes even = fluidity / (1.0F + 0.5F * fluidity);
    return (Rates){even, magic > 0.0F ? 1.0F / (0.5F + magic * fluidity) : even};
}

/* c.v for the first direction of a pair. The pair is a constant, so this is at most one addition. */
LANES_INLINE Lanes along(int32_t pair, const Lanes v[3]) {
    const int8_t *c = sessile_d3q19[2 * pair + 1];
    if (pair < 3) {
        return v[pair];
    }
    const Lanes first = c[0] != 0 ? v[0] : v[1];
    const int32_t second = c[2] != 0 ? 2 : 1;
    return c[second] > 0 ? first + v[second] : first - v[second];
}

/* Updates `count` cells from `cells` on. Outside the band, `band` is NULL. */
LANES_INLINE void collide(float *cells, const ptrdiff_t *restrict home, int32_t count, Rates rates,
                          const SessileBand *band, int32_t index) {
    const Lanes rest = lanes_load(cells + home[0], count);
    Lanes sum[PAIRS];
    Lanes difference[PAIRS];
#pragma GCC unroll 9
    for (int32_t pair = 0; pair < PAIRS; pair++) {
        const Lanes forward = lanes_load(cells + home[2 * pair + 1], count);
        const Lanes backward = lanes_load(cells + home[2 * pair + 2], count);
        sum[pair] = forward + backward;
        difference[pair] = forward - backward;
    }
    const Lanes *d = difference;
    const Lanes excess =
        (((rest + sum[0]) + (sum[1] + sum[2])) + ((sum[3] + sum[4]) + (sum[5] + sum[6]))) + (sum[7] + sum[8]);
    const Lanes volume = 1.0F / (1.0F + excess);
    Lanes j[3] = {(d[0] + d[3]) + d[4] + (d[5] + d[6]), (d[1] + d[3]) - d[4] + (d[7] + d[8]),
                  (d[2] + d[5]) - d[6] + (d[7] - d[8])};
    Lanes u[3];
    Lanes q[3]; /* q and p carry the weight 1/36 */
    Lanes p[3];
#pragma GCC unroll 3
    for (int32_t axis = 0; axis < 3; axis++) {
        const Lanes force = band != NULL ? lanes_load(band->force[axis] + index, LANES) : (Lanes){0};
        j[axis] = band != NULL ? j[axis] + 0.5F * force : j[axis];
        u[axis] = j[axis] * volume;
        q[axis] = (0.125F * rates.even) * j[axis];
        p[axis] = (rates.odd * (1.0F / 12.0F)) * j[axis];
        if (band != NULL) {
            q[axis] += (0.25F - 0.125F * rates.even) * force;
            p[axis] += (1.0F / 12.0F - rates.odd * (1.0F / 24.0F)) * force;
            float *velocity = band->velocity[axis] + index;
            lanes_store(velocity, lanes_load(velocity, LANES) + u[axis], LANES);
        }
    }
    const Lanes isotropic =
        (rates.even * (1.0F / 36.0F)) * excess - (u[0] * q[0] + u[1] * q[1] + u[2] * q[2]) * (1.0F / 3.0F);
    const Lanes keep_even = 0.5F - 0.5F * rates.even;
    const Lanes keep_odd = 0.5F - 0.5F * rates.odd;
    lanes_store(cells + home[0], 2.0F * (keep_even * rest + 6.0F * isotropic), count);
#pragma GCC unroll 9
    for (int32_t pair = 0; pair < PAIRS; pair++) {
        const float weight = pair < 3 ? 2.0F : 1.0F;
        const Lanes even = keep_even * sum[pair] + weight * (isotropic + along(pair, u) * along(pair, q));
        const Lanes odd = keep_odd * difference[pair] + weight * along(pair, p);
        lanes_store(cells + home[2 * pair + 2], even + odd, count);
        lanes_store(cells + home[2 * pair + 1], even - odd, count);
    }
}

#endif
