#include "core/run/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

static const char lock_name[] = ".sessile.lock";

/* The last holder removes the file, perhaps between our opening and our locking it. */
static bool still_linked(int descriptor, const char *path) {
    struct stat held, named;
    return fstat(descriptor, &held) == 0 && stat(path, &named) == 0 && held.st_ino == named.st_ino;
}

bool sessile_lock_take(SessileLock *lock, const char *folder, SessileError *error) {
    *lock = (SessileLock){.made = !sessile_is_folder(folder)};
    char path[SESSILE_PATH_SIZE];
    if (sessile_is_file(folder)) {
        return SESSILE_REFUSE(error, "%s is a file; the result needs a folder", folder);
    }
    if (!sessile_folder_make(folder, error) || !sessile_path_join(path, folder, lock_name, error)) {
        return false;
    }
    const int descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666);
    if (descriptor < 0) {
        return SESSILE_FAIL(error, "cannot write to %s: %s", folder, strerror(errno));
    }
    lock->unsupported = flock(descriptor, LOCK_EX | LOCK_NB) != 0;
    if (lock->unsupported ? errno == EWOULDBLOCK : !still_linked(descriptor, path)) {
        close(descriptor);
        return SESSILE_REFUSE(error, "another run is writing to %s; wait for it, or choose another folder",
                              folder);
    }
    lock->folder = folder;
    lock->descriptor = descriptor;
    return true;
}

void sessile_lock_release(SessileLock *lock) {
    if (lock->folder != NULL) {
        SessileError ignored;
        sessile_folder_drop(lock->folder, lock_name, &ignored);
        close(lock->descriptor);
        if (lock->made) {
            rmdir(lock->folder);
        }
        lock->folder = NULL;
    }
}

bool sessile_folder_has(const char *folder, const char *name) {
    char path[SESSILE_PATH_SIZE];
    SessileError ignored;
    return sessile_path_join(path, folder, name, &ignored) && sessile_is_file(path);
}

bool sessile_folder_drop(const char *folder, const char *name, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    return sessile_path_join(path, folder, name, error) && sessile_path_remove(path, error);
}

/* A run that is killed in its very first write leaves run.json.partial. */
static bool harmless(const char *name) {
    static const char *const patterns[] = {".*", "*.log", "*.out", "*.err", "run.json.partial"};
    for (size_t k = 0; k < sizeof patterns / sizeof *patterns; k++) {
        if (fnmatch(patterns[k], name, 0) == 0) {
            return true;
        }
    }
    return false;
}

bool sessile_folder_vacant(const char *folder, SessileError *error) {
    DIR *listing = opendir(folder);
    if (listing == NULL) {
        return SESSILE_FAIL(error, "cannot read %s: %s", folder, strerror(errno));
    }
    bool vacant = true;
    for (const struct dirent *entry; vacant && (entry = readdir(listing)) != NULL;) {
        vacant =
            harmless(entry->d_name) ||
            SESSILE_REFUSE(error, "%s holds '%s', and is no run of Sessile's; choose a new or empty folder",
                           folder, entry->d_name);
    }
    closedir(listing);
    return vacant;
}
