/* Drives either boundary solver as a run would. All but bem_advance_to fail the test on an error. */
#ifndef SESSILE_TESTS_BEM_RUNS_H
#define SESSILE_TESTS_BEM_RUNS_H

#include "core/solver.h"
#include "tests/support/check.h"

typedef struct {
    const SessileSolver *solver;
    void *state; /* the caller frees it */
} BemRun;

BemRun bem_run_of(const SessileSolver *solver, const SessileCase *setup);
bool bem_advance_to(BemRun run, double target, SessileError *error);
SessileValues bem_row_at(BemRun run, double time);
double bem_column(SessileValues row, const char *name);
void bem_check_same_row(SessileValues first, SessileValues second);

/* Leaves saved.h5 in the working folder. */
void bem_copy_through_checkpoint(BemRun from, BemRun to);

#endif
