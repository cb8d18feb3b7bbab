#include "compare/fit/fit.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "compare/fit/interval.h"
#include "compare/measure/schedule.h"
#include "core/base/text.h"

/* Of the scale of misfit.h. A fit is bad if more than the first is left that is not noise, or more than the
 * second in all. */
static const double most_systematic = 0.01, most_rms = 0.05;

/* In the units of parameter.h. A key whose interval reaches further than the first is not determined. Two
 * keys are confused if theirs reach further than the second because they are correlated so strongly. */
static const double widest_interval = 1, widest_shared_interval = 0.25, strong_correlation = 0.95;

/* The error in R0 of a solver that has no tolerance. */
static const double usual_accuracy = 1e-4;

/* How far a unit of the data is changed, to show what that does. Few experiments know R0 or t_mu better. */
static const double unit_change = 1.01;

typedef struct {
    const SessileParameters *parameters;
    SessileMisfit *misfit;
    const SessileSolver *solver;
    SessileCase start;
    SessileStore *store;
} Runner;

/* NULL if the case with these values is refused. */
static SessileRun *add_run(const Runner *runner, const double *values, SessileError *refusal) {
    SessileCase setup = runner->start;
    for (size_t k = 0; k < runner->parameters->count; k++) {
        if (!sessile_case_set(&setup, runner->parameters->items[k].key->name,
                              sessile_text_exact(values[k]).text, refusal)) {
            return NULL;
        }
    }
    return sessile_case_valid(&setup, refusal)
               ? sessile_store_add(runner->store, runner->solver, &setup, "", refusal)
               : NULL;
}

static bool run_trials(void *context, SessileFitTrial *trials, size_t count, SessileError *error) {
    const Runner *runner = context;
    SessileRun *runs[SESSILE_FIT_MOST_RUNS];
    SessileError problem;
    for (size_t i = 0; i < count; i++) {
        runs[i] = add_run(runner, trials[i].values, &problem);
        if (runs[i] == NULL) {
            trials[i].problem = problem;
        }
    }
    if (!sessile_store_make(runner->store, error)) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        const SessileResult *flow = runs[i] != NULL ? sessile_run_result(runs[i], &problem) : NULL;
        if (runs[i] != NULL &&
            (flow == NULL || !sessile_misfit_measure(runner->misfit, flow, trials[i].residuals, &problem))) {
            trials[i].problem = problem;
        }
    }
    return true;
}

/* The residuals of a flow with each unit of the data made larger in turn. */
static bool change_units(SessileMisfit *misfit, const SessileResult *flow, double *changed,
                         SessileError *error) {
    sessile_misfit_stretch(misfit, 1 / unit_change, 1);
    const bool measured = sessile_misfit_measure(misfit, flow, changed, error);
    sessile_misfit_stretch(misfit, unit_change, 1 / unit_change);
    const bool fine = measured && sessile_misfit_measure(misfit, flow, changed + misfit->rows, error);
    sessile_misfit_stretch(misfit, 1, unit_change);
    return fine;
}

/* The search knew only the solver's tolerance. A second run measures its error at the values that were found.
 */
static bool find_intervals(SessileFitIntervals *intervals, SessileSearch *search, const Runner *runner,
                           SessileError *error) {
    SessileRun *best = add_run(runner, search->best->values, error);
    if (best == NULL || !sessile_store_add_second(runner->store, best, error) ||
        !sessile_store_make(runner->store, error)) {
        return false;
    }
    search->accuracy = fmax(search->accuracy, sessile_misfit_uncertainty(runner->misfit, best->folder));
    double *changed = sessile_allocate(SESSILE_FIT_UNITS * search->rows, sizeof *changed, error);
    const bool fine = changed != NULL && change_units(runner->misfit, &best->result, changed, error) &&
                      sessile_fit_intervals(intervals, search, runner->misfit, changed, error);
    free(changed);
    return fine;
}

