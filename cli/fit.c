/* sessile fit */
#include "cli/commands.h"
#include "cli/driver.h"
#include "cli/read_options.h"
#include "core/base/text.h"
#include "core/case_file.h"

typedef struct {
    SessileDriverOptions driver;
    SessileArguments data, keys, settings;
    const char *setup, *solver, *to;
    SessileReadSettings reading;
    bool strict;
    SessileQuestion question;
    const SessileComparison *comparison; /* the engine's: the data, and the flow that is fitted to them */
} Request;

static bool parse_request(Request *request, int argc, char **argv, SessileError *error) {
    SessileWindow *window = &request->question.window;
    const SessileOption options[] = {
        {"case", "CASE", "the case to start from (default: the data's own case.ini)",
         .text = &request->setup},
        {"vary", "KEY", "a key to fit, up to three; with bounds as wall.angle=40:80", .list = &request->keys},
        {"out", "DIR", "folder for the fitted case.ini, fit.csv, fit.svg and the runs",
         .text = &request->driver.store.folder},
        {"set", "KEY=VALUE", "change the case, as in wall.slip=0.01", .list = &request->settings},
        {"to", "LIST", "the columns to fit to, as height,contact_radius; or shapes", .text = &request->to},
        {"from", "T", "leave out earlier times, in t_mu", .number = &window->from},
        {"until", "T", "leave out later times, in t_mu", .number = &window->until},
        {"solver", "NAME", "the solver to run (default: the exact one that suits the case)",
         .text = &request->solver},
        {"strict", NULL, "fail on any warning about the fit or the data", .flag = &request->strict},
        SESSILE_STORE_OPTIONS(request->driver),
        {0}};
    const SessileSyntax syntax = {
        "DATA --case CASE --vary KEY... --out DIR [OPTIONS]",
        "Finds the values of up to three keys with which the case's exact flow matches the data best, by "
        "least\n"
        "squares. It gives each with its 95% interval. DATA is anything that 'sessile compare' reads.",
        options, 1, 1};
    if (!sessile_read_flags_parse(&syntax, argc, argv, &request->data, &request->reading, error)) {
        return false;
    }
    if (request->keys.count == 0) {
        return SESSILE_REFUSE(error, "name a key to fit, as in --vary wall.slip");
    }
    return sessile_window_options_check(*window, error);
}

static bool describe_model(const Request *request, const SessileSource *data, SessileSource *model,
                           SessileError *error) {
    *model = (SessileSource){.kind = SESSILE_SOURCE_FITTED};
    SessileBuffer keys = {0};
    for (size_t k = 0; k < request->keys.count; k++) {
        sessile_buffer_format(&keys, "%s ", request->keys.items[k]);
    }
    snprintf(model->fit, sizeof model->fit, "%s", sessile_buffer_text(&keys));
    sessile_buffer_free(&keys);
    snprintf(model->fit_to, sizeof model->fit_to, "%s", request->to != NULL ? request->to : "");
    return sessile_path_format(model->name, error, "%s", request->solver != NULL ? request->solver : "") &&
           sessile_source_read_case(model, request->setup, data->name, request->settings.items,
                                    request->settings.count, error);
}

/* The keys that are fitted may decide the first shape, which then need not be the case's. A drop at rest on a
 * film depends on the film. */
static bool may_start_otherwise(const SessileSource *model) {
    return sessile_text_contains(model->fit, "drop.start_angle") ||
           sessile_text_contains(model->fit, "drop.centre") ||
           (model->setup.drop.start == SESSILE_START_EQUILIBRIUM && model->setup.wall.xi > 0);
}

static bool plan(void *state, SessileEngine *engine, SessileError *error) {
    Request *request = state;
    SessileSource *data = &request->question.result, *model = &request->question.reference;
    *data = sessile_source_of_files(request->data.items[0], NULL);
    if (data->problem.status != SESSILE_OK) {
        *error = data->problem;
        return false;
    }
    data->reading = request->reading;
    data->has_case = false; /* they are read as results of the case that is fitted */
    if (!describe_model(request, data, model, error) ||
        (may_start_otherwise(model) &&
         !sessile_read_settings_set(&data->reading, "first_shape", "any", error))) {
        return false;
    }
    request->comparison = sessile_engine_add(engine, &request->question, error);
    return request->comparison != NULL && sessile_comparison_sound(request->comparison, error);
}

static void fill_json(const SessileCaseFit *fit, const SessileVerdict *verdict, SessileVerdicts *verdicts) {
    json_t *whole = verdicts->json, *keys = sessile_json_add_object(whole, "keys"), *shared = json_object();
    sessile_json_set_number(shared, "rms", fit->rms);
    sessile_json_set_number(shared, "systematic", fit->systematic);
    sessile_json_set_number(shared, "solver_uncertainty", fit->solver_uncertainty);
    sessile_json_set_bool(shared, "bad", fit->bad);
    sessile_json_set_bool(shared, "settled", fit->settled);
    sessile_json_set_number(shared, "runs", (double)fit->run_count);
    for (const SessileFittedKey *key = fit->keys; key < fit->keys + fit->count; key++) {
        json_t *own = sessile_json_add_object(keys, key->key),
               *row = sessile_verdicts_add_row(verdicts, "rows", verdict);
        sessile_json_set_number(own, "value", key->value);
        sessile_json_set_number(own, "low", key->low);
        sessile_json_set_number(own, "high", key->high);
        sessile_json_set_number(own, "with_longer_radius", key->with_longer_radius);
        sessile_json_set_number(own, "with_longer_time", key->with_longer_time);
        sessile_json_set_bool(own, "at_bound", key->at_bound);
        sessile_json_set_bool(own, "undetermined", key->undetermined);
        sessile_json_set_text(row, "key", key->key);
        json_object_update(row, own);
        json_object_update(row, shared);
    }
    json_object_update(whole, shared);
    json_decref(shared);
    sessile_json_set_text(whole, "to", fit->to);
    sessile_json_set_number(whole, "points", (double)fit->point_count);
    sessile_json_set_text(whole, "run", fit->run->folder);
    json_object_set_new(whole, "warnings", sessile_notes_json_warnings(&verdict->notes));
}

