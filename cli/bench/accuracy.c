#include <math.h>
#include <omp.h>
#include <string.h>

#include "cli/bench/measure.h"
#include "cli/estimate.h"
#include "cli/solvers.h"
#include "compare/foreign.h"
#include "core/case_file.h"
#include "core/run.h"
#include "core/shipped.h"
#include "core/system/machine.h"

static double height_of(const SessileSolver *solver, void *state, double time) {
    SessileValues row = {0};
    solver->observe(state, time, &row);
    for (size_t k = 0; k < row.count; k++) {
        if (strcmp(row.items[k].name, "height") == 0) {
            return row.items[k].value;
        }
    }
    return NAN;
}

/* Reads the reference's case and plans it. `folder` gets the reference's. */
static const SessileSolver *plan_run(SessileBenchRun run, char *folder, SessileCase *setup, SessilePlan *plan,
                                     SessileError *error) {
    char case_path[SESSILE_PATH_SIZE];
    const SessileSolver *solver = sessile_solvers_find(run.solver, NULL, error);
    if (solver == NULL || !sessile_shipped_path(folder, "reference_data", error) ||
        !sessile_path_join(folder, folder, run.reference, error) ||
        !sessile_path_join(case_path, folder, "case.ini", error) ||
        !sessile_case_read(setup, case_path, NULL, 0, error)) {
        return NULL;
    }
    setup->iblb.resolution = run.resolution;
    setup->iblb.coupling = run.coupling;
    return sessile_run_plan(solver, setup, plan, error) && sessile_run_fits(plan, error) ? solver : NULL;
}

static bool advance_to(const SessileSolver *solver, void *state, double time, double *reached,
                       SessileError *error) {
    while (*reached < time) {
        if (!solver->advance(state, time, reached, error)) {
            return false;
        }
    }
    return true;
}

static bool follow(const SessileSolver *solver, const SessileCase *planned, SessileCurve reference,
                   double *largest, SessileError *error) {
    void *state = solver->create(planned, error);
    bool fine = state != NULL;
    double reached = 0.0;
    *largest = 0.0;
    for (size_t k = 0; fine && k < reference.count; k++) {
        fine = advance_to(solver, state, reference.times[k], &reached, error);
        const double distance =
            fine ? fabs(height_of(solver, state, reference.times[k]) / reference.values[k] - 1.0) : NAN;
        *largest = distance > *largest || isnan(distance) ? distance : *largest;
    }
    if (state != NULL) {
        solver->free(state);
    }
    return fine;
}

bool sessile_bench_accuracy(SessileBenchRun run, SessileBenchAccuracy *accuracy, SessileError *error) {
    char folder[SESSILE_PATH_SIZE];
    SessileCase setup;
    SessilePlan plan;
    SessileResult expected;
    sessile_bench_forget_peak();
    const double wall = sessile_wall_seconds();
    const double processor = sessile_processor_seconds();
    const SessileSolver *solver = plan_run(run, folder, &setup, &plan, error);
    if (solver == NULL || !sessile_result_read(&expected, folder, NULL, error)) {
        return false;
    }
    const bool fine =
        follow(solver, &setup, sessile_result_curve(&expected, "height"), &accuracy->height_error, error);
    accuracy->seconds = sessile_wall_seconds() - wall;
    accuracy->core_seconds = sessile_processor_seconds() - processor;
    accuracy->peak_bytes = sessile_bench_peak_bytes();
    accuracy->estimated_seconds = sessile_estimate_seconds(solver, &setup, &plan, omp_get_max_threads());
    sessile_result_free(&expected);
    return fine;
}

bool sessile_bench_scaled_time(SessileBenchRun run, double share, double *core_seconds, SessileError *error) {
    char folder[SESSILE_PATH_SIZE];
    SessileCase setup;
    SessilePlan plan;
    const SessileSolver *solver = plan_run(run, folder, &setup, &plan, error);
    void *state = solver != NULL ? solver->create(&setup, error) : NULL;
    if (state == NULL) {
        return false;
    }
    double reached = 0.0;
    bool fine = advance_to(solver, state, share * setup.time.end, &reached, error);
    const double first = reached;
    const double start = sessile_processor_seconds();
    fine = fine && advance_to(solver, state, first + share * setup.time.end, &reached, error);
    *core_seconds = (sessile_processor_seconds() - start) * setup.time.end / (reached - first);
    solver->free(state);
    return fine;
}
