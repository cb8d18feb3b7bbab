#include "compare/store/older.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>

#include "core/case/keys.h"
#include "core/case_file.h"
#include "core/run/record.h"

enum {
    RESULT_KEYS = SESSILE_KEYS_PHYSICS | SESSILE_KEYS_NUMERICS | SESSILE_KEYS_END | SESSILE_KEYS_SAMPLING
};

void sessile_drop_unheeded_keys(const SessileSolver *solver, SessileCase *setup) {
    sessile_solver_simplify(solver, setup, NULL);
    if (solver->program != NULL || solver->traits.section == NULL) {
        return;
    }
    for (size_t k = 0; sessile_key_at(k) != NULL; k++) {
        const SessileKey *key = sessile_key_at(k);
        if (key->group == SESSILE_KEYS_NUMERICS && !sessile_key_in_section(key, solver->traits.section)) {
            sessile_key_store(key, setup, key->fallback);
        }
    }
    memset(setup->external.keys, 0, sizeof setup->external.keys);
}

/* `file` is the NAME.ini beside a run's folder. */
static bool read_run(SessileOlderRun *run, const char *store, const char *file) {
    char path[SESSILE_PATH_SIZE];
    const size_t length = strlen(file);
    SessileRecord record;
    SessileError unreadable;
    if (length < 5 || strcmp(file + length - 4, ".ini") != 0 ||
        strncmp(file, run->solver->name, strlen(run->solver->name)) != 0 ||
        !sessile_path_format(run->folder, &unreadable, "%s/runs/%.*s", store, (int)(length - 4), file) ||
        !sessile_record_read(&record, run->folder, &unreadable) || !record.finished ||
        strcmp(record.solver, run->solver->name) != 0 ||
        !sessile_path_format(path, &unreadable, "%s.ini", run->folder) ||
        !sessile_case_read(&run->asked, path, NULL, 0, &unreadable)) {
        return false;
    }
    run->planned = record.setup;
    /* The asked case names the user's profile, which may have changed; the folder has the copy that ran. */
    memcpy(run->asked.drop.profile, run->planned.drop.profile, sizeof run->asked.drop.profile);
    sessile_drop_unheeded_keys(run->solver, &run->asked);
    return true;
}

/* A run that cannot be read, or held in memory, is made again. */
static void add_run(SessileOlderRuns *older, const char *store, const SessileSolver *solver,
                    const char *file) {
    SessileError no_memory;
    SessileOlderRun *run =
        sessile_append_new(&older->runs, &older->count, &older->capacity, sizeof *run, &no_memory);
    if (run == NULL) {
        return;
    }
    run->solver = solver;
    if (!read_run(run, store, file)) {
        free(older->runs[--older->count]);
    }
}

static void read_runs(SessileOlderRuns *older, const char *store, const SessileSolver *solver) {
    char path[SESSILE_PATH_SIZE];
    SessileError too_long;
    DIR *folder = sessile_path_join(path, store, "runs", &too_long) ? opendir(path) : NULL;
    if (folder == NULL) {
        return;
    }
    for (const struct dirent *entry = readdir(folder); entry != NULL; entry = readdir(folder)) {
        add_run(older, store, solver, entry->d_name);
    }
    closedir(folder);
}

/* Another build may have planned the case otherwise, so a run is also known by the case that was asked for.
 */
static bool is_same(const SessileOlderRun *run, const SessileOlderRun *wanted) {
    return strcmp(run->solver->name, wanted->solver->name) == 0 &&
           (!sessile_case_differs(&run->planned, &wanted->planned, RESULT_KEYS, NULL) ||
            !sessile_case_differs(&run->asked, &wanted->asked, RESULT_KEYS, NULL));
}

const SessileOlderRun *sessile_older_find(SessileOlderRuns *older, const char *store,
                                          const SessileOlderRun *wanted) {
    SessileError no_memory;
    if (json_object_get(older->solvers_read, wanted->solver->name) == NULL &&
        sessile_index_add(&older->solvers_read, wanted->solver->name, older->count, &no_memory)) {
        read_runs(older, store, wanted->solver);
    }
    const char *name = sessile_path_name(wanted->folder);
    for (size_t k = 0; k < older->count; k++) { /* names are far quicker to compare than cases */
        if (strcmp(sessile_path_name(older->runs[k]->folder), name) == 0 && is_same(older->runs[k], wanted)) {
            return older->runs[k];
        }
    }
    for (size_t k = 0; k < older->count; k++) {
        if (is_same(older->runs[k], wanted)) {
            return older->runs[k];
        }
    }
    return NULL;
}

void sessile_older_free(SessileOlderRuns *older) {
    for (size_t k = 0; k < older->count; k++) {
        free(older->runs[k]);
    }
    free(older->runs);
    json_decref(older->solvers_read);
    *older = (SessileOlderRuns){0};
}
