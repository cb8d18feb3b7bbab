/* The axisymmetric collision, for a vector of cells. It is the planar D2Q9 collision with a source of mass
 * and a force that stand for the third dimension, both integrated by the trapezoidal rule:
 *
 *     M = -u_r / r,    G = F + (S.e_r - u u_r) / r - 2 nu u_r e_r / r^2.
 *
 * The viscous stress S comes from the cell's own populations. */
#ifndef SESSILE_IBLB_AXI_COLLISION_H
#define SESSILE_IBLB_AXI_COLLISION_H

#include "iblb/axi/lattice.h"
#include "iblb/lanes.h"

typedef struct {
    Lanes viscosity;
    Lanes even, odd; /* 1/tau+ and 1/tau- */
} AxiRates;

typedef struct {
    Lanes density;  /* the sum of f - w */
    Lanes j_r, j_z; /* the sum of c f */
    Lanes u_r, u_z; /* j + G/2 */
    Lanes source;   /* M */
} AxiMoments;

static inline float axi_viscosity(double tau) {
    return (float)((tau - 0.5) / 3.0);
}

LANES_INLINE AxiRates axi_rates(Lanes viscosity, float magic) {
    const Lanes excess = 3.0F * viscosity;
    const Lanes even = 1.0F / (excess + 0.5F);
    return (AxiRates){viscosity, even, magic > 0.0F ? excess / (magic + 0.5F * excess) : even};
}

/* `force` may be NULL. With N = sum(c c f) - sum(f)/3, the stress is S = -(1 - 1/(2 tau+)) (N - u u). The
 * hoop stress is taken implicitly, which keeps the cells beside the axis stable at any viscosity. */
LANES_INLINE AxiMoments axi_moments(const Lanes f[SESSILE_AXI_Q], const AxiRates *rates, Lanes inverse_radius,
                                    const Lanes *force) {
    const Lanes rising = f[3] + f[7];
    const Lanes falling = f[4] + f[8];
    const Lanes radial = (f[1] + f[5]) + (rising + falling);
    AxiMoments m;
    m.density = radial + (f[0] + (f[2] + f[6]));
    m.j_r = (f[1] - f[5]) + ((f[3] - f[7]) + (f[4] - f[8]));
    m.j_z = (f[2] - f[6]) + ((f[3] - f[7]) - (f[4] - f[8]));

    const Lanes stress_weight = (0.5F - 0.25F * rates->even) * inverse_radius;
    const Lanes hoop = 1.0F / (1.0F + rates->viscosity * inverse_radius * inverse_radius);
    Lanes linear_r = m.j_r - stress_weight * (radial - (1.0F / 3.0F) * m.density);
    Lanes linear_z = m.j_z - stress_weight * (rising - falling);
    if (force != NULL) {
        linear_r += 0.5F * force[0];
        linear_z += 0.5F * force[1];
    }
    linear_r *= hoop;
    const Lanes advection = 0.25F * rates->even * inverse_radius * linear_r;
    m.u_r = linear_r - advection * linear_r * hoop;
    m.u_z = linear_z - advection * linear_z;
    m.source = -m.u_r * inverse_radius;
    return m;
}

/* A cell that the interface cuts is two layers, which shear in series and stretch in parallel. Its rates are
 * those of stretching, and the shear along the layers relaxes faster, by |e|^2. In terms of the deviator
 * d = ((N_rr - N_zz)/2, N_rz) of N - u u, that shear is the direction of e. Gives the extra change of d,
 * -(e.d) e, and adds the stress that goes with it to the force. */
LANES_INLINE void axi_shear_layers(const Lanes f[SESSILE_AXI_Q], const Lanes e[2], Lanes inverse_radius,
                                   Lanes change[2], Lanes force[2]) {
    const Lanes j_r = (f[1] - f[5]) + ((f[3] - f[7]) + (f[4] - f[8]));
    const Lanes j_z = (f[2] - f[6]) + ((f[3] - f[7]) - (f[4] - f[8]));
    const Lanes stretch = 0.5F * (((f[1] + f[5]) - (f[2] + f[6])) - (j_r * j_r - j_z * j_z));
    const Lanes shear = ((f[3] + f[7]) - (f[4] + f[8])) - j_r * j_z;
    const Lanes along = e[0] * stretch + e[1] * shear;
    for (int32_t k = 0; k < 2; k++) {
        change[k] = -along * e[k];
        force[k] -= 0.5F * inverse_radius * change[k];
    }
}

LANES_INLINE void axi_change_deviator(Lanes f[SESSILE_AXI_Q], const Lanes change[2]) {
    for (int32_t q = 1; q <= 5; q += 4) {
        f[q] += 0.5F * change[0];
        f[q + 1] -= 0.5F * change[0];
        f[q + 2] += 0.25F * change[1];
        f[q + 3] -= 0.25F * change[1];
    }
}

/* One pair of opposite directions. `common` is the part of the even gain that all directions share. */
LANES_INLINE void axi_relax_pair(Lanes f[SESSILE_AXI_Q], int32_t q, float weight, const AxiRates *rates,
                                 Lanes common, Lanes c_dot_u, Lanes c_dot_gain) {
    const Lanes even = (0.5F - 0.5F * rates->even) * (f[q] + f[q + 4]) +
                       (weight * common + 4.5F * weight * rates->even * c_dot_u * c_dot_u);
    const Lanes odd = (0.5F - 0.5F * rates->odd) * (f[q] - f[q + 4]) + 3.0F * weight * c_dot_gain;
    f[q] = even + odd;
    f[q + 4] = even - odd;
}

/* f+ <- f+ + (w [rho + 9/2 (c.u)^2 - 3/2 u^2] - f+) / tau+ + w M
 * f- <- f- + (3 w c.u - f-) / tau- + (1 - 1/(2 tau-)) 3 w c.G,    with G = 2 (u - j) */
LANES_INLINE void axi_collide(Lanes f[SESSILE_AXI_Q], const AxiRates *rates, const AxiMoments *m) {
    const Lanes common = rates->even * (m->density - 1.5F * (m->u_r * m->u_r + m->u_z * m->u_z)) + m->source;
    const Lanes gain_r = 2.0F * m->u_r - (2.0F - rates->odd) * m->j_r;
    const Lanes gain_z = 2.0F * m->u_z - (2.0F - rates->odd) * m->j_z;
    f[0] = (1.0F - rates->even) * f[0] + (4.0F / 9.0F) * common;
    axi_relax_pair(f, 1, 1.0F / 9.0F, rates, common, m->u_r, gain_r);
    axi_relax_pair(f, 2, 1.0F / 9.0F, rates, common, m->u_z, gain_z);
    axi_relax_pair(f, 3, 1.0F / 36.0F, rates, common, m->u_r + m->u_z, gain_r + gain_z);
    axi_relax_pair(f, 4, 1.0F / 36.0F, rates, common, m->u_r - m->u_z, gain_r - gain_z);
}

#endif
