/* sessile study */
#include "cli/commands.h"
#include "cli/driver.h"
#include "cli/picture_options.h"
#include "compare/engine/merged_keys.h"
#include "compare/study/plot.h"
#include "core/shipped.h"

typedef struct {
    SessileDriverOptions driver;
    const char *file, *accuracy;
    SessileStudy study;
    SessilePictureFlags flags;
    SessilePictureOptions look;
} Request;

static bool plan(void *state, SessileEngine *engine, SessileError *error) {
    Request *request = state;
    return sessile_picture_options_parse(&request->look, &request->flags, error) &&
           sessile_study_read(request->file, request->accuracy, &request->study, engine, error);
}

static bool judge(void *state, SessileEngine *engine, SessileVerdicts *verdicts, SessileError *error) {
    Request *request = state;
    (void)engine;
    verdicts->measuring_suffices = request->accuracy == NULL;
    sessile_study_converge(&request->study);
    return sessile_study_judge(&request->study, verdicts, error);
}

static void print(const void *state, const SessileVerdicts *verdicts) {
    (void)verdicts;
    sessile_study_print(&((const Request *)state)->study, stdout);
}

static bool draw(const void *state, const SessileVerdicts *verdicts, SessileError *error) {
    const Request *request = state;
    (void)verdicts;
    return sessile_plot_study(&request->study, request->driver.store.folder, request->look, error);
}

static void point_out(const void *state) {
    const Request *request = state;
    const char *folder = request->driver.store.folder, *name = request->study.name;
    printf("\nTables: %s/%s_points.csv and %s_fits.csv\n", folder, name, name);
    sessile_point_out_picture("Plot", folder, name);
}

bool sessile_command_study(int argc, char **argv, SessileError *error) {
    static const SessileSteps steps = {"curves", plan, judge, print, .draw = draw, .point_out = point_out};
    Request request = {0};
    const SessileOption options[] = {
        {"out", "DIR", "folder for the tables, the plot and the runs", .text = &request.driver.store.folder},
        {"accuracy", "1%", "fail unless each error is shown to tend to within this",
         .text = &request.accuracy},
        SESSILE_PICTURE_OPTIONS(request.flags),
        SESSILE_GATE_AND_STUDY_OPTIONS(request.driver),
        {0}};
    const SessileSyntax syntax = {
        "FILE --out DIR [OPTIONS]",
        "Runs what is missing of a study's sweeps, and gives their errors, observed order and extrapolated\n"
        "limit. FILE is a study file, or the name of a shipped study. Under mpirun the ranks share the runs.",
        options, 1, 1};
    SessileArguments operands;
    char path[SESSILE_PATH_SIZE], name[SESSILE_NAME_SIZE];
    if (!sessile_options_parse(&syntax, argc, argv, &operands, error)) {
        return false;
    }
    request.file = operands.items[0];
    SessileError reported_by_the_plan;
    sessile_file_stem(
        sessile_shipped_resolve(path, SESSILE_SHIPPED_STUDY, request.file, NULL, &reported_by_the_plan)
            ? path
            : request.file,
        name);
    request.driver.outputs = sessile_study_outputs(name, request.driver.store.folder);
    const bool fine = sessile_drive(&steps, &request, &request.driver, error);
    sessile_study_free(&request.study);
    return fine;
}
