/* sessile validate */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cli/commands.h"
#include "cli/driver.h"
#include "cli/picture_options.h"
#include "compare/report/paper/selection.h"
#include "compare/report/report.h"
#include "core/case/keys.h"
#include "core/shipped.h"

typedef struct {
    SessileDriverOptions driver;
    SessileArguments files, gates;
    SessileReportOptions report;
    SessilePictureFlags flags;
    const char *tier, *baseline;
    bool list, no_report, kept;
    bool replaces_baseline;
    char kept_folder[SESSILE_PATH_SIZE];
    SessileValidation validation;
} Request;

static bool parse(Request *request, int argc, char **argv, SessileError *error) {
    const SessileOption options[] = {
        {"tier", "quick|paper", "minutes of runs (the default), or those and hours in 3D",
         .text = &request->tier},
        {"out", "DIR", "folder for the report and the runs (default: sessile-report)",
         .text = &request->driver.store.folder},
        {"figure", "N", "only the gates of this figure of the paper", .count = &request->report.figure},
        {"gate", "NAME", "only this gate, of either tier; may be repeated", .list = &request->gates},
        {"with", "OPTION", "apply the gates' keys with.OPTION.*; 3d makes the figures in 3D, in hours",
         .text = &request->validation.option},
        {"baseline", "FILE", "fail where a value has drifted from that in an earlier gates.csv",
         .text = &request->baseline},
        {"bench", "FILE", "draw the output of 'sessile bench --json' too", .text = &request->report.bench},
        {"kept", NULL, "redraw the paper tier's figures from the runs that come with Sessile",
         .flag = &request->kept},
        {"list", NULL, "print each gate's tier and name, and stop", .flag = &request->list},
        {"no-report", NULL, "print the verdicts, and write nothing but the runs",
         .flag = &request->no_report},
        SESSILE_PICTURE_OPTIONS(request->flags),
        SESSILE_GATE_AND_STUDY_OPTIONS(request->driver),
        {0}};
    const SessileSyntax syntax = {
        "[FILE]... [OPTIONS]",
        "Makes the runs that the gates need, judges the gates, and writes the report and junit.xml. Each "
        "FILE is\n"
        "a gate file, a folder of them, or a shipped one's name; with none, all shipped gates are taken.",
        options, 0, SESSILE_MAX_WORDS};
    const bool parsed = sessile_options_parse(&syntax, argc, argv, &request->files, error);
    request->report.folder = request->driver.store.folder;
    request->report.log = stderr;
    if (!parsed || !request->kept) {
        return parsed;
    }
    request->tier = sessile_tier_name(SESSILE_TIER_PAPER);
    request->driver.store.kept = request->kept_folder;
    return sessile_shipped_path(request->kept_folder, "reports", error);
}

/* A folder that happens to have the name of shipped gates is meant only if it is written as a path. */
static bool locate(char *path, const char *name, SessileError *error) {
    if (!sessile_is_folder(name)) {
        return sessile_shipped_resolve(path, SESSILE_SHIPPED_GATES, name, NULL, error);
    }
    return (strchr(name, '/') == NULL &&
            sessile_shipped_resolve(path, SESSILE_SHIPPED_GATES, name, NULL, error)) ||
           sessile_path_format(path, error, "%s", name);
}

static bool read_gates(const Request *request, SessileValidation *validation, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    bool fine = sessile_tier_named(request->tier, &validation->tier, error) &&
                (request->files.count > 0 || (sessile_shipped_path(path, "cases/gates", error) &&
                                              sessile_validation_read(validation, path, error)));
    for (size_t k = 0; fine && k < request->files.count; k++) {
        fine =
            locate(path, request->files.items[k], error) && sessile_validation_read(validation, path, error);
    }
    return fine && (validation->option == NULL || validation->option_found ||
                    SESSILE_REFUSE(error, "no gate has the option '%s'", validation->option));
}

