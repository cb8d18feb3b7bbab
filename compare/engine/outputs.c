#include "compare/engine/outputs.h"

#include <dirent.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compare/engine/junit.h"
#include "compare/measure/list.h"
#include "core/files.h"

enum {
    OPENING_SIZE = 4096, /* in bytes: a file's mark lies within these */
    MARKING_COLUMNS = 3  /* of a table */
};

bool sessile_outputs_path(char *path, const SessileOutputs *outputs, const char *file, SessileError *error) {
    return sessile_path_format(path, error, "%s/%s%s", outputs->folder, outputs->stem, file);
}

bool sessile_outputs_would_replace(const SessileOutputs *outputs, const char *path) {
    char table[SESSILE_PATH_SIZE];
    struct stat given, written;
    return outputs->folder != NULL &&
           sessile_outputs_path(table, outputs, outputs->tables[0].file, &(SessileError){0}) &&
           stat(path, &given) == 0 && stat(table, &written) == 0 && given.st_dev == written.st_dev &&
           given.st_ino == written.st_ino;
}

int sessile_outputs_lock(const SessileOutputs *outputs) {
    const int lock = open(outputs->folder, O_RDONLY | O_CLOEXEC);
    if (lock >= 0) {
        flock(lock, LOCK_EX);
    }
    return lock;
}

void sessile_outputs_unlock(int lock) {
    if (lock >= 0) {
        close(lock);
    }
}

static bool refuse(const SessileOutputs *outputs, const char *file, SessileError *error) {
    return SESSILE_REFUSE(
        error, "%s/%s%s is not from an earlier 'sessile %s', and would be lost; give another --out",
        outputs->folder, outputs->stem, file, outputs->command);
}

/* Sets *found if the file is there and has the mark. */
static bool check_mark(const SessileOutputs *outputs, const char *file, const char *mark, bool *found,
                       SessileError *error) {
    char path[SESSILE_PATH_SIZE], opening[OPENING_SIZE + 1];
    if (!sessile_outputs_path(path, outputs, file, error)) {
        return false;
    }
    FILE *stream = sessile_is_file(path) ? fopen(path, "re") : NULL;
    if (stream == NULL) {
        return !sessile_is_file(path) || refuse(outputs, file, error);
    }
    opening[fread(opening, 1, OPENING_SIZE, stream)] = '\0';
    fclose(stream);
    *found = true;
    return strstr(opening, mark) != NULL || refuse(outputs, file, error);
}

static const char *first_columns(const SessileTableFile *table, char text[SESSILE_SENTENCE_SIZE]) {
    const char *end = table->columns;
    for (int column = 0; column < MARKING_COLUMNS; column++) {
        end += strcspn(end, ",") + 1;
    }
    snprintf(text, SESSILE_SENTENCE_SIZE, "%.*s", (int)(end - table->columns), table->columns);
    return text;
}

static bool check_marks(const SessileOutputs *outputs, bool *found, SessileError *error) {
    char mark[SESSILE_SENTENCE_SIZE];
    bool fine = true;
    if (outputs->page_title != NULL) {
        snprintf(mark, sizeof mark, "<title>%s</title>", outputs->page_title);
        fine = check_mark(outputs, "index.html", mark, found, error);
        snprintf(mark, sizeof mark, "# %s\n", outputs->page_title);
        fine = fine && check_mark(outputs, "report.md", mark, found, error);
    }
    if (outputs->junit != NULL) {
        snprintf(mark, sizeof mark, "<testsuite name=\"%s\"", outputs->suite);
        fine = fine && check_mark(outputs, outputs->junit, mark, found, error);
    }
    for (size_t k = 0; k < SESSILE_MAX_TABLES && outputs->tables[k].file != NULL; k++) {
        const SessileTableFile *table = &outputs->tables[k];
        const char *wanted = outputs->table_mark != NULL ? outputs->table_mark : first_columns(table, mark);
        fine = fine && check_mark(outputs, table->file, wanted, found, error);
    }
    return fine;
}

/* `file` is what follows the stem. */
static bool is_unmarked_output(const SessileOutputs *outputs, const char *file) {
    static const char *const endings[] = {"svg", "pdf", "gp", "csv"};
    char picture[SESSILE_NAME_SIZE], pattern[2 * SESSILE_NAME_SIZE];
    for (const char *list = outputs->pictures;
         list != NULL && sessile_next_listed(&list, picture, sizeof picture);) {
        for (size_t k = 0; k < sizeof endings / sizeof *endings; k++) {
            snprintf(pattern, sizeof pattern, "%s%s", picture, endings[k]);
            if (fnmatch(pattern, file, 0) == 0) {
                return true;
            }
        }
    }
    return outputs->other != NULL && strcmp(file, outputs->other) == 0;
}