static const char *first_warning(const SessileNotes *notes) {
    for (size_t k = 0; k < notes->count; k++) {
        if (sessile_note_is_warning(notes->lines[k])) {
            return notes->lines[k];
        }
    }
    return NULL;
}

static bool judge(void *state, SessileEngine *engine, SessileVerdicts *verdicts, SessileError *error) {
    const Request *request = state;
    const SessileMeasurement *measured = &request->comparison->measured;
    (void)engine;
    SessileVerdict *verdict =
        sessile_comparison_sound(request->comparison, error)
            ? sessile_verdicts_add(verdicts, "fit", request->question.result.label, error)
            : NULL;
    if (verdict == NULL) {
        return false;
    }
    sessile_notes_add_all(&verdict->notes, &measured->notes);
    const char *doubt = request->strict ? first_warning(&verdict->notes) : NULL;
    doubt = measured->fault.status != SESSILE_OK ? measured->fault.message : doubt;
    sessile_verdict_decide(verdict, doubt == NULL ? SESSILE_OUTCOME_PASSED : SESSILE_OUTCOME_FAILED, doubt);
    fill_json(request->comparison->reference->fit, verdict, verdicts);
    return true;
}

static void print(const void *state, const SessileVerdicts *verdicts) {
    const SessileCaseFit *fit = ((const Request *)state)->comparison->reference->fit;
    const SessileVerdict *verdict = verdicts->items[0];
    printf("Fitted to %zu points (%s) with %zu runs of %s. In brackets is the 95%% interval.\n\n",
           fit->point_count, fit->to, fit->run_count, fit->run->solver->name);
    for (size_t k = 0; k < fit->count; k++) {
        printf("  %s\n      %.3g if R0 were 1%% larger in the data's units, and %.3g if t_mu were\n",
               sessile_fitted_key_text(&fit->keys[k]).text, fit->keys[k].with_longer_radius,
               fit->keys[k].with_longer_time);
    }
    printf(
        "\nLeft: %.2g%% of %s (rms), of which %.2g%% is not noise. The solver's own uncertainty is %.2g%%.\n",
        100 * fit->rms, fit->scale, 100 * fit->systematic, 100 * fit->solver_uncertainty);
    if (verdict->outcome == SESSILE_OUTCOME_FAILED) {
        printf("FAIL: %s\n", verdict->reason);
    }
    fflush(stdout);
    for (size_t k = 0; k < verdict->notes.count; k++) {
        sessile_note_tell(verdict->notes.lines[k]);
    }
}

static bool draw(const void *state, const SessileVerdicts *verdicts, SessileError *error) {
    const Request *request = state;
    const SessileComparison *comparison = request->comparison;
    const SessileCaseFit *fit = comparison->reference->fit;
    SessileCase setup = comparison->reference->source.setup;
    char path[SESSILE_PATH_SIZE];
    (void)verdicts;
    for (const SessileFittedKey *key = fit->keys; key < fit->keys + fit->count; key++) {
        if (!sessile_case_set(&setup, key->key, sessile_text_exact(key->value).text, error)) {
            return false;
        }
    }
    return sessile_outputs_path(path, &request->driver.outputs, "case.ini", error) &&
           sessile_case_write(&setup, path, error) &&
           sessile_outputs_path(path, &request->driver.outputs, "fit.svg", error) &&
           sessile_case_fit_plot(fit, comparison->window, &comparison->result->files, path, error);
}

static void point_out(const void *state) {
    const Request *request = state;
    const char *folder = request->driver.store.folder;
    printf("Case: %s/case.ini\nIts run: %s\n", folder, request->comparison->reference->run->folder);
    sessile_point_out_picture("Picture", folder, "fit");
}

bool sessile_command_fit(int argc, char **argv, SessileError *error) {
    static const SessileSteps steps = {"fits", plan, judge, print, .draw = draw, .point_out = point_out};
    Request request = {.driver.alone = true, .question.window = sessile_window_all()};
    if (!parse_request(&request, argc, argv, error)) {
        return false;
    }
    request.driver.outputs = (SessileOutputs){
        .folder = request.driver.store.folder,
        .stem = "",
        .command = "fit",
        .tables = {{"fit.csv", "rows",
                    "key,value,low,high,at_bound,undetermined,rms,systematic,bad,settled,runs,"
                    "with_longer_radius,with_longer_time,solver_uncertainty,outcome,reason,notes",
                    9}},
        .pictures = "fit. fit.svg.",
        .other = "case.ini"};
    return sessile_drive(&steps, &request, &request.driver, error);
}
