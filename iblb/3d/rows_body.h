/* The body of the kernel of rows.h, which each rows_*.c compiles for its instruction set. */
#ifndef SESSILE_IBLB_3D_ROWS_BODY_H
#define SESSILE_IBLB_3D_ROWS_BODY_H

#include "iblb/3d/collision.h"
#include "iblb/3d/rows.h"

enum {
    CACHE_LINE = 64,
    LINES_IN_LOOP = 3 /* prefetched for each block; enough for eight fused steps. More come in a burst. */
};

/* The viscosity of a cell that the interface cuts is the harmonic mean: fluidity = outside + per_share *
 * share. */
typedef struct {
    float outside, per_share, magic;
    Rates uniform;
} Viscosity;

LANES_INLINE Viscosity viscosity_of(const SessileLatticeOptions *options) {
    const double outside = 1.0 / (options->tau_out - 0.5);
    const double per_share = (1.0 / (options->tau_in - 0.5) - outside) / SESSILE_FULLY_INSIDE;
    return (Viscosity){(float)outside, (float)per_share, (float)options->magic,
                       rates_of(lanes_all((float)outside), (float)options->magic)};
}

typedef struct {
    const Sessile3dLattice *lattice;
    int64_t step;
    int32_t plane, z;
} Row;

/* Cells of a row that are all outside the band, or all in it. */
typedef struct {
    int32_t x, count;
    int32_t index; /* of x in the band, or 0 */
    const char *ahead;
} Run;

LANES_INLINE const SessileRowAccess *access_of(Row row) {
    return sessile_lattice_access(row.lattice, row.step, row.plane, row.z);
}

LANES_INLINE float *rest_of(Row row) {
    return sessile_lattice_row(row.lattice, row.plane, row.z) + SESSILE_REST * row.lattice->stride;
}

LANES_INLINE Rates rates_at(const Viscosity *viscosity, const uint8_t *shares, bool contrast) {
    return contrast ? rates_of(viscosity->outside + viscosity->per_share * lanes_load_bytes(shares),
                               viscosity->magic)
                    : viscosity->uniform;
}

/* A vector narrower than a block takes its share of the lines, and repeats some. */
LANES_INLINE void prefetch_share(const char **ahead) {
#pragma GCC unroll 3
    for (int32_t line = 0; line < (LINES_IN_LOOP * LANES + SESSILE_BLOCK - 1) / SESSILE_BLOCK; line++) {
        __builtin_prefetch(*ahead + line * (ptrdiff_t)CACHE_LINE, 0, 2);
    }
    *ahead += LINES_IN_LOOP * CACHE_LINE * LANES / SESSILE_BLOCK;
}

LANES_INLINE void update_run(Row row, const Viscosity *shared, Run run, bool contrast, bool same_steps,
                             bool forced) {
    const SessileRowAccess *access = access_of(row);
    const Viscosity viscosity = *shared;
    const SessileBand *band = forced ? &row.lattice->bands[row.plane] : NULL;
    const uint8_t *shares =
        contrast ? row.lattice->inside + sessile_lattice_share_index(row.lattice, row.plane, row.z) + run.x
                 : NULL;
    const ptrdiff_t step = access->step[sessile_d3q19_group(SESSILE_REST)];
    float *rest = rest_of(row) + run.x;
    PopulationAddresses homes = {.rest = {rest - step, rest, rest + step},
                                 .steps = same_steps ? NULL : access->step};
#pragma GCC unroll 9
    for (int32_t group = 0; group < SESSILE_GROUPS; group++) {
        homes.middle[group] = access->middle[group];
    }
    for (int32_t left = run.count; left > 0; left -= LANES) {
        prefetch_share(&run.ahead);
        const Rates rates = rates_at(&viscosity, shares, contrast);
        if (left < LANES) {
            collide(&homes, left, &rates, band, run.index);
            return;
        }
        collide(&homes, LANES, &rates, band, run.index);
        homes.rest[0] += LANES;
        homes.rest[1] += LANES;
        homes.rest[2] += LANES;
        shares += contrast ? LANES : 0;
        run.index += LANES;
    }
}

/* Each variant is a function of its own, so that it has all the registers to itself. */
#define VARIANT(name, contrast, same_steps, forced)                                                          \
    static __attribute__((noinline)) void name(const Row *row, const Viscosity *viscosity, Run run) {        \
        update_run(*row, viscosity, run, contrast, same_steps, forced);                                      \
    }

