/* Runs of the real solvers that take a fraction of a second. */
#ifndef SESSILE_TESTS_TINY_RUN_H
#define SESSILE_TESTS_TINY_RUN_H

#include "tests/support/launcher.h"

/* Settings end with NULL, or fill their array. */
typedef struct {
    const char *solver;
    const char *file; /* "spread.ini", "round.ini" (the same in a cylinder) or "shear.ini" */
    const char *settings[3];
} TinyCase;

typedef struct {
    const char *folder;
    const char *ranks;   /* NULL: no launcher */
    const char *threads; /* NULL: one */
    const char *settings[2];
} TinyRun;

/* Enters a scratch folder that holds the case files. Their three output intervals divide neither one another
 * nor time.end. The cuboid is 32 x 96 x 20 cells, and the drop 20 cells wide. */
int tiny_enter(void **state);
#define tiny_test(test, tiny)                                                                                \
    { #test ": " #tiny, test, tiny_enter, tiny_leave, (void *)&(tiny) }
int tiny_leave(void **state);

/* Every run has --resume, and writes what it prints to the file "log". The caller waits for the process. */
pid_t tiny_start(const TinyCase *tiny, TinyRun run);
void tiny_wait(pid_t process, int expected_status);
void tiny_run(const TinyCase *tiny, TinyRun run, int expected_status);

/* Returns once the file exists, or has been replaced since `known` (0 at first) was set. False if the process
 * ends first; it can still be waited for. */
bool tiny_await(pid_t process, const char *path, int64_t *known);

#endif
