#include "iblb/3d/band.h"

#include <stdlib.h>
#include <string.h>

enum {
    ARRAYS = 6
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
    return true;
}
