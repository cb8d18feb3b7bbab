#include "compare/measure/side_read.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/base/text.h"
#include "core/case_file.h"
#include "core/shipped.h"

typedef struct {
    const char *prefix, *files, *solver, *setup, *label, *length_unit, *time_unit, *time, *columns;
} SideKeys;

#define SIDE_KEYS(prefix, files)                                                                             \
    files, prefix "solver", prefix "case", prefix "label", prefix "length_unit", prefix "time_unit",         \
        prefix "time", prefix "columns"

static const SideKeys result_keys = {"", SIDE_KEYS("", "result")};
static const SideKeys reference_keys = {"reference.", SIDE_KEYS("reference.", "reference")};

/* The key of the case that a key sets on one side, or NULL. */
static const char *setting_of(const char *key, const SideKeys *keys) {
    const size_t length = strlen(reference_keys.prefix);
    const bool of_reference = strncmp(key, reference_keys.prefix, length) == 0;
    const char *rest = of_reference ? key + length : key;
    return of_reference == (keys == &reference_keys) && strchr(rest, '.') != NULL ? rest : NULL;
}

bool sessile_is_setting(const char *key) {
    return setting_of(key, &result_keys) != NULL || setting_of(key, &reference_keys) != NULL;
}

bool sessile_sides_check_keys(const SessileEntries *entries, const char *const *own, SessileError *error) {
    const char *known[SESSILE_MAX_ENTRIES] = {SIDE_KEYS("", "result"), SIDE_KEYS("reference.", "reference")};
    size_t count = 0;
    while (known[count] != NULL) {
        count++;
    }
    while (*own != NULL) {
        known[count++] = *own++;
    }
    for (size_t k = 0; k < entries->count; k++) {
        const SessileIniEntry *entry = &entries->items[k];
        if (!sessile_is_setting(entry->key) && !sessile_ini_known(entries->ini, entry, known, count, error)) {
            return false;
        }
    }
    return true;
}

typedef struct {
    size_t count;
    char *items[SESSILE_MAX_ENTRIES]; /* owned: "section.key=value" */
} Settings;

/* Tries each setting on a blank case first, so that a mistake is reported with its line. */
static bool gather_settings(const SessileEntries *entries, const SideKeys *keys, Settings *settings,
                            SessileError *error) {
    for (size_t k = 0; k < entries->count; k++) {
        const SessileIniEntry *entry = &entries->items[k];
        const char *key = setting_of(entry->key, keys);
        if (key == NULL) {
            continue;
        }
        char path[SESSILE_PATH_SIZE];
        SessileCase blank = sessile_case_default();
        const bool is_path = strcmp(key, "drop.start") == 0 &&
                             sessile_ini_path(entries->ini, entry, path, error) && sessile_is_file(path);
        const char *value = is_path ? path : entry->value;
        if (!sessile_case_set(&blank, key, value, error)) {
            sessile_error_prefix(error, "%s:%d: ", entries->ini->path, entry->line);
            return false;
        }
        if (asprintf(&settings->items[settings->count], "%s=%s", key, value) < 0) {
            return SESSILE_FAIL(error, "out of memory");
        }
        settings->count++;
    }
    return true;
}

static void resolve(const SessileEntries *entries, const char *key, SessileShipped kind, char *path,
                    SessileSide *side) {
    const SessileIniEntry *entry = sessile_entries_find(entries, key);
    SessileError problem;
    if (sessile_ini_path(entries->ini, entry, path, &problem) && sessile_is_file(path)) {
        return;
    }
    if (!sessile_shipped_resolve(path, kind, entry->value, entries->ini->path, &problem)) {
        sessile_entries_blame(entries, key, &problem);
        side->problem = problem;
    }
}

/* A reference's run starts from the result's case and settings, unless it names a case of its own. */
static bool read_case(const SessileEntries *entries, const SideKeys *keys, const char *case_key,
                      SessileSide *side, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    Settings settings = {0};
    resolve(entries, case_key, SESSILE_SHIPPED_CASE, path, side);
    const bool inherits = keys == &reference_keys && strcmp(case_key, keys->setup) != 0;
    bool fine = (!inherits || gather_settings(entries, &result_keys, &settings, error)) &&
                gather_settings(entries, keys, &settings, error);
    if (fine && side->problem.status == SESSILE_OK) {
        side->has_case =
            sessile_case_read(&side->setup, path, (const char *const *)settings.items, settings.count, error);
        fine = side->has_case || sessile_entries_blame(entries, case_key, error);
    }
    for (size_t k = 0; k < settings.count; k++) {
        free(settings.items[k]);
    }
    return fine;
}

static bool read_unit(const SessileEntries *entries, const char *key, double *unit, SessileError *error) {
    *unit = NAN;
    return sessile_entries_number(entries, key, unit, error) &&
           (!(*unit <= 0) || SESSILE_REFUSE_KEY(entries, key, error, "%s must be positive", key));
}

