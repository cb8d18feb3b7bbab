#include "tests/bem/runs.h"

#include <string.h>

BemRun bem_run_of(const SessileSolver *solver, const SessileCase *setup) {
    SessileError error;
    const BemRun run = {solver, solver->create(setup, &error)};
    assert_succeeds(run.state != NULL, error);
    return run;
}

bool bem_advance_to(BemRun run, double target, SessileError *error) {
    double reached = -1.0;
    while (reached < target) {
        if (!run.solver->advance(run.state, target, &reached, error)) {
            return false;
        }
    }
    return true;
}

SessileValues bem_row_at(BemRun run, double time) {
    SessileError error;
    SessileValues row = {0};
    assert_succeeds(bem_advance_to(run, time, &error), error);
    run.solver->observe(run.state, time, &row);
    return row;
}

double bem_column(SessileValues row, const char *name) {
    for (size_t k = 0; k < row.count; k++) {
        if (strcmp(row.items[k].name, name) == 0) {
            return row.items[k].value;
        }
    }
    check_fail(__FILE__, __LINE__, "the row has no column %s", name);
}

void bem_check_same_row(SessileValues first, SessileValues second) {
    assert_true(first.count > 0 && first.count == second.count);
    for (size_t k = 0; k < first.count; k++) {
        assert_near(first.items[k].value, second.items[k].value, 0.0);
    }
}

void bem_copy_through_checkpoint(BemRun from, BemRun to) {
    SessileError error;
    SessileArchive *archive = sessile_archive_create("saved.h5", &error);
    assert_succeeds(archive != NULL && from.solver->save(from.state, archive, &error), error);
    assert_succeeds(sessile_archive_commit(archive, NULL, &error), error);
    sessile_archive_free(archive);
    archive = sessile_archive_open("saved.h5", &error);
    assert_succeeds(archive != NULL && to.solver->restore(to.state, archive, &error), error);
    sessile_archive_free(archive);
}
