/* Forces and velocities of one plane of constant y, kept only in the blocks of cells that the interface
 * touches. */
#ifndef SESSILE_IBLB_3D_BAND_H
#define SESSILE_IBLB_3D_BAND_H

#include <stdint.h>

#include "core/error.h"

enum {
    SESSILE_BLOCK = 16
}; /* cells along x */

typedef struct {
    int32_t rows, blocks_per_row;
    int32_t *start; /* [z][block]: where a block's cells begin in the arrays below, or 0 outside the band */
    size_t size;    /* of each array. Blocks that are neighbours along x are neighbours in it. */
    float *force[3];
    float *velocity[3]; /* summed over the steps since the band was laid out */
    float *scratch;
    size_t capacity;
} SessileBand;

bool sessile_band_create(SessileBand *band, int32_t row_length, int32_t rows, SessileError *error);
void sessile_band_free(SessileBand *band);

/* To move the band: clear it, include cells, then lay it out, which zeroes forces and velocities and fails
 * only for lack of memory. */
void sessile_band_clear(SessileBand *band);
bool sessile_band_lay_out(SessileBand *band);

/* The filter (-a, 1 + 2a, -a) along x and then z. Behind the floor and the lid lies the reversed image. */
typedef struct {
    float a;
    int32_t row_length;
    bool mirrored; /* along x; otherwise periodic */
} SessileBandFilter;

/* Filters the band's `force` or `velocity` in place. Cells outside the band count as 0. */
void sessile_band_filter(const SessileBand *band, const SessileBandFilter *filter, float *const field[3]);

static inline int32_t *sessile_band_block(const SessileBand *band, int32_t x, int32_t z) {
    return &band->start[z * band->blocks_per_row + (int32_t)((uint32_t)x / SESSILE_BLOCK)];
}

static inline void sessile_band_include(SessileBand *band, int32_t x, int32_t z) {
    *sessile_band_block(band, x, z) = 1;
}

/* Outside the band this points into a block of zeros. */
static inline int32_t sessile_band_index(const SessileBand *band, int32_t x, int32_t z) {
    return *sessile_band_block(band, x, z) + (int32_t)((uint32_t)x % SESSILE_BLOCK);
}

#endif
