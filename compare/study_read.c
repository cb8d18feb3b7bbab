/* Study files. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "compare/source_read.h"
#include "compare/study.h"
#include "core/shipped.h"
#include "core/text.h"

static const char *const study_keys[] = {"about", "measure", "from", "until", "towards", "fit_from", NULL};

enum {
    MAX_SWEPT_KEYS = 8,
    LIST_SIZE = 2048
};

/* A value that is a list. The words point into the text, so a list is not copied. */
typedef struct {
    SessileIniEntry entry;
    char text[LIST_SIZE];
    size_t count;
    char *words[SESSILE_MAX_POINTS];
} List;

typedef struct {
    SessileEntries entries;
    List solvers, measures, variants;
    size_t key_count;
    List keys[MAX_SWEPT_KEYS + 1]; /* they move together; the first is the abscissa */
    SessileStudyCurve shared;      /* what all the sweep's curves have in common */
    bool towards_infinity;
} Sweep;

/* Blanks separate the words, and a comma may follow each; one inside a word is a decimal comma. */
static bool split(const SessileIni *ini, const SessileIniEntry *entry, List *list, SessileError *error) {
    char *rest = NULL;
    list->entry = *entry;
    list->count = 0;
    const bool fits = (size_t)snprintf(list->text, LIST_SIZE, "%s", entry->value) < LIST_SIZE;
    for (char *word = strtok_r(list->text, " \t", &rest); word != NULL; word = strtok_r(NULL, " \t", &rest)) {
        char *last = word + strlen(word) - 1;
        if (!fits || list->count == SESSILE_MAX_POINTS) {
            return sessile_ini_refuse(ini, entry->line, error, "the list is too long: at most %d values",
                                      SESSILE_MAX_POINTS);
        }
        if (*last == ',' || *last == ';') {
            *last = '\0';
        }
        if (*word != '\0') {
            list->words[list->count++] = word;
        }
    }
    return true;
}

static bool choose(SessileEntries *entries, const List *list, size_t index, SessileError *error) {
    SessileIniEntry entry = list->entry;
    entry.value = list->words[index];
    return list->count == 0 || sessile_entries_add(entries, entry, error);
}

static bool add_swept_key(Sweep *sweep, const SessileIniEntry *entry, SessileError *error) {
    const SessileIni *ini = sweep->entries.ini;
    List *list = &sweep->keys[sweep->key_count];
    if (!split(ini, entry, list, error)) {
        return false;
    }
    if (list->count < 2) {
        return true;
    }
    if (list->count != sweep->keys[0].count) {
        return sessile_ini_refuse(ini, entry->line, error, "%s has %zu values, but %s has %zu; they move together",
                                  entry->key, list->count, sweep->keys[0].entry.key, sweep->keys[0].count);
    }
    return ++sweep->key_count <= MAX_SWEPT_KEYS ||
           sessile_ini_refuse(ini, entry->line, error, "more than %d keys are swept", MAX_SWEPT_KEYS);
}

/* Finds the lists, and takes each.KEY and reference = finest out of the entries. */
static bool find_lists(Sweep *sweep, SessileError *error) {
    SessileEntries *entries = &sweep->entries;
    size_t kept = 0;
    for (size_t k = 0; k < entries->count; k++) {
        SessileIniEntry entry = entries->items[k];
        bool fine = true;
        if (strncmp(entry.key, "each.", 5) == 0) {
            entry.key += 5;
            fine = sweep->variants.count == 0 && sessile_is_setting(entry.key)
                       ? split(entries->ini, &entry, &sweep->variants, error)
                       : sessile_ini_refuse(entries->ini, entry.line, error, "a sweep may have one each.SECTION.KEY");
        } else if (strcmp(entry.key, "reference") == 0 && strcasecmp(entry.value, "finest") == 0) {
            sweep->shared.against_finest = true;
        } else {
            entries->items[kept++] = entry;
            if (strcmp(entry.key, "solver") == 0 || strcmp(entry.key, "measure") == 0) {
                fine = split(entries->ini, &entry, entry.key[0] == 's' ? &sweep->solvers : &sweep->measures, error);
            } else if (sessile_is_setting(entry.key) && strcmp(strrchr(entry.key, '.'), ".start") != 0) {
                fine = add_swept_key(sweep, &entry, error);
            }
        }
        if (!fine) {
            return false;
        }
    }
    entries->count = kept;
    return true;
}

