/* The body of the kernel of rows.h, which each rows_*.c compiles for its instruction set. */
#ifndef SESSILE_IBLB_3D_ROWS_BODY_H
#define SESSILE_IBLB_3D_ROWS_BODY_H

#include "iblb/3d/collide.h"
#include "iblb/3d/rows.h"

enum {
    CACHE_LINE = 64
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
    float *cells;
    const ptrdiff_t *home;
    const SessileBand *band;
    const int32_t *blocks;
    const uint8_t *shares;
    const char *ahead;
    int32_t lines_per_block;
} Row;

LANES_INLINE void update_vector(Row *row, int32_t x, int32_t count, const Viscosity *viscosity,
                                bool contrast) {
    const int32_t within = (int32_t)((uint32_t)x % SESSILE_BLOCK);
    if (LANES == SESSILE_BLOCK || within == 0) {
        for (int32_t line = 0; line < row->lines_per_block; line++) {
            __builtin_prefetch(row->ahead, 0, 2);
            row->ahead += CACHE_LINE;
        }
    }
    const Rates rates =
        contrast ? rates_of(viscosity->outside + viscosity->per_share * lanes_load_bytes(row->shares + x),
                            viscosity->magic)
                 : viscosity->uniform;
    const int32_t block = row->blocks[(uint32_t)x / SESSILE_BLOCK];
    if (__builtin_expect(block == 0, 1)) {
        collide(row->cells + x, row->home, count, rates, NULL, 0);
    } else {
        collide(row->cells + x, row->home, count, rates, row->band, block + within);
    }
}

LANES_INLINE void update_row(Row *row, int32_t length, const Viscosity *viscosity, bool contrast) {
    int32_t x = 0;
    for (; x + LANES <= length; x += LANES) {
        update_vector(row, x, LANES, viscosity, contrast);
    }
    if (x < length) {
        update_vector(row, x, length - x, viscosity, contrast);
    }
}

/* Brings the row's incoming populations to their homes. */
LANES_INLINE void open_row(const SessileLattice *lattice, const SessileRows *rows, int32_t z) {
    const SessileRowAccess *access = sessile_lattice_access(lattice, rows->step, rows->plane, z);
    float *cells = sessile_lattice_row(lattice, rows->plane, z);
    for (int32_t edge = 0; edge < access->edge_count; edge++) {
        cells[access->edges[edge].padding] = cells[access->edges[edge].real];
    }
    if (lattice->options.wall_speed != 0.0 && (z == 0 || z == lattice->options.cells[2] - 1)) {
        for (int32_t direction = 0; direction < SESSILE_Q; direction++) {
            const float push = sessile_lattice_wall_push(lattice, direction, z);
            for (int32_t x = 0; push != 0.0F && x < lattice->options.cells[0]; x++) {
                cells[access->home[direction] + x] += push;
            }
        }
    }
}

LANES_INLINE void update_rows(const SessileLattice *lattice, SessileRows *rows) {
    const Viscosity viscosity = viscosity_of(&lattice->options);
    const SessileBand band = lattice->bands[rows->plane];
    Row row = {.band = &band, .ahead = rows->ahead, .lines_per_block = rows->lines_per_block};
    open_row(lattice, rows, rows->z_begin);
    for (int32_t z = rows->z_begin; z < rows->z_end; z++) {
        if (z + 1 < rows->z_end) {
            open_row(lattice, rows, z + 1); /* a row early: a vector load stalls on a fresh scalar store */
        }
        const SessileRowAccess *access = sessile_lattice_access(lattice, rows->step, rows->plane, z);
        row.cells = sessile_lattice_row(lattice, rows->plane, z);
        row.home = access->home;
        row.blocks = sessile_band_block(&band, 0, z);
        if (lattice->inside != NULL) {
            row.shares = lattice->inside + sessile_lattice_share_index(lattice, rows->plane, z);
            update_row(&row, lattice->options.cells[0], &viscosity, true);
        } else {
            update_row(&row, lattice->options.cells[0], &viscosity, false);
        }
        for (int32_t edge = 0; edge < access->edge_count; edge++) {
            row.cells[access->edges[edge].real] = row.cells[access->edges[edge].padding];
        }
    }
    rows->ahead = row.ahead;
}

#endif
