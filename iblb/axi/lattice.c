#include "iblb/axi/lattice.h"

#include <stdlib.h>

#include "iblb/axi/collision.h"

enum {
    CACHE_LINE = 64
};

/* An odd number of cache lines, so that a cell's nine rows fall into different sets of the cache. */
static size_t pitch_of(int32_t width) {
    return (((size_t)width + 2 + SESSILE_AXI_BLOCK - 1) / SESSILE_AXI_BLOCK | 1U) * SESSILE_AXI_BLOCK;
}

double sessile_axi_lattice_bytes(const SessileAxiFluid *fluid) {
    const double floats = SESSILE_AXI_Q + (fluid->tau_in != fluid->tau_out);
    return (double)pitch_of(fluid->width) * fluid->height *
           (floats * sizeof(float) + (sizeof(SessileAxiBlock) + 1.0) / SESSILE_AXI_BLOCK);
}

static void *allocate_lines(size_t bytes, SessileError *error) {
    void *memory = aligned_alloc(CACHE_LINE, bytes);
    if (memory == NULL) {
        sessile_error_set(error, SESSILE_FAILED, "no memory for %zu bytes of lattice; lower iblb.resolution",
                          bytes);
        return NULL;
    }
    return memset(memory, 0, bytes);
}

bool sessile_axi_lattice_create(SessileAxiLattice *lattice, const SessileAxiFluid *fluid,
                                SessileError *error) {
    const size_t pitch = pitch_of(fluid->width);
    const size_t cells = pitch * (size_t)fluid->height;
    const bool contrast = fluid->tau_in != fluid->tau_out;
    *lattice = (SessileAxiLattice){
        .fluid = *fluid,
        .pitch = pitch,
        .blocks_per_row = pitch / SESSILE_AXI_BLOCK,
        .storage = allocate_lines(cells * SESSILE_AXI_Q * sizeof(float) + CACHE_LINE, error),
        .inverse_radius = allocate_lines(pitch * sizeof(float), error),
        .viscosity = contrast ? allocate_lines(cells * sizeof(float), error) : NULL,
        .blocks = allocate_lines(cells / SESSILE_AXI_BLOCK * sizeof(SessileAxiBlock), error),
        .near = sessile_allocate(cells / SESSILE_AXI_BLOCK, 1, error),
    };
    if (lattice->storage == NULL || lattice->inverse_radius == NULL || lattice->blocks == NULL ||
        lattice->near == NULL || (contrast && lattice->viscosity == NULL)) {
        return false;
    }
    lattice->populations = lattice->storage + CACHE_LINE / sizeof(float); /* room for the first ghost */
    for (size_t r = 0; r < pitch; r++) {
        lattice->inverse_radius[r] = 1.0F / ((float)r + 0.5F);
    }
    for (size_t cell = 0; contrast && cell < cells; cell++) {
        lattice->viscosity[cell] = axi_viscosity(fluid->tau_out);
    }
    return true;
}

void sessile_axi_lattice_free(SessileAxiLattice *lattice) {
    free(lattice->storage);
    free(lattice->inverse_radius);
    free(lattice->viscosity);
    free(lattice->blocks);
    free(lattice->near);
    *lattice = (SessileAxiLattice){0};
}

void sessile_axi_lattice_release(SessileAxiLattice *lattice) {
    memset(lattice->near, 0, lattice->blocks_per_row * (size_t)lattice->fluid.height);
}

float *sessile_axi_lattice_population(const SessileAxiLattice *lattice, int32_t r, int32_t z, int32_t q) {
    const int32_t from_r = r - SESSILE_AXI_CR[q];
    const int32_t from_z = z - SESSILE_AXI_CZ[q];
    if (lattice->steps % 2 == 0 || from_z < 0 || from_z >= lattice->fluid.height) {
        return sessile_axi_lattice_row(lattice, z, q) + r;
    }
    if (from_r < 0 || from_r >= lattice->fluid.width) {
        return sessile_axi_lattice_row(lattice, from_z, SESSILE_AXI_REFLECTED[SESSILE_AXI_OPPOSITE[q]]) + r;
    }
    return sessile_axi_lattice_row(lattice, from_z, SESSILE_AXI_OPPOSITE[q]) + from_r;
}

static const SessileAxiBlock *block_at(const SessileAxiLattice *lattice, int32_t r, int32_t z) {
    static const SessileAxiBlock far = {0};
    const size_t index = (size_t)z * lattice->blocks_per_row + (size_t)r / SESSILE_AXI_BLOCK;
    return lattice->near[index] ? &lattice->blocks[index] : &far;
}

/* The velocity includes half the force, so rest is a momentum of -F/2. */
void sessile_axi_lattice_rest(SessileAxiLattice *lattice, int32_t r, int32_t z, double pressure) {
    const double force_r = block_at(lattice, r, z)->force[0][r % SESSILE_AXI_BLOCK];
    const double force_z = block_at(lattice, r, z)->force[1][r % SESSILE_AXI_BLOCK];
    for (int32_t q = 0; q < SESSILE_AXI_Q; q++) {
        const int32_t c_r = SESSILE_AXI_CR[q];
        const int32_t c_z = SESSILE_AXI_CZ[q];
        const double weight = (c_r == 0 ? 4.0 : 1.0) * (c_z == 0 ? 4.0 : 1.0) / 36.0;
        *sessile_axi_lattice_population(lattice, r, z, q) =
            (float)(3.0 * weight * (pressure - 0.5 * (c_r * force_r + c_z * force_z)));
    }
}

SessileAxiFlow sessile_axi_lattice_flow(const SessileAxiLattice *lattice, int32_t r, int32_t z) {
    Lanes f[SESSILE_AXI_Q];
    for (int32_t q = 0; q < SESSILE_AXI_Q; q++) {
        f[q] = lanes_all(*sessile_axi_lattice_population(lattice, r, z, q));
    }
    const float viscosity = lattice->viscosity != NULL
                                ? lattice->viscosity[(size_t)z * lattice->pitch + (size_t)r]
                                : axi_viscosity(lattice->fluid.tau_out);
    const AxiRates rates = axi_rates(lanes_all(viscosity), (float)lattice->fluid.magic);
    const Lanes inverse_radius = lanes_all(lattice->inverse_radius[r]);
    const SessileAxiBlock *block = block_at(lattice, r, z);
    const int32_t lane = r % SESSILE_AXI_BLOCK;
    Lanes force[2] = {lanes_all(block->force[0][lane]), lanes_all(block->force[1][lane])};
    const Lanes e[2] = {lanes_all(block->layers[0][lane]), lanes_all(block->layers[1][lane])};
    Lanes change[2];
    axi_shear_layers(f, e, inverse_radius, change, force);
    const AxiMoments moments = axi_moments(f, &rates, inverse_radius, force);
    return (SessileAxiFlow){.pressure = (moments.density[0] + 0.5 * moments.source[0]) / 3.0,
                            .u_r = moments.u_r[0],
                            .u_z = moments.u_z[0]};
}
