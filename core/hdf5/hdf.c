#include "core/hdf5/hdf.h"

#include <errno.h>
#include <hdf5.h>
#include <string.h>
#include <unistd.h>

static bool failed(const SessileHdf *file) {
    errno = 0;
    return file->error.status != SESSILE_OK;
}

/* Passes on the result of an HDF5 call, and notes if it is the first to fail. */
static hid_t checked(SessileHdf *file, hid_t result, const char *name) {
    if (result >= 0 || file->error.status != SESSILE_OK) {
        return result;
    }
    if (file->writing) {
        sessile_error_set(&file->error, SESSILE_FAILED, "cannot write %s: %s%s", file->path,
                          errno != 0 ? strerror(errno) : "HDF5 refused",
                          errno == ENOSPC || errno == EDQUOT ? "; the disk is full, so free some space" : "");
    } else if (name != NULL) {
        sessile_error_set(&file->error, SESSILE_BAD_INPUT, "%s: '%s' is missing or unreadable", file->path,
                          name);
    } else {
        sessile_error_set(&file->error, SESSILE_BAD_INPUT, "cannot read %s: %s", file->path,
                          errno != 0 ? strerror(errno) : "it is damaged, or no HDF5 file");
    }
    return result;
}

static hid_t native_type(SessileType type) {
    const hid_t types[] = {[SESSILE_FLOAT32] = H5T_NATIVE_FLOAT,
                           [SESSILE_FLOAT64] = H5T_NATIVE_DOUBLE,
                           [SESSILE_INT32] = H5T_NATIVE_INT32,
                           [SESSILE_INT64] = H5T_NATIVE_INT64,
                           [SESSILE_BYTE] = H5T_NATIVE_UINT8};
    return types[type];
}

/* Returns the properties of access. HDF5's exit handler crashes on a file that a full disk kept from closing.
 * Its locks fail on many cluster file systems, and a file that is renamed into place needs none. */
static hid_t begin(SessileHdf *file, const char *path, bool writing) {
    *file = (SessileHdf){.id = H5I_INVALID_HID, .writing = writing};
    snprintf(file->path, sizeof file->path, "%s", path);
    H5dont_atexit();
    H5Eset_auto2(H5E_DEFAULT, NULL, NULL);
    const hid_t access = H5Pcreate(H5P_FILE_ACCESS);
    H5Pset_cache(access, 0, 1, 0, 1.0);
#if H5_VERSION_GE(1, 10, 7) && !(H5_VERS_MINOR == 12 && H5_VERS_RELEASE == 0)
    H5Pset_file_locking(access, false, true);
#endif
    errno = 0;
    return access;
}

void sessile_hdf_create(SessileHdf *file, const char *path, size_t preamble) {
    const hid_t access = begin(file, path, true);
    const hid_t creation = H5Pcreate(H5P_FILE_CREATE);
    H5Pset_userblock(creation, preamble);
    H5Pset_obj_track_times(creation, false);
    file->id = checked(file, H5Fcreate(path, H5F_ACC_TRUNC, creation, access), NULL);
    H5Pclose(creation);
    H5Pclose(access);
}

void sessile_hdf_open(SessileHdf *file, const char *path) {
    const hid_t access = begin(file, path, false);
    file->id = checked(file, H5Fopen(path, H5F_ACC_RDONLY, access), NULL);
    H5Pclose(access);
}

bool sessile_hdf_fine(const SessileHdf *file, SessileError *error) {
    if (failed(file)) {
        *error = file->error;
        return false;
    }
    return true;
}

bool sessile_hdf_close(SessileHdf *file, SessileError *error) {
    errno = 0;
    if (file->id >= 0) {
        checked(file, H5Fclose(file->id), NULL);
        file->id = H5I_INVALID_HID;
    }
    if (file->writing && failed(file)) {
        /* HDF5 may still hold the file open, and then only this gives the space back. */
        if (truncate(file->path, 0) == 0 || errno != ENOENT) {
            unlink(file->path);
        }
    }
    return sessile_hdf_fine(file, error);
}

size_t sessile_shape_count(SessileArrayShape shape) {
    size_t count = shape.rank > 0 ? 1 : 0;
    for (int32_t k = 0; k < shape.rank; k++) {
        count *= shape.size[k];
    }
    return count;
}

void sessile_hdf_declare(SessileHdf *file, const char *name, SessileType type, SessileArrayShape shape,
                         int32_t axis) {
    if (failed(file)) {
        return;
    }
    hsize_t size[4] = {0}, plane[4] = {0};
    for (int32_t k = 0; k < shape.rank; k++) {
        size[k] = shape.size[k];
        plane[k] = k == axis ? 1 : size[k];
    }
    const hid_t space = H5Screate_simple(shape.rank, size, NULL);
    const hid_t links = H5Pcreate(H5P_LINK_CREATE), creation = H5Pcreate(H5P_DATASET_CREATE);
    H5Pset_create_intermediate_group(links, 1);
    H5Pset_obj_track_times(creation, false);
    H5Pset_fill_time(creation, H5D_FILL_TIME_NEVER);
    if (axis > 0) { /* so that a plane is one piece of the file */
        H5Pset_chunk(creation, shape.rank, plane);
    }
    const hid_t array = H5Dcreate2(file->id, name, native_type(type), space, links, creation, H5P_DEFAULT);
    checked(file, H5Dclose(checked(file, array, name)), name);
    H5Pclose(creation);
    H5Pclose(links);
    H5Sclose(space);
}

