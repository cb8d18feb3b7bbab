#include "core/process.h"

#include "core/files.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* The path is absolute, because the program may start in another folder. */
static bool is_program(char *path, const char *folder, size_t folder_length, const char *name) {
    SessileError error;
    return sessile_path_format(path, &error, "%.*s", (int)folder_length, folder) &&
           sessile_path_join(path, path, name, &error) && sessile_path_absolute(path, path, &error) &&
           sessile_is_file(path) && access(path, X_OK) == 0;
}

static bool find_program(char *path, const char *name) {
    if (strchr(name, '/') != NULL) {
        return is_program(path, "", 0, name);
    }
    const char *folders = getenv("PATH");
    for (folders = folders != NULL ? folders : "/usr/bin:/bin"; *folders != '\0';) {
        const size_t length = strcspn(folders, ":");
        if (is_program(path, folders, length, name)) {
            return true;
        }
        folders += length + (folders[length] == ':');
    }
    return false;
}

bool sessile_process_installed(const char *program) {
    char path[SESSILE_PATH_SIZE];
    return find_program(path, program);
}

static size_t count_strings(const char *const *strings) {
    size_t count = 0;
    while (strings != NULL && strings[count] != NULL) {
        count++;
    }
    return count;
}

static bool is_changed(const char *variable, const char *const *changes, size_t count) {
    const size_t length = strcspn(variable, "=");
    for (size_t k = 0; k < count; k++) {
        if (strcspn(changes[k], "=") == length && strncmp(changes[k], variable, length) == 0) {
            return true;
        }
    }
    return false;
}

/* The caller frees the array, but not its strings. */
static const char **changed_environment(const char *const *changes, SessileError *error) {
    const size_t ours = count_strings((const char *const *)environ);
    const size_t count = count_strings(changes);
    const char **variables = sessile_allocate(ours + count + 1, sizeof *variables, error);
    size_t used = 0;
    for (size_t k = 0; variables != NULL && k < ours + count; k++) {
        if (k < ours ? !is_changed(environ[k], changes, count) : strchr(changes[k - ours], '=') != NULL) {
            variables[used++] = k < ours ? environ[k] : changes[k - ours];
        }
    }
    return variables;
}

/* Returns 0 or the cause. */
static int redirect(posix_spawn_file_actions_t *actions, const SessileCommand *command) {
    const int flags = O_WRONLY | O_CREAT | O_TRUNC;
    int cause = posix_spawn_file_actions_addopen(actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    if (cause == 0 && command->output != NULL) {
        cause = posix_spawn_file_actions_addopen(actions, STDOUT_FILENO, command->output, flags, 0666);
    }
    if (cause == 0 && command->errors != NULL) {
        cause = command->output != NULL && strcmp(command->output, command->errors) == 0
                    ? posix_spawn_file_actions_adddup2(actions, STDOUT_FILENO, STDERR_FILENO)
                    : posix_spawn_file_actions_addopen(actions, STDERR_FILENO, command->errors, flags, 0666);
    }
    if (cause == 0 && command->folder != NULL) {
        cause = posix_spawn_file_actions_addchdir_np(actions, command->folder);
    }
    return cause;
}

bool sessile_process_start(const SessileCommand *command, pid_t *process, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    if (!find_program(path, command->arguments[0])) {
        return SESSILE_FAIL(error, "%s is not installed", command->arguments[0]);
    }
    const char **variables = changed_environment(command->environment, error);
    if (variables == NULL) {
        return false;
    }
    posix_spawn_file_actions_t actions;
    int cause = posix_spawn_file_actions_init(&actions);
    if (cause == 0) {
        cause = redirect(&actions, command);
        if (cause == 0) {
            cause = posix_spawn(process, path, &actions, NULL, (char *const *)command->arguments,
                                (char *const *)variables);
        }
        posix_spawn_file_actions_destroy(&actions);
    }
    free(variables);
    return cause == 0 || SESSILE_FAIL(error, "cannot start %s in the folder %s: %s", command->arguments[0],
                                      command->folder != NULL ? command->folder : ".", strerror(cause));
}

bool sessile_process_wait(pid_t *process, int *status, SessileError *error) {
    int state = 0;
    pid_t ended = -1;
    do {
        ended = waitpid(*process, &state, 0);
    } while (ended < 0 && errno == EINTR);
    if (ended < 0) {
        return SESSILE_FAIL(error, "cannot wait for a process: %s", strerror(errno));
    }
    *process = ended;
    *status = WIFEXITED(state) ? WEXITSTATUS(state) : 128 + WTERMSIG(state);
    return true;
}

bool sessile_process_run(const SessileCommand *command, int *status, SessileError *error) {
    pid_t process = 0;
    return sessile_process_start(command, &process, error) && sessile_process_wait(&process, status, error);
}

bool sessile_process_own_path(char *path, SessileError *error) {
    const ssize_t length = readlink("/proc/self/exe", path, SESSILE_PATH_SIZE - 1);
    if (length < 0) {
        return SESSILE_FAIL(error, "cannot find the running program: %s", strerror(errno));
    }
    path[length] = '\0';
    return true;
}
