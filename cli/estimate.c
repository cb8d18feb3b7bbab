#include "cli/estimate.h"

#include <math.h>
#include <omp.h>
#include <stdio.h>

#include "core/case_file.h"
#include "core/run.h"
#include "core/system/machine.h"
#include "core/system/ranks.h"

static const double loosest_tolerance = 1e-3; /* beyond it the solvers keep their coarsest meshes */
static const double cost_exponent = 0.7;      /* a tenth of the tolerance takes about five times as long */
static const double usual_trial = 1.5, longest_trial = 4.0; /* seconds */

typedef struct {
    double seconds, reached;
} Mark;

/* The work so far has grown as some power of the time reached: about 1/2 for a drop that is coming to rest,
 * and 1 for one that keeps moving. */
static double extrapolate(Mark midway, Mark last, double end) {
    const double power = log(last.seconds / midway.seconds) / log(last.reached / midway.reached);
    return last.seconds * pow(end / last.reached, fmin(1.0, fmax(0.3, power)));
}

/* NaN if the run breaks down. */
static double time_run(const SessileSolver *solver, const SessileCase *planned) {
    SessileError ignored;
    const double start = sessile_wall_seconds(), end = planned->time.end;
    void *state = solver->create(planned, &ignored);
    if (state == NULL) {
        return NAN;
    }
    Mark midway = {0.0, 0.0}, last = midway;
    bool fine = true;
    while (fine && last.reached < end && last.seconds < longest_trial) {
        midway = last.seconds < 0.5 * longest_trial ? last : midway;
        fine = solver->advance(state, end, &last.reached, &ignored);
        last.seconds = sessile_wall_seconds() - start;
    }
    solver->free(state);
    return !fine ? NAN : last.reached < end ? extrapolate(midway, last, end) : last.seconds;
}

/* The time of the planned run, scaled from a trial at this tolerance. */
static double scaled_trial(const SessileSolver *solver, const SessileCase *planned, double tolerance) {
    const char *key = solver->traits.accuracy_key;
    SessileCase loose = *planned;
    SessilePlan plan;
    SessileError ignored;
    char text[32];
    snprintf(text, sizeof text, "%.17g", tolerance);
    if (!sessile_case_set(&loose, key, text, &ignored) ||
        !sessile_run_plan(solver, &loose, &plan, &ignored)) {
        return NAN;
    }
    return time_run(solver, &loose) * pow(tolerance / sessile_case_number(planned, key), cost_exponent);
}

/* The nearer a trial's tolerance is to the run's, the less the exponent matters. So a first trial that was
 * quick only serves to choose the second. */
static double by_trials(const SessileSolver *solver, const SessileCase *planned) {
    const double tolerance = sessile_case_number(planned, solver->traits.accuracy_key);
    const double first = fmax(tolerance, loosest_tolerance);
    const double seconds = scaled_trial(solver, planned, first);
    const double second = tolerance * pow(seconds / usual_trial, 1.0 / cost_exponent);
    return second > tolerance && second < 0.5 * first ? scaled_trial(solver, planned, second) : seconds;
}

double sessile_estimate_seconds(const SessileSolver *solver, const SessileCase *planned,
                                const SessilePlan *plan, int32_t threads) {
    double seconds = NAN;
    if (solver->traits.exact && solver->traits.accuracy_key != NULL && solver->program == NULL) {
        const int32_t threads_before = omp_get_max_threads();
        omp_set_num_threads(threads);
        seconds = by_trials(solver, planned);
        omp_set_num_threads(threads_before);
    }
    return isfinite(seconds) ? seconds : plan->core_seconds / (threads * sessile_ranks_count());
}
