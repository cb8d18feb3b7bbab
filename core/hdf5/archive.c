#include "core/archive.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/hdf5/checksum.h"
#include "core/hdf5/hdf.h"
#include "core/system/rank_planes.h"
#include "core/system/ranks.h"

struct SessileArchive {
    bool root; /* whether this rank has the file */
    SessileHdf file;
    char path[SESSILE_PATH_SIZE];
};

static bool all_fine(const SessileArchive *archive, SessileError *error) {
    return sessile_ranks_agree(sessile_hdf_fine(&archive->file, error), error);
}

static SessileArchive *start(const char *path, bool writing, SessileError *error) {
    SessileArchive *archive = sessile_allocate(1, sizeof *archive, error);
    char partial[SESSILE_PATH_SIZE];
    bool fine = archive != NULL && sessile_path_format(archive->path, error, "%s", path) &&
                sessile_path_format(partial, error, "%s.partial", path);
    if (fine && sessile_rank() == 0) {
        fine = archive->root = writing || sessile_checksum_check(path, error);
        if (writing) {
            sessile_hdf_create(&archive->file, partial, SESSILE_SEAL_SIZE);
        } else if (fine) {
            sessile_hdf_open(&archive->file, path);
        }
    }
    if (!sessile_ranks_agree(fine && sessile_hdf_fine(&archive->file, error), error)) {
        sessile_archive_free(archive);
        return NULL;
    }
    return archive;
}

SessileArchive *sessile_archive_create(const char *path, SessileError *error) {
    return start(path, true, error);
}

SessileArchive *sessile_archive_open(const char *path, SessileError *error) {
    return start(path, false, error);
}

static bool set_aside(const char *path, const char *previous, SessileError *error) {
    return previous == NULL || rename(path, previous) == 0 || errno == ENOENT ||
           SESSILE_FAIL(error, "cannot rename %s to %s: %s", path, previous, strerror(errno));
}

bool sessile_archive_commit(SessileArchive *archive, const char *previous, SessileError *error) {
    const char *partial = archive->file.path;
    return sessile_ranks_agree(!archive->root || (sessile_hdf_close(&archive->file, error) &&
                                                  sessile_checksum_write(partial, error) &&
                                                  set_aside(archive->path, previous, error) &&
                                                  sessile_file_publish(partial, archive->path, error)),
                               error);
}

void sessile_archive_free(SessileArchive *archive) {
    if (archive != NULL && archive->root) {
        SessileError ignored;
        sessile_hdf_close(&archive->file, &ignored);
        if (archive->file.writing) {
            unlink(archive->file.path);
        }
    }
    free(archive);
}

bool sessile_archive_write(SessileArchive *archive, const char *name, SessileType type, const void *values,
                           size_t count, SessileError *error) {
    if (archive->root) {
        sessile_hdf_declare(&archive->file, name, type, (SessileArrayShape){1, {count}}, SESSILE_WHOLE_ARRAY);
        sessile_hdf_write(&archive->file, name, type, SESSILE_WHOLE_ARRAY, 0, values, count);
    }
    return all_fine(archive, error);
}

bool sessile_archive_read(SessileArchive *archive, const char *name, SessileType type, void *values,
                          size_t count, SessileError *error) {
    static const size_t sizes[] = {[SESSILE_FLOAT32] = 4,
                                   [SESSILE_FLOAT64] = 8,
                                   [SESSILE_INT32] = 4,
                                   [SESSILE_INT64] = 8,
                                   [SESSILE_BYTE] = 1};
    if (archive->root) {
        sessile_hdf_read(&archive->file, name, type, SESSILE_WHOLE_ARRAY, 0, values, count);
    }
    if (!all_fine(archive, error)) {
        return false;
    }
    sessile_ranks_broadcast(values, count * sizes[type]);
    return true;
}

