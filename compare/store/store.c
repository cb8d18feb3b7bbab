#include "compare/store/store.h"

#include <math.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>

#include "compare/foreign.h"
#include "compare/store/index.h"
#include "compare/store/run_name.h"
#include "compare/store/stages.h"
#include "core/base/text.h"
#include "core/case_file.h"
#include "core/run.h"
#include "core/run/record.h"
#include "core/system/ranks.h"

static bool adopt(SessileOlderRuns *older, const char *store, SessileRun *run) {
    SessileOlderRun wanted = {.solver = run->solver, .asked = run->asked, .planned = run->planned};
    memcpy(wanted.folder, run->folder, sizeof wanted.folder);
    const SessileOlderRun *same = sessile_older_find(older, store, &wanted);
    if (same != NULL) {
        run->planned = same->planned;
        sessile_solver_simplify(run->solver, &run->planned, NULL);
        memcpy(run->folder, same->folder, sizeof run->folder);
    }
    return same != NULL;
}

bool sessile_run_refresh(SessileRun *run) {
    run->finished =
        run->finished || sessile_run_state(run->folder, run->solver, &run->planned) == SESSILE_RUN_FINISHED;
    return run->finished;
}

/* A plan's loops are too short to share: further threads would spend longer waiting than it takes. */
static bool plan_alone(SessileRun *run, SessileError *error) {
    const int threads = omp_get_max_threads();
    omp_set_num_threads(1);
    const bool planned = sessile_run_plan(run->solver, &run->planned, &run->plan, error);
    omp_set_num_threads(threads);
    return planned;
}

/* Plans the run, and keeps it unless another case has led to the same. Returns its place, or NULL. */
static json_t *place_new(SessileStore *store, const SessileSolver *solver, const SessileCase *asked,
                         const char *label, SessileError *error) {
    SessileRun *run = sessile_append_new(&store->runs, &store->count, &store->capacity, sizeof *run, error);
    if (run == NULL) {
        return NULL;
    }
    run->solver = solver;
    sessile_file_word(label, run->label, sizeof run->label);
    run->asked = run->planned = *asked;
    json_t *place = NULL;
    if (plan_alone(run, error) && sessile_store_name_run(store, run, error)) {
        place = json_object_get(store->places, run->name);
        if (place == NULL && sessile_index_add(&store->places, run->name, store->count - 1, error)) {
            run->finished = sessile_run_refresh(run) ||
                            (store->options.keep_older && adopt(&store->older, store->options.folder, run)) ||
                            (store->options.kept != NULL && adopt(&store->kept, store->options.kept, run));
            return json_object_get(store->places, run->name);
        }
    }
    free(store->runs[--store->count]);
    return place;
}

/* Planning may solve for an equilibrium drop, so a case that was asked for before is not planned again. */
SessileRun *sessile_store_add(SessileStore *store, const SessileSolver *solver, const SessileCase *setup,
                              const char *label, SessileError *error) {
    SessileCase asked = *setup;
    sessile_drop_unheeded_keys(solver, &asked);
    SessileBuffer key = {0};
    sessile_buffer_format(&key, "%s\n", solver->name);
    sessile_case_format(&asked, NULL, &key);
    SessileRun *run = NULL;
    if (sessile_buffer_complete(&key, error)) {
        const json_t *place = json_object_get(store->places, key.text);
        place = place != NULL ? place : place_new(store, solver, &asked, label, error);
        const size_t index = (size_t)json_integer_value(place);
        run = place != NULL && sessile_index_add(&store->places, key.text, index, error) ? store->runs[index]
                                                                                         : NULL;
    }
    sessile_buffer_free(&key);
    return run;
}

void sessile_store_free(SessileStore *store) {
    for (size_t k = 0; k < store->count; k++) {
        sessile_notes_free(&store->runs[k]->notes);
        sessile_result_free(&store->runs[k]->result);
        free(store->runs[k]);
    }
    free(store->runs);
    json_decref(store->places);
    json_decref(store->folders);
    sessile_older_free(&store->older);
    sessile_older_free(&store->kept);
    *store = (SessileStore){0};
}

