#include "core/run/record.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/base/json.h"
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

static json_t *lattice_of(const SessilePlan *plan) {
    json_t *lattice = json_object();
    for (size_t k = 0; k < plan->lattice.count; k++) {
        sessile_json_set_number(lattice, plan->lattice.items[k].name, plan->lattice.items[k].value);
    }
    return lattice;
}

static json_t *this_machine(void) {
    const SessileMachine machine = sessile_machine();
    json_t *object = json_object();
    sessile_json_set_text(object, "host", machine.host);
    sessile_json_set_text(object, "system", machine.system);
    sessile_json_set_text(object, "processor", machine.processor);
    sessile_json_set_number(object, "processors", machine.processors);
    sessile_json_set_number(object, "memory_bytes", machine.memory_bytes);
    sessile_json_set_text(object, "simd", sessile_simd_name(sessile_simd_best()));
    return object;
}

static bool add_line(char lines[SESSILE_MESSAGE_SIZE], const char *line) {
    const size_t used = strlen(lines), room = SESSILE_MESSAGE_SIZE - used;
    const bool is_new = strstr(lines, line) == NULL;
    if (is_new && room > 2) {
        snprintf(lines + used, room, "%.*s\n", (int)room - 2, line);
    }
    return is_new;
}

bool sessile_record_warn(SessileRecord *record, const char *warning) {
    return add_line(record->warnings, warning);
}

static json_t *list_lines(const char text[SESSILE_MESSAGE_SIZE]) {
    json_t *list = json_array();
    char lines[SESSILE_MESSAGE_SIZE], *rest = NULL;
    memcpy(lines, text, sizeof lines);
    for (char *line = strtok_r(lines, "\n", &rest); line != NULL; line = strtok_r(NULL, "\n", &rest)) {
        json_array_append_new(list, sessile_json_text(line));
    }
    return list;
}

static void read_lines(char lines[SESSILE_MESSAGE_SIZE], const json_t *list) {
    for (size_t k = 0; k < json_array_size(list); k++) {
        if (json_is_string(json_array_get(list, k))) {
            add_line(lines, json_string_value(json_array_get(list, k)));
        }
    }
}

char *sessile_record_format(const SessileRecord *record, const SessilePlan *plan, SessileError *error) {
    json_t *root = json_object();
    sessile_json_set_number(root, "format_version", FORMAT_VERSION);
    sessile_json_set_text(root, "solver", record->solver);
    sessile_json_set_text(root, "version", sessile_version());
    sessile_json_set_text(root, "fingerprint", record->fingerprint);
    sessile_json_set_bool(root, "finished", record->finished);
    if (record->cause[0] != '\0') {
        sessile_json_set_text(root, "cause", record->cause);
    }
    json_object_set_new(root, "warnings", list_lines(record->warnings));
    if (record->notes[0] != '\0') {
        json_object_set_new(root, "notes", list_lines(record->notes));
    }
    sessile_json_set_number(root, "time", record->time);
    sessile_json_set_number(root, "wall_seconds", round(1e3 * record->wall_seconds) / 1e3);
    sessile_json_set_number(root, "processor_seconds", round(1e3 * record->processor_seconds) / 1e3);
    sessile_json_set_number(root, "threads", record->threads);
    sessile_json_set_number(root, "ranks", record->ranks);
    sessile_json_set_number(root, "resumes", record->resumes);
    sessile_json_set_bool(root, "reproducible", record->reproducible);
    json_object_set_new(root, "lattice", lattice_of(plan));
    sessile_json_set_number(root, "planned_steps", round(plan->steps));
    sessile_json_set_number(root, "planned_memory_bytes", round(plan->memory_bytes));
    json_object_set_new(root, "machine", this_machine());

    SessileBuffer setup = {0};
    sessile_case_format(&record->setup, SESSILE_START_COPY, &setup);
    const bool complete = !setup.failed && sessile_json_set_text(root, "case", sessile_buffer_text(&setup));
    char *text = complete ? sessile_json_format(root) : NULL;
    sessile_buffer_free(&setup);
    json_decref(root);
    if (text == NULL) {
        sessile_error_set(error, SESSILE_FAILED, "out of memory for run.json");
    }
    return text;
}

static const char *text_of(const json_t *root, const char *key) {
    return json_string_value(json_object_get(root, key));
}

static double amount_of(const json_t *root, const char *key) {
    return fmax(0.0, sessile_json_get_number(root, key));
}

static int32_t count_of(const json_t *root, const char *key) {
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

static bool read_members(SessileRecord *record, const json_t *root, const char *folder, SessileError *error) {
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
    *record = (SessileRecord){.finished = json_is_true(json_object_get(root, "finished")),
                              .reproducible = json_is_true(json_object_get(root, "reproducible")),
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
    read_lines(record->warnings, json_object_get(root, "warnings"));
    read_lines(record->notes, json_object_get(root, "notes"));
    return read_case(&record->setup, setup, folder, error);
}

bool sessile_record_parse(SessileRecord *record, const char *text, const char *folder, SessileError *error) {
    json_t *root = sessile_json_parse(text);
    const bool fine = read_members(record, root, folder, error);
    json_decref(root);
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

static const json_t *member_in_any_case(json_t *object, const char *wanted) {
    const char *key = NULL;
    json_t *member = NULL;
    json_object_foreach (object, key, member) {
        if (strcasecmp(key, wanted) == 0) {
            return member;
        }
    }
    return NULL;
}

bool sessile_record_failed(const SessileRecord *record) {
    return !record->finished && record->cause[0] != '\0' &&
           strncmp(record->cause, SESSILE_STOPPED, strlen(SESSILE_STOPPED)) != 0;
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
    json_t *root = sessile_json_parse(text);
    free(text);
    const json_t *finished = member_in_any_case(root, "finished");
    const char *solver = json_string_value(member_in_any_case(root, "solver"));
    const bool sound = json_is_object(root) && (finished == NULL || json_is_boolean(finished));
    if (finished != NULL) {
        result->state = json_is_true(finished) ? SESSILE_RESULT_FINISHED : SESSILE_RESULT_UNFINISHED;
    }
    snprintf(result->solver, sizeof result->solver, "%s", solver != NULL ? solver : "");
    read_lines(result->warnings, json_object_get(root, "warnings"));
    const json_t *notes = json_object_get(root, "notes");
    for (size_t k = 0; k < json_array_size(notes); k++) {
        if (json_is_string(json_array_get(notes, k))) {
            sessile_result_note(result, "%s: %s", folder, json_string_value(json_array_get(notes, k)));
        }
    }
    json_decref(root);
    return sound ||
           SESSILE_REFUSE(error, "%s: not a JSON object in which \"finished\" is true or false", path);
}
