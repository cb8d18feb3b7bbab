#include "compare/store/store.h"

#include <dirent.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/case_file.h"
#include "core/run.h"
#include "core/run/record.h"

enum {
    RESULT_KEYS = SESSILE_KEYS_PHYSICS | SESSILE_KEYS_NUMERICS | SESSILE_KEYS_END | SESSILE_KEYS_SAMPLING,
    FILE_LIMIT = 1 << 28
};

/* FNV-1a. */
static uint64_t add_to_hash(uint64_t hash, const char *bytes, size_t size) {
    for (size_t k = 0; k < size; k++) {
        hash = (hash ^ (unsigned char)bytes[k]) * UINT64_C(0x100000001b3);
    }
    return hash;
}

/* Of all that decides the result: a start profile counts by its content, and the checkpoints not at all. */
static bool hash_case(SessileCase setup, uint64_t *hash, SessileError *error) {
    SessileBuffer text = {0};
    setup.time.checkpoint_minutes = 0;
    sessile_case_format(&setup, SESSILE_START_COPY, &text);
    *hash = add_to_hash(UINT64_C(0xcbf29ce484222325), text.text, text.length);
    bool fine = sessile_buffer_complete(&text, error);
    sessile_buffer_free(&text);
    if (fine && setup.drop.start == SESSILE_START_PROFILE) {
        size_t size = 0;
        char *profile = sessile_file_read(setup.drop.profile, FILE_LIMIT, &size, error);
        fine = profile != NULL;
        *hash = fine ? add_to_hash(*hash, profile, size) : 0;
        free(profile);
    }
    return fine;
}

/* Such as iblb-3d_angle45_xi0.05_re66.7_r60_1a2b3c4d5e. */
static bool name_run(const SessileStore *store, SessileStoredRun *run, SessileError *error) {
    const SessileCase *setup = &run->planned;
    char physics[64] = "free", lattice[48] = "";
    uint64_t hash;
    if (!hash_case(*setup, &hash, error)) {
        return false;
    }
    if (setup->has_shear) {
        snprintf(physics, sizeof physics, "shear_ca%.3g", setup->shear.capillary);
    } else if (setup->has_wall) {
        snprintf(physics, sizeof physics, "%sangle%.3g_%s%.3g",
                 setup->drop.start == SESSILE_START_SPHERE ? "sphere_" : "", setup->wall.angle,
                 setup->wall.slip > 0 ? "slip" : "xi", setup->wall.xi + setup->wall.slip);
    }
    const SessileTraits *traits = &run->solver->traits;
    if (traits->accuracy_key != NULL && !traits->exact) {
        snprintf(lattice, sizeof lattice, "_re%.3g_r%.4g",
                 setup->has_shear ? setup->shear.reynolds : setup->drop.reynolds,
                 sessile_case_number(setup, traits->accuracy_key));
    }
    snprintf(run->name, sizeof run->name, "%.24s_%.48s%.32s_%010" PRIx64, run->solver->name, physics, lattice,
             hash >> 24);
    return sessile_path_format(run->folder, error, "%s/runs/%s", store->options.folder, run->name);
}

/* Another build may have planned the case otherwise, so its run is also known by the case that was asked for.
 */
static bool adopt_if_same(const SessileStore *store, SessileStoredRun *run, const char *file) {
    char folder[SESSILE_PATH_SIZE], path[SESSILE_PATH_SIZE];
    const size_t length = strlen(file);
    SessileRecord record;
    SessileCase asked;
    SessileError unreadable;
    if (length < 5 || strcmp(file + length - 4, ".ini") != 0 ||
        strncmp(file, run->solver->name, strlen(run->solver->name)) != 0 ||
        !sessile_path_format(folder, &unreadable, "%s/runs/%.*s", store->options.folder, (int)(length - 4),
                             file) ||
        !sessile_path_format(path, &unreadable, "%s.ini", folder) ||
        !sessile_case_read(&asked, path, NULL, 0, &unreadable) ||
        !sessile_record_read(&record, folder, &unreadable) || !record.finished ||
        strcmp(record.solver, run->solver->name) != 0) {
        return false;
    }
    /* The asked case names the user's profile, which may have changed; the folder has the copy that was run.
     */
    memcpy(asked.drop.profile, record.setup.drop.profile, sizeof asked.drop.profile);
    const bool same = !sessile_case_differs(&record.setup, &run->planned, RESULT_KEYS, NULL) ||
                      !sessile_case_differs(&asked, &run->asked, RESULT_KEYS, NULL);
    if (same) {
        run->planned = record.setup;
        memcpy(run->folder, folder, sizeof folder);
    }
    return same;
}

static bool adopt_older(const SessileStore *store, SessileStoredRun *run) {
    char path[SESSILE_PATH_SIZE];
    SessileError unused;
    if (sessile_path_format(path, &unused, "%s.ini", run->name) && adopt_if_same(store, run, path)) {
        return true;
    }
    DIR *folder = sessile_path_join(path, store->options.folder, "runs", &unused) ? opendir(path) : NULL;
    if (folder == NULL) {
        return false;
    }
    bool adopted = false;
    for (const struct dirent *entry = readdir(folder); entry != NULL && !adopted; entry = readdir(folder)) {
        adopted = adopt_if_same(store, run, entry->d_name);
    }
    closedir(folder);
    return adopted;
}

bool sessile_store_refresh(const SessileStore *store, SessileStoredRun *run) {
    run->finished = run->finished ||
                    sessile_run_state(run->folder, run->solver, &run->planned) == SESSILE_RUN_FINISHED ||
                    (store->options.keep_older && adopt_older(store, run));
    return run->finished;
}

