/* Rays run inwards from the box's side, and gain 1 where the meridian crosses them downwards and lose 1 where
 * it crosses upwards. All the rays of a row are cast at once, as an integral over z, so no ray can meet a
 * marker or graze a segment, and the running sum of `crossing` is the exact share of each cell's area. */
#include "iblb/axi/inside_fraction.h"

#include <math.h>

static const float SHORTEST_CUT = 1e-9F; /* a smaller sum of directions is as good as 0 */

static void add_crossing(SessileAxiLattice *lattice, int32_t r, int32_t z, double amount) {
    if (r >= 0 && z >= 0) {
        sessile_axi_lattice_touch(lattice, r, z)->crossing[r % SESSILE_AXI_BLOCK] += (float)amount;
    }
}

/* Shear along the direction (cos a, sin a) is the deviator (-sin 2a, cos 2a). A cell sums it by length. */
static void add_direction(SessileAxiLattice *lattice, int32_t r, int32_t z, SessilePoint change,
                          double share) {
    if (r >= 0 && z >= 0) {
        SessileAxiBlock *block = sessile_axi_lattice_touch(lattice, r, z);
        block->layers[0][r % SESSILE_AXI_BLOCK] -= (float)(share * 2.0 * change.r * change.z);
        block->layers[1][r % SESSILE_AXI_BLOCK] +=
            (float)(share * (change.r * change.r - change.z * change.z));
    }
}

/* The first share of the way, beyond `done`, at which start + share * change is a whole number. */
static double next_border(double start, double change, double done) {
    if (change == 0.0) {
        return 1.0;
    }
    const double border =
        change > 0.0 ? floor(start + done * change) + 1.0 : ceil(start + done * change) - 1.0;
    const double share = (border - start) / change;
    return share > done ? share : share + 1.0 / fabs(change);
}

static void trace_segment(SessileAxiLattice *lattice, SessilePoint a, SessilePoint b) {
    const SessilePoint change = {b.r - a.r, b.z - a.z};
    double done = 0.0;
    while (done < 1.0) {
        const double next =
            fmin(1.0, fmin(next_border(a.r, change.r, done), next_border(a.z, change.z, done)));
        const double r = a.r + 0.5 * (done + next) * change.r;
        const int32_t column = (int32_t)floor(r);
        const int32_t row = (int32_t)floor(a.z + 0.5 * (done + next) * change.z);
        const double fall = (done - next) * change.z;
        add_crossing(lattice, column, row, fall * (r - column));
        add_crossing(lattice, column - 1, row, fall * (1.0 - (r - column)));
        if (lattice->fluid.layered) {
            add_direction(lattice, column, row, change, next - done);
        }
        done = next;
    }
}

void sessile_axi_phase_trace(SessileAxiLattice *lattice, const SessileAxiMeridian *meridian) {
    for (size_t i = 1; i < meridian->count; i++) {
        trace_segment(lattice, meridian->held[i - 1], meridian->held[i]);
    }
}

/* Carries a row's rays through a block, and leaves the share of each of its cells. */
static void cast_through(const SessileAxiLattice *lattice, size_t block, float *ray,
                         float shares[SESSILE_AXI_BLOCK]) {
    for (int32_t lane = SESSILE_AXI_BLOCK - 1; lane >= 0; lane--) {
        *ray += lattice->near[block] ? lattice->blocks[block].crossing[lane] : 0.0F;
        shares[lane] = *ray;
    }
}

typedef struct {
    float series, parallel; /* the harmonic and the arithmetic mean of the two viscosities */
} Mixture;

static inline Mixture mixture_of(const SessileAxiFluid *fluid, float traced) {
    const float outer = (float)(3.0 / (fluid->tau_out - 0.5));
    const float inner = (float)(3.0 / (fluid->tau_in - 0.5));
    const float share = traced < 0.0F ? 0.0F : (traced > 1.0F ? 1.0F : traced);
    return (Mixture){1.0F / (outer + share * (inner - outer)),
                     1.0F / outer + share * (1.0F / inner - 1.0F / outer)};
}

