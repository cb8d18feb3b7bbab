/* Snapshots as HDF5 files in a result folder, numbered from 0. */
#ifndef SESSILE_CORE_HDF5_SNAPSHOT_WRITE_H
#define SESSILE_CORE_HDF5_SNAPSHOT_WRITE_H

#include "core/buffer.h"
#include "core/snapshot.h"

enum {
    SESSILE_FIELDS_FORMAT = 1
};

/* In SESSILE_PATH_SIZE bytes. An empty folder gives the path within a result folder. */
bool sessile_fields_path(char *path, const char *folder, int64_t index, SessileError *error);

/* Writes the snapshot, unfolded across its mirror planes, and adds its XDMF entry to rank 0's `steps`.
 * Collective. */
bool sessile_fields_write(const SessileSnapshot *snapshot, double time, const char *folder, int64_t index,
                          SessileBuffer *steps, SessileError *error);

#endif