static bool plan_run(const SessileStore *store, const SessileSide *side, SessileStoredRun *run,
                     SessileError *error) {
    *run = (SessileStoredRun){.asked = side->setup, .planned = side->setup};
    run->solver = store->options.find_solver(side->solver, &side->setup, error);
    return run->solver != NULL && sessile_run_plan(run->solver, &run->planned, &run->plan, error) &&
           name_run(store, run, error);
}

/* Adds the run if it is new; there is room for it. Planning may solve for an equilibrium drop, so a case that
 * was asked for before is not planned again. */
static bool find_run(SessileStore *store, const SessileSide *side, size_t *index, SessileError *error) {
    SessileStoredRun *runs = store->runs, *fresh = &runs[store->count];
    for (*index = 0; *index < store->count; ++*index) {
        if (strcmp(runs[*index].solver->name, side->solver) == 0 &&
            !sessile_case_differs(&runs[*index].asked, &side->setup, RESULT_KEYS, NULL)) {
            return true;
        }
    }
    if (!plan_run(store, side, fresh, error)) {
        return false;
    }
    for (*index = 0; *index < store->count; ++*index) {
        if (strcmp(runs[*index].name, fresh->name) == 0) {
            return true;
        }
    }
    sessile_store_refresh(store, fresh);
    store->count++;
    return true;
}

static bool add_side(SessileStore *store, SessileSide *side, SessileError *error) {
    if (side->kind != SESSILE_SIDE_RUN || side->problem.status != SESSILE_OK) {
        return true;
    }
    SessileStoredRun *runs =
        sessile_reserve(store->runs, &store->capacity, store->count + 1, sizeof *runs, error);
    if (runs == NULL) {
        return false;
    }
    store->runs = runs;
    SessileRunUser *users =
        sessile_reserve(store->users, &store->user_capacity, store->user_count + 1, sizeof *users, error);
    if (users == NULL) {
        return false;
    }
    store->users = users;
    SessileError refusal;
    size_t index;
    if (find_run(store, side, &index, &refusal)) {
        users[store->user_count++] = (SessileRunUser){side, index};
    } else {
        side->problem = refusal;
    }
    return true;
}

bool sessile_store_add_study(SessileStore *store, SessileStudy *study, SessileError *error) {
    for (SessileStudyCurve *curve = study->curves; curve < study->curves + study->count; curve++) {
        for (size_t k = 0; k < curve->count; k++) {
            if (!add_side(store, &curve->points[k].result, error) ||
                !add_side(store, &curve->points[k].reference, error)) {
                return false;
            }
        }
    }
    return true;
}

bool sessile_store_add_validation(SessileStore *store, SessileValidation *validation, SessileError *error) {
    bool fine = true;
    for (size_t k = 0; fine && k < validation->count; k++) {
        SessileGate *gate = &validation->gates[k];
        fine = add_side(store, &gate->result, error) && add_side(store, &gate->reference, error) &&
               add_side(store, &gate->must_beat, error);
    }
    for (size_t k = 0; fine && k < validation->study_count; k++) {
        fine = sessile_store_add_study(store, validation->studies[k], error);
    }
    return fine;
}

void sessile_store_free(SessileStore *store) {
    free(store->runs);
    free(store->users);
    *store = (SessileStore){0};
}

/* A run that was killed, or that refused to start, has no cause in its record. */
static void explain_failure(SessileStoredRun *run) {
    SessileRecord record;
    SessileError unreadable;
    if (sessile_record_read(&record, run->folder, &unreadable) && record.cause[0] != '\0') {
        sessile_error_set(&run->problem, SESSILE_FAILED, "the run %s failed: %s", run->folder, record.cause);
    } else if (sessile_run_fits_alone(&run->plan, &run->problem)) {
        sessile_error_set(&run->problem, SESSILE_FAILED,
                          "the run %s was killed, or could not start; see %s.log", run->folder, run->name);
    }
}

static void describe(SessileSide *side, const SessileStoredRun *run) {
    side->setup = run->planned;
    side->traits = run->solver->traits;
    memcpy(side->path, run->folder, sizeof side->path);
    SessileRecord record;
    SessileError absent;
    if (sessile_record_read(&record, run->folder, &absent)) {
        snprintf(side->version, sizeof side->version, "%s", record.version);
    }
    if (side->label[0] == '\0' && !side->traits.exact && sessile_side_accuracy(side) > 0) {
        snprintf(side->label, sizeof side->label, "%s, R0 = %g", run->solver->name,
                 sessile_side_accuracy(side));
    } else if (side->label[0] == '\0') {
        snprintf(side->label, sizeof side->label, "%s", run->solver->name);
    }
    if (run->finished) {
        return;
    }
    side->problem = run->problem;
    if (!run->attempted) {
        sessile_error_set(&side->problem, SESSILE_FAILED, "the run %s is missing, unfinished or out of date",
                          run->name);
    }
}

size_t sessile_store_bind_results(SessileStore *store) {
    size_t failures = 0;
    for (size_t k = 0; k < store->count; k++) {
        SessileStoredRun *run = &store->runs[k];
        if (run->attempted && !sessile_store_refresh(store, run)) {
            failures++;
            if (run->problem.status == SESSILE_OK) {
                explain_failure(run);
            }
        }
    }
    for (size_t k = 0; k < store->user_count; k++) {
        describe(store->users[k].side, &store->runs[store->users[k].run]);
    }
    return failures;
}
