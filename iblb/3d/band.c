#include "iblb/3d/band.h"

#include <stdlib.h>
#include <string.h>

enum {
    ARRAYS = 7
};

static size_t block_count(const SessileBand *band) {
    return (size_t)band->rows * (size_t)band->blocks_per_row;
}

bool sessile_band_create(SessileBand *band, int32_t row_length, int32_t rows, SessileError *error) {
    *band = (SessileBand){.rows = rows, .blocks_per_row = (row_length + SESSILE_BLOCK - 1) / SESSILE_BLOCK};
    band->start = sessile_allocate(block_count(band), sizeof *band->start, error);
    return band->start != NULL && (sessile_band_lay_out(band) || SESSILE_FAIL(error, "out of memory"));
}

void sessile_band_free(SessileBand *band) {
    free(band->start);
    free(band->force[0]);
    *band = (SessileBand){0};
}

void sessile_band_clear(SessileBand *band) {
    memset(band->start, 0, block_count(band) * sizeof *band->start);
}

bool sessile_band_lay_out(SessileBand *band) {
    int32_t next = SESSILE_BLOCK;
    for (size_t block = 0; block < block_count(band); block++) {
        if (band->start[block] != 0) {
            band->start[block] = next;
            next += SESSILE_BLOCK;
        }
    }
    band->size = (size_t)next;
    float *memory = band->force[0];
    if (band->size > band->capacity) {
        free(memory);
        band->capacity = 2 * band->size;
        memory = aligned_alloc(SESSILE_BLOCK * sizeof(float), ARRAYS * band->capacity * sizeof(float));
    }
    if (memory == NULL) {
        band->force[0] = NULL;
        band->capacity = 0;
        return false;
    }
    memset(memory, 0, ARRAYS * band->size * sizeof(float));
    for (size_t axis = 0; axis < 3; axis++) {
        band->force[axis] = memory + axis * band->size;
        band->velocity[axis] = memory + (3 + axis) * band->size;
    }
    band->scratch = memory + 6 * band->size;
    return true;
}

/* Each cell of a block, from itself and its two neighbours. */
static void filter_block(float *restrict to, const float *here, float weight, const float *before,
                         const float *after, float a) {
    for (int32_t k = 0; k < SESSILE_BLOCK; k++) {
        to[k] = weight * here[k] - a * (before[k] + after[k]);
    }
}

/* A cell's value, where x may lie one cell past an end of its row. */
static float value_at(const SessileBand *band, const SessileBandFilter *filter, const float *values,
                      float image, int32_t x, int32_t z) {
    if (x >= 0 && x < filter->row_length) {
        return values[sessile_band_index(band, x, z)];
    }
    const int32_t end = (x < 0) == filter->mirrored ? 0 : filter->row_length - 1;
    return (filter->mirrored ? image : 1.0F) * values[sessile_band_index(band, end, z)];
}

/* Into the scratch. In the arrays, the first and last cell of a block may have strangers for neighbours. */
static void filter_along_x(const SessileBand *band, const SessileBandFilter *filter, const float *values,
                           float image) {
    const float a = filter->a;
    for (int32_t z = 0; z < band->rows; z++) {
        for (int32_t x = 0; x < filter->row_length; x += SESSILE_BLOCK) {
            const int32_t start = *sessile_band_block(band, x, z);
            if (start == 0) {
                continue;
            }
            const float *from = values + start;
            float *to = band->scratch + start;
            const int32_t last =
                (x + SESSILE_BLOCK < filter->row_length ? SESSILE_BLOCK : filter->row_length - x) - 1;
            const float before = value_at(band, filter, values, image, x - 1, z);
            const float after = value_at(band, filter, values, image, x + last + 1, z);
            filter_block(to, from, 1.0F + 2.0F * a, from - 1, from + 1, a);
            to[0] = (1.0F + 2.0F * a) * from[0] - a * (before + from[1]);
            to[last] = (1.0F + 2.0F * a) * from[last] - a * ((last > 0 ? from[last - 1] : before) + after);
        }
    }
}

/* Out of the scratch. */
static void filter_along_z(const SessileBand *band, float a, float *values) {
    const int32_t row = band->blocks_per_row;
    for (int32_t z = 0; z < band->rows; z++) {
        const bool floor = z == 0, lid = z == band->rows - 1;
        for (const int32_t *block = sessile_band_block(band, 0, z), *end = block + row; block < end;
             block++) {
            if (*block != 0) {
                filter_block(values + *block, band->scratch + *block, 1.0F + (floor || lid ? 3.0F : 2.0F) * a,
                             band->scratch + (floor ? 0 : block[-row]),
                             band->scratch + (lid ? 0 : block[row]), a);
            }
        }
    }
}

void sessile_band_filter(const SessileBand *band, const SessileBandFilter *filter, float *const field[3]) {
    for (int32_t axis = 0; band->size > SESSILE_BLOCK && axis < 3; axis++) {
        filter_along_x(band, filter, field[axis], axis == 0 ? -1.0F : 1.0F);
        filter_along_z(band, filter->a, field[axis]);
    }
}