/* `record` is NULL if the folder has none. The scheduler may know the cause already. */
static void explain_absence(SessileRun *run, const SessileRecord *record) {
    SessileError *problem = &run->problem;
    if (problem->status != SESSILE_OK) {
        return;
    }
    if (run->attempted && record != NULL && record->finished) {
        sessile_error_set(
            problem, SESSILE_FAILED,
            "the run %s finished, but its solver changed meanwhile; an adapter that writes into its own "
            "folder must list its 'files' in solver.ini",
            run->folder);
    } else if (record != NULL &&
               (run->attempted ? record->cause[0] != '\0' : sessile_record_failed(record)) &&
               sessile_run_state(run->folder, run->solver, &run->planned) == SESSILE_RUN_UNFINISHED) {
        sessile_error_set(problem, SESSILE_FAILED, "the run %s failed: %s", run->folder, record->cause);
    } else if (run->attempted) {
        sessile_error_set(problem, SESSILE_FAILED, "the run %s was killed, or could not start; see %s.log",
                          run->folder, run->name);
    } else {
        run->missing = true;
        sessile_error_set(problem, SESSILE_FAILED, "the run %s is missing, unfinished or out of date",
                          run->name);
    }
}

static void read_release(SessileRun *run) {
    char path[SESSILE_PATH_SIZE];
    SessileError absent;
    char *text = sessile_path_join(path, run->folder, SESSILE_RELEASE_FILE, &absent) && sessile_is_file(path)
                     ? sessile_text_load(path, SESSILE_PATH_SIZE, &absent)
                     : NULL;
    char *line = text != NULL ? sessile_text_next_line(&(char *){text}) : NULL;
    snprintf(run->release, sizeof run->release, "%s", line != NULL ? sessile_text_trim(line) : "");
    free(text);
}

static void settle(SessileRun *run) {
    SessileRecord record;
    SessileError absent;
    const bool finished = run->finished || (run->attempted && sessile_run_refresh(run));
    const bool has_record = sessile_record_read(&record, run->folder, &absent);
    run->settled = true;
    run->wall_seconds = run->processor_seconds = NAN;
    snprintf(run->version, sizeof run->version, "%s", has_record ? record.version : "");
    if (!finished || !has_record) {
        explain_absence(run, has_record ? &record : NULL);
        return;
    }
    run->problem = (SessileError){0};
    read_release(run);
    run->cores = record.threads * record.ranks;
    run->wall_seconds = record.wall_seconds;
    run->processor_seconds = record.processor_seconds;
    if (strcmp(record.fingerprint, sessile_solver_fingerprint(run->solver)) != 0) {
        sessile_notes_add(&run->notes, "%s was made by another build, %s", sessile_path_name(run->folder),
                          run->version);
    }
}

bool sessile_store_make(SessileStore *store, SessileError *error) {
    if (!store->options.no_run && !sessile_store_work(store, error)) {
        return false;
    }
    for (size_t k = 0; sessile_rank() == 0 && k < store->count; k++) {
        if (!store->runs[k]->settled) {
            settle(store->runs[k]);
        }
    }
    for (size_t k = 0; sessile_rank() == 0 && k < store->count; k++) {
        sessile_store_state_uncertainty(store->runs[k]);
    }
    return true;
}

const SessileResult *sessile_run_result(SessileRun *run, SessileError *error) {
    if (!run->is_read && run->problem.status == SESSILE_OK) {
        SessileError unreadable;
        run->is_read = sessile_result_read(&run->result, run->folder, NULL, &unreadable);
        if (!run->is_read) {
            sessile_error_set(&run->problem, SESSILE_FAILED, "%s", unreadable.message);
        }
    }
    if (!run->is_read) {
        *error = run->problem;
    }
    return run->is_read ? &run->result : NULL;
}
