/* An HDF5 file of named arrays. The first error is remembered and makes later calls do nothing, so check
 * once, when closing. */
#ifndef SESSILE_CORE_HDF5_HDF_H
#define SESSILE_CORE_HDF5_HDF_H

#include "core/archive.h"
#include "core/files.h"

typedef struct {
    int64_t id;
    bool writing;
    char path[SESSILE_PATH_SIZE];
    SessileError error; /* its status is SESSILE_OK until something fails */
} SessileHdf;

typedef struct {
    int32_t rank;
    size_t size[4];
} SessileArrayShape;

enum {
    SESSILE_WHOLE_ARRAY = -1 /* in place of an axis */
};

/* `preamble` bytes at the start of the file are left to the caller: 0, or a power of two from 512. */
void sessile_hdf_create(SessileHdf *file, const char *path, size_t preamble);
void sessile_hdf_open(SessileHdf *file, const char *path);

bool sessile_hdf_fine(const SessileHdf *file, SessileError *error);

/* Always closes. A new file that has had an error is removed. */
bool sessile_hdf_close(SessileHdf *file, SessileError *error);

/* Makes an array that is to be written in planes across `axis`, or whole. Slashes in the name make groups. */
void sessile_hdf_declare(SessileHdf *file, const char *name, SessileType type, SessileArrayShape shape,
                         int32_t axis);

/* The plane with this index across `axis`, or the whole array. Reading fails unless that is `count` values.
 */
void sessile_hdf_write(SessileHdf *file, const char *name, SessileType type, int32_t axis, size_t index,
                       const void *values, size_t count);
void sessile_hdf_read(SessileHdf *file, const char *name, SessileType type, int32_t axis, size_t index,
                      void *values, size_t count);

bool sessile_hdf_has(SessileHdf *file, const char *name);

/* All zero after an error. */
SessileArrayShape sessile_hdf_shape(SessileHdf *file, const char *name);
size_t sessile_shape_count(SessileArrayShape shape);

/* Attributes of an array, or of "/". */
void sessile_hdf_set_text(SessileHdf *file, const char *name, const char *attribute, const char *text);
void sessile_hdf_set_number(SessileHdf *file, const char *name, const char *attribute, double value);
double sessile_hdf_number(SessileHdf *file, const char *name, const char *attribute);

#endif
