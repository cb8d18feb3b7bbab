#include <omp.h>
#include <stdlib.h>

#include "core/run.h"
#include "core/system/machine.h"
#include "core/system/progress.h"
#include "core/system/ranks.h"

bool sessile_run_plan(const SessileSolver *solver, SessileCase *setup, SessilePlan *plan,
                      SessileError *error) {
    *plan = (SessilePlan){0};
    if (sessile_ranks_count() > 1 && !solver->divides_over_ranks) {
        return SESSILE_REFUSE(error, "%s does not divide over MPI ranks; run it on one rank, with --threads",
                              solver->name);
    }
    return sessile_ranks_agree(sessile_case_valid(setup, error), error) &&
           sessile_ranks_agree(solver->plan(setup, plan, error), error);
}

bool sessile_run_fits(const SessilePlan *plan, SessileError *error) {
    const double needed = plan->memory_bytes * sessile_ranks_on_this_machine() / sessile_ranks_count();
    const SessileMachine machine = sessile_machine();
    return sessile_ranks_agree(
        needed <= machine.memory_bytes ||
            SESSILE_REFUSE(error,
                           "the run needs %s of memory on a machine that has %s; lower the resolution, "
                           "shrink the box, or use more machines",
                           sessile_bytes_text(needed).text, sessile_bytes_text(machine.memory_bytes).text),
        error);
}

int32_t sessile_run_threads(int32_t asked) {
    const int32_t share = sessile_ranks_processors();
    if (asked > 0) {
        return asked;
    }
    return sessile_ranks_count() == 1 || getenv("OMP_NUM_THREADS") != NULL ? omp_get_max_threads() : share;
}
