#include "cli/driver.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h> /* macOS declares mkdtemp here */

#include "cli/solvers.h"
#include "compare/plot/plot.h"
#include "compare/store/progress.h"
#include "core/run.h"
#include "core/system/launch.h"
#include "core/system/process.h"
#include "core/system/ranks.h"

bool sessile_window_options_check(SessileWindow window, SessileError *error) {
    return window.from <= window.until ||
           SESSILE_REFUSE(error, "--from %g is later than --until %g", window.from, window.until);
}

bool sessile_expect_pictures(void) {
    SessileError absence;
    const bool available = sessile_plot_available(&absence);
    if (!available) {
        sessile_note_tell(absence.message);
    }
    return available;
}

void sessile_point_out_picture(const char *title, const char *folder, const char *stem) {
    if (sessile_expect_pictures()) {
        printf("%s: %s/%s.svg\n", title, folder, stem);
    }
}

bool sessile_scratch_folder(char folder[SESSILE_PATH_SIZE], SessileError *error) {
    const char *parent = getenv("TMPDIR");
    return sessile_path_join(folder, parent != NULL && *parent != '\0' ? parent : "/tmp", "sessile-XXXXXX",
                             error) &&
           (mkdtemp(folder) != NULL ||
            SESSILE_FAIL(error, "cannot make %s: %s; set TMPDIR to another folder", folder, strerror(errno)));
}

typedef struct {
    const SessileSteps *steps;
    void *state;
    const SessileDriverOptions *options;
    char program[SESSILE_PATH_SIZE];
    SessileEngine engine;
    SessileVerdicts verdicts;
    bool leads;        /* this is rank 0 */
    bool may_write;    /* the guard has passed the folder, and verdicts are to be written to it */
    bool has_answered; /* the JSON is printed */
} Drive;

static bool open_engine(Drive *drive, SessileError *error) {
    const SessileDriverOptions *options = drive->options;
    drive->engine = (SessileEngine){
        .solvers = {sessile_solvers, sessile_solvers_find},
        .settings = {options->settings.count, options->settings.items, options->settings_keep_flow},
        .store.options = options->store};
    SessileStoreOptions *store = &drive->engine.store.options;
    store->program = drive->program;
    store->log = stderr;
    if (store->folder == NULL) {
        return SESSILE_REFUSE(error, "give a folder with --out");
    }
    if (sessile_is_file(store->folder)) {
        return SESSILE_REFUSE(error, "--out must name a folder, but %s is a file", store->folder);
    }
    if (store->only_solver != NULL) {
        const SessileSolver *solver = sessile_solvers_find(store->only_solver, NULL, error);
        if (solver == NULL) {
            return false;
        }
        store->only_solver = solver->name;
    }
    return sessile_process_own_path(drive->program, error);
}

static bool guard_folder(Drive *drive, SessileError *error) {
    const SessileDriverOptions *options = drive->options;
    if (options->outputs.folder == NULL || options->dry_run || options->store.only_solver != NULL) {
        return true;
    }
    drive->may_write = sessile_outputs_guard(&options->outputs, error);
    return drive->may_write;
}

/* The runs are planned before this: each is made by one process, and must be planned as by one. */
static bool start_ranks(Drive *drive, bool ready, SessileError *error) {
    SessileError trouble;
    if (!drive->options->alone && !sessile_ranks_start(&trouble)) {
        *error = trouble;
        return false;
    }
    SessileStoreOptions *store = &drive->engine.store.options;
    if (store->jobs == 0) {
        store->jobs = sessile_ranks_count() > 1 ? 1 : sessile_run_threads(0);
    }
    if (getenv(SESSILE_ALONE_VARIABLE) != NULL) { /* as it is once MPI runs, which a copy would disturb */
        store->start_single = NULL;
    }
    drive->leads = sessile_rank() == 0;
    drive->may_write = drive->may_write && drive->leads;
    return sessile_ranks_agree(ready, error);
}

/* `claim` is for a command that goes on, and so needs its folder. */
static bool withdraw(const Drive *drive, const char *cause, bool claim, SessileError *error) {
    const SessileOutputs *outputs = &drive->options->outputs;
    if (!drive->may_write || (claim && !sessile_folder_make(outputs->folder, error))) {
        return !drive->may_write;
    }
    const int lock = sessile_outputs_lock(outputs);
    const bool withdrawn = sessile_outputs_withdraw(outputs, cause, claim, error);
    sessile_outputs_unlock(lock);
    return withdrawn;
}