/* With --set and no file, Sessile's own gates give the figures for the user's drop. */
static bool is_for_own_drop(const Request *request) {
    return request->driver.settings.count > 0 && request->files.count == 0;
}

/* The paper's lattice settings suit only its own fluids, so the figures' gates have others under with.own. */
static bool changes_physics(const Request *request) {
    bool changes = false;
    for (size_t k = 0; k < request->driver.settings.count; k++) {
        SessileSetting setting;
        SessileError reported_by_the_plan;
        const SessileKey *key =
            sessile_setting_parse(&setting, request->driver.settings.items[k], &reported_by_the_plan)
                ? sessile_key_find(setting.key, &reported_by_the_plan)
                : NULL;
        changes = changes || (key != NULL && key->group == SESSILE_KEYS_PHYSICS);
    }
    return changes;
}

static bool is_named(const Request *request, const SessileGate *gate) {
    bool named = false;
    for (size_t k = 0; k < request->gates.count; k++) {
        named = named || strcasecmp(request->gates.items[k], gate->name) == 0;
    }
    return named;
}

static bool choose_gates(const Request *request, SessileValidation *validation, SessileError *error) {
    const SessilePaperRequest paper = {.figure = request->report.figure,
                                       .only_shown = request->kept || is_for_own_drop(request),
                                       .only_figures = is_for_own_drop(request),
                                       .lacks_fields = request->kept && request->driver.store.no_run};
    if (!sessile_paper_check_gates(validation, &paper, error)) {
        return false;
    }
    for (size_t k = 0; k < request->gates.count; k++) {
        const SessileGate *gate = sessile_validation_find(validation, request->gates.items[k]);
        if (gate == NULL) {
            return SESSILE_REFUSE(error, "no gate is named '%s'; --tier paper --list shows them all",
                                  request->gates.items[k]);
        }
        validation->tier = gate->tier > validation->tier ? gate->tier : validation->tier;
    }
    const char *required = getenv("SESSILE_REQUIRE_OPTIONAL");
    const bool only_named = request->gates.count > 0 && paper.figure == 0;
    bool any = false;
    for (SessileGate *gate = validation->gates; gate < validation->gates + validation->count; gate++) {
        gate->optional = gate->optional && (required == NULL || required[0] == '\0');
        gate->left_out =
            !is_named(request, gate) && (only_named || !sessile_paper_wants(&paper, validation->tier, gate));
        any = any || !gate->left_out;
    }
    return any || SESSILE_REFUSE(error, "the %s tier has no gate%s", sessile_tier_name(validation->tier),
                                 paper.figure != 0 ? " of that figure" : "");
}

static bool read_baseline(const Request *request, SessileValidation *validation, SessileError *error) {
    if (request->replaces_baseline) {
        return SESSILE_REFUSE(error, "the report would replace the baseline %s; copy that elsewhere first",
                              request->baseline);
    }
    return request->baseline == NULL ||
           sessile_validation_read_baseline(validation, request->baseline, error);
}

static bool prepare(Request *request, SessileError *error) {
    SessileValidation *validation = &request->validation;
    if (validation->option == NULL && is_for_own_drop(request) && changes_physics(request)) {
        validation->option = "own";
    }
    return sessile_picture_options_parse(&request->report.look, &request->flags, error) &&
           read_gates(request, validation, error) && choose_gates(request, validation, error) &&
           read_baseline(request, validation, error) && sessile_report_options_valid(&request->report, error);
}

static bool plan(void *state, SessileEngine *engine, SessileError *error) {
    Request *request = state;
    const bool planned =
        prepare(request, error) && sessile_validation_plan(&request->validation, engine, error);
    if (planned) {
        sessile_paper_describe_changes(&request->validation);
    }
    return planned;
}

