/* The body of the ring kernel, built once for each instruction set.
 *
 * The target is (r0, 0, h) and a point of the ring is (r cos phi, r sin phi, z). R runs to that point from
 * the target, or from its image. Every product of R with a direction is linear in w = 1 - cos(phi). */
#ifndef SESSILE_BEM_AXI_RING_KERNEL_H
#define SESSILE_BEM_AXI_RING_KERNEL_H

#include <string.h>

#include "bem/axi/ring_moments.h"

typedef struct {
    double constant, slope; /* in w */
} Linear;

/* The integrals of 1, w, w^2 and w^3 times one function. */
typedef struct {
    double w0, w1, w2, w3;
} Weighted;

typedef struct {
    Linear normal;   /* R . n */
    Linear outward;  /* R along the ring's radius */
    Linear sideways; /* R along the target's radius */
    double up;       /* R_z */
} Separation;

static const Linear cosine = {1.0, -1.0};

/* Multiplies the function by a factor; one power of w fewer is then known. */
static inline Weighted times(Weighted f, Linear factor) {
    return (Weighted){factor.constant * f.w0 + factor.slope * f.w1,
                      factor.constant * f.w1 + factor.slope * f.w2,
                      factor.constant * f.w2 + factor.slope * f.w3, 0.0};
}

/* Of the function 1 / R^p. */
static inline Weighted over(const RingMoments *moments, int p, int i) {
    const double(*j)[SESSILE_RINGS] = moments->j[p / 2];
    return (Weighted){j[0][i], j[1][i], p >= 3 ? j[2][i] : 0.0, p >= 5 ? j[3][i] : 0.0};
}

static inline Separation separation(const SessileRings *rings, int i, SessilePoint centre) {
    const double dr = rings->r[i] - centre.r;
    const double dz = rings->z[i] - centre.z;
    return (Separation){{rings->normal_r[i] * dr + rings->normal_z[i] * dz, rings->normal_r[i] * centre.r},
                        {dr, centre.r},
                        {dr, -rings->r[i]},
                        dz};
}

/* G_ij = delta_ij / R + R_i R_j / R^3 */
static inline void add_stokeslet(SessileRings *restrict rings, const RingMoments *restrict moments,
                                 SessilePoint centre, double sign) {
    for (int i = 0; i < SESSILE_RINGS; i++) {
        const Separation d = separation(rings, i, centre);
        const Weighted first = over(moments, 1, i);
        const Weighted normal = times(over(moments, 3, i), d.normal);
        rings->single_layer[0][i] +=
            sign * (rings->normal_r[i] * times(first, cosine).w0 + times(normal, d.sideways).w0);
        rings->single_layer[1][i] += sign * (rings->normal_z[i] * first.w0 + d.up * normal.w0);
    }
}

/* T_ijk = -6 R_i R_j R_k / R^5 */
static inline void add_stresslet(SessileRings *restrict rings, const RingMoments *restrict moments,
                                 SessilePoint centre, double sign) {
    for (int i = 0; i < SESSILE_RINGS; i++) {
        const Separation d = separation(rings, i, centre);
        const Weighted normal = times(over(moments, 5, i), d.normal);
        const Weighted sideways = times(normal, d.sideways);
        rings->double_layer[0][0][i] -= 6.0 * sign * times(sideways, d.outward).w0;
        rings->double_layer[0][1][i] -= 6.0 * sign * sideways.w0 * d.up;
        rings->double_layer[1][0][i] -= 6.0 * sign * times(normal, d.outward).w0 * d.up;
        rings->double_layer[1][1][i] -= 6.0 * sign * normal.w0 * d.up * d.up;
    }
}

/* Blake's two dipoles, with the sign reversed for j = z:
 * G_ij = 2 h [(delta_iz R_j - delta_jz R_i - z delta_ij) / R^3 + 3 z R_i R_j / R^5] */
