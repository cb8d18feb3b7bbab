/* Gate files. */
#include <dirent.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "compare/engine/question_read.h"
#include "compare/gate/inherit.h"
#include "core/base/text.h"

static const char *const gate_keys[] = {"about",       "like",    "distance", "from",     "until",
                                        "limit",       "below",   "tier",     "at_least", "study",
                                        "sweep",       "measure", "role",     "figure",   "paper",
                                        "uncertainty", "times",   "optional", "drift",    NULL};

static bool read_word(const SessileEntries *entries, const char *key, char word[SESSILE_NAME_SIZE],
                      SessileError *error) {
    const bool fine = sessile_entries_text(entries, key, word, SESSILE_NAME_SIZE, error);
    sessile_text_lower(word);
    return fine;
}

static bool read_description(const SessileEntries *entries, SessileGate *gate, SessileError *error) {
    const SessileIniEntry *tier = sessile_entries_find(entries, "tier");
    double figure = 0;
    if (tier != NULL && !sessile_tier_named(tier->value, &gate->tier, error)) {
        return sessile_entries_blame(entries, "tier", error);
    }
    if (!sessile_entries_number(entries, "figure", &figure, error)) {
        return false;
    }
    if (figure != floor(figure) || figure < 0 || figure > INT32_MAX) {
        return SESSILE_REFUSE_KEY(entries, "figure", error, "a figure is given by its number");
    }
    gate->figure = (int32_t)figure;
    gate->figure_line = sessile_entries_line(entries, "figure");
    gate->role_line = sessile_entries_line(entries, "role");
    const SessileIniEntry *paper = sessile_entries_find(entries, "paper");
    if (paper != NULL && !sessile_text_fraction(paper->value, &gate->paper)) {
        return SESSILE_REFUSE_KEY(entries, "paper", error, "paper is '%s'; give a number, as 0.025 or 2.5%%",
                                  paper->value);
    }
    return sessile_entries_text(entries, "about", gate->about, sizeof gate->about, error) &&
           sessile_entries_flag(entries, "optional", &gate->optional, error) &&
           read_word(entries, "role", gate->role, error) &&
           sessile_entries_fraction(entries, "uncertainty", &gate->stated_uncertainty, error);
}

static bool read_bound(const SessileValidation *validation, const SessileEntries *entries, SessileGate *gate,
                       SessileError *error) {
    const SessileIniEntry *limit = sessile_entries_find(entries, "limit");
    const SessileIniEntry *at_least = sessile_entries_find(entries, "at_least");
    const SessileIniEntry *below = sessile_entries_find(entries, "below");
    const int bounds = (limit != NULL) + (at_least != NULL) + (below != NULL);
    if (!sessile_entries_fraction(entries, "drift", &gate->drift, error)) {
        return false;
    }
    if (bounds > 1 || (bounds == 0 && isnan(gate->drift))) {
        return SESSILE_REFUSE_KEY(entries, "limit", error,
                                  "a gate needs one of 'limit', 'at_least' and 'below', or a 'drift'");
    }
    if (bounds == 0 || (limit != NULL && strcasecmp(limit->value, "none") == 0)) {
        return true;
    }
    gate->limit.bound = at_least != NULL ? SESSILE_BOUND_AT_LEAST : SESSILE_BOUND_AT_MOST;
    if (below == NULL) {
        return sessile_entries_fraction(entries, limit != NULL ? "limit" : "at_least", &gate->limit.value,
                                        error);
    }
    const SessileGate *rival = sessile_validation_find(validation, below->value);
    if (rival == NULL || rival->is_on_study || gate->is_on_study) {
        return SESSILE_REFUSE_KEY(entries, "below", error,
                                  "'below' must name an earlier gate, and neither may be on a study");
    }
    gate->limit.bound = SESSILE_BOUND_BELOW;
    return true;
}

static bool check_study_gate(const SessileEntries *entries, SessileGate *gate, SessileError *error) {
    for (size_t k = 0; k < entries->count; k++) {
        const SessileIniEntry *entry = &entries->items[k];
        const char *const *own = gate_keys;
        while (*own != NULL && strcmp(*own, entry->key) != 0) {
            own++;
        }
        const bool is_time = strcmp(entry->key, "from") == 0 || strcmp(entry->key, "until") == 0 ||
                             strcmp(entry->key, "times") == 0;
        if (entry->value[0] != '\0' && (*own == NULL || is_time)) {
            return SESSILE_REFUSE_KEY(entries, entry->key, error, "'%s' belongs in the study's file",
                                      entry->key);
        }
    }
    gate->is_on_study = true;
    return sessile_statistic_named(gate->distance, &gate->statistic, error) ||
           sessile_entries_blame(entries, "distance", error);
}