static bool read_files(const SessileEntries *entries, const SideKeys *keys, SessileSide *side,
                       SessileError *error) {
    const char *name = sessile_entries_find(entries, keys->files)->value;
    side->kind = SESSILE_SIDE_FILES;
    side->time = NAN;
    resolve(entries, keys->files, SESSILE_SHIPPED_REFERENCE, side->path, side);
    const bool is_long = strlen(name) >= sizeof side->label;
    snprintf(side->label, sizeof side->label, "%s", is_long ? sessile_path_name(name) : name);

    char path[SESSILE_PATH_SIZE];
    SessileError ignored; /* a case.ini beside someone's results may be that of their own solver */
    side->has_case = sessile_is_folder(side->path) &&
                     sessile_path_join(path, side->path, "case.ini", &ignored) &&
                     sessile_case_read(&side->setup, path, NULL, 0, &ignored);
    return read_unit(entries, keys->length_unit, &side->length_unit, error) &&
           read_unit(entries, keys->time_unit, &side->time_unit, error) &&
           sessile_entries_number(entries, keys->time, &side->time, error) &&
           sessile_entries_text(entries, keys->columns, side->columns, sizeof side->columns, error) &&
           sessile_entries_text(entries, keys->label, side->label, sizeof side->label, error) &&
           (sessile_entries_find(entries, keys->setup) == NULL ||
            read_case(entries, keys, keys->setup, side, error));
}

static bool is_theory(const SessileIniEntry *reference) {
    return reference != NULL && strcasecmp(reference->value, "theory") == 0;
}

static bool read_run(const SessileEntries *entries, const SideKeys *keys, SessileSide *side,
                     SessileError *error) {
    const char *solver_key = sessile_entries_find(entries, keys->solver) != NULL ? keys->solver : "solver";
    const char *case_key = sessile_entries_find(entries, keys->setup) != NULL ? keys->setup : "case";
    const SessileIniEntry *reference = sessile_entries_find(entries, "reference");
    if (sessile_entries_find(entries, case_key) == NULL) {
        if (reference == NULL || is_theory(reference)) {
            return SESSILE_REFUSE_KEY(entries, solver_key, error, "a run needs a 'case'");
        }
        case_key = "reference";
    }
    if (sessile_entries_find(entries, solver_key) == NULL) {
        return SESSILE_REFUSE_KEY(entries, keys->solver, error, "a run needs '%s'", keys->solver);
    }
    side->kind = SESSILE_SIDE_RUN;
    if (!sessile_entries_text(entries, solver_key, side->solver, sizeof side->solver, error)) {
        return false;
    }
    sessile_text_lower(side->solver);
    return sessile_entries_text(entries, keys->label, side->label, sizeof side->label, error) &&
           read_case(entries, keys, case_key, side, error);
}

/* The first key that asks for a run on this side, or NULL. */
static const char *run_key(const SessileEntries *entries, const SideKeys *keys, bool has_files) {
    const bool describes_files = has_files && sessile_entries_find(entries, keys->setup) != NULL;
    for (size_t k = 0; k < entries->count; k++) {
        const char *key = entries->items[k].key;
        const bool names_case = strcmp(key, keys->setup) == 0 || setting_of(key, keys) != NULL;
        if (entries->items[k].value[0] != '\0' &&
            (strcmp(key, keys->solver) == 0 || (names_case && !describes_files))) {
            return key;
        }
    }
    return NULL;
}

static bool read_side(const SessileEntries *entries, const SideKeys *keys, SessileSide *side,
                      SessileError *error) {
    const SessileIniEntry *files = sessile_entries_find(entries, keys->files);
    const char *run = run_key(entries, keys, files != NULL);
    *side = (SessileSide){0};
    if (files != NULL && run != NULL) {
        return SESSILE_REFUSE_KEY(entries, run, error, "'%s' is for a run, and cannot go with '%s'", run,
                                  keys->files);
    }
    if (keys == &reference_keys && is_theory(files)) {
        *side = (SessileSide){.kind = SESSILE_SIDE_THEORY, .label = "theory"};
    } else if (files != NULL) {
        return read_files(entries, keys, side, error);
    }
    const char *const reading[] = {keys->length_unit, keys->time_unit, keys->time, keys->columns};
    for (size_t k = 0; k < sizeof reading / sizeof *reading; k++) {
        if (sessile_entries_find(entries, reading[k]) != NULL) {
            return SESSILE_REFUSE_KEY(entries, reading[k], error,
                                      "'%s' says how to read files, but '%s' names none", reading[k],
                                      keys->files);
        }
    }
    return run == NULL || read_run(entries, keys, side, error);
}

bool sessile_sides_read(const SessileEntries *entries, SessileSide *result, SessileSide *reference,
                        SessileError *error) {
    return read_side(entries, &result_keys, result, error) &&
           (result->kind != SESSILE_SIDE_NONE ||
            SESSILE_REFUSE_KEY(entries, "solver", error, "give a 'solver' to run, or a 'result' to read")) &&
           read_side(entries, &reference_keys, reference, error);
}