/* What cannot be measured is known before the runs; say so now, not hours later. */
static bool foresee(const void *state, SessileError *error) {
    const SessileValidation *validation = &((const Request *)state)->validation;
    size_t count = 0;
    for (const SessileGate *gate = validation->gates; gate < validation->gates + validation->count; gate++) {
        const SessileError *problem = sessile_gate_problem(gate);
        if (problem != NULL && !sessile_gate_is_excused(gate)) {
            fprintf(stderr, "sessile: the gate %s will fail: %s\n", gate->name, problem->message);
            count++;
        }
        char lead[SESSILE_SENTENCE_SIZE];
        SessileNotes notes = {0};
        snprintf(lead, sizeof lead, "sessile: the gate %s: ", gate->name);
        sessile_gate_notes(gate, &notes);
        sessile_notes_print(&notes, lead, stderr);
        sessile_notes_free(&notes);
    }
    return count == 0 || SESSILE_FAIL(error, "%zu of the gates cannot be measured", count);
}

static bool judge(void *state, SessileEngine *engine, SessileVerdicts *verdicts, SessileError *error) {
    Request *request = state;
    const SessileValidation *validation = &request->validation;
    bool all_shipped = true;
    for (size_t k = 0; k < validation->count; k++) {
        all_shipped = all_shipped && sessile_gate_is_shipped(&validation->gates[k]);
    }
    verdicts->measuring_suffices = request->gates.count > 0 || (engine->settings.count > 0 && all_shipped);
    return sessile_validation_judge(&request->validation, verdicts, error);
}

static void print(const void *state, const SessileVerdicts *verdicts) {
    sessile_validation_print(&((const Request *)state)->validation, verdicts, stdout);
}

static bool draw(const void *state, const SessileVerdicts *verdicts, SessileError *error) {
    const Request *request = state;
    return request->no_report ||
           sessile_report_write(&request->validation, verdicts, &request->report, error);
}

static void point_out(const void *state) {
    const Request *request = state;
    char path[SESSILE_PATH_SIZE];
    SessileError too_long;
    if (!request->no_report && sessile_path_absolute(path, request->report.folder, &too_long)) {
        printf("Report: %s/index.html\n", path);
    }
}

static bool list_gates(Request *request, SessileError *error) {
    const SessileValidation *validation = &request->validation;
    const bool fine = prepare(request, error);
    json_t *json = json_object();
    for (const SessileGate *gate = validation->gates; fine && gate < validation->gates + validation->count;
         gate++) {
        if (!gate->left_out && request->driver.json) {
            json_t *row = sessile_json_add_row(json, "gates");
            sessile_json_set_text(row, "gate", gate->name);
            sessile_json_set_text(row, "tier", sessile_tier_name(gate->tier));
        } else if (!gate->left_out) {
            printf("%s %s\n", sessile_tier_name(gate->tier), gate->name);
        }
    }
    return sessile_json_conclude(json, request->driver.json, fine, error);
}

static void name_outputs(Request *request) {
    SessileOutputs *outputs = &request->driver.outputs;
    *outputs = (SessileOutputs){.folder = request->report.folder,
                                .stem = "",
                                .command = "validate",
                                .suite = "sessile",
                                .junit = "junit.xml",
                                .tables = {{"gates.csv", "gates", SESSILE_GATE_COLUMNS, 6}},
                                .page_title = SESSILE_REPORT_TITLE,
                                .pictures = SESSILE_REPORT_PICTURES};
    request->replaces_baseline =
        request->baseline != NULL && sessile_outputs_would_replace(outputs, request->baseline);
    if (request->replaces_baseline) { /* so that the refusal does not withdraw it */
        outputs->tables[0].file = NULL;
    }
}

bool sessile_command_validate(int argc, char **argv, SessileError *error) {
    static const SessileSteps steps = {"gates", plan, judge, print, foresee, draw, point_out};
    Request request = {.driver.store.folder = "sessile-report", .tier = "quick"};
    if (!parse(&request, argc, argv, error)) {
        return false;
    }
    if (!request.no_report) {
        name_outputs(&request);
    }
    const bool fine =
        request.list ? list_gates(&request, error) : sessile_drive(&steps, &request, &request.driver, error);
    sessile_validation_free(&request.validation);
    return fine;
}