VARIANT(update_free, false, true, false)
VARIANT(update_forced, false, true, true)
VARIANT(update_free_contrast, true, true, false)
VARIANT(update_forced_contrast, true, true, true)
VARIANT(update_at_wall, row->lattice->inside != NULL, false, run.index != 0)

LANES_INLINE void update_row(const Row *row, const Viscosity *viscosity, const char *ahead) {
    const int32_t length = row->lattice->options.cells[0];
    const SessileBand *band = &row->lattice->bands[row->plane];
    const bool contrast = row->lattice->inside != NULL;
    for (int32_t x = 0; x < length;) {
        Run run = {.x = x,
                   .ahead = ahead + x * (ptrdiff_t)(LINES_IN_LOOP * CACHE_LINE / SESSILE_BLOCK),
                   .index = *sessile_band_block(band, x, row->z)};
        do {
            x += SESSILE_BLOCK;
        } while (x < length && (*sessile_band_block(band, x, row->z) != 0) == (run.index != 0));
        run.count = (x < length ? x : length) - run.x;
        if (!access_of(*row)->same_steps) {
            update_at_wall(row, viscosity, run);
        } else if (run.index != 0) {
            (contrast ? update_forced_contrast : update_forced)(row, viscosity, run);
        } else {
            (contrast ? update_free_contrast : update_free)(row, viscosity, run);
        }
    }
}

LANES_INLINE void copy_ends(Row row, const ptrdiff_t from[2], const ptrdiff_t to[2]) {
    static const int32_t wide_groups[] = {1, 3, 4, 5, 7};
    const SessileRowAccess *access = access_of(row);
    float *const rest = rest_of(row);
    const ptrdiff_t source[2] = {from[0], from[1]};
    const ptrdiff_t target[2] = {to[0], to[1]};
    float *middle[5];
#pragma GCC unroll 5
    for (int32_t k = 0; k < 5; k++) {
        middle[k] = rest + access->middle[wide_groups[k]];
        __asm__ volatile("" : "+r"(middle[k]));
    }
#pragma GCC unroll 5
    for (int32_t k = 0; k < 5; k++) {
        if (access->step[wide_groups[k]] < 0) {
            middle[k][target[0]] = middle[k][source[0]];
            middle[k][target[1]] = middle[k][source[1]];
        }
    }
}

static void push_by_wall(Row row) {
    for (int32_t direction = 0; direction < SESSILE_Q; direction++) {
        const float push = sessile_lattice_wall_push(row.lattice, direction, row.z);
        float *populations =
            sessile_lattice_row(row.lattice, row.plane, row.z) + direction * row.lattice->stride;
        const int32_t length = push != 0.0F ? row.lattice->options.cells[0] : 0;
        for (int32_t x = 0; x < length; x++) {
            populations[x] += push;
        }
    }
}

/* Brings the row's incoming populations to their homes. */
LANES_INLINE void open_row(Row row) {
    if (row.step % 2 != 0) {
        copy_ends(row, row.lattice->ends.real, row.lattice->ends.padding);
    }
    if (row.lattice->options.wall_speed != 0.0 &&
        (row.z == 0 || row.z == row.lattice->options.cells[2] - 1)) {
        push_by_wall(row);
    }
}

LANES_INLINE void update_rows(const Sessile3dLattice *lattice, SessileRows *rows) {
    const Viscosity viscosity = viscosity_of(&lattice->options);
    const int32_t blocks = lattice->bands[rows->plane].blocks_per_row;
    const int32_t lines = rows->lines_per_block * lattice->stride / SESSILE_BLOCK - LINES_IN_LOOP * blocks;
    const char *ahead = rows->ahead;
    Row row = {lattice, rows->step, rows->plane, rows->z_begin};
    open_row(row);
    for (; row.z < rows->z_end; row.z++) {
        if (row.z + 1 < rows->z_end) { /* a row early: a vector load stalls on a fresh scalar store */
            open_row((Row){lattice, row.step, row.plane, row.z + 1});
        }
        for (int32_t line = 0; line < lines; line++, ahead += CACHE_LINE) {
            __builtin_prefetch(ahead, 0, 2);
        }
        update_row(&row, &viscosity, ahead);
        ahead += LINES_IN_LOOP * (ptrdiff_t)CACHE_LINE * blocks;
        if (row.step % 2 != 0) {
            copy_ends(row, lattice->ends.padding, lattice->ends.real);
        }
    }
    rows->ahead = ahead;
}

#endif