static void doubt_keys(SessileCaseFit *fit, const SessileFitIntervals *intervals) {
    for (size_t a = 0; a < fit->count; a++) {
        for (size_t b = a + 1; b < fit->count; b++) {
            if (fabs(intervals->correlation[a][b]) > strong_correlation &&
                fmax(intervals->half_width[a], intervals->half_width[b]) > widest_shared_interval) {
                fit->keys[a].undetermined = fit->keys[b].undetermined = true;
                sessile_notes_add(&fit->notes,
                                  "warning: the data cannot tell %s from %s: a change in one makes up for a "
                                  "change in the other "
                                  "(correlation %.4f); fix one of them",
                                  fit->keys[a].key, fit->keys[b].key, intervals->correlation[a][b]);
            }
        }
        SessileFittedKey *key = &fit->keys[a];
        if (!key->undetermined && intervals->half_width[a] > widest_interval) {
            key->undetermined = true;
            sessile_notes_add(
                &fit->notes,
                "warning: the data do not determine %s: values from %.3g to %.3g fit about as well", key->key,
                key->low, key->high);
        }
        if (key->at_bound) {
            sessile_notes_add(&fit->notes,
                              "warning: %s ends at its %s bound, %g; a value beyond that may fit better",
                              key->key, key->value == key->low ? "lower" : "upper", key->value);
        }
    }
}

static void doubt_fit(SessileCaseFit *fit, const SessileSearch *search) {
    fit->bad = fit->systematic > most_systematic || fit->rms > most_rms;
    if (fit->bad) {
        sessile_notes_add(&fit->notes,
                          "warning: the best fit is still bad: %.2g%% of %s is left, and %.2g%% is not "
                          "noise; check the units, "
                          "the origin of time and the case's other keys",
                          100 * fit->rms, fit->scale, 100 * fit->systematic);
    }
    if (fit->settled) {
        return;
    }
    sessile_notes_add(&fit->notes,
                      "warning: the fit has not settled after %zu runs; start it again from these values",
                      fit->run_count);
    for (size_t i = search->trial_count; i-- > 0;) {
        if (search->trials[i].problem.status != SESSILE_OK) {
            sessile_notes_add(&fit->notes, "warning: a run on the way is lacking: %s",
                              search->trials[i].problem.message);
            return;
        }
    }
}

static bool conclude(SessileCaseFit *fit, SessileSearch *search, const Runner *runner, SessileError *error) {
    SessileFitIntervals intervals;
    if (!find_intervals(&intervals, search, runner, error)) {
        return false;
    }
    const SessileFitPoint best = sessile_search_point(search, search->best);
    fit->count = search->parameters.count;
    for (size_t k = 0; k < fit->count; k++) {
        const SessileParameter *parameter = &search->parameters.items[k];
        const double value = search->best->values[k];
        fit->keys[k] = (SessileFittedKey){
            .key = parameter->key->name,
            .value = value,
            .low = sessile_parameter_value(parameter, best.at[k] - intervals.half_width[k]),
            .high = sessile_parameter_value(parameter, best.at[k] + intervals.half_width[k]),
            .with_longer_radius = sessile_parameter_value(parameter, best.at[k] + intervals.moved[0][k]),
            .with_longer_time = sessile_parameter_value(parameter, best.at[k] + intervals.moved[1][k]),
            .at_bound = value == parameter->low || value == parameter->high};
    }
    fit->run_count = search->trial_count;
    fit->settled = search->settled;
    fit->solver_uncertainty = search->accuracy;
    fit->rms = intervals.rms;
    fit->systematic = intervals.systematic;
    doubt_keys(fit, &intervals);
    doubt_fit(fit, search);
    return true;
}

