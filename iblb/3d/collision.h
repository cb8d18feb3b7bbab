/* The collision of one vector of cells: two relaxation times with Guo's forcing. BGK has both rates equal.
 *
 * With j = sum(c f) + F/2, the parts of a population that are even and odd in c become
 *     even' = (1 - w+) even + w [w+ (rho - 1) + ((c.j)(c.q) - j.q/3)/rho],   q = 9/2 w+ j + 9 (1 - w+/2) F
 *     odd'  = (1 - w-) odd  + w c.p,                                   p = 3 w- j + 3 (1 - w-/2) F  */
#ifndef SESSILE_IBLB_3D_COLLISION_H
#define SESSILE_IBLB_3D_COLLISION_H

#include "iblb/3d/lattice.h"
#include "iblb/lanes.h"

enum {
    PAIRS = 9
}; /* pair k is direction SESSILE_REST + 1 + k and its opposite */

/* The factors of the equations above. Those of q, p and rho carry the weight 1/36. */
typedef struct {
    Lanes keep_even, keep_odd; /* halved, as they multiply a pair's sum and difference */
    Lanes q_of_j, q_of_force, p_of_j, p_of_force, of_density;
} Rates;

/* `fluidity` is 1/(tau - 1/2). */
LANES_INLINE Rates rates_of(Lanes fluidity, float magic) {
    const Lanes even = fluidity / (1.0F + 0.5F * fluidity);
    const Lanes odd = magic > 0.0F ? 1.0F / (0.5F + magic * fluidity) : even;
    return (Rates){.keep_even = 0.5F - 0.5F * even,
                   .keep_odd = 0.5F - 0.5F * odd,
                   .q_of_j = 0.125F * even,
                   .q_of_force = 0.25F - 0.125F * even,
                   .p_of_j = odd * (1.0F / 12.0F),
                   .p_of_force = 1.0F / 12.0F - odd * (1.0F / 24.0F),
                   .of_density = even * (1.0F / 36.0F)};
}

/* The 19 addresses of a vector, as sums of two registers. A table of 19 offsets is a quarter slower. */
typedef struct {
    float *rest[3]; /* the homes of the directions (-1, 0, 0), (0, 0, 0) and (1, 0, 0) */
    ptrdiff_t middle[SESSILE_GROUPS];
    const ptrdiff_t *steps; /* NULL if all groups have the same */
} PopulationAddresses;

/* Keeps the compiler from working out all the addresses ahead, which it would then have to spill. */
LANES_INLINE void optimiser_barrier(PopulationAddresses *homes) {
    __asm__ volatile("" : "+r"(homes->rest[0]), "+r"(homes->rest[1]), "+r"(homes->rest[2]));
}

LANES_INLINE float *home_of(const PopulationAddresses *homes, int32_t direction) {
    const int32_t group = sessile_d3q19_group(direction);
    const int8_t along_x = sessile_d3q19[direction][0];
    const ptrdiff_t middle = group == sessile_d3q19_group(SESSILE_REST) ? 0 : homes->middle[group];
    return homes->steps == NULL ? homes->rest[1 + along_x] + middle
                                : homes->rest[1] + middle + along_x * homes->steps[group];
}

/* With AVX2 a vector is half a cache line, and there are only 16 registers. Without this help the compiler
 * reads each population twice, and the processor does not follow so many short streams. */
LANES_INLINE Lanes load_population(const PopulationAddresses *homes, int32_t direction, int32_t count) {
    const float *home = home_of(homes, direction);
    Lanes population = lanes_load(home, count);
#if LANES == 8
    if (count == LANES) {
        __builtin_prefetch(home + 4 * LANES);
    }
    __asm__("" : "+x"(population));
#endif
    return population;
}

/* c.v for the first direction of a pair. The pair is a constant, so this is at most one addition. */
LANES_INLINE Lanes along(int32_t pair, const Lanes v[3]) {
    const int8_t *c = sessile_d3q19[SESSILE_REST + 1 + pair];
    const int32_t first = c[1] != 0 ? 1 : c[2] != 0 ? 2 : 0;
    const int32_t second = first == 1 && c[2] != 0 ? 2 : 0;
    return first == second || c[second] == 0 ? v[first]
           : c[second] > 0                   ? v[first] + v[second]
                                             : v[first] - v[second];
}

/* Updates `count` cells. Outside the band, `band` is NULL. */
LANES_INLINE void collide(PopulationAddresses *homes, int32_t count, const Rates *rates,
                          const SessileBand *band, int32_t index) {
    optimiser_barrier(homes);
    const Lanes rest = lanes_load(home_of(homes, SESSILE_REST), count);
    Lanes s[PAIRS]; /* sums */
    Lanes d[PAIRS]; /* differences */
#pragma GCC unroll 9
    for (int32_t pair = 0; pair < PAIRS; pair++) {
        const Lanes forward = load_population(homes, SESSILE_REST + 1 + pair, count);
        const Lanes backward = load_population(homes, SESSILE_REST - 1 - pair, count);
        s[pair] = forward + backward;
        d[pair] = forward - backward;
    }
    const Lanes excess = (((rest + s[0]) + (s[1] + s[2])) + ((s[3] + s[4]) + (s[5] + s[6]))) + (s[7] + s[8]);
    const Lanes inverse_density = 1.0F / (1.0F + excess);
    Lanes j[3] = {d[0] + (d[3] - d[1]) + (d[6] - d[4]), d[5] + (d[4] + d[6]) + (d[7] + d[8]),
                  d[2] + (d[1] + d[3]) + (d[8] - d[7])};
    /* Outside the band q and p are multiples of j, and their factors are applied last. */
    Lanes q[3] = {j[0], j[1], j[2]};
    Lanes p[3];
#pragma GCC unroll 3
    for (int32_t axis = 0; band != NULL && axis < 3; axis++) {
        const Lanes force = lanes_load(band->force[axis] + index, LANES);
        j[axis] += 0.5F * force;
        q[axis] = rates->q_of_j * j[axis] + rates->q_of_force * force;
        p[axis] = rates->p_of_j * j[axis] + rates->p_of_force * force;
        float *velocity = band->velocity[axis] + index;
        lanes_store(velocity, lanes_load(velocity, LANES) + j[axis] * inverse_density, LANES);
    }
    const Lanes per_flux = band != NULL ? inverse_density : rates->q_of_j * inverse_density;
    const Lanes trace = (j[0] * q[0] + j[1] * q[1] + j[2] * q[2]) * (1.0F / 3.0F);
    const Lanes density = rates->of_density * excess;
    optimiser_barrier(homes);
    lanes_store(home_of(homes, SESSILE_REST),
                2.0F * (rates->keep_even * rest + 6.0F * (density - per_flux * trace)), count);
#pragma GCC unroll 9
    for (int32_t pair = 0; pair < PAIRS; pair++) {
        const float weight = (float)(36.0 * sessile_d3q19_weight(SESSILE_REST + 1 + pair));
        const Lanes flux = along(pair, j) * along(pair, q) - trace;
        const Lanes even = (weight * per_flux) * flux + (rates->keep_even * s[pair] + weight * density);
        const Lanes odd =
            rates->keep_odd * d[pair] +
            (band != NULL ? weight * along(pair, p) : (weight * rates->p_of_j) * along(pair, j));
        lanes_store(home_of(homes, SESSILE_REST - 1 - pair), even + odd, count);
        lanes_store(home_of(homes, SESSILE_REST + 1 + pair), even - odd, count);
    }
}

#endif
