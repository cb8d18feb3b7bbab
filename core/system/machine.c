#include "core/system/machine.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

#include "core/base/text.h"
#include "core/files.h"

enum {
    SYSTEM_FILE_LIMIT = 1 << 24
};

static char *read_system_file(const char *path) {
    SessileError ignored;
    return sessile_file_read(path, SYSTEM_FILE_LIMIT, NULL, &ignored);
}

/* Shortens `group` as it climbs. */
static double lowest_limit(const char *mount, const char *controller, char *group, const char *name) {
    double lowest = INFINITY;
    for (char *end = group + strlen(group); end != NULL; end = strrchr(group, '/')) {
        *end = '\0';
        char path[SESSILE_PATH_SIZE];
        snprintf(path, sizeof path, "%s%s%s/%s", mount, controller, group, name);
        char *text = read_system_file(path);
        const double limit = text != NULL ? strtod(text, NULL) : 0.0;
        lowest = limit > 0.0 ? fmin(lowest, limit) : lowest;
        free(text);
    }
    return lowest;
}

double sessile_machine_group_limit(const char *membership, const char *mount) {
    double lowest = INFINITY;
    char *text = read_system_file(membership), *cursor = text;
    for (char *line; text != NULL && (line = sessile_text_next_line(&cursor)) != NULL;) {
        char *version_1 = strstr(line, ":memory:");
        if (strncmp(line, "0::", 3) == 0) {
            lowest = fmin(lowest, lowest_limit(mount, "", line + 3, "memory.max"));
        } else if (version_1 != NULL) {
            char *group = version_1 + strlen(":memory:");
            lowest = fmin(lowest, lowest_limit(mount, "/memory", group, "memory.limit_in_bytes"));
        }
    }
    free(text);
    return lowest;
}

static void name_processor(char *name, size_t size) {
    char *text = read_system_file("/proc/cpuinfo");
    const char *line = text != NULL ? strstr(text, "model name") : NULL;
    const char *value = line != NULL ? strstr(line, ": ") : NULL;
    value = value != NULL ? value + 2 : "unknown";
    snprintf(name, size, "%.*s", (int)strcspn(value, "\n"), value);
    free(text);
}

SessileMachine sessile_machine(void) {
    SessileMachine machine = {.processors = (int32_t)sysconf(_SC_NPROCESSORS_ONLN)};
    struct utsname names;
    if (uname(&names) == 0) {
        snprintf(machine.host, sizeof machine.host, "%s", names.nodename);
        snprintf(machine.system, sizeof machine.system, "%s %s", names.sysname, names.machine);
    }
    name_processor(machine.processor, sizeof machine.processor);
    machine.memory_bytes = fmin((double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE),
                                sessile_machine_group_limit("/proc/self/cgroup", "/sys/fs/cgroup"));
    return machine;
}

static double seconds_on(clockid_t clock) {
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

double sessile_wall_seconds(void) {
    return seconds_on(CLOCK_MONOTONIC);
}

double sessile_thread_seconds(void) {
    return seconds_on(CLOCK_THREAD_CPUTIME_ID);
}

double sessile_processor_seconds(void) {
    struct rusage children = {0};
    getrusage(RUSAGE_CHILDREN, &children);
    return seconds_on(CLOCK_PROCESS_CPUTIME_ID) +
           (double)(children.ru_utime.tv_sec + children.ru_stime.tv_sec) +
           1e-6 * (double)(children.ru_utime.tv_usec + children.ru_stime.tv_usec);
}