bool sessile_outputs_guard(const SessileOutputs *outputs, SessileError *error) {
    bool is_ours = false;
    bool fine = check_marks(outputs, &is_ours, error);
    DIR *folder = fine && !is_ours ? opendir(outputs->folder) : NULL;
    if (folder == NULL) {
        return fine;
    }
    const size_t stem = strlen(outputs->stem);
    for (const struct dirent *entry; fine && (entry = readdir(folder)) != NULL;) {
        fine = strncmp(entry->d_name, outputs->stem, stem) != 0 ||
               !is_unmarked_output(outputs, entry->d_name + stem) ||
               refuse(outputs, entry->d_name + stem, error);
    }
    closedir(folder);
    return fine;
}

bool sessile_outputs_withdraw(const SessileOutputs *outputs, const char *cause, bool claim,
                              SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    if (outputs->junit == NULL) {
        return true;
    }
    bool fine = sessile_outputs_path(path, outputs, outputs->junit, error);
    if (fine && !claim && !sessile_is_file(path)) {
        return true;
    }
    fine = fine && sessile_junit_write_error(outputs->command, cause, outputs->suite, path, error);
    for (size_t k = 0; fine && k < SESSILE_MAX_TABLES && outputs->tables[k].file != NULL; k++) {
        fine = sessile_outputs_path(path, outputs, outputs->tables[k].file, error) &&
               (!sessile_is_file(path) || sessile_path_remove(path, error));
    }
    return fine;
}

/* What is not known leaves its cell empty. A list has a bar between each two of its lines. */
static void add_cell(SessileBuffer *csv, const json_t *value, int digits) {
    if (json_is_number(value)) {
        sessile_buffer_format(csv, "%.*g", digits, json_number_value(value));
    } else if (json_is_boolean(value)) {
        sessile_buffer_add(csv, json_is_true(value) ? "1" : "0");
    } else if (json_is_string(value)) {
        sessile_buffer_add_csv(csv, json_string_value(value));
    } else if (json_is_array(value)) {
        SessileBuffer lines = {0};
        for (size_t k = 0; k < json_array_size(value); k++) {
            sessile_buffer_format(&lines, "%s%s", k > 0 ? "|" : "",
                                  json_string_value(json_array_get(value, k)));
        }
        sessile_buffer_add_csv(csv, sessile_buffer_text(&lines));
        sessile_buffer_free(&lines);
    }
}

static void add_row(SessileBuffer *csv, const SessileTableFile *table, const json_t *row) {
    char column[SESSILE_NAME_SIZE];
    for (const char *list = table->columns; sessile_next_listed(&list, column, sizeof column);) {
        add_cell(csv, json_object_get(row, column), table->digits);
        sessile_buffer_add(csv, *list != '\0' ? "," : "\n");
    }
}

/* Its name stands in the first column. */
static void add_failure(SessileBuffer *csv, const SessileTableFile *table, const SessileVerdict *verdict) {
    char first[SESSILE_NAME_SIZE];
    sessile_next_listed(&(const char *){table->columns}, first, sizeof first);
    json_t *row = json_object();
    sessile_json_set_text(row, first, verdict->name);
    sessile_json_set_text(row, "verdict", sessile_outcome_name(verdict->outcome));
    sessile_json_set_text(row, "outcome", sessile_outcome_name(verdict->outcome));
    sessile_json_set_text(row, "reason", verdict->reason);
    add_row(csv, table, row);
    json_decref(row);
}

static bool write_table(const SessileOutputs *outputs, const SessileTableFile *table,
                        const SessileVerdicts *verdicts, SessileError *error) {
    const json_t *rows = json_object_get(verdicts->json, table->array);
    SessileBuffer csv = {0};
    sessile_buffer_format(&csv, "%s\n", table->columns);
    for (size_t k = 0; k < json_array_size(rows); k++) {
        add_row(&csv, table, json_array_get(rows, k));
    }
    for (size_t k = 0; table == outputs->tables && !outputs->rows_alone && k < verdicts->count; k++) {
        if (verdicts->items[k]->of_command) {
            add_failure(&csv, table, verdicts->items[k]);
        }
    }
    char path[SESSILE_PATH_SIZE];
    const bool written =
        sessile_outputs_path(path, outputs, table->file, error) && sessile_buffer_write(&csv, path, error);
    sessile_buffer_free(&csv);
    return written;
}

/* JUnit XML comes last, so that it shows an error if a table cannot be written. */
bool sessile_outputs_write(const SessileOutputs *outputs, const SessileVerdicts *verdicts,
                           SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    bool fine = true;
    for (size_t k = 0; fine && k < SESSILE_MAX_TABLES && outputs->tables[k].file != NULL; k++) {
        fine = write_table(outputs, &outputs->tables[k], verdicts, error);
    }
    return fine && (outputs->junit == NULL || (sessile_outputs_path(path, outputs, outputs->junit, error) &&
                                               sessile_junit_write(verdicts, outputs->suite, path, error)));
}
