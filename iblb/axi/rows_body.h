/* The step of a row, at the width of the including file's vectors. */
#ifndef SESSILE_IBLB_AXI_ROWS_BODY_H
#define SESSILE_IBLB_AXI_ROWS_BODY_H

#include "iblb/axi/collision.h"
#include "iblb/axi/rows.h"

typedef struct {
    AxiRates rates;              /* without contrast */
    float *slots[SESSILE_AXI_Q]; /* where cell 0 reads each direction, and writes its opposite */
    const float *inverse_radius, *viscosity;
    float magic;
    bool layered;
} AxiRow;

/* `block` is NULL far from the interface. */
LANES_INLINE void step_cells(const AxiRow *row, size_t r, int32_t count, SessileAxiBlock *block,
                             bool contrast) {
    Lanes f[SESSILE_AXI_Q];
#pragma GCC unroll 9
    for (int32_t q = 0; q < SESSILE_AXI_Q; q++) {
        f[q] = lanes_load(row->slots[q] + r, count);
    }
    const AxiRates rates =
        contrast ? axi_rates(lanes_load(row->viscosity + r, LANES), row->magic) : row->rates;
    const Lanes inverse_radius = lanes_load(row->inverse_radius + r, LANES);
    const bool layered = contrast && block != NULL && row->layered;
    Lanes change[2] = {0};
    AxiMoments moments;
    if (block != NULL) {
        const size_t lane = r % SESSILE_AXI_BLOCK;
        Lanes force[2] = {lanes_load(block->force[0] + lane, LANES),
                          lanes_load(block->force[1] + lane, LANES)};
        if (layered) {
            const Lanes e[2] = {lanes_load(block->layers[0] + lane, LANES),
                                lanes_load(block->layers[1] + lane, LANES)};
            axi_shear_layers(f, e, inverse_radius, change, force);
        }
        moments = axi_moments(f, &rates, inverse_radius, force);
        float *sum_r = block->velocity_sum[0] + lane;
        float *sum_z = block->velocity_sum[1] + lane;
        lanes_store(sum_r, lanes_load(sum_r, LANES) + moments.u_r, LANES);
        lanes_store(sum_z, lanes_load(sum_z, LANES) + moments.u_z, LANES);
    } else {
        moments = axi_moments(f, &rates, inverse_radius, NULL);
    }
    axi_collide(f, &rates, &moments);
    if (layered) {
        axi_change_deviator(f, change);
    }
#pragma GCC unroll 9
    for (int32_t q = 0; q < SESSILE_AXI_Q; q++) {
        lanes_store(row->slots[q] + r, f[SESSILE_AXI_OPPOSITE[q]], count);
    }
}

LANES_INLINE void step_all_cells(const SessileAxiLattice *lattice, int32_t z, const AxiRow *row,
                                 bool contrast) {
    const size_t width = (size_t)lattice->fluid.width;
    const uint8_t *near = lattice->near + (size_t)z * lattice->blocks_per_row;
    SessileAxiBlock *blocks = lattice->blocks + (size_t)z * lattice->blocks_per_row;
    size_t r = 0;
    for (; r + LANES <= width; r += LANES) {
        step_cells(row, r, LANES, near[r / SESSILE_AXI_BLOCK] ? blocks + r / SESSILE_AXI_BLOCK : NULL,
                   contrast);
    }
    if (r < width) {
        step_cells(row, r, (int32_t)(width - r),
                   near[r / SESSILE_AXI_BLOCK] ? blocks + r / SESSILE_AXI_BLOCK : NULL, contrast);
    }
}

LANES_INLINE bool streams(const SessileAxiLattice *lattice, int32_t z, int32_t q) {
    return z - SESSILE_AXI_CZ[q] >= 0 && z - SESSILE_AXI_CZ[q] < lattice->fluid.height;
}

/* In an odd step the two end cells reach into ghosts, each of which stands for the reflected slot beside it.
 */
LANES_INLINE void copy_ghosts(const SessileAxiLattice *lattice, int32_t z, const AxiRow *row, bool before) {
#pragma GCC unroll 9
    for (int32_t q = 0; q < SESSILE_AXI_Q; q++) {
        if (SESSILE_AXI_CR[q] != 0 && streams(lattice, z, q)) {
            const int32_t end = SESSILE_AXI_CR[q] > 0 ? 0 : lattice->fluid.width - 1;
            float *ghost = row->slots[q] + end;
            float *real = sessile_axi_lattice_row(lattice, z - SESSILE_AXI_CZ[q],
                                                  SESSILE_AXI_REFLECTED[SESSILE_AXI_OPPOSITE[q]]) +
                          end;
            *(before ? ghost : real) = *(before ? real : ghost);
        }
    }
}

LANES_INLINE void step_row(const SessileAxiLattice *shared, int32_t z, bool odd) {
    const SessileAxiLattice lattice = *shared; /* a copy, which no store can alias */
    AxiRow row = {.inverse_radius = lattice.inverse_radius,
                  .magic = (float)lattice.fluid.magic,
                  .layered = lattice.fluid.layered};
#pragma GCC unroll 9
    for (int32_t q = 0; q < SESSILE_AXI_Q; q++) {
        row.slots[q] =
            odd && streams(&lattice, z, q)
                ? sessile_axi_lattice_row(&lattice, z - SESSILE_AXI_CZ[q], SESSILE_AXI_OPPOSITE[q]) -
                      SESSILE_AXI_CR[q]
                : sessile_axi_lattice_row(&lattice, z, q);
    }
    if (odd) {
        copy_ghosts(&lattice, z, &row, true);
    }
    if (lattice.viscosity != NULL) {
        row.viscosity = lattice.viscosity + (size_t)z * lattice.pitch;
        step_all_cells(&lattice, z, &row, true);
    } else {
        row.rates = axi_rates(lanes_all(axi_viscosity(lattice.fluid.tau_out)), row.magic);
        step_all_cells(&lattice, z, &row, false);
    }
    if (odd) {
        copy_ghosts(&lattice, z, &row, false);
    }
}

#endif
