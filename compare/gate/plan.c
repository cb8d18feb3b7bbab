/* From the keys of the chosen gates to their comparisons and studies. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "compare/engine/question_read.h"
#include "compare/gate/inherit.h"
#include "core/base/text.h"
#include "core/shipped.h"

static const SessileStudy *known_study(const SessileValidation *validation, const char *path) {
    char real[SESSILE_PATH_SIZE];
    for (size_t k = 0; k < validation->study_count && realpath(path, real) != NULL; k++) {
        if (strcmp(validation->studies[k]->path, real) == 0) {
            return validation->studies[k];
        }
    }
    return NULL;
}

static const SessileStudy *add_study(SessileValidation *validation, const char *path, SessileEngine *engine,
                                     SessileError *error) {
    SessileStudy *study = sessile_append_new(&validation->studies, &validation->study_count,
                                             &validation->study_capacity, sizeof *study, error);
    SessileStudy *const *studies = validation->studies;
    bool fine = study != NULL && sessile_study_read(path, NULL, study, engine, error);
    for (size_t k = 0; fine && k + 1 < validation->study_count; k++) {
        fine = strcmp(studies[k]->name, study->name) != 0 ||
               SESSILE_REFUSE(error, "the studies %s and %s have the same name", studies[k]->path, path);
    }
    return fine ? study : NULL;
}

static bool plan_study_gate(SessileValidation *validation, const SessileEntries *entries, SessileGate *gate,
                            SessileEngine *engine, SessileError *error) {
    char path[SESSILE_PATH_SIZE], sweep[SESSILE_NAME_SIZE] = "", measure[SESSILE_NAME_SIZE] = "";
    if (sessile_shipped_resolve(path, SESSILE_SHIPPED_STUDY, sessile_entries_find(entries, "study")->value,
                                entries->ini->path, error)) {
        gate->study = known_study(validation, path);
        gate->study = gate->study != NULL ? gate->study : add_study(validation, path, engine, error);
    }
    if (gate->study == NULL) {
        return sessile_entries_blame(entries, "study", error);
    }
    if (!sessile_entries_text(entries, "sweep", sweep, sizeof sweep, error) ||
        !sessile_entries_text(entries, "measure", measure, sizeof measure, error)) {
        return false;
    }
    sessile_text_lower(sweep);
    sessile_text_lower(measure);
    gate->names_sweep = sweep[0] != '\0';
    gate->curve = sessile_study_curve(gate->study, sweep, measure);
    if (gate->curve == NULL) {
        return SESSILE_REFUSE_KEY(entries, "study", error, "%s has no such sweep and measure", path);
    }
    gate->limit.is_fraction =
        sessile_statistic_is_value(gate->statistic) && gate->curve->measure.kind != SESSILE_MEASURE_VALUE;
    gate->comparison = sessile_engine_add(engine, &(SessileQuestion){.window = sessile_window_all()}, error);
    return gate->comparison != NULL;
}

/* The rival's result is measured as this gate's is. */
static bool plan_rival(SessileValidation *validation, const SessileGate *rival, SessileQuestion *question,
                       SessileGate *gate, SessileEngine *engine, SessileError *error) {
    SessileEntries entries;
    SessileQuestion own;
    if (!sessile_gate_entries(&entries, rival, validation, error) ||
        !sessile_question_read(&entries, &own, error)) {
        return false;
    }
    question->result = own.result;
    gate->rival = sessile_engine_add(engine, question, error);
    return gate->rival != NULL;
}

static bool plan_result_gate(SessileValidation *validation, const SessileEntries *entries, SessileGate *gate,
                             SessileEngine *engine, SessileError *error) {
    SessileQuestion question;
    if (!sessile_question_read(entries, &question, error) ||
        !sessile_measure_named(gate->distance, &question.measure, error)) {
        return false;
    }
    if (question.reference.kind == SESSILE_SOURCE_NONE && sessile_measure_compares(question.measure.kind)) {
        return SESSILE_REFUSE_KEY(entries, "distance", error, "%s needs a 'reference'", gate->distance);
    }
    question.keeps_reference = gate->keeps_reference;
    gate->limit.is_fraction = question.measure.kind != SESSILE_MEASURE_VALUE;
    gate->comparison = sessile_engine_add(engine, &question, error);
    if (gate->comparison == NULL) {
        sessile_error_prefix(error, "the gate %s: ", gate->name);
        return false;
    }
    const SessileIniEntry *below = sessile_entries_find(entries, "below");
    return below == NULL || plan_rival(validation, sessile_validation_find(validation, below->value),
                                       &question, gate, engine, error);
}

/* The limit of a shipped gate was set for its own flow. */
static void follow_settings(SessileGate *gate, const SessileSettings *settings) {
    const SessileChange *change = &gate->comparison->change;
    if (change->reference) {
        gate->stated_uncertainty = NAN;
    }
    if (settings->count > 0 && (change->flow || gate->study != NULL) && sessile_gate_is_shipped(gate)) {
        gate->limit.bound = SESSILE_BOUND_NONE;
        gate->limit.value = gate->paper = NAN;
        gate->rival = NULL;
    }
}

bool sessile_validation_plan(SessileValidation *validation, SessileEngine *engine, SessileError *error) {
    sessile_settings_format(&engine->settings, validation->settings);
    for (SessileGate *gate = validation->gates; gate < validation->gates + validation->count; gate++) {
        SessileEntries entries;
        if (gate->left_out) {
            continue;
        }
        if (!sessile_gate_entries(&entries, gate, validation, error) ||
            !(gate->is_on_study ? plan_study_gate : plan_result_gate)(validation, &entries, gate, engine,
                                                                      error)) {
            return false;
        }
        follow_settings(gate, &engine->settings);
    }
    size_t kept = 0;
    for (size_t k = 0; k < validation->count; k++) {
        if (!validation->gates[k].left_out) {
            validation->gates[kept++] = validation->gates[k];
        } else {
            sessile_history_free(&validation->gates[k].earlier);
        }
    }
    validation->count = kept;
    return true;
}