static bool check_result_gate(const SessileEntries *entries, const SessileGate *gate, SessileError *error) {
    SessileMeasure measure;
    if (!sessile_measure_named(gate->distance, &measure, error)) {
        return sessile_entries_blame(entries, "distance", error);
    }
    return (sessile_entries_find(entries, "sweep") == NULL &&
            sessile_entries_find(entries, "measure") == NULL) ||
           SESSILE_REFUSE_KEY(entries, "study", error, "'sweep' and 'measure' need a 'study'");
}

static bool read_gate(SessileValidation *validation, const SessileIni *ini, const SessileIniSection *section,
                      SessileGate *gate, SessileError *error) {
    SessileEntries entries;
    *gate = (SessileGate){.ini = ini,
                          .section = section,
                          .limit.value = NAN,
                          .baseline = NAN,
                          .drift = NAN,
                          .paper = NAN,
                          .stated_uncertainty = NAN};
    sessile_file_stem(ini->path, gate->group);
    if ((size_t)snprintf(gate->name, sizeof gate->name, "%s", section->title) >= sizeof gate->name) {
        return sessile_ini_refuse(ini, section->line, error, "the gate's name is too long");
    }
    const SessileGate *namesake = sessile_validation_find(validation, gate->name);
    if (namesake != NULL) {
        return sessile_ini_refuse(ini, section->line, error, "'%s' has a gate named '%s' already",
                                  namesake->group, gate->name);
    }
    return sessile_gate_entries(&entries, gate, validation, error) &&
           sessile_question_check_keys(&entries, gate_keys, error) &&
           read_description(&entries, gate, error) &&
           read_word(&entries, "distance", gate->distance, error) &&
           (gate->distance[0] != '\0' ||
            SESSILE_REFUSE_KEY(&entries, "distance", error, "a gate needs a 'distance'")) &&
           (sessile_entries_find(&entries, "study") != NULL ? check_study_gate(&entries, gate, error)
                                                            : check_result_gate(&entries, gate, error)) &&
           read_bound(validation, &entries, gate, error);
}

static bool read_file(SessileValidation *validation, const char *path, SessileError *error) {
    SessileIni *ini = sessile_append_new(&validation->files, &validation->file_count,
                                         &validation->file_capacity, sizeof *ini, error);
    if (ini == NULL || !sessile_ini_read(ini, path, error)) {
        return false;
    }
    if (ini->section_count == 0) {
        return SESSILE_REFUSE(error, "%s holds no gate", path);
    }
    SessileGate *gates = sessile_reserve(validation->gates, &validation->capacity,
                                         validation->count + ini->section_count, sizeof *gates, error);
    bool fine = gates != NULL;
    validation->gates = fine ? gates : validation->gates;
    for (size_t k = 0; fine && k < ini->section_count; k++) {
        fine = read_gate(validation, ini, &ini->sections[k], &gates[validation->count], error);
        validation->count += fine ? 1 : 0;
    }
    return fine;
}

static int is_gate_file(const struct dirent *entry) {
    const char *dot = strrchr(entry->d_name, '.');
    return entry->d_name[0] != '.' && dot != NULL && strcasecmp(dot, ".ini") == 0;
}

bool sessile_validation_read(SessileValidation *validation, const char *path, SessileError *error) {
    if (!sessile_is_folder(path)) {
        return read_file(validation, path, error);
    }
    struct dirent **names;
    const int count = scandir(path, &names, is_gate_file, alphasort);
    if (count < 0) {
        return SESSILE_REFUSE(error, "cannot read %s: %s", path, strerror(errno));
    }
    bool fine = count > 0 || SESSILE_REFUSE(error, "%s holds no .ini file", path);
    for (int k = 0; k < count; k++) {
        char file[SESSILE_PATH_SIZE];
        fine = fine && sessile_path_join(file, path, names[k]->d_name, error) &&
               read_file(validation, file, error);
        free(names[k]);
    }
    free(names);
    return fine;
}
