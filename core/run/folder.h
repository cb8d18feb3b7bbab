/* The right to write to a result folder. */
#ifndef SESSILE_CORE_RUN_FOLDER_H
#define SESSILE_CORE_RUN_FOLDER_H

#include "core/files.h"

#define SESSILE_CHECKPOINT "checkpoint.h5"
#define SESSILE_PREVIOUS_CHECKPOINT "checkpoint.previous.h5"

typedef struct {
    const char *folder; /* borrowed; NULL while nothing is held */
    int descriptor;
    bool made;        /* the folder is new */
    bool unsupported; /* its file system has no locks */
} SessileLock;

/* Makes the folder if need be, and fails if another process holds it. The lock ends with the process. */
bool sessile_lock_take(SessileLock *lock, const char *folder, SessileError *error);

/* A new folder that has stayed empty is removed again. */
void sessile_lock_release(SessileLock *lock);

bool sessile_folder_has(const char *folder, const char *name);
bool sessile_folder_drop(const char *folder, const char *name, SessileError *error);

/* Refuses a folder that has anything in it but hidden files and logs (*.log, *.out, *.err). */
bool sessile_folder_vacant(const char *folder, SessileError *error);

#endif