static bool read_direction(Sweep *sweep, SessileError *error) {
    const SessileIniEntry *towards = sessile_entries_find(&sweep->entries, "towards");
    const char *key = sweep->shared.key;
    if (towards == NULL) {
        sweep->towards_infinity = strncmp(key, "box.", 4) == 0 || strcmp(key, "iblb.resolution") == 0 ||
                                  strcmp(key, "iblb.triangles") == 0;
        return true;
    }
    sweep->towards_infinity = strcasecmp(towards->value, "infinity") == 0;
    return sweep->towards_infinity || strcasecmp(towards->value, "zero") == 0 ||
           SESSILE_REFUSE_KEY(&sweep->entries, "towards", error, "'towards' is zero or infinity");
}

static bool read_point(const Sweep *sweep, SessileEntries entries, size_t index, SessileStudyPoint *point,
                       SessileError *error) {
    const List *abscissa = &sweep->keys[0];
    if (!sessile_text_number(abscissa->words[index], &point->setting) || point->setting <= 0) {
        return sessile_ini_refuse(entries.ini, abscissa->entry.line, error,
                                  "the first swept key takes positive numbers, not '%s'", abscissa->words[index]);
    }
    point->step = sweep->towards_infinity ? 1 / point->setting : point->setting;
    point->measured = sessile_measurement_none();
    for (size_t k = 0; k < sweep->key_count; k++) {
        if (!choose(&entries, &sweep->keys[k], index, error)) {
            return false;
        }
    }
    return sessile_sources_read(&entries, &point->result, &point->reference, error);
}

static int coarse_first(const void *first, const void *second) {
    const double a = ((const SessileStudyPoint *)first)->step, b = ((const SessileStudyPoint *)second)->step;
    return (a < b) - (a > b);
}

static bool order_points(const SessileEntries *entries, SessileStudyCurve *curve, SessileError *error) {
    qsort(curve->points, curve->count, sizeof *curve->points, coarse_first);
    double fit_from = curve->points[0].setting;
    if (!sessile_entries_number(entries, "fit_from", &fit_from, error)) {
        return false;
    }
    for (size_t k = 1; k < curve->count; k++) {
        if (curve->points[k].step == curve->points[k - 1].step) {
            return SESSILE_REFUSE_KEY(entries, curve->key, error, "%g is given twice", curve->points[k].setting);
        }
        curve->fit_from = curve->points[k].setting == fit_from ? k : curve->fit_from;
    }
    return curve->points[curve->fit_from].setting == fit_from ||
           SESSILE_REFUSE_KEY(entries, "fit_from", error, "fit_from is none of the values of %s", curve->key);
}

static bool check_reference(const SessileEntries *entries, SessileStudyCurve *curve, SessileError *error) {
    const bool compares = sessile_measure_compares(curve->kind);
    const bool has_reference = curve->points[0].reference.kind != SESSILE_SOURCE_NONE;
    if (curve->against_finest && has_reference) {
        return SESSILE_REFUSE_KEY(entries, "reference", error, "reference = finest cannot go with another run");
    }
    curve->against_finest = curve->against_finest && compares;
    return !compares || has_reference || curve->against_finest ||
           SESSILE_REFUSE_KEY(entries, "measure", error, "%s needs a 'reference'", curve->measure);
}

static bool add_curve(SessileStudy *study, const Sweep *sweep, size_t solver, size_t variant, size_t measure,
                      SessileError *error) {
    SessileStudyCurve *curves =
        sessile_reserve(study->curves, &study->capacity, study->count + 1, sizeof *curves, error);
    if (curves == NULL) {
        return false;
    }
    study->curves = curves;
    SessileStudyCurve *curve = &curves[study->count++];
    SessileEntries entries = sweep->entries;
    *curve = sweep->shared;
    snprintf(curve->solver, sizeof curve->solver, "%s", sweep->solvers.words[solver]);
    snprintf(curve->measure, sizeof curve->measure, "%s", sweep->measures.words[measure]);
    sessile_text_lower(curve->solver);
    sessile_text_lower(curve->measure);
    if (sweep->variants.count > 0) {
        snprintf(curve->variant, sizeof curve->variant, "%s=%s", sweep->variants.entry.key,
                 sweep->variants.words[variant]);
    }
    if (!sessile_measure_kind(curve->measure, &curve->kind, error)) {
        return sessile_entries_blame(&entries, "measure", error);
    }
    curve->points = sessile_allocate(sweep->keys[0].count, sizeof *curve->points, error);
    bool fine = curve->points != NULL && choose(&entries, &sweep->solvers, solver, error) &&
                choose(&entries, &sweep->variants, variant, error);
    for (; fine && curve->count < sweep->keys[0].count; curve->count++) {
        fine = read_point(sweep, entries, curve->count, &curve->points[curve->count], error);
    }
    return fine && order_points(&entries, curve, error) && check_reference(&entries, curve, error);
}

