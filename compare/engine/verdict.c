#include "compare/engine/verdict.h"

#include <stdlib.h>

SessileVerdicts sessile_verdicts_create(const char *noun) {
    return (SessileVerdicts){.noun = noun, .json = json_object()};
}

void sessile_verdicts_free(SessileVerdicts *verdicts) {
    for (size_t k = 0; k < verdicts->count; k++) {
        sessile_buffer_free(&verdicts->items[k]->numbers);
        sessile_notes_free(&verdicts->items[k]->notes);
        free(verdicts->items[k]);
    }
    free(verdicts->items);
    json_decref(verdicts->json);
    *verdicts = (SessileVerdicts){0};
}

SessileVerdict *sessile_verdicts_add(SessileVerdicts *verdicts, const char *group, const char *name,
                                     SessileError *error) {
    SessileVerdict *verdict =
        sessile_append_new(&verdicts->items, &verdicts->count, &verdicts->capacity, sizeof *verdict, error);
    if (verdict != NULL) {
        snprintf(verdict->group, sizeof verdict->group, "%s", group);
        snprintf(verdict->name, sizeof verdict->name, "%s", name);
        verdict->outcome = SESSILE_OUTCOME_FAILED;
    }
    return verdict;
}

void sessile_verdict_decide(SessileVerdict *verdict, SessileOutcome outcome, const char *reason) {
    verdict->outcome = outcome;
    snprintf(verdict->reason, sizeof verdict->reason, "%s", reason != NULL ? reason : "");
}

bool sessile_verdicts_fail(SessileVerdicts *verdicts, const char *name, const char *reason,
                           SessileError *error) {
    SessileVerdict *verdict = sessile_verdicts_add(verdicts, "sessile", name, error);
    if (verdict != NULL) {
        verdict->of_command = true;
        sessile_verdict_decide(verdict, SESSILE_OUTCOME_FAILED, reason);
    }
    return verdict != NULL;
}

size_t sessile_verdicts_count(const SessileVerdicts *verdicts, SessileOutcome outcome) {
    size_t count = 0;
    for (size_t k = 0; k < verdicts->count; k++) {
        count += !verdicts->items[k]->of_command && verdicts->items[k]->outcome == outcome ? 1 : 0;
    }
    return count;
}

static const SessileVerdict *first_failure(const SessileVerdicts *verdicts) {
    for (size_t k = 0; k < verdicts->count; k++) {
        if (verdicts->items[k]->outcome == SESSILE_OUTCOME_FAILED) {
            return verdicts->items[k];
        }
    }
    return NULL;
}

static size_t successes(const SessileVerdicts *verdicts) {
    return sessile_verdicts_count(verdicts, SESSILE_OUTCOME_PASSED) +
           (verdicts->measuring_suffices ? sessile_verdicts_count(verdicts, SESSILE_OUTCOME_MEASURED) : 0);
}

bool sessile_verdicts_close(SessileVerdicts *verdicts, SessileError *error) {
    char reason[SESSILE_SENTENCE_SIZE];
    snprintf(reason, sizeof reason, "nothing was judged: each of the %s was skipped or has no limit",
             verdicts->noun);
    return successes(verdicts) > 0 || first_failure(verdicts) != NULL ||
           sessile_verdicts_fail(verdicts, "nothing judged", reason, error);
}

bool sessile_verdicts_status(const SessileVerdicts *verdicts, SessileError *error) {
    const SessileVerdict *first = first_failure(verdicts);
    const size_t failed = sessile_verdicts_count(verdicts, SESSILE_OUTCOME_FAILED);
    if (first == NULL) {
        return true;
    }
    return first->of_command
               ? SESSILE_FAIL(error, "%s", first->reason)
               : SESSILE_FAIL(error, "%zu of %zu %s failed; %s fails: %s", failed,
                              failed + successes(verdicts), verdicts->noun, first->name, first->reason);
}

const char *sessile_outcome_name(SessileOutcome outcome) {
    static const char *const names[] = {[SESSILE_OUTCOME_PASSED] = "pass",
                                        [SESSILE_OUTCOME_MEASURED] = "measured",
                                        [SESSILE_OUTCOME_SKIPPED] = "skipped",
                                        [SESSILE_OUTCOME_FAILED] = "FAIL"};
    return names[outcome];
}

json_t *sessile_verdicts_add_row(SessileVerdicts *verdicts, const char *table,
                                 const SessileVerdict *verdict) {
    json_t *row = sessile_json_add_row(verdicts->json, table);
    sessile_json_set_text(row, "outcome", sessile_outcome_name(verdict->outcome));
    sessile_json_set_text(row, "reason", verdict->reason);
    json_object_set_new(row, "notes", sessile_notes_json(&verdict->notes));
    return row;
}

void sessile_verdicts_complete_json(SessileVerdicts *verdicts) {
    sessile_json_set_bool(verdicts->json, "passed", first_failure(verdicts) == NULL);
    for (size_t k = 0; k < verdicts->count; k++) {
        json_t *row = sessile_verdicts_add_row(verdicts, "verdicts", verdicts->items[k]);
        sessile_json_set_text(row, "group", verdicts->items[k]->group);
        sessile_json_set_text(row, "name", verdicts->items[k]->name);
    }
}
