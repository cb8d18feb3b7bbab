/* Study files. */
#include <stdlib.h>
#include <string.h>

#include "compare/study/sweep.h"
#include "core/base/text.h"
#include "core/shipped.h"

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
            return SESSILE_REFUSE_KEY(entries, curve->key, error, "%g is given twice",
                                      curve->points[k].setting);
        }
        curve->fit_from = curve->points[k].setting == fit_from ? k : curve->fit_from;
    }
    return curve->points[curve->fit_from].setting == fit_from ||
           SESSILE_REFUSE_KEY(entries, "fit_from", error, "fit_from is none of the values of %s", curve->key);
}

static bool check_reference(const SessileEntries *entries, SessileStudyCurve *curve, SessileError *error) {
    const bool compares = sessile_measure_compares(curve->kind);
    const bool has_reference = curve->points[0].reference.kind != SESSILE_SIDE_NONE;
    if (curve->against_finest && has_reference) {
        return SESSILE_REFUSE_KEY(entries, "reference", error,
                                  "reference = finest cannot go with another run");
    }
    curve->against_finest = curve->against_finest && compares;
    return !compares || has_reference || curve->against_finest ||
           SESSILE_REFUSE_KEY(entries, "measure", error, "%s needs a 'reference'", curve->measure);
}

static bool add_curve(SessileStudy *study, const SessileSweep *sweep, size_t solver, size_t variant,
                      size_t measure, SessileError *error) {
    SessileStudyCurve *curves =
        sessile_reserve(study->curves, &study->capacity, study->count + 1, sizeof *curves, error);
    if (curves == NULL) {
        return false;
    }
    study->curves = curves;
    SessileStudyCurve *curve = &curves[study->count++];
    const SessileEntries *entries = &sweep->entries;
    *curve = sweep->shared;
    snprintf(curve->solver, sizeof curve->solver, "%s",
             sweep->solvers.count > 0 ? sweep->solvers.words[solver] : "results");
    snprintf(curve->measure, sizeof curve->measure, "%s", sweep->measures.words[measure]);
    if (strchr(curve->solver, '/') == NULL) {
        sessile_text_lower(curve->solver);
    }
    sessile_text_lower(curve->measure);
    if (sweep->variants.count > 0) {
        snprintf(curve->variant, sizeof curve->variant, "%s=%s", sweep->variants.entry.key,
                 sweep->variants.words[variant]);
    }
    if (!sessile_measure_kind(curve->measure, &curve->kind, error)) {
        return sessile_entries_blame(entries, "measure", error);
    }
    curve->points = sessile_allocate(sweep->keys[0].count, sizeof *curve->points, error);
    bool fine = curve->points != NULL;
    for (; fine && curve->count < sweep->keys[0].count; curve->count++) {
        fine = sessile_sweep_point(sweep, solver, variant, curve->count, &curve->points[curve->count], error);
    }
    return fine && order_points(entries, curve, error) && check_reference(entries, curve, error);
}

/* `common` holds the keys of [study]. */
static bool read_sweep(SessileStudy *study, const SessileEntries *common, const SessileIniSection *section,
                       SessileError *error) {
    SessileSweep *sweep = sessile_allocate(1, sizeof *sweep, error);
    if (sweep == NULL) {
        return false;
    }
    sweep->entries = *common;
    bool fine = sessile_entries_add_section(&sweep->entries, section, error) &&
                sessile_sweep_prepare(sweep, section, error);
    for (size_t solver = 0; solver == 0 || solver < sweep->solvers.count; solver++) {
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
    for (size_t k = 0; k < ini->section_count; k++) {
        const SessileIniSection *section = &ini->sections[k];
        if (section == head) {
            continue;
        }
        if (strcmp(section->name, "sweep") != 0 && strncmp(section->name, "sweep ", 6) != 0) {
            return sessile_ini_refuse(ini, section->line, error,
                                      "unknown section [%s]; a study has [study] and [sweep NAME]",
                                      section->title);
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
