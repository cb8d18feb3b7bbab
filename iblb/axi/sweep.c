/* Several steps in one pass over the lattice. A row can take a step once it and its two neighbours have taken
 * the one before, so the steps follow one another a row apart, in cache. Each thread sweeps a band of rows
 * that narrows with every step, and then the wedge that is left between its band and the next. */
#include <omp.h>

#include "iblb/axi/rows.h"

enum {
    DEEPEST_SWEEP = 16,
    CELLS_PER_THREAD = 4096 /* fewer do not repay the barriers */
};

/* Step s covers the rows from low + s * low_slope up to, but without, high + s * high_slope. */
typedef struct {
    int32_t low, low_slope, high, high_slope;
} Trapezoid;

static void sweep(const SessileAxiLattice *lattice, Trapezoid rows, int32_t depth) {
    static SessileAxiRowStep *const builds[] = {[SESSILE_SIMD_PLAIN] = sessile_axi_row_plain,
                                                [SESSILE_SIMD_AVX2] = sessile_axi_row_avx2,
                                                [SESSILE_SIMD_AVX512] = sessile_axi_row_avx512};
    SessileAxiRowStep *const step_row = builds[lattice->fluid.simd];
    for (int32_t front = rows.low; front < rows.high + (depth - 1) * (rows.high_slope + 1); front++) {
        for (int32_t s = 0; s < depth; s++) {
            const int32_t z = front - s;
            if (z >= rows.low + s * rows.low_slope && z < rows.high + s * rows.high_slope) {
                step_row(lattice, z, (lattice->steps + s) % 2 != 0);
            }
        }
    }
}

static int32_t band_count(const SessileAxiFluid *fluid, int32_t depth) {
    const int64_t by_rows = fluid->height / (2 * depth);
    const int64_t by_cells = (int64_t)fluid->width * fluid->height / CELLS_PER_THREAD;
    const int64_t most = by_rows < by_cells ? by_rows : by_cells;
    return most < omp_get_max_threads() ? (int32_t)most : omp_get_max_threads();
}

static void sweep_bands(const SessileAxiLattice *lattice, int32_t bands, int32_t depth) {
    const int64_t height = lattice->fluid.height;
#pragma omp parallel num_threads(bands)
    {
#pragma omp for schedule(static)
        for (int32_t band = 0; band < bands; band++) {
            const Trapezoid rows = {(int32_t)(height * band / bands), band > 0 ? 1 : 0,
                                    (int32_t)(height * (band + 1) / bands), band + 1 < bands ? -1 : 0};
            sweep(lattice, rows, depth);
        }
#pragma omp for schedule(static) nowait
        for (int32_t band = 1; band < bands; band++) {
            const int32_t border = (int32_t)(height * band / bands);
            sweep(lattice, (Trapezoid){border, -1, border, 1}, depth);
        }
    }
}

void sessile_axi_lattice_advance(SessileAxiLattice *lattice, int32_t count) {
    for (int32_t left = count; left > 0; left -= DEEPEST_SWEEP) {
        const int32_t depth = left < DEEPEST_SWEEP ? left : DEEPEST_SWEEP;
        const int32_t bands = band_count(&lattice->fluid, depth);
        if (bands > 1) {
            sweep_bands(lattice, bands, depth);
        } else {
            sweep(lattice, (Trapezoid){0, 0, lattice->fluid.height, 0}, depth);
        }
        lattice->steps += depth;
    }
}