static bool describe_data(SessileCaseFit *fit, const SessileMisfit *misfit, const SessileResult *data,
                          size_t keys, double end, SessileError *error) {
    fit->point_count = misfit->rows;
    fit->scale = "R0";
    for (size_t k = 0; k < misfit->part_count; k++) {
        fit->scale = misfit->parts[k].scale == 1 ? fit->scale : "the flow's scale";
        const size_t used = strlen(fit->to);
        snprintf(fit->to + used, sizeof fit->to - used, "%s%s", k > 0 ? " " : "", misfit->parts[k].name);
        if (misfit->parts[k].of_shapes && isnan(data->frames[0].time)) {
            sessile_notes_add(&fit->notes,
                              "the shape has no time, so it is taken to be that at time.end = %g", end);
        }
    }
    if (data->state == SESSILE_RESULT_UNFINISHED) {
        sessile_notes_add(&fit->notes, "the run in %s did not finish", data->path);
    }
    if (misfit->not_numbers > 0) {
        sessile_notes_add(&fit->notes,
                          "warning: %zu of the data's %zu values are NaN or infinite, and are left out",
                          misfit->not_numbers, misfit->not_numbers + misfit->rows);
    }
    if (misfit->times_left_out > 0) {
        sessile_notes_add(&fit->notes,
                          "%zu of the data's times are left out, since the case runs from t = 0 to %g",
                          misfit->times_left_out, end);
    }
    if (misfit->rows <= keys) {
        return SESSILE_REFUSE(error, "%s has %zu points between t = 0 and %g, and the fit needs at least %zu",
                              data->path, misfit->rows, end, keys + 1);
    }
    return true;
}

bool sessile_case_fit_check(const char *keys, const SessileCase *setup, SessileError *error) {
    SessileParameters parameters;
    return sessile_parameters_parse(&parameters, keys, setup, error);
}

bool sessile_case_fit(SessileCaseFit *fit, const SessileFitRequest *request, const SessileResult *data,
                      SessileStore *store, SessileError *error) {
    *fit = (SessileCaseFit){0};
    SessileSearch *search = sessile_allocate(1, sizeof *search, error);
    if (search == NULL) {
        return false;
    }
    SessileMisfit misfit = {0};
    Runner runner = {&search->parameters, &misfit, request->solver, *request->start, store};
    const SessileTraits *traits = &request->solver->traits;
    bool fine = sessile_parameters_parse(&search->parameters, request->keys, &runner.start, error) &&
                sessile_misfit_create(&misfit, data, request->to, request->window, &runner.start, error) &&
                describe_data(fit, &misfit, data, search->parameters.count, runner.start.time.end, error);
    if (fine) {
        sessile_misfit_refine(&misfit, &runner.start);
        search->rows = misfit.rows;
        search->accuracy =
            traits->exact ? sessile_case_number(&runner.start, traits->accuracy_key) : usual_accuracy;
        search->model = run_trials;
        search->context = &runner;
        fine = sessile_search_run(search, error) && conclude(fit, search, &runner, error);
    }
    if (request->covers_case) { /* or data that stop early would seem to cover their reference */
        runner.start.time.end =
            fmax(runner.start.time.end, fmin(request->start->time.end, request->window.until));
        sessile_schedule_refine(&runner.start);
    }
    fit->run = fine ? add_run(&runner, search->best->values, error) : NULL;
    sessile_search_free(search);
    free(search);
    sessile_misfit_free(&misfit);
    return fit->run != NULL;
}

bool sessile_case_fit_trusted(const SessileCaseFit *fit, SessileError *error) {
    if (fit->bad || !fit->settled) {
        return SESSILE_FAIL(error, "the fit %s", fit->bad ? "is still bad" : "has not settled");
    }
    for (const SessileFittedKey *key = fit->keys; key < fit->keys + fit->count; key++) {
        if (key->at_bound) {
            return SESSILE_FAIL(error, "the fit ends at a bound of %s", key->key);
        }
    }
    return true;
}

SessileFittedText sessile_fitted_key_text(const SessileFittedKey *key) {
    /* The last digit is a twentieth of the interval, or less. */
    const double size = fmax(fabs(key->low), fabs(key->high));
    const int digits = (int)fmin(fmax(ceil(log10(20 * size / (key->high - key->low))) + 1, 3), 8);
    SessileFittedText words;
    snprintf(words.text, sizeof words.text, "%s = %.*g (%.*g to %.*g)", key->key, digits, key->value, digits,
             key->low, digits, key->high);
    return words;
}

SessileFittedText sessile_case_fit_text(const SessileCaseFit *fit) {
    SessileFittedText words = {""};
    for (size_t k = 0; k < fit->count; k++) {
        const size_t used = strlen(words.text);
        snprintf(words.text + used, sizeof words.text - used, "%s%.128s", k > 0 ? ", " : "",
                 sessile_fitted_key_text(&fit->keys[k]).text);
    }
    return words;
}
