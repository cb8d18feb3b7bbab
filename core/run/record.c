#include "core/run/record.h"

#include <cjson/cJSON.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/text.h"
#include "core/case_file.h"
#include "core/run/folder.h"
#include "core/system/machine.h"
#include "core/system/simd.h"
#include "core/version.h"

enum {
    FORMAT_VERSION = 1,
    RECORD_LIMIT = 1 << 20
};

static void add_plan(cJSON *root, const SessilePlan *plan) {
    cJSON *lattice = cJSON_AddObjectToObject(root, "lattice");
    for (size_t k = 0; k < plan->lattice.count; k++) {
        cJSON_AddNumberToObject(lattice, plan->lattice.items[k].name, plan->lattice.items[k].value);
    }
    cJSON_AddNumberToObject(root, "planned_steps", round(plan->steps));
    cJSON_AddNumberToObject(root, "planned_memory_bytes", round(plan->memory_bytes));
}

static void add_machine(cJSON *root) {
    const SessileMachine machine = sessile_machine();
    cJSON *object = cJSON_AddObjectToObject(root, "machine");
    cJSON_AddStringToObject(object, "host", machine.host);
    cJSON_AddStringToObject(object, "system", machine.system);
    cJSON_AddStringToObject(object, "processor", machine.processor);
    cJSON_AddNumberToObject(object, "processors", machine.processors);
    cJSON_AddNumberToObject(object, "memory_bytes", machine.memory_bytes);
    cJSON_AddStringToObject(object, "simd", sessile_simd_name(sessile_simd_best()));
}

char *sessile_record_format(const SessileRecord *record, const SessilePlan *plan, SessileError *error) {
    cJSON *root = cJSON_CreateObject();
    cJSON_AddNumberToObject(root, "format_version", FORMAT_VERSION);
    cJSON_AddStringToObject(root, "solver", record->solver);
    cJSON_AddStringToObject(root, "version", sessile_version());
    cJSON_AddStringToObject(root, "fingerprint", record->fingerprint);
    cJSON_AddBoolToObject(root, "finished", record->finished);
    if (record->cause[0] != '\0') {
        cJSON_AddStringToObject(root, "cause", record->cause);
    }
    cJSON_AddNumberToObject(root, "time", record->time);
    cJSON_AddNumberToObject(root, "wall_seconds", round(1e3 * record->wall_seconds) / 1e3);
    cJSON_AddNumberToObject(root, "processor_seconds", round(1e3 * record->processor_seconds) / 1e3);
    cJSON_AddNumberToObject(root, "threads", record->threads);
    cJSON_AddNumberToObject(root, "ranks", record->ranks);
    cJSON_AddNumberToObject(root, "resumes", record->resumes);
    cJSON_AddBoolToObject(root, "reproducible", record->reproducible);
    add_plan(root, plan);
    add_machine(root);

    SessileBuffer setup = {0};
    sessile_case_format(&record->setup, SESSILE_START_COPY, &setup);
    const bool complete = !setup.failed && cJSON_AddStringToObject(root, "case", sessile_buffer_text(&setup));
    char *text = complete ? cJSON_Print(root) : NULL;
    sessile_buffer_free(&setup);
    cJSON_Delete(root);
    if (text == NULL) {
        sessile_error_set(error, SESSILE_FAILED, "out of memory for run.json");
    }
    return text;
}

static const char *text_of(const cJSON *root, const char *key) {
    return cJSON_GetStringValue(cJSON_GetObjectItemCaseSensitive(root, key));
}

static double amount_of(const cJSON *root, const char *key) {
    return fmax(0.0, cJSON_GetNumberValue(cJSON_GetObjectItemCaseSensitive(root, key)));
}

static int32_t count_of(const cJSON *root, const char *key) {
    return (int32_t)fmin(amount_of(root, key), 1e9);
}

