#include "core/files.h"

#include "core/base/c_locale.h"

#include <errno.h>
#include <ftw.h>
#include <stdarg.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

bool sessile_path_format(char *path, SessileError *error, const char *format, ...) {
    SESSILE_USE_C_LOCALE;
    char made[SESSILE_PATH_SIZE];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(made, sizeof made, format, arguments);
    va_end(arguments);
    if (length < 0 || length >= SESSILE_PATH_SIZE) {
        return SESSILE_REFUSE(error, "the path '%.60s...' is longer than %d bytes", made,
                              SESSILE_PATH_SIZE - 1);
    }
    memcpy(path, made, (size_t)length + 1);
    return true;
}

bool sessile_path_join(char *path, const char *folder, const char *name, SessileError *error) {
    if (name[0] == '/' || folder[0] == '\0') {
        return sessile_path_format(path, error, "%s", name);
    }
    return sessile_path_format(path, error, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/",
                               name);
}

bool sessile_path_beside(char *path, const char *file, const char *name, SessileError *error) {
    const int folder_length = name[0] == '/' ? 0 : (int)(sessile_path_name(file) - file);
    if (!sessile_path_format(path, error, "%.*s%s", folder_length, file, name)) {
        return false;
    }
    if (strchr(path + folder_length, '\\') != NULL && access(path, F_OK) != 0) {
        for (char *mark = path + folder_length; (mark = strchr(mark, '\\')) != NULL;) {
            *mark = '/';
        }
    }
    return true;
}

bool sessile_path_absolute(char *path, const char *name, SessileError *error) {
    char folder[SESSILE_PATH_SIZE] = "";
    if (name[0] != '/' && getcwd(folder, sizeof folder) == NULL) {
        return SESSILE_FAIL(error, "cannot find the working folder: %s", strerror(errno));
    }
    return sessile_path_join(path, folder, name, error);
}

const char *sessile_path_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash != NULL ? slash + 1 : path;
}

bool sessile_is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

bool sessile_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

static bool make_one_folder(const char *path, SessileError *error) {
    if (mkdir(path, 0777) == 0) {
        return true;
    }
    const int cause = errno;
    if (sessile_is_folder(path)) {
        return true;
    }
    if (cause == EEXIST) {
        return SESSILE_REFUSE(error, "cannot make the folder %s: a file has that name", path);
    }
    sessile_error_set(error, cause == ENOSPC || cause == EDQUOT ? SESSILE_FAILED : SESSILE_BAD_INPUT,
                      "cannot make the folder %s: %s", path, strerror(cause));
    return false;
}

bool sessile_folder_make(const char *path, SessileError *error) {
    char part[SESSILE_PATH_SIZE];
    if (path[0] == '\0') {
        return SESSILE_REFUSE(error, "the folder's name is empty");
    }
    if (!sessile_path_format(part, error, "%s", path)) {
        return false;
    }
    for (char *slash = strchr(part + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (!make_one_folder(part, error)) {
            return false;
        }
        *slash = '/';
    }
    return make_one_folder(part, error);
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place) {
    (void)status;
    (void)type;
    (void)place;
    return remove(path);
}

bool sessile_path_remove(const char *path, SessileError *error) {
    if (nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS) != 0 && errno != ENOENT) {
        return SESSILE_FAIL(error, "cannot remove %s: %s", path, strerror(errno));
    }
    return true;
}