static SessileArrayShape shape_of(hid_t space) {
    SessileArrayShape shape = {0};
    hsize_t size[H5S_MAX_RANK];
    const int rank = H5Sget_simple_extent_dims(space, size, NULL);
    for (; shape.rank < rank && rank <= 4; shape.rank++) {
        shape.size[shape.rank] = size[shape.rank];
    }
    return shape;
}

bool sessile_hdf_has(SessileHdf *file, const char *name) {
    return !failed(file) && H5Lexists(file->id, name, H5P_DEFAULT) > 0;
}

SessileArrayShape sessile_hdf_shape(SessileHdf *file, const char *name) {
    if (failed(file)) {
        return (SessileArrayShape){0};
    }
    const hid_t array = checked(file, H5Dopen2(file->id, name, H5P_DEFAULT), name);
    const hid_t space = H5Dget_space(array);
    const SessileArrayShape shape = shape_of(space);
    H5Sclose(space);
    H5Dclose(array);
    return shape;
}

/* Writes `outgoing`, or else reads `incoming`. */
static void transfer(SessileHdf *file, const char *name, SessileType type, int32_t axis, size_t index,
                     const void *outgoing, void *incoming, size_t count) {
    if (failed(file)) {
        return;
    }
    const hid_t array = checked(file, H5Dopen2(file->id, name, H5P_DEFAULT), name);
    const hid_t space = H5Dget_space(array);
    SessileArrayShape shape = shape_of(space);
    hsize_t start[4] = {0}, size[4] = {0};
    for (int32_t k = 0; k < shape.rank; k++) {
        start[k] = k == axis ? index : 0;
        size[k] = shape.size[k] = k == axis ? 1 : shape.size[k];
    }
    if (!failed(file) && sessile_shape_count(shape) != count) {
        sessile_error_set(&file->error, SESSILE_BAD_INPUT, "%s: '%s' has %zu values where %zu are expected",
                          file->path, name, sessile_shape_count(shape), count);
    }
    if (!failed(file) && count > 0) {
        const hid_t memory = H5Screate_simple(shape.rank, size, NULL);
        H5Sselect_hyperslab(space, H5S_SELECT_SET, start, NULL, size, NULL);
        checked(file,
                outgoing != NULL ? H5Dwrite(array, native_type(type), memory, space, H5P_DEFAULT, outgoing)
                                 : H5Dread(array, native_type(type), memory, space, H5P_DEFAULT, incoming),
                name);
        H5Sclose(memory);
    }
    H5Sclose(space);
    checked(file, H5Dclose(array), name);
}

void sessile_hdf_write(SessileHdf *file, const char *name, SessileType type, int32_t axis, size_t index,
                       const void *values, size_t count) {
    transfer(file, name, type, axis, index, values, NULL, count);
}

void sessile_hdf_read(SessileHdf *file, const char *name, SessileType type, int32_t axis, size_t index,
                      void *values, size_t count) {
    transfer(file, name, type, axis, index, NULL, values, count);
}

static void set_attribute(SessileHdf *file, const char *name, const char *attribute, hid_t type,
                          const void *value) {
    if (failed(file)) {
        return;
    }
    const hid_t space = H5Screate(H5S_SCALAR);
    const hid_t id =
        H5Acreate_by_name(file->id, name, attribute, type, space, H5P_DEFAULT, H5P_DEFAULT, H5P_DEFAULT);
    checked(file, H5Awrite(checked(file, id, attribute), type, value), attribute);
    H5Aclose(id);
    H5Sclose(space);
}

/* A string of variable length is what h5py returns as a str. */
void sessile_hdf_set_text(SessileHdf *file, const char *name, const char *attribute, const char *text) {
    const hid_t type = H5Tcopy(H5T_C_S1);
    H5Tset_size(type, H5T_VARIABLE);
    H5Tset_cset(type, H5T_CSET_UTF8);
    set_attribute(file, name, attribute, type, (const void *)&text);
    H5Tclose(type);
}

void sessile_hdf_set_number(SessileHdf *file, const char *name, const char *attribute, double value) {
    set_attribute(file, name, attribute, H5T_NATIVE_DOUBLE, &value);
}

double sessile_hdf_number(SessileHdf *file, const char *name, const char *attribute) {
    double value = 0.0;
    if (!failed(file)) {
        const hid_t id = H5Aopen_by_name(file->id, name, attribute, H5P_DEFAULT, H5P_DEFAULT);
        const hid_t space = H5Aget_space(id);
        const bool single = H5Sget_simple_extent_npoints(space) == 1;
        checked(file, single ? H5Aread(id, H5T_NATIVE_DOUBLE, &value) : -1, attribute);
        H5Sclose(space);
        H5Aclose(id);
    }
    return value;
}
