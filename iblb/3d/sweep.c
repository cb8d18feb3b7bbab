/* A row can take a step once its neighbours have taken the one before. Each thread therefore moves a
 * wavefront through its slab of planes, in which step s trails by s planes and s rows. Next to a seam
 * (between threads or ranks, or at the periodic side) later steps must keep further off, which leaves a wedge
 * to do afterwards. */
#include "iblb/3d/sweep.h"

#include <omp.h>
#include <stdlib.h>
#ifdef __x86_64__
#include <xmmintrin.h>
#endif

#include "core/system/ranks.h"
#include "iblb/3d/halo.h"
#include "iblb/3d/rows.h"

typedef struct {
    Sessile3dLattice *lattice;
    SessileRowKernel kernel;
    int32_t steps, tile_rows, slabs;
} Sweep;

typedef struct {
    int32_t begin, end;
} Range;

static int32_t smaller(int32_t a, int32_t b) {
    return a < b ? a : b;
}

static int32_t larger(int32_t a, int32_t b) {
    return a > b ? a : b;
}

static void update(const Sweep *sweep, SessileRows *rows) {
#ifdef __x86_64__
    /* The edge of a spreading disturbance is subnormal, which some processors compute a hundred times slower.
     */
    const unsigned int mode = _mm_getcsr();
    _mm_setcsr(mode | _MM_FLUSH_ZERO_ON);
    sweep->kernel(sweep->lattice, rows);
    _mm_setcsr(mode);
#else
    sweep->kernel(sweep->lattice, rows);
#endif
}

static Range slab_planes(const Sweep *sweep, int32_t slab) {
    const int32_t planes = sweep->lattice->plane_count;
    return (Range){planes * slab / sweep->slabs, planes * (slab + 1) / sweep->slabs};
}

/* The planes of a slab that can take step s without any other slab. */
static Range free_planes(const Sweep *sweep, int32_t slab, int32_t s) {
    const Sessile3dLattice *lattice = sweep->lattice;
    const int32_t margin = s + (int32_t)(lattice->step % 2);
    const bool periodic = !lattice->options.mirrored[1];
    const bool seam_below = slab > 0 || periodic || lattice->rank_below >= 0;
    const bool seam_above = slab < sweep->slabs - 1 || periodic || lattice->rank_above >= 0;
    const Range planes = slab_planes(sweep, slab);
    return (Range){planes.begin + (seam_below ? margin : 0), planes.end - (seam_above ? margin : 0)};
}

static void sweep_tile(const Sweep *sweep, int32_t slab, int32_t z_first) {
    const Sessile3dLattice *lattice = sweep->lattice;
    const int32_t height = lattice->options.cells[2];
    const Range planes = slab_planes(sweep, slab);
    /* While the front works on one plane, it prefetches all that the tile needs of the plane after next. */
    const Range needed = {larger(z_first - sweep->steps, 0), smaller(z_first + sweep->tile_rows + 1, height)};
    const int32_t updates = sweep->steps * smaller(sweep->tile_rows, needed.end - needed.begin);
    const int32_t lines = (SESSILE_Q * (needed.end - needed.begin) + updates - 1) / updates;
    for (int32_t front = planes.begin; front < planes.end + sweep->steps - 1; front++) {
        const int32_t ahead = smaller(front + 1 + (int32_t)(lattice->step % 2), planes.end - 1);
        SessileRows rows = {.ahead = (const char *)sessile_lattice_row(lattice, ahead, needed.begin),
                            .lines_per_block = lines};
        for (int32_t s = 0; s < sweep->steps; s++) {
            const Range allowed = free_planes(sweep, slab, s);
            rows.step = lattice->step + s;
            rows.plane = front - s;
            rows.z_begin = larger(z_first - s, 0);
            rows.z_end = smaller(z_first + sweep->tile_rows - s, height);
            if (rows.plane >= allowed.begin && rows.plane < allowed.end && rows.z_begin < rows.z_end) {
                update(sweep, &rows);
            }
        }
    }
}

static void sweep_wedge(const Sweep *sweep, int32_t slab, int32_t s) {
    const Range planes = slab_planes(sweep, slab);
    const Range done = free_planes(sweep, slab, s);
    for (int32_t plane = planes.begin; plane < planes.end; plane++) {
        if (plane < done.begin || plane >= done.end) {
            SessileRows rows = {
                .step = sweep->lattice->step + s,
                .plane = plane,
                .z_end = sweep->lattice->options.cells[2],
                .ahead = (const char *)sessile_lattice_row(sweep->lattice, plane, 2),
                .lines_per_block = SESSILE_Q,
            };
            update(sweep, &rows);
        }
    }
}

static void sweep_fused(const Sweep *sweep) {
    Sessile3dLattice *lattice = sweep->lattice;
#pragma omp parallel for schedule(static) if (sweep->slabs > 1)
    for (int32_t slab = 0; slab < sweep->slabs; slab++) {
        for (int32_t z = 0; z < lattice->options.cells[2] + sweep->steps - 1; z += sweep->tile_rows) {
            sweep_tile(sweep, slab, z);
        }
    }
    for (int32_t s = lattice->step % 2 == 0 ? 1 : 0; s < sweep->steps; s++) {
        const bool odd = (lattice->step + s) % 2 == 1;
        if (odd) {
            sessile_halo_fetch(lattice);
        }
#pragma omp parallel for schedule(static) if (sweep->slabs > 1)
        for (int32_t slab = 0; slab < sweep->slabs; slab++) {
            sweep_wedge(sweep, slab, s);
        }
        if (odd) {
            sessile_halo_return(lattice);
        }
    }
    lattice->step += sweep->steps;
}

void sessile_sweep(Sessile3dLattice *lattice, SessileTiling tiling, int32_t steps) {
    static const SessileRowKernel kernels[] = {[SESSILE_SIMD_PLAIN] = sessile_rows_plain,
                                               [SESSILE_SIMD_AVX2] = sessile_rows_avx2,
                                               [SESSILE_SIMD_AVX512] = sessile_rows_avx512};
    Sweep sweep = {.lattice = lattice,
                   .kernel = kernels[lattice->options.simd],
                   .tile_rows = tiling.rows,
                   .slabs = smaller(omp_get_max_threads(), lattice->plane_count)};
    for (int32_t passes = (steps + tiling.depth - 1) / tiling.depth; passes > 0; passes--) {
        sweep.steps = steps / passes;
        sweep_fused(&sweep);
        steps -= sweep.steps;
    }
}
