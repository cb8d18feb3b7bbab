/* A line at the start of a checkpoint with its format version, length and checksum. It is checked before HDF5
 * sees the file, because HDF5 notices only some damage, and can crash on it. */
#ifndef SESSILE_CORE_HDF5_CHECKSUM_H
#define SESSILE_CORE_HDF5_CHECKSUM_H

#include "core/error.h"

enum {
    SESSILE_SEAL_SIZE = 512
};

/* Overwrites the first SESSILE_SEAL_SIZE bytes of the file with the seal of the rest. */
bool sessile_checksum_write(const char *path, SessileError *error);

bool sessile_checksum_check(const char *path, SessileError *error);

#endif
