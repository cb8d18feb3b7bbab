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
static const char *setting_of(const char *key, const SideKeys *side) {
    const size_t length = strlen(reference_keys.prefix);
    const bool of_reference = strncmp(key, reference_keys.prefix, length) == 0;
    const char *rest = of_reference ? key + length : key;
    return of_reference == (side == &reference_keys) && strchr(rest, '.') != NULL ? rest : NULL;
}

bool sessile_is_setting(const char *key) {
    return setting_of(key, &result_keys) != NULL || setting_of(key, &reference_keys) != NULL;
}

bool sessile_sources_check_keys(const SessileEntries *entries, const char *const *own, SessileError *error) {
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
static bool gather_settings(const SessileEntries *entries, const SideKeys *side, Settings *settings,
                            SessileError *error) {
    for (size_t k = 0; k < entries->count; k++) {
        const SessileIniEntry *entry = &entries->items[k];
        const char *key = setting_of(entry->key, side);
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
                    SessileSide *source) {
    const SessileIniEntry *entry = sessile_entries_find(entries, key);
    SessileError problem;
    if (sessile_ini_path(entries->ini, entry, path, &problem) && sessile_is_file(path)) {
        return;
    }
    if (!sessile_shipped_resolve(path, kind, entry->value, entries->ini->path, &problem)) {
        sessile_entries_blame(entries, key, &problem);
        source->problem = problem;
    }
}

/* A reference's run starts from the result's case and settings, unless it names a case of its own. */
static bool read_case(const SessileEntries *entries, const SideKeys *side, const char *case_key,
                      SessileSide *source, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    Settings settings = {0};
    resolve(entries, case_key, SESSILE_SHIPPED_CASE, path, source);
    const bool inherits = side == &reference_keys && strcmp(case_key, side->setup) != 0;
    bool fine = (!inherits || gather_settings(entries, &result_keys, &settings, error)) &&
                gather_settings(entries, side, &settings, error);
    if (fine && source->problem.status == SESSILE_OK) {
        source->has_case = sessile_case_read(&source->setup, path, (const char *const *)settings.items,
                                             settings.count, error);
        fine = source->has_case || sessile_entries_blame(entries, case_key, error);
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

static bool read_files(const SessileEntries *entries, const SideKeys *side, SessileSide *source,
                       SessileError *error) {
    const char *name = sessile_entries_find(entries, side->files)->value;
    source->kind = SESSILE_SIDE_FILES;
    source->time = NAN;
    resolve(entries, side->files, SESSILE_SHIPPED_REFERENCE, source->path, source);
    const bool is_long = strlen(name) >= sizeof source->label;
    snprintf(source->label, sizeof source->label, "%s", is_long ? sessile_path_name(name) : name);

    char path[SESSILE_PATH_SIZE];
    SessileError ignored; /* a case.ini beside someone's results may be that of their own solver */
    source->has_case = sessile_is_folder(source->path) &&
                       sessile_path_join(path, source->path, "case.ini", &ignored) &&
                       sessile_case_read(&source->setup, path, NULL, 0, &ignored);
    return read_unit(entries, side->length_unit, &source->length_unit, error) &&
           read_unit(entries, side->time_unit, &source->time_unit, error) &&
           sessile_entries_number(entries, side->time, &source->time, error) &&
           sessile_entries_text(entries, side->columns, source->columns, sizeof source->columns, error) &&
           sessile_entries_text(entries, side->label, source->label, sizeof source->label, error) &&
           (sessile_entries_find(entries, side->setup) == NULL ||
            read_case(entries, side, side->setup, source, error));
}

static bool is_theory(const SessileIniEntry *reference) {
    return reference != NULL && strcasecmp(reference->value, "theory") == 0;
}

static bool read_run(const SessileEntries *entries, const SideKeys *side, SessileSide *source,
                     SessileError *error) {
    const char *solver_key = sessile_entries_find(entries, side->solver) != NULL ? side->solver : "solver";
    const char *case_key = sessile_entries_find(entries, side->setup) != NULL ? side->setup : "case";
    const SessileIniEntry *reference = sessile_entries_find(entries, "reference");
    if (sessile_entries_find(entries, case_key) == NULL) {
        if (reference == NULL || is_theory(reference)) {
            return SESSILE_REFUSE_KEY(entries, solver_key, error, "a run needs a 'case'");
        }
        case_key = "reference";
    }
    if (sessile_entries_find(entries, solver_key) == NULL) {
        return SESSILE_REFUSE_KEY(entries, side->solver, error, "a run needs '%s'", side->solver);
    }
    source->kind = SESSILE_SIDE_RUN;
    if (!sessile_entries_text(entries, solver_key, source->solver, sizeof source->solver, error)) {
        return false;
    }
    sessile_text_lower(source->solver);
    return sessile_entries_text(entries, side->label, source->label, sizeof source->label, error) &&
           read_case(entries, side, case_key, source, error);
}

/* The first key that asks for a run on this side, or NULL. */
static const char *run_key(const SessileEntries *entries, const SideKeys *side, bool has_files) {
    const bool describes_files = has_files && sessile_entries_find(entries, side->setup) != NULL;
    for (size_t k = 0; k < entries->count; k++) {
        const char *key = entries->items[k].key;
        const bool names_case = strcmp(key, side->setup) == 0 || setting_of(key, side) != NULL;
        if (entries->items[k].value[0] != '\0' &&
            (strcmp(key, side->solver) == 0 || (names_case && !describes_files))) {
            return key;
        }
    }
    return NULL;
}

static bool read_side(const SessileEntries *entries, const SideKeys *side, SessileSide *source,
                      SessileError *error) {
    const SessileIniEntry *files = sessile_entries_find(entries, side->files);
    const char *run = run_key(entries, side, files != NULL);
    *source = (SessileSide){0};
    if (files != NULL && run != NULL) {
        return SESSILE_REFUSE_KEY(entries, run, error, "'%s' is for a run, and cannot go with '%s'", run,
                                  side->files);
    }
    if (side == &reference_keys && is_theory(files)) {
        *source = (SessileSide){.kind = SESSILE_SIDE_THEORY, .label = "theory"};
    } else if (files != NULL) {
        return read_files(entries, side, source, error);
    }
    const char *const reading[] = {side->length_unit, side->time_unit, side->time, side->columns};
    for (size_t k = 0; k < sizeof reading / sizeof *reading; k++) {
        if (sessile_entries_find(entries, reading[k]) != NULL) {
            return SESSILE_REFUSE_KEY(entries, reading[k], error,
                                      "'%s' says how to read files, but '%s' names none", reading[k],
                                      side->files);
        }
    }
    return run == NULL || read_run(entries, side, source, error);
}

bool sessile_sources_read(const SessileEntries *entries, SessileSide *result, SessileSide *reference,
                          SessileError *error) {
    return read_side(entries, &result_keys, result, error) &&
           (result->kind != SESSILE_SIDE_NONE ||
            SESSILE_REFUSE_KEY(entries, "solver", error, "give a 'solver' to run, or a 'result' to read")) &&
           read_side(entries, &reference_keys, reference, error);
}
