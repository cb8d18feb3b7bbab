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

/* The first two numbers of a file. One that is absent, negative or "max" is 0. */
static void read_numbers(const char *folder, const char *name, double numbers[2]) {
    char path[SESSILE_PATH_SIZE];
    SessileError ignored;
    char *text = sessile_path_join(path, folder, name, &ignored) ? read_system_file(path) : NULL;
    char *cursor = text;
    for (size_t k = 0; k < 2; k++) {
        numbers[k] = text != NULL ? fmax(strtod(cursor, &cursor), 0.0) : 0.0;
    }
    free(text);
}

/* Each gives one group's own limit, from the files of either version of control groups; or 0 for none. */
typedef double GroupLimit(const char *folder);

static double memory_limit(const char *folder) {
    double version_2[2], version_1[2];
    read_numbers(folder, "memory.max", version_2);
    read_numbers(folder, "memory.limit_in_bytes", version_1);
    return fmax(version_2[0], version_1[0]);
}

static double processor_limit(const char *folder) {
    double quota[2], period[2];
    read_numbers(folder, "cpu.max", quota);
    if (quota[1] > 0.0) {
        return quota[0] / quota[1];
    }
    read_numbers(folder, "cpu.cfs_quota_us", quota);
    read_numbers(folder, "cpu.cfs_period_us", period);
    return period[0] > 0.0 ? quota[0] / period[0] : 0.0;
}

/* Shortens `group` as it climbs. */
static double lowest_limit(const char *mount, const char *controller, char *group, GroupLimit *limit_of) {
    double lowest = INFINITY;
    for (char *end = group + strlen(group); end != NULL; end = strrchr(group, '/')) {
        *end = '\0';
        char folder[SESSILE_PATH_SIZE];
        snprintf(folder, sizeof folder, "%s/%s%s", mount, controller, group);
        const double limit = limit_of(folder);
        lowest = limit > 0.0 ? fmin(lowest, limit) : lowest;
    }
    return lowest;
}

static bool lists(char *controllers, const char *wanted) {
    for (const char *name; (name = strsep(&controllers, ",")) != NULL;) {
        if (strcmp(name, wanted) == 0) {
            return true;
        }
    }
    return false;
}

/* A line is "number:controllers:group". Version 2 has no list of controllers, and no folder for each. */
static double group_limit(const char *membership, const char *mount, const char *controller,
                          GroupLimit *limit_of) {
    double lowest = INFINITY;
    char *text = read_system_file(membership), *cursor = text;
    for (char *group; text != NULL && (group = sessile_text_next_line(&cursor)) != NULL;) {
        strsep(&group, ":");
        char *controllers = strsep(&group, ":");
        if (group != NULL && controllers[0] == '\0') {
            lowest = fmin(lowest, lowest_limit(mount, "", group, limit_of));
        } else if (group != NULL && lists(controllers, controller)) {
            lowest = fmin(lowest, lowest_limit(mount, controller, group, limit_of));
        }
    }
    free(text);
    return lowest;
}

SessileGroupLimits sessile_machine_group_limits(const char *membership, const char *mount) {
    return (SessileGroupLimits){.memory_bytes = group_limit(membership, mount, "memory", memory_limit),
                                .processors = group_limit(membership, mount, "cpu", processor_limit)};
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
    const SessileGroupLimits limits = sessile_machine_group_limits("/proc/self/cgroup", "/sys/fs/cgroup");
    machine.memory_bytes =
        fmin((double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE), limits.memory_bytes);
    machine.processor_quota = limits.processors;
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
