/* sessile sweep */
#include <math.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/driver.h"
#include "cli/picture_options.h"
#include "cli/sweep/run_in_copy.h"
#include "compare/measure/list.h"
#include "compare/sweep/survey.h"
#include "core/base/text.h"

typedef struct {
    SessileDriverOptions driver;
    SessileArguments operands, varied, measures, settings;
    SessileDesignRequest design;
    const char *accuracy;
    SessilePictureFlags picture_flags;
    SessilePictureOptions look;
    SessileSurvey survey;
} Request;

static bool parse_arguments(Request *request, int argc, char **argv, SessileError *error) {
    SessileSurvey *survey = &request->survey;
    const SessileOption options[] = {
        {"solver", "NAME", "one from 'sessile list', or the path of a solver.ini", .text = &survey->solver},
        {"out", "DIR", "folder for sweep.csv, map.svg, shapes.h5 and the runs",
         .text = &request->driver.store.folder},
        {"vary", "KEY=VALUES", "as 1,3,10 or LOW:HIGH:COUNT[:log]; may be repeated",
         .list = &request->varied},
        {"sample", "N", "N quasi-random points of the keys that are LOW:HIGH[:log]",
         .count = &request->design.sample},
        {"table", "FILE", "a row for each run, and a column for each key", .text = &request->design.table},
        {"measure", "NAME...", "the default is final_height, or with --exact height_error",
         .list = &request->measures},
        {"exact", NULL, "measure against the exact flow, where a measure needs one", .flag = &survey->exact},
        {"accuracy", "LIMIT", "the contour of the map; the default is 1%", .text = &request->accuracy},
        {"set", "KEY=VALUE", "change the case in every row; may be repeated", .list = &request->settings},
        {"from", "T", "measure no earlier times, in t_mu", .number = &survey->window.from},
        {"until", "T", "measure no later times, in t_mu", .number = &survey->window.until},
        SESSILE_PICTURE_OPTIONS(request->picture_flags),
        SESSILE_PLAN_OPTIONS(request->driver),
        {0}};
    const SessileSyntax syntax = {"CASE --solver NAME --out DIR --vary KEY=VALUES... [OPTIONS]",
                                  "Runs a case for every combination of the values, and gives a table, a map "
                                  "of the first measure, and\n"
                                  "all the shapes in one file. It makes only the runs that are missing. "
                                  "Under mpirun the ranks share them.",
                                  options, 1, SESSILE_MAX_WORDS};
    return sessile_options_parse(&syntax, argc, argv, &request->operands, error);
}

static bool add_measure(SessileSurvey *survey, const char *name, SessileError *error) {
    SessileMeasure measure;
    if (!sessile_measure_named(name, &measure, error)) {
        return false;
    }
    for (size_t k = 0; k < survey->measure_count; k++) {
        if (strcmp(survey->measures[k].name, measure.name) == 0) {
            return SESSILE_REFUSE(error, "%s is measured twice", measure.name);
        }
    }
    if (sessile_measure_compares(measure.kind) && !survey->exact) {
        return SESSILE_REFUSE(error, "%s needs a reference: add --exact", measure.name);
    }
    if (survey->measure_count == SESSILE_MOST_MEASURES) {
        return SESSILE_REFUSE(error, "a sweep takes at most %d measures", SESSILE_MOST_MEASURES);
    }
    survey->measures[survey->measure_count++] = measure;
    return true;
}

/* In `--measure height_error shape_l2`, the second name arrives as an operand. */
static bool read_names(Request *request, SessileError *error) {
    SessileSurvey *survey = &request->survey;
    char name[SESSILE_NAME_SIZE];
    bool fine = true;
    for (size_t k = 0; k < request->measures.count; k++) {
        for (const char *list = request->measures.items[k];
             fine && sessile_next_listed(&list, name, sizeof name);) {
            fine = add_measure(survey, name, error);
        }
    }
    const bool has_measures = request->measures.count > 0;
    for (size_t k = 0; fine && k < request->operands.count; k++) {
        const char *word = request->operands.items[k];
        if (survey->setup == NULL &&
            !(has_measures && sessile_measure_named(word, &(SessileMeasure){0}, error))) {
            survey->setup = word;
        } else {
            fine = has_measures ? add_measure(survey, word, error)
                                : SESSILE_REFUSE(error, "unexpected argument '%s'", word);
        }
    }
    return fine && (survey->setup != NULL || SESSILE_REFUSE(error, "name the CASE to sweep"));
}

