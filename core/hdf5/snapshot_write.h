/* Snapshots as HDF5 files in a result folder, numbered from 0. */
#ifndef SESSILE_CORE_HDF5_SNAPSHOT_WRITE_H
#define SESSILE_CORE_HDF5_SNAPSHOT_WRITE_H

#include "core/buffer.h"
#include "core/snapshot.h"

enum {
    SESSILE_FIELDS_FORMAT = 1
};

/* The two series of a result folder: whole snapshots, and the interface alone of a drop that has no meridian.
 */
#define SESSILE_FIELDS "fields"
#define SESSILE_SURFACES "surfaces"

typedef struct {
    const char *folder; /* of the result; if empty, paths are those within it */
    const char *series;
    int64_t index;
} SessileSnapshotName;

/* In SESSILE_PATH_SIZE bytes. */
bool sessile_fields_path(char *path, SessileSnapshotName name, SessileError *error);

/* Writes the snapshot, unfolded across its mirror planes, and adds its XDMF entry to rank 0's `steps`.
 * Collective. */
bool sessile_fields_write(const SessileSnapshot *snapshot, double time, SessileSnapshotName place,
                          SessileBuffer *steps, SessileError *error);

#endif
