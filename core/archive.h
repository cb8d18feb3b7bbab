/* Named arrays in a checkpoint. Every call is collective: rank 0 alone touches the file, and all ranks get
 * the same answer. */
#ifndef SESSILE_CORE_ARCHIVE_H
#define SESSILE_CORE_ARCHIVE_H

#include <stdint.h>

#include "core/error.h"

typedef struct SessileArchive SessileArchive;

typedef enum {
    SESSILE_FLOAT32,
    SESSILE_FLOAT64,
    SESSILE_INT32,
    SESSILE_INT64
} SessileType;

/* An array that every rank holds whole. Reading fails unless the stored array has exactly `count` values. */
bool sessile_archive_write(SessileArchive *archive, const char *name, SessileType type, const void *values,
                           size_t count, SessileError *error);
bool sessile_archive_read(SessileArchive *archive, const char *name, SessileType type, void *values,
                          size_t count, SessileError *error);
bool sessile_archive_count(SessileArchive *archive, const char *name, size_t *count, SessileError *error);

/* This rank's share of an array of floats that is divided into planes, in the order of the ranks. */
typedef struct {
    int32_t total, first, count; /* planes */
    size_t plane_size;           /* floats */
    float *values;               /* borrowed: count * plane_size floats */
} SessilePlanes;

/* Planes travel one at a time, so no rank holds the whole array. They may be read by another number of ranks.
 */
bool sessile_archive_write_planes(SessileArchive *archive, const char *name, const SessilePlanes *planes,
                                  SessileError *error);
bool sessile_archive_read_planes(SessileArchive *archive, const char *name, const SessilePlanes *planes,
                                 SessileError *error);

#endif
