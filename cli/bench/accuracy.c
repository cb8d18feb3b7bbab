#include <math.h>
#include <string.h>

#include "cli/bench/measure.h"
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

static bool follow(const SessileSolver *solver, const SessileCase *planned, SessileCurve reference,
                   double *largest, SessileError *error) {
    void *state = solver->create(planned, error);
    bool fine = state != NULL;
    double reached = 0.0;
    *largest = 0.0;
    for (size_t k = 0; fine && k < reference.count; k++) {
        while (fine && reached < reference.times[k]) {
            fine = solver->advance(state, reference.times[k], &reached, error);
        }
        const double distance =
            fine ? fabs(height_of(solver, state, reference.times[k]) / reference.values[k] - 1.0) : NAN;
        *largest = distance > *largest || isnan(distance) ? distance : *largest;
    }
    if (state != NULL) {
        solver->free(state);
    }
    return fine;
}

bool sessile_bench_accuracy(const char *solver, const char *reference, double resolution,
                            SessileBenchAccuracy *accuracy, SessileError *error) {
    const SessileSolver *found = sessile_solvers_find(solver, NULL, error);
    char folder[SESSILE_PATH_SIZE];
    char case_path[SESSILE_PATH_SIZE];
    SessileCase setup;
    SessileResult expected;
    if (found == NULL || !sessile_shipped_path(folder, "reference_data", error) ||
        !sessile_path_join(folder, folder, reference, error) ||
        !sessile_path_join(case_path, folder, "case.ini", error) ||
        !sessile_case_read(&setup, case_path, NULL, 0, error) ||
        !sessile_result_read(&expected, folder, NULL, error)) {
        return false;
    }
    setup.iblb.resolution = resolution;
    SessilePlan plan;
    const double wall = sessile_wall_seconds();
    const double processor = sessile_processor_seconds();
    const bool fine =
        sessile_run_plan(found, &setup, &plan, error) &&
        follow(found, &setup, sessile_result_curve(&expected, "height"), &accuracy->height_error, error);
    accuracy->seconds = sessile_wall_seconds() - wall;
    accuracy->core_seconds = sessile_processor_seconds() - processor;
    sessile_result_free(&expected);
    return fine;
}