static inline void add_dipoles(SessileRings *restrict rings, const RingMoments *restrict moments,
                               SessilePoint image) {
    const double h = -image.z;
    for (int i = 0; i < SESSILE_RINGS; i++) {
        const Separation d = separation(rings, i, image);
        const double z = rings->z[i];
        const Weighted third = over(moments, 3, i);
        const Weighted normal = times(over(moments, 5, i), d.normal);
        rings->single_layer[0][i] +=
            2.0 * h *
            (rings->normal_z[i] * times(third, d.sideways).w0 -
             z * rings->normal_r[i] * times(third, cosine).w0 + 3.0 * z * times(normal, d.sideways).w0);
        rings->single_layer[1][i] -=
            2.0 * h *
            (h * rings->normal_z[i] * third.w0 - times(third, d.normal).w0 + 3.0 * z * d.up * normal.w0);
    }
}

/* Their stress, with the sign reversed for j = z: T_ijk = 12 h [-5 z R_i R_j R_k / R^7
 *   + (z delta_ij R_k + z delta_jk R_i - h delta_ik R_j + delta_jz R_i R_k) / R^5] */
static inline void add_dipole_stress(SessileRings *restrict rings, const RingMoments *restrict moments,
                                     SessilePoint image) {
    const double h = -image.z;
    for (int i = 0; i < SESSILE_RINGS; i++) {
        const Separation d = separation(rings, i, image);
        const double z = rings->z[i];
        const double n_r = rings->normal_r[i];
        const double n_z = rings->normal_z[i];
        const Weighted fifth = over(moments, 5, i);
        const Weighted normal = times(fifth, d.normal);
        const Weighted outward = times(fifth, d.outward);
        const double sideways = times(fifth, d.sideways).w0;
        const Weighted normal7 = times(over(moments, 7, i), d.normal);
        const Weighted sideways7 = times(normal7, d.sideways);
        const double rr = z * (times(normal, cosine).w0 + n_r * times(outward, cosine).w0 -
                               5.0 * times(sideways7, d.outward).w0) -
                          h * n_r * sideways;
        const double rz =
            z * d.up * (n_r * times(fifth, cosine).w0 - 5.0 * sideways7.w0) - h * n_z * sideways;
        const double zr = z * (n_z * outward.w0 - 5.0 * d.up * times(normal7, d.outward).w0) -
                          h * n_r * d.up * fifth.w0 + times(normal, d.outward).w0;
        const double zz =
            (z + d.up) * normal.w0 + (z - h) * n_z * d.up * fifth.w0 - 5.0 * z * d.up * d.up * normal7.w0;
        rings->double_layer[0][0][i] += 12.0 * h * rr;
        rings->double_layer[0][1][i] += 12.0 * h * rz;
        rings->double_layer[1][0][i] -= 12.0 * h * zr;
        rings->double_layer[1][1][i] -= 12.0 * h * zz;
    }
}

static inline void integrate_rings(const SessileRingQuery *query, SessileRings *restrict rings) {
    for (int i = 0; i < SESSILE_RINGS; i++) {
        rings->single_layer[0][i] = rings->single_layer[1][i] = 0.0;
    }
    if (query->with_double_layer) {
        memset(rings->double_layer, 0, sizeof rings->double_layer);
    }
    const SessilePoint image = {query->target.r, -query->target.z};
    RingMoments moments;
    for (int side = 0; side < (query->has_wall ? 2 : 1); side++) {
        const SessilePoint centre = side == 0 ? query->target : image;
        const double sign = side == 0 ? 1.0 : -1.0;
        ring_moments(rings, centre, &moments);
        add_stokeslet(rings, &moments, centre, sign);
        if (query->with_double_layer) {
            add_stresslet(rings, &moments, centre, sign);
        }
    }
    if (query->has_wall) {
        add_dipoles(rings, &moments, image);
    }
    if (query->has_wall && query->with_double_layer) {
        add_dipole_stress(rings, &moments, image);
    }
}

#endif