static void mix_viscosity(SessileAxiLattice *lattice, size_t block, const float shares[SESSILE_AXI_BLOCK]) {
    const SessileAxiFluid fluid = lattice->fluid;
    float *viscosity = lattice->viscosity + block * SESSILE_AXI_BLOCK;
    for (int32_t lane = 0; lane < SESSILE_AXI_BLOCK; lane++) {
        const Mixture mixture = mixture_of(&fluid, shares[lane]);
        viscosity[lane] = fluid.layered ? mixture.parallel : mixture.series;
    }
}

/* Turns each cell's summed direction into e, with |e|^2 the difference of the two means' 1/tau. */
static void scale_layers(SessileAxiLattice *lattice, size_t block, const float shares[SESSILE_AXI_BLOCK]) {
    float(*e)[SESSILE_AXI_BLOCK] = lattice->blocks[block].layers;
    for (int32_t lane = 0; lane < SESSILE_AXI_BLOCK; lane++) {
        const float square = e[0][lane] * e[0][lane] + e[1][lane] * e[1][lane];
        if (square > SHORTEST_CUT * SHORTEST_CUT) {
            const Mixture mixture = mixture_of(&lattice->fluid, shares[lane]);
            const float faster =
                1.0F / (3.0F * mixture.series + 0.5F) - 1.0F / (3.0F * mixture.parallel + 0.5F);
            const float scale = sqrtf(fmaxf(faster, 0.0F) / square);
            e[0][lane] *= scale;
            e[1][lane] *= scale;
        }
    }
}

void sessile_axi_phase_update(SessileAxiLattice *lattice) {
    for (size_t z = 0; z < (size_t)lattice->fluid.height; z++) {
        float ray = 0.0F;
        for (size_t block = (z + 1) * lattice->blocks_per_row; block-- > z * lattice->blocks_per_row;) {
            if (lattice->near[block]) {
                float shares[SESSILE_AXI_BLOCK];
                cast_through(lattice, block, &ray, shares);
                mix_viscosity(lattice, block, shares);
                if (lattice->fluid.layered) {
                    scale_layers(lattice, block, shares);
                }
            }
        }
    }
}

void sessile_axi_phase_add(const SessileAxiLattice *lattice, float value, float *field) {
    const size_t width = (size_t)lattice->fluid.width;
    for (size_t z = 0; z < (size_t)lattice->fluid.height; z++) {
        float ray = 0.0F;
        for (size_t column = lattice->blocks_per_row; column-- > 0;) {
            float shares[SESSILE_AXI_BLOCK];
            cast_through(lattice, z * lattice->blocks_per_row + column, &ray, shares);
            const size_t first = column * SESSILE_AXI_BLOCK;
            for (size_t lane = 0; lane < SESSILE_AXI_BLOCK && first + lane < width; lane++) {
                field[z * width + first + lane] += value * shares[lane];
            }
        }
    }
}

void sessile_axi_phase_start(SessileAxiLattice *lattice, double pressure) {
    for (int32_t z = 0; z < lattice->fluid.height; z++) {
        float ray = 0.0F;
        for (size_t column = lattice->blocks_per_row; column-- > 0;) {
            const size_t block = (size_t)z * lattice->blocks_per_row + column;
            float shares[SESSILE_AXI_BLOCK];
            cast_through(lattice, block, &ray, shares);
            if (lattice->viscosity != NULL) {
                mix_viscosity(lattice, block, shares);
            }
            const int32_t first = (int32_t)column * SESSILE_AXI_BLOCK;
            for (int32_t lane = 0; lane < SESSILE_AXI_BLOCK && first + lane < lattice->fluid.width; lane++) {
                sessile_axi_lattice_rest(lattice, first + lane, z, pressure * shares[lane]);
            }
        }
    }
}
