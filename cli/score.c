/* sessile score */
#include "compare/score/score.h"

#include <math.h>

#include "cli/commands.h"
#include "cli/driver.h"
#include "cli/solvers.h"

typedef struct {
    SessileDriverOptions driver;
    SessileArguments solvers, benchmarks;
    double budget; /* in minutes; or NaN */
    SessileBuffer other_options;
    SessileScoreRequest choice;
    SessileScore score;
} Request;

static bool find_solvers(const SessileArguments *names, const SessileSolver **solvers, SessileError *error) {
    if (names->count == 0) {
        return sessile_solvers_find(NULL, NULL, error) != NULL;
    }
    for (size_t k = 0; k < names->count; k++) {
        solvers[k] = sessile_solvers_find(names->items[k], NULL, error);
        if (solvers[k] == NULL) {
            return false;
        }
        if (solvers[k]->program != NULL && solvers[k]->program->missing != NULL) {
            return SESSILE_FAIL(error, "%s", solvers[k]->program->missing);
        }
        for (size_t earlier = 0; earlier < k; earlier++) {
            if (solvers[earlier] == solvers[k]) {
                return SESSILE_REFUSE(error, "the solver %s is named twice", solvers[k]->name);
            }
        }
    }
    return true;
}

static void add_option(SessileBuffer *command, const char *name, const char *value) {
    if (value != NULL) {
        sessile_command_add_word(command, name);
        sessile_command_add_word(command, value);
    }
}

/* Those that advice repeats, so that it scores the same thing and finds the same runs. */
static const char *spell_other_options(Request *request) {
    SessileBuffer *command = &request->other_options;
    for (size_t k = 0; k < request->driver.settings.count; k++) {
        add_option(command, "--set", request->driver.settings.items[k]);
    }
    add_option(command, "--file", request->choice.file);
    add_option(command, "--accuracy", request->choice.accuracy);
    sessile_buffer_add(command, request->driver.store.keep_older ? " --keep-older-runs" : "");
    add_option(command, "--out", request->driver.store.folder);
    return sessile_buffer_text(command);
}

static bool check_budget(const Request *request, SessileError *error) {
    if (request->budget <= 0) {
        return SESSILE_REFUSE(error, "--budget is a number of minutes above 0");
    }
    return isnan(request->budget) || !request->driver.store.no_run ||
           SESSILE_REFUSE(error, "--budget makes runs, so it cannot go with --no-run");
}

static bool plan(void *state, SessileEngine *engine, SessileError *error) {
    Request *request = state;
    const SessileSolver *solvers[SESSILE_MAX_WORDS];
    SessileScoreRequest choice = request->choice;
    choice.solvers = solvers;
    choice.solver_words = request->solvers.items;
    choice.other_options = spell_other_options(request);
    choice.solver_count = request->solvers.count;
    choice.names = request->benchmarks.items;
    choice.name_count = request->benchmarks.count;
    return check_budget(request, error) && find_solvers(&request->solvers, solvers, error) &&
           sessile_score_read(&choice, &request->score, engine, error);
}

static bool judge(void *state, SessileEngine *engine, SessileVerdicts *verdicts, SessileError *error) {
    Request *request = state;
    SessileScore *score = &request->score;
    if (!sessile_score_predict(score, engine, error)) {
        return false;
    }
    sessile_score_grade(score);
    return (isnan(request->budget) || sessile_score_refine(score, engine, 60 * request->budget, error)) &&
           sessile_score_judge(score, verdicts, error);
}

static void print(const void *state, const SessileVerdicts *verdicts) {
    (void)verdicts;
    sessile_score_print(&((const Request *)state)->score, stdout);
}

static bool draw(const void *state, const SessileVerdicts *verdicts, SessileError *error) {
    const Request *request = state;
    (void)verdicts;
    sessile_expect_pictures();
    return sessile_score_write_page(&request->score, request->driver.store.folder, error);
}

static void point_out(const void *state) {
    printf("\nScorecard: %s/index.html, with score.csv and junit.xml\n",
           ((const Request *)state)->driver.store.folder);
}

bool sessile_command_score(int argc, char **argv, SessileError *error) {
    static const SessileSteps steps = {"scores", plan, judge, print, .draw = draw, .point_out = point_out};
    Request request = {.driver.settings_keep_flow = true, .budget = NAN};
    const SessileOption options[] = {
        {"solver", "NAME", "a solver, or the path of a solver.ini; may be repeated",
         .list = &request.solvers},
        {"out", "DIR", "folder for the scorecard and the runs", .text = &request.driver.store.folder},
        {"benchmark", "NAME", "take only this benchmark; may be repeated", .list = &request.benchmarks},
        {"accuracy", "1%", "how near to the exact flow the solver's limit must be shown to lie",
         .text = &request.choice.accuracy},
        {"budget", "MINUTES", "of processor time, to refine further where that cannot be told yet",
         .number = &request.budget},
        {"resolutions", "LIST", "cells per R0, in place of each benchmark's: 16,32,64",
         .text = &request.choice.resolutions},
        {"tolerances", "LIST", "the same for solvers without a grid: 1e-3,1e-4,1e-5",
         .text = &request.choice.tolerances},
        {"set", "SECTION.KEY=VALUE", "change a solver's key in every run; may be repeated",
         .list = &request.driver.settings},
        {"file", "FILE", "a file of benchmarks, in place of the shipped one", .text = &request.choice.file},
        SESSILE_PLAN_OPTIONS(request.driver),
        {0}};
    const SessileSyntax syntax = {
        "--solver NAME [--solver NAME]... --out DIR [OPTIONS]",
        "Runs each solver on the benchmarks that it can, at three resolutions or "
        "more, and gives its error\n"
        "against the exact flow, its observed order and its cost. Fails unless each "
        "solver converges to it,\nwithin the accuracy.",
        options, 0, 0};
    SessileArguments operands;
    if (!sessile_options_parse(&syntax, argc, argv, &operands, error)) {
        return false;
    }
    request.driver.outputs = sessile_score_outputs(request.driver.store.folder);
    const bool fine = sessile_drive(&steps, &request, &request.driver, error);
    sessile_score_free(&request.score);
    sessile_buffer_free(&request.other_options);
    return fine;
}