static bool read_case(SessileCase *setup, const char *text, const char *folder, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    SessileIni ini;
    if (!sessile_path_join(path, folder, "case", error) ||
        !sessile_ini_parse(&ini, path, text, strlen(text), error)) {
        return false;
    }
    const bool fine = sessile_case_from_ini(setup, &ini, NULL, 0, error);
    sessile_ini_free(&ini);
    return fine;
}

static bool read_members(SessileRecord *record, const cJSON *root, const char *folder, SessileError *error) {
    const int32_t format = count_of(root, "format_version");
    const char *solver = text_of(root, "solver"), *fingerprint = text_of(root, "fingerprint");
    const char *setup = text_of(root, "case");
    if (format > FORMAT_VERSION) {
        return SESSILE_REFUSE(error, "it is from a newer Sessile: its format is %d, ours is %d", format,
                              FORMAT_VERSION);
    }
    if (format < 1 || solver == NULL || fingerprint == NULL || setup == NULL) {
        return SESSILE_REFUSE(error, "it is damaged, or Sessile did not write it");
    }
    *record =
        (SessileRecord){.finished = cJSON_IsTrue(cJSON_GetObjectItemCaseSensitive(root, "finished")),
                        .reproducible = cJSON_IsTrue(cJSON_GetObjectItemCaseSensitive(root, "reproducible")),
                        .time = amount_of(root, "time"),
                        .wall_seconds = amount_of(root, "wall_seconds"),
                        .processor_seconds = amount_of(root, "processor_seconds"),
                        .threads = count_of(root, "threads"),
                        .ranks = count_of(root, "ranks"),
                        .resumes = count_of(root, "resumes")};
    snprintf(record->solver, sizeof record->solver, "%s", solver);
    snprintf(record->fingerprint, sizeof record->fingerprint, "%s", fingerprint);
    const char *version = text_of(root, "version");
    snprintf(record->version, sizeof record->version, "%s", version != NULL ? version : "");
    const char *cause = text_of(root, "cause");
    snprintf(record->cause, sizeof record->cause, "%s", cause != NULL ? cause : "");
    return read_case(&record->setup, setup, folder, error);
}

bool sessile_record_parse(SessileRecord *record, const char *text, const char *folder, SessileError *error) {
    cJSON *root = cJSON_Parse(text);
    const bool fine = read_members(record, root, folder, error);
    cJSON_Delete(root);
    return fine;
}

/* The caller frees the text. */
static char *load(char *path, const char *folder, SessileError *error) {
    return sessile_path_join(path, folder, "run.json", error) ? sessile_text_load(path, RECORD_LIMIT, error)
                                                              : NULL;
}

bool sessile_record_read(SessileRecord *record, const char *folder, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    char *text = load(path, folder, error);
    const bool fine = text != NULL && sessile_record_parse(record, text, folder, error);
    if (text != NULL && !fine) {
        sessile_error_prefix(error, "%s: ", path);
    }
    free(text);
    return fine;
}

bool sessile_record_read_state(SessileResult *result, const char *folder, SessileError *error) {
    if (!sessile_folder_has(folder, "run.json")) {
        return true;
    }
    char path[SESSILE_PATH_SIZE];
    char *text = load(path, folder, error);
    if (text == NULL) {
        return false;
    }
    cJSON *root = cJSON_Parse(text);
    free(text);
    const cJSON *finished = cJSON_GetObjectItem(root, "finished");
    const char *solver = cJSON_GetStringValue(cJSON_GetObjectItem(root, "solver"));
    const bool sound = cJSON_IsObject(root) && (finished == NULL || cJSON_IsBool(finished));
    if (finished != NULL) {
        result->state = cJSON_IsTrue(finished) ? SESSILE_RESULT_FINISHED : SESSILE_RESULT_UNFINISHED;
    }
    snprintf(result->solver, sizeof result->solver, "%s", solver != NULL ? solver : "");
    cJSON_Delete(root);
    return sound ||
           SESSILE_REFUSE(error, "%s: not a JSON object in which \"finished\" is true or false", path);
}
