/* Named arrays in a checkpoint. Every call is collective: rank 0 alone touches the file, and all ranks get
 * the same answer. */
#ifndef SESSILE_CORE_ARCHIVE_H
#define SESSILE_CORE_ARCHIVE_H

#include <stdint.h>

#include "core/buffer.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct SessileArchive SessileArchive;

typedef enum {
    SESSILE_FLOAT32,
    SESSILE_FLOAT64,
    SESSILE_INT32,
    SESSILE_INT64,
    SESSILE_BYTE
} SessileType;

/* Begins a new archive, or returns NULL. It appears at `path` only when it is committed. */
SessileArchive *sessile_archive_create(const char *path, SessileError *error);

/* Puts a new archive in its place. The file that it replaces is kept as `previous`, unless that is NULL. */
bool sessile_archive_commit(SessileArchive *archive, const char *previous, SessileError *error);

/* An archive to read, or NULL. Damage anywhere in the file is refused here. */
SessileArchive *sessile_archive_open(const char *path, SessileError *error);

/* Every archive must be freed. A new one that was not committed leaves no file. */
void sessile_archive_free(SessileArchive *archive);

/* Stores an array that every rank holds whole. */
bool sessile_archive_write(SessileArchive *archive, const char *name, SessileType type, const void *values,
                           size_t count, SessileError *error);

/* Reads such an array. Fails unless it has exactly `count` values. */
bool sessile_archive_read(SessileArchive *archive, const char *name, SessileType type, void *values,
                          size_t count, SessileError *error);

/* Finds how many values a stored array has. */
bool sessile_archive_count(SessileArchive *archive, const char *name, size_t *count, SessileError *error);

/* Whether the archive holds that array, as one from an earlier release may not. */
bool sessile_archive_has(SessileArchive *archive, const char *name);

/* Stores text that only rank 0 holds. */
bool sessile_archive_write_text(SessileArchive *archive, const char *name, const char *text,
                                SessileError *error);

/* Adds stored text to rank 0's buffer. */
bool sessile_archive_read_text(SessileArchive *archive, const char *name, SessileBuffer *text,
                               SessileError *error);

/* This rank's share of an array of floats that is divided into planes, in the order of the ranks. */
typedef struct {
    int32_t total, first, count; /* planes */
    size_t plane_size;           /* floats */
    float *values;               /* borrowed: count * plane_size floats */
} SessilePlanes;

/* Stores an array that is divided among the ranks. Planes travel one at a time, so no rank holds the whole.
 */
bool sessile_archive_write_planes(SessileArchive *archive, const char *name, const SessilePlanes *planes,
                                  SessileError *error);

/* Reads this rank's planes of such an array, which another number of ranks may have written. */
bool sessile_archive_read_planes(SessileArchive *archive, const char *name, const SessilePlanes *planes,
                                 SessileError *error);

#ifdef __cplusplus
}
#endif

#endif
