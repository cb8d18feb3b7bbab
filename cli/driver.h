/* Takes a command from its plan to its exit status. The commands that compare differ only in these steps. */
#ifndef SESSILE_CLI_DRIVER_H
#define SESSILE_CLI_DRIVER_H

#include "cli/json_output.h"
#include "cli/options.h"
#include "compare/engine/engine.h"
#include "compare/engine/outputs.h"

/* Start it as {0}, or with a default folder. */
typedef struct {
    SessileStoreOptions store;
    SessileArguments settings; /* for the engine */
    bool settings_keep_flow;
    bool dry_run, json;
    bool alone;             /* MPI is not started */
    SessileOutputs outputs; /* without a folder, nothing but the runs is written */
} SessileDriverOptions;

/* Entries for a table of SessileOption. */
// clang-format off
#define SESSILE_STORE_OPTIONS(options)                                                                       \
    {"jobs", "N", "cores to use (default: all; under MPI, one a rank)", .count = &(options).store.jobs},     \
    {"keep-older-runs", NULL, "accept finished runs of the same case by another build",                      \
     .flag = &(options).store.keep_older},                                                                   \
    SESSILE_JSON_OPTION((options).json)

#define SESSILE_PLAN_OPTIONS(options)                                                                        \
    {"dry-run", NULL, "list the runs and their cost, and stop", .flag = &(options).dry_run},                 \
    {"no-run", NULL, "make no runs: use those that are finished", .flag = &(options).store.no_run},          \
    SESSILE_STORE_OPTIONS(options)

#define SESSILE_GATE_AND_STUDY_OPTIONS(options)                                                              \
    {"set", "KEY=VALUE", "change the case on both sides of every comparison; may be repeated",               \
     .list = &(options).settings},                                                                           \
    {"solver", "NAME", "only make this solver's runs, and stop", .text = &(options).store.only_solver},      \
    SESSILE_PLAN_OPTIONS(options)
// clang-format on

/* Each step gets the command's own state first. The last three may be NULL. */
typedef struct {
    const char *noun; /* what is judged, as "gates" */
    bool (*plan)(void *state, SessileEngine *engine, SessileError *error);
    bool (*judge)(void *state, SessileEngine *engine, SessileVerdicts *verdicts, SessileError *error);
    void (*print)(const void *state, const SessileVerdicts *verdicts);

    /* Before the runs: says what is wrong already, and fails if something cannot be measured. Only --dry-run
     * stops for that. */
    bool (*foresee)(const void *state, SessileError *error);
    /* Writes pictures and pages. A failure is one more verdict. */
    bool (*draw)(const void *state, const SessileVerdicts *verdicts, SessileError *error);
    /* Tells the terminal where they are. */
    void (*point_out)(const void *state);
} SessileSteps;

bool sessile_drive(const SessileSteps *steps, void *state, const SessileDriverOptions *options,
                   SessileError *error);

/* Refuses a --from that is later than --until. */
bool sessile_window_options_check(SessileWindow window, SessileError *error);

/* Whether gnuplot is there to draw. If not, a note says so. */
bool sessile_expect_pictures(void);

/* Prints "TITLE: FOLDER/STEM.svg", or that note. */
void sessile_point_out_picture(const char *title, const char *folder, const char *stem);

/* Makes a new folder in TMPDIR, which the caller removes. */
bool sessile_scratch_folder(char folder[SESSILE_PATH_SIZE], SessileError *error);

#endif