bool sessile_archive_count(SessileArchive *archive, const char *name, size_t *count, SessileError *error) {
    *count = archive->root ? sessile_shape_count(sessile_hdf_shape(&archive->file, name)) : 0;
    sessile_ranks_broadcast(count, sizeof *count);
    return all_fine(archive, error);
}

bool sessile_archive_has(SessileArchive *archive, const char *name) {
    bool has = archive->root && sessile_hdf_has(&archive->file, name);
    sessile_ranks_broadcast(&has, sizeof has);
    return has;
}

bool sessile_archive_write_text(SessileArchive *archive, const char *name, const char *text,
                                SessileError *error) {
    return sessile_archive_write(archive, name, SESSILE_BYTE, text, strlen(text), error);
}

bool sessile_archive_read_text(SessileArchive *archive, const char *name, SessileBuffer *text,
                               SessileError *error) {
    if (archive->root) {
        const size_t count = sessile_shape_count(sessile_hdf_shape(&archive->file, name));
        char *bytes = sessile_allocate(count, 1, &archive->file.error);
        if (bytes != NULL) {
            sessile_hdf_read(&archive->file, name, SESSILE_BYTE, SESSILE_WHOLE_ARRAY, 0, bytes, count);
            sessile_buffer_add_bytes(text, bytes, count);
            sessile_buffer_complete(text, &archive->file.error);
        }
        free(bytes);
    }
    return all_fine(archive, error);
}

typedef struct {
    SessileHdf *file;
    const char *name;
    const SessilePlanes *planes;
} Transfer;

static float *own_plane(const SessilePlanes *planes, int32_t plane) {
    return planes->values + (size_t)(plane - planes->first) * planes->plane_size;
}

static void from_memory(void *context, int32_t plane, float *values) {
    const SessilePlanes *planes = ((Transfer *)context)->planes;
    memcpy(values, own_plane(planes, plane), planes->plane_size * sizeof *values);
}

static void to_memory(void *context, int32_t plane, float *values) {
    const SessilePlanes *planes = ((Transfer *)context)->planes;
    memcpy(own_plane(planes, plane), values, planes->plane_size * sizeof *values);
}

static void from_file(void *context, int32_t plane, float *values) {
    const Transfer *transfer = context;
    sessile_hdf_read(transfer->file, transfer->name, SESSILE_FLOAT32, 0, (size_t)plane, values,
                     transfer->planes->plane_size);
}

static void to_file(void *context, int32_t plane, float *values) {
    const Transfer *transfer = context;
    sessile_hdf_write(transfer->file, transfer->name, SESSILE_FLOAT32, 0, (size_t)plane, values,
                      transfer->planes->plane_size);
}

bool sessile_archive_write_planes(SessileArchive *archive, const char *name, const SessilePlanes *planes,
                                  SessileError *error) {
    if (archive->root) {
        const SessileArrayShape shape = {2, {(size_t)planes->total, planes->plane_size}};
        sessile_hdf_declare(&archive->file, name, SESSILE_FLOAT32, shape, 0);
    }
    Transfer transfer = {&archive->file, name, planes};
    const SessileRankPlanes relay = {planes->total, planes->first, planes->count, planes->plane_size,
                                     from_memory,   to_file,       &transfer};
    return sessile_rank_planes_gather(&relay, error) && all_fine(archive, error);
}

bool sessile_archive_read_planes(SessileArchive *archive, const char *name, const SessilePlanes *planes,
                                 SessileError *error) {
    const size_t expected = (size_t)planes->total * planes->plane_size;
    size_t stored = 0;
    if (!sessile_archive_count(archive, name, &stored, error)) {
        return false;
    }
    if (stored != expected) {
        return SESSILE_REFUSE(error, "%s: '%s' has %zu values where %zu are expected", archive->path, name,
                              stored, expected);
    }
    Transfer transfer = {&archive->file, name, planes};
    const SessileRankPlanes relay = {planes->total, planes->first, planes->count, planes->plane_size,
                                     from_file,     to_memory,     &transfer};
    return sessile_rank_planes_scatter(&relay, error) && all_fine(archive, error);
}
