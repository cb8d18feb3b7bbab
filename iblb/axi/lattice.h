/* The D2Q9 lattice in the meridian plane. Cell (r, z) spans [r, r + 1] x [z, z + 1]. The floor and the lid
 * bounce back; the axis and the side reflect.
 *
 * Populations are stored as f - w and stream in place (the AA pattern): in each step a cell reads nine
 * slots and writes the opposite populations back to them, and no other cell touches those slots. */
#ifndef SESSILE_IBLB_AXI_LATTICE_H
#define SESSILE_IBLB_AXI_LATTICE_H

#include <stdint.h>

#include "core/error.h"
#include "core/system/simd.h"

enum {
    SESSILE_AXI_Q = 9,
    SESSILE_AXI_BLOCK = 16 /* cells in a row that share a flag, a multiple of every vector's width */
};

/* Directions 1 to 4 have their opposites 4 places on. */
static const int32_t SESSILE_AXI_CR[SESSILE_AXI_Q] = {0, 1, 0, 1, 1, -1, 0, -1, -1};
static const int32_t SESSILE_AXI_CZ[SESSILE_AXI_Q] = {0, 0, 1, 1, -1, 0, -1, -1, 1};
static const int32_t SESSILE_AXI_OPPOSITE[SESSILE_AXI_Q] = {0, 5, 6, 7, 8, 1, 2, 3, 4};
static const int32_t SESSILE_AXI_REFLECTED[SESSILE_AXI_Q] = {0, 5, 2, 8, 7, 1, 6, 4, 3}; /* c_r -> -c_r */

/* What the fluid and the interface exchange. Only blocks that are flagged as near hold values. */
typedef struct {
    float force[2][SESSILE_AXI_BLOCK];        /* per volume, along r and z */
    float velocity_sum[2][SESSILE_AXI_BLOCK]; /* over the steps since the block was flagged */
    float crossing[SESSILE_AXI_BLOCK];        /* see inside_fraction.c */
    float layers[2][SESSILE_AXI_BLOCK];       /* e of collision.h; 0 unless the fluid is layered */
} SessileAxiBlock;

typedef struct {
    int32_t width, height; /* cells along r and z */
    double tau_in, tau_out;
    double magic; /* 0 for BGK */
    SessileSimd simd;
    bool layered; /* a cell that the interface cuts has one viscosity for shear, and one for stretching */
} SessileAxiFluid;

/* Owns its arrays. */
typedef struct {
    SessileAxiFluid fluid;
    int64_t steps;
    size_t pitch;          /* floats in a row, with a ghost cell at each end and padding */
    size_t blocks_per_row; /* pitch / SESSILE_AXI_BLOCK */
    float *storage;
    float *populations;      /* [z][direction][pitch], inside storage */
    float *inverse_radius;   /* [pitch] */
    float *viscosity;        /* [z][pitch], or NULL if tau_in = tau_out */
    SessileAxiBlock *blocks; /* [z][blocks_per_row] */
    uint8_t *near;           /* [z][blocks_per_row] */
} SessileAxiLattice;

/* At rest, at zero pressure, and all outer fluid. A lattice may be freed after a failure too. */
bool sessile_axi_lattice_create(SessileAxiLattice *lattice, const SessileAxiFluid *fluid,
                                SessileError *error);
void sessile_axi_lattice_free(SessileAxiLattice *lattice);

double sessile_axi_lattice_bytes(const SessileAxiFluid *fluid);

/* Takes `count` steps with the force held. The result does not depend on the number of threads. */
void sessile_axi_lattice_advance(SessileAxiLattice *lattice, int32_t count);

/* Where the cell's next collision will find population q. */
float *sessile_axi_lattice_population(const SessileAxiLattice *lattice, int32_t r, int32_t z, int32_t q);

/* Puts the cell at rest under its present force. */
void sessile_axi_lattice_rest(SessileAxiLattice *lattice, int32_t r, int32_t z, double pressure);

typedef struct {
    double pressure, u_r, u_z;
} SessileAxiFlow;

/* As the cell's next collision will see it. */
SessileAxiFlow sessile_axi_lattice_flow(const SessileAxiLattice *lattice, int32_t r, int32_t z);

/* Removes every flag, and so all force. */
void sessile_axi_lattice_release(SessileAxiLattice *lattice);

/* The cell's block, flagged as near, and zeroed if it was not. */
static inline SessileAxiBlock *sessile_axi_lattice_touch(SessileAxiLattice *lattice, int32_t r, int32_t z) {
    const size_t index = (size_t)z * lattice->blocks_per_row + (size_t)r / SESSILE_AXI_BLOCK;
    if (!lattice->near[index]) {
        lattice->near[index] = 1;
        lattice->blocks[index] = (SessileAxiBlock){0};
    }
    return &lattice->blocks[index];
}

/* Cell 0 of the slots of direction q in row z. */
static inline float *sessile_axi_lattice_row(const SessileAxiLattice *lattice, int32_t z, int32_t q) {
    return lattice->populations + ((size_t)z * SESSILE_AXI_Q + (size_t)q) * lattice->pitch;
}

#endif
