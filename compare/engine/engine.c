#include "compare/engine/engine.h"

#include <stdlib.h>
#include <string.h>

#include "compare/store/index.h"
#include "core/case_file.h"

/* A folder with its own case, a run and theory are the same whatever they are compared with. */
static bool depends_on_partner(const SessileSource *source) {
    if (source->kind == SESSILE_SOURCE_FILES) {
        return !source->has_case || !sessile_is_folder(source->name);
    }
    return source->kind == SESSILE_SOURCE_EXACT || source->kind == SESSILE_SOURCE_FITTED;
}

/* Adds all that tells one source from another. */
static void spell_out(const SessileSource *source, SessileBuffer *key) {
    sessile_buffer_format(key, "%d\n%s\n%s\n%s\n%s\n%s\n%s\n", (int)source->kind, source->name, source->label,
                          source->chosen_tolerance, source->fit, source->fit_to, source->problem.message);
    for (size_t k = 0; k < SESSILE_READ_KEY_COUNT; k++) {
        sessile_buffer_format(key, "%s\n", source->reading.values[k]);
    }
    if (source->has_case) {
        sessile_case_format(&source->setup, NULL, key);
    }
}

static SessileSide *new_side(SessileEngine *engine, const char *key, SessileError *error) {
    SessileSide *side =
        sessile_append_new(&engine->sides, &engine->side_count, &engine->side_capacity, sizeof *side, error);
    return side != NULL && sessile_index_add(&engine->side_places, key, engine->side_count - 1, error) ? side
                                                                                                       : NULL;
}

/* Finds or makes one side of a question. */
static SessileSide *side_of(SessileEngine *engine, const SessileQuestion *question, bool is_reference,
                            SessileError *error) {
    const SessileSource *source = is_reference ? &question->reference : &question->result;
    SessileBuffer key = {0};
    sessile_buffer_add(&key, is_reference ? "reference\n" : "result\n");
    spell_out(source, &key);
    if (depends_on_partner(source)) {
        spell_out(is_reference ? &question->result : &question->reference, &key);
        if (question->reference.kind == SESSILE_SOURCE_FITTED) {
            sessile_buffer_format(&key, "%a %a", question->window.from, question->window.until);
        }
    }
    SessileSide *side = NULL;
    if (sessile_buffer_complete(&key, error)) {
        const json_t *place = json_object_get(engine->side_places, key.text);
        side = place != NULL ? engine->sides[json_integer_value(place)] : new_side(engine, key.text, error);
        if (place == NULL && side != NULL) {
            side->source = *source;
            side->is_reference = is_reference;
        }
    }
    sessile_buffer_free(&key);
    return side;
}

/* A reference that an exact solver computes gets a second run, which measures its uncertainty. */
static bool add_second_run(SessileEngine *engine, const SessileComparison *comparison, SessileError *error) {
    SessileRun *run = comparison->reference->run;
    return run == NULL || comparison->against_finest || sessile_store_add_second(&engine->store, run, error);
}

static bool plan_sides(SessileEngine *engine, const SessileQuestion *question, SessileComparison *comparison,
                       SessileError *error) {
    const size_t known = engine->side_count;
    comparison->result = side_of(engine, question, false, error);
    comparison->reference = comparison->result != NULL ? side_of(engine, question, true, error) : NULL;
    if (comparison->reference == NULL) {
        return false;
    }
    for (size_t k = known; k < engine->side_count; k++) {
        SessileSide *side = engine->sides[k];
        if (depends_on_partner(&side->source)) {
            side->partner = side->is_reference ? comparison->result : comparison->reference;
        }
        sessile_side_plan(side, &engine->solvers, &engine->store);
    }
    return add_second_run(engine, comparison, error);
}

SessileComparison *sessile_engine_add(SessileEngine *engine, const SessileQuestion *question,
                                      SessileError *error) {
    SessileComparison *comparison =
        sessile_append_new(&engine->plan, &engine->count, &engine->capacity, sizeof *comparison, error);
    if (comparison == NULL) {
        return NULL;
    }
    SessileQuestion changed = *question;
    *comparison = (SessileComparison){.measure = question->measure,
                                      .window = question->window,
                                      .times = question->times,
                                      .against_finest = question->against_finest,
                                      .same_moment = question->same_moment,
                                      .measured = sessile_measurement_none()};
    memcpy(comparison->differs, question->differs, sizeof comparison->differs);
    if (!sessile_settings_apply(&engine->settings, &changed, &comparison->change, error) ||
        !plan_sides(engine, &changed, comparison, error)) {
        free(engine->plan[--engine->count]);
        return NULL;
    }
    return comparison;
}

/* It is read again if a later comparison than the next needs it. */
static void forget_reference(const SessileEngine *engine, size_t index) {
    SessileRun *run = engine->plan[index]->reference->run;
    if (!engine->forgets_references ||
        (index + 1 < engine->count && engine->plan[index + 1]->reference->run == run)) {
        return;
    }
    SessileRun *const both[] = {run, run != NULL ? run->second : NULL};
    for (size_t k = 0; k < 2 && both[k] != NULL; k++) {
        sessile_result_free(&both[k]->result);
        both[k]->is_read = false;
    }
}

bool sessile_engine_measure(SessileEngine *engine, SessileError *error) {
    bool fine = sessile_store_make(&engine->store, error);
    for (size_t k = 0; fine && k < engine->count; k++) {
        const SessileComparison *comparison = engine->plan[k];
        sessile_side_fit(comparison->reference, comparison->window, comparison->measure.name != NULL,
                         &engine->store);
        fine = add_second_run(engine, comparison, error);
    }
    fine = fine && sessile_store_make(&engine->store, error);
    for (size_t k = 0; fine && k < engine->count; k++) {
        if (!engine->plan[k]->is_measured) {
            sessile_comparison_measure(engine->plan[k], engine->plan, k);
            forget_reference(engine, k);
        }
    }
    return fine;
}

void sessile_engine_free(SessileEngine *engine) {
    for (size_t k = 0; k < engine->count; k++) {
        sessile_comparison_free(engine->plan[k]);
    }
    for (size_t k = 0; k < engine->side_count; k++) {
        sessile_side_free(engine->sides[k]);
    }
    free(engine->plan);
    free(engine->sides);
    json_decref(engine->side_places);
    sessile_store_free(&engine->store);
    *engine = (SessileEngine){0};
}