static bool prepare(Sweep *sweep, const SessileIniSection *section, SessileError *error) {
    SessileEntries *entries = &sweep->entries;
    SessileStudyCurve *shared = &sweep->shared;
    if (!find_lists(sweep, error) || !sessile_sources_check_keys(entries, study_keys, error)) {
        return false;
    }
    if (sweep->solvers.count == 0 || sweep->measures.count == 0) {
        return SESSILE_REFUSE_KEY(entries, "", error, "a sweep needs a 'solver' and a 'measure'");
    }
    if (sweep->key_count == 0) {
        return SESSILE_REFUSE_KEY(entries, "", error,
                                  "nothing is swept: give values with blanks between, as in iblb.resolution = 20 28 40");
    }
    const char *name = section->name + strlen("sweep");
    name += strspn(name, " \t");
    snprintf(shared->key, sizeof shared->key, "%s", sweep->keys[0].entry.key);
    snprintf(shared->sweep, sizeof shared->sweep, "%s", *name != '\0' ? name : shared->key);
    shared->convergence = sessile_convergence_of(NULL, NULL, 0, false);
    return sessile_entries_text(entries, "about", shared->about, sizeof shared->about, error) &&
           sessile_entries_window(entries, &shared->window, error) && read_direction(sweep, error);
}

/* `common` holds the keys of [study]. */
static bool read_sweep(SessileStudy *study, const SessileEntries *common, const SessileIniSection *section,
                       SessileError *error) {
    Sweep *sweep = sessile_allocate(1, sizeof *sweep, error);
    if (sweep == NULL) {
        return false;
    }
    sweep->entries = *common;
    bool fine = sessile_entries_add_section(&sweep->entries, section, error) && prepare(sweep, section, error);
    for (size_t solver = 0; fine && solver < sweep->solvers.count; solver++) {
        for (size_t variant = 0; variant == 0 || variant < sweep->variants.count; variant++) {
            for (size_t measure = 0; fine && measure < sweep->measures.count; measure++) {
                fine = add_curve(study, sweep, solver, variant, measure, error);
            }
        }
    }
    free(sweep);
    return fine;
}

static bool read_sections(SessileStudy *study, const SessileIni *ini, SessileError *error) {
    const SessileIniSection *head = sessile_ini_section(ini, "study");
    SessileEntries common = {.ini = ini};
    if (head != NULL && (!sessile_entries_add_section(&common, head, error) ||
                         !sessile_entries_text(&common, "about", study->about, sizeof study->about, error))) {
        return false;
    }
    for (const SessileIniSection *section = ini->sections; section < ini->sections + ini->section_count; section++) {
        if (section == head) {
            continue;
        }
        if (strcmp(section->name, "sweep") != 0 && strncmp(section->name, "sweep ", 6) != 0) {
            return sessile_ini_refuse(ini, section->line, error,
                                      "unknown section [%s]; a study has [study] and [sweep NAME]", section->title);
        }
        if (!read_sweep(study, &common, section, error)) {
            return false;
        }
    }
    return study->count > 0 || SESSILE_REFUSE(error, "%s has no [sweep]", ini->path);
}

bool sessile_study_read(const char *name, SessileStudy *study, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    SessileIni ini;
    *study = (SessileStudy){0};
    if (!sessile_shipped_resolve(path, SESSILE_SHIPPED_STUDY, name, NULL, error) ||
        !sessile_ini_read(&ini, path, error)) {
        return false;
    }
    if (realpath(path, study->path) == NULL) {
        memcpy(study->path, path, sizeof path);
    }
    sessile_entries_file_name(&ini, study->name);
    const bool fine = read_sections(study, &ini, error);
    sessile_ini_free(&ini);
    return fine;
}
