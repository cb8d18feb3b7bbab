/* Runs a program on several MPI ranks of this machine. */
#ifndef SESSILE_TESTS_SUPPORT_LAUNCHER_H
#define SESSILE_TESTS_SUPPORT_LAUNCHER_H

#include "tests/support/program.h"

enum {
    RANKS_MAX_ARGUMENTS = 48
};

/* The launcher's command for these arguments, which end with NULL. It borrows `storage`. In a build without
 * MPI this skips the test. A job that hangs is ended after five minutes. */
SessileCommand ranks_command(const char *count, const char *const *arguments,
                             const char *storage[RANKS_MAX_ARGUMENTS]);

/* Outcome outcome = run_on_ranks("3", SESSILE_PROGRAM, "run", ...); */
#define run_on_ranks(count, ...)                                                                             \
    program_run(ranks_command(count, (const char *const[]){__VA_ARGS__, NULL},                               \
                              (const char *[RANKS_MAX_ARGUMENTS]){NULL}))

#endif