static bool read_request(Request *request, SessileError *error) {
    SessileSurvey *survey = &request->survey;
    survey->settings = request->settings.items;
    survey->setting_count = request->settings.count;
    request->design.varied = request->varied.items;
    request->design.varied_count = request->varied.count;
    request->driver.outputs = sessile_survey_outputs(request->driver.store.folder);
    if (request->accuracy != NULL &&
        !(sessile_text_fraction(request->accuracy, &survey->accuracy) && survey->accuracy > 0)) {
        return SESSILE_REFUSE(error, "--accuracy is a fraction such as 0.01, or a percentage such as 1%%");
    }
    if (request->design.table != NULL &&
        sessile_outputs_would_replace(&request->driver.outputs, request->design.table)) {
        return SESSILE_REFUSE(error, "this sweep would replace its own --table; give it a copy");
    }
    return sessile_window_options_check(survey->window, error) && read_names(request, error) &&
           sessile_picture_options_parse(&request->look, &request->picture_flags, error) &&
           sessile_design_make(&survey->design, &request->design, error);
}

static bool plan(void *state, SessileEngine *engine, SessileError *error) {
    Request *request = state;
    engine->forgets_references = true;
    const bool planned = sessile_survey_plan(&request->survey, engine, error);
    request->driver.outputs.tables[0].columns = request->survey.columns.text;
    return planned;
}

static bool foresee(const void *state, SessileError *error) {
    const Request *request = state;
    const SessileSurvey *survey = &request->survey;
    size_t refused = 0, first = 0;
    for (size_t row = survey->design.row_count; row-- > 0;) {
        if (sessile_survey_problem(survey, row) != NULL) {
            refused++;
            first = row;
        }
    }
    if (refused == 0) {
        return true;
    }
    SessileBuffer name = {0};
    sessile_survey_name_row(survey, first, &name);
    sessile_error_set(error, SESSILE_FAILED, "%zu of %zu rows cannot be run; the first is %s: %s", refused,
                      survey->design.row_count, sessile_buffer_text(&name),
                      sessile_survey_problem(survey, first)->message);
    sessile_buffer_free(&name);
    if (!request->driver.dry_run) {
        fprintf(stderr, "sessile: warning: %s\n", error->message);
    }
    return false;
}

static bool judge(void *state, SessileEngine *engine, SessileVerdicts *verdicts, SessileError *error) {
    return sessile_survey_judge(&((const Request *)state)->survey, engine->store.options.folder, verdicts,
                                error);
}

static void print(const void *state, const SessileVerdicts *verdicts) {
    sessile_survey_print(&((const Request *)state)->survey, verdicts);
}

/* Each is written even if the other cannot be. */
static bool draw(const void *state, const SessileVerdicts *verdicts, SessileError *error) {
    const Request *request = state;
    const char *folder = request->driver.store.folder;
    (void)verdicts;
    const bool has_shapes = sessile_survey_write_shapes(&request->survey, folder, error);
    return sessile_survey_draw_map(&request->survey, request->look, folder,
                                   has_shapes ? error : &(SessileError){0}) &&
           has_shapes;
}

static void point_out(const void *state) {
    const char *folder = ((const Request *)state)->driver.store.folder;
    printf("Table: %s/sweep.csv\nShapes: %s/shapes.h5\n", folder, folder);
    sessile_point_out_picture("Map", folder, "map");
}

bool sessile_command_sweep(int argc, char **argv, SessileError *error) {
    static const SessileSteps steps = {"rows", plan, judge, print, foresee, draw, point_out};
    Request request = {.driver.store.start_single = sessile_run_in_copy,
                       .survey = {.window = sessile_window_all(), .accuracy = NAN}};
    if (!parse_arguments(&request, argc, argv, error)) {
        return false;
    }
    /* A request that is mistyped leaves the files of an earlier sweep alone. */
    const bool fine = read_request(&request, error)
                          ? sessile_drive(&steps, &request, &request.driver, error)
                          : sessile_json_conclude(json_object(), request.driver.json, false, error);
    sessile_survey_free(&request.survey);
    return fine;
}