/* Ends a command that judges nothing. `sound` is its outcome, and the error has the cause. */
static bool list_runs(Drive *drive, bool sound, SessileError *error) {
    json_t *json = json_object();
    json_object_set_new(json, "runs", sessile_store_list(&drive->engine.store));
    drive->has_answered = true;
    return sessile_json_conclude(json, drive->options->json, sound, error);
}

static bool runs_succeeded(const SessileStore *store, SessileError *error) {
    size_t failures = 0;
    for (size_t k = 0; k < store->count; k++) {
        failures += store->runs[k]->attempted && !store->runs[k]->finished ? 1 : 0;
    }
    return failures == 0 || SESSILE_FAIL(error, "%zu of the runs failed; their logs are in %s/runs", failures,
                                         store->options.folder);
}

static bool write_files(Drive *drive, SessileError *error) {
    const SessileOutputs *outputs = &drive->options->outputs;
    const int lock = drive->may_write ? sessile_outputs_lock(outputs) : -1;
    SessileError trouble;
    const bool drawn =
        drive->steps->draw == NULL || drive->steps->draw(drive->state, &drive->verdicts, &trouble);
    const bool fine = (drawn || sessile_verdicts_fail(&drive->verdicts, "files", trouble.message, error)) &&
                      (!drive->may_write || sessile_outputs_write(outputs, &drive->verdicts, error));
    sessile_outputs_unlock(lock);
    if (fine && drawn && !drive->options->json && drive->steps->point_out != NULL) {
        drive->steps->point_out(drive->state);
    }
    return fine;
}

static bool conclude(Drive *drive, SessileError *error) {
    SessileVerdicts *verdicts = &drive->verdicts;
    const bool json = drive->options->json;
    if (!sessile_engine_measure(&drive->engine, error) ||
        !drive->steps->judge(drive->state, &drive->engine, verdicts, error) ||
        !sessile_verdicts_close(verdicts, error)) {
        return false;
    }
    if (!json) {
        drive->steps->print(drive->state, verdicts);
        fflush(stdout);
    }
    if (!write_files(drive, error)) {
        return false;
    }
    for (size_t k = 0; !json && k < verdicts->count; k++) {
        if (verdicts->items[k]->of_command) {
            printf("FAIL: %s\n", verdicts->items[k]->reason);
        }
    }
    sessile_verdicts_complete_json(verdicts);
    drive->has_answered = true;
    return (!json || sessile_json_print(verdicts->json, error)) && sessile_verdicts_status(verdicts, error);
}

static bool work(Drive *drive, SessileError *error) {
    const SessileDriverOptions *options = drive->options;
    SessileStore *store = &drive->engine.store;
    const bool sound =
        !drive->leads || drive->steps->foresee == NULL || drive->steps->foresee(drive->state, error);
    if (drive->leads && (options->dry_run ? !options->json : !options->store.no_run)) {
        sessile_store_announce(store, options->dry_run, options->dry_run ? stdout : stderr);
    }
    if (options->dry_run) {
        return !drive->leads || list_runs(drive, sound, error);
    }
    char cause[SESSILE_NAME_SIZE];
    snprintf(cause, sizeof cause, "sessile %s did not finish",
             drive->may_write ? options->outputs.command : "");
    if (!sessile_ranks_agree(withdraw(drive, cause, true, error), error) ||
        !sessile_store_make(store, error)) {
        return false;
    }
    sessile_ranks_stop(); /* what the leader runs from here on, such as a fit, it runs alone */
    if (!drive->leads) {
        return true;
    }
    return options->store.only_solver != NULL ? list_runs(drive, runs_succeeded(store, error), error)
                                              : conclude(drive, error);
}

bool sessile_drive(const SessileSteps *steps, void *state, const SessileDriverOptions *options,
                   SessileError *error) {
    Drive drive = {
        .steps = steps, .state = state, .options = options, .verdicts = sessile_verdicts_create(steps->noun)};
    const bool ready =
        open_engine(&drive, error) && guard_folder(&drive, error) && steps->plan(state, &drive.engine, error);
    const bool fine = start_ranks(&drive, ready, error) && work(&drive, error);
    if (!fine && drive.leads && !drive.has_answered) {
        SessileError lesser;
        withdraw(&drive, error->message, false, &lesser);
        sessile_json_conclude(json_object(), options->json, false, error);
    }
    sessile_verdicts_free(&drive.verdicts);
    sessile_engine_free(&drive.engine);
    return fine;
}
