#include "core/shipped.h"

#include "core/base/text.h"
#include "core/buffer.h"
#include "core/system/process.h"

#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* A shipped item is data/FOLDER/NAME followed by SUFFIX. */
typedef struct {
    SessileShipped kind;
    bool means_folder; /* the item is the folder in which that file lies */
    const char *folder, *suffix;
    const char *names; /* a pattern */
} Place;

static const Place places[] = {
    {SESSILE_SHIPPED_CASE, false, "cases", ".ini", "*"},
    {SESSILE_SHIPPED_CASE, false, "reference_data", "/case.ini", "*/*"},
    {SESSILE_SHIPPED_REFERENCE, true, "reference_data", "/series.csv", "*/*"},
    {SESSILE_SHIPPED_REFERENCE, true, "reference_data", "/profiles.csv", "*/*"},
    {SESSILE_SHIPPED_REFERENCE, false, "reference_data", ".csv", "*/xi*"},
    {SESSILE_SHIPPED_STUDY, false, "cases/studies", ".ini", "*"},
    {SESSILE_SHIPPED_GATES, false, "cases/gates", ".ini", "*"},
};

enum {
    PLACE_COUNT = sizeof places / sizeof *places
};

_Static_assert(SESSILE_PATH_SIZE >= PATH_MAX, "realpath fills PATH_MAX bytes");

static bool holds_data(char *folder, const char *candidate) {
    char marker[SESSILE_PATH_SIZE];
    SessileError error;
    return sessile_path_join(marker, candidate, "reference_data/PROVENANCE.md", &error) &&
           sessile_is_file(marker) && realpath(candidate, folder) != NULL;
}

static bool find_data(char *folder, SessileError *error) {
    const char *chosen = getenv("SESSILE_DATA");
    if (chosen != NULL && chosen[0] != '\0') {
        return holds_data(folder, chosen) ||
               SESSILE_REFUSE(error, "SESSILE_DATA is %s, which has no reference_data/PROVENANCE.md", chosen);
    }
    char beside[SESSILE_PATH_SIZE];
    SessileError ignored;
    return (sessile_process_own_path(beside, &ignored) &&
            sessile_path_beside(beside, beside, SESSILE_DATA_FROM_PROGRAM, &ignored) &&
            holds_data(folder, beside)) ||
           holds_data(folder, SESSILE_DATA_IN_SOURCE) || holds_data(folder, SESSILE_DATA_INSTALLED) ||
           holds_data(folder, "/usr/share/sessile") ||
           SESSILE_FAIL(
               error, "cannot find Sessile's data; set SESSILE_DATA to the folder that holds reference_data");
}

bool sessile_shipped_path(char *path, const char *relative, SessileError *error) {
    char folder[SESSILE_PATH_SIZE];
    return find_data(folder, error) && sessile_path_join(path, folder, relative, error);
}

static bool add_name(SessileNames *list, size_t *capacity, const char *name, size_t length,
                     SessileError *error) {
    for (size_t k = 0; k < list->count; k++) {
        if (strlen(list->names[k]) == length && strncmp(list->names[k], name, length) == 0) {
            return true;
        }
    }
    char *copy = sessile_append_new(&list->names, &list->count, capacity, length + 1, error);
    if (copy != NULL) {
        memcpy(copy, name, length);
    }
    return copy != NULL;
}

static bool add_place(SessileNames *list, size_t *capacity, const Place *place, SessileError *error) {
    char folder[SESSILE_PATH_SIZE];
    if (!sessile_shipped_path(folder, place->folder, error)) {
        return false;
    }
    SessileBuffer pattern = {0};
    for (const char *letter = folder; *letter != '\0'; letter++) {
        sessile_buffer_format(&pattern, "%s%c", strchr("*?[\\", *letter) != NULL ? "\\" : "", *letter);
    }
    sessile_buffer_format(&pattern, "/%s%s", place->names, place->suffix);
    glob_t found = {0};
    bool added = sessile_buffer_complete(&pattern, error);
    if (added && glob(pattern.text, 0, NULL, &found) == 0) {
        for (size_t k = 0; added && k < found.gl_pathc; k++) {
            const char *name = found.gl_pathv[k] + strlen(folder) + 1;
            added = add_name(list, capacity, name, strlen(name) - strlen(place->suffix), error);
        }
    }
    globfree(&found);
    sessile_buffer_free(&pattern);
    return added;
}

/* Numbers in names go by their value, so that spread45 comes before spread120. */
static int by_name(const void *first, const void *second) {
    const char *a = *(char *const *)first, *b = *(char *const *)second;
    for (;; a++, b++) {
        const size_t a_digits = strspn(a, "0123456789"), b_digits = strspn(b, "0123456789");
        if (a_digits > 0 && b_digits > 0 && a_digits != b_digits) {
            return a_digits > b_digits ? 1 : -1;
        }
        if (*a != *b || *a == '\0') {
            return (unsigned char)*a - (unsigned char)*b;
        }
    }
}

bool sessile_shipped_list(SessileNames *list, SessileShipped kind, SessileError *error) {
    *list = (SessileNames){0};
    size_t capacity = 0;
    for (size_t k = 0; k < PLACE_COUNT; k++) {
        if (places[k].kind == kind && !add_place(list, &capacity, &places[k], error)) {
            sessile_names_free(list);
            return false;
        }
    }
    if (list->count > 0) {
        qsort(list->names, list->count, sizeof *list->names, by_name);
    }
    return true;
}

void sessile_names_free(SessileNames *list) {
    for (size_t k = 0; k < list->count; k++) {
        free(list->names[k]);
    }
    free(list->names);
    *list = (SessileNames){0};
}

static bool find_own(char *path, SessileShipped kind, const char *own) {
    SessileError error;
    if (kind == SESSILE_SHIPPED_CASE && sessile_is_folder(own)) {
        return sessile_path_join(path, own, "case.ini", &error) && sessile_is_file(path);
    }
    return (sessile_is_file(own) || (kind == SESSILE_SHIPPED_REFERENCE && sessile_is_folder(own))) &&
           sessile_path_format(path, &error, "%s", own);
}

static bool find_shipped(char *path, SessileShipped kind, const char *name) {
    SessileError error;
    char data[SESSILE_PATH_SIZE];
    if (!find_data(data, &error)) {
        return false;
    }
    for (const Place *place = places; place < places + PLACE_COUNT; place++) {
        if (place->kind == kind &&
            sessile_path_format(path, &error, "%s/%s/%s%s", data, place->folder, name, place->suffix) &&
            sessile_is_file(path)) {
            path[strlen(path) - (place->means_folder ? strlen(place->suffix) : 0)] = '\0';
            return true;
        }
    }
    return false;
}

static bool refuse_name(SessileShipped kind, const char *name, const char *own, SessileError *error) {
    static const char *const nouns[] = {"case", "reference", "study", "gate file"};
    if (sessile_is_folder(own)) {
        return SESSILE_REFUSE(error, "%s is a folder%s, not a %s", own,
                              kind == SESSILE_SHIPPED_CASE ? " without a case.ini" : "", nouns[kind]);
    }
    SessileNames list;
    if (!sessile_shipped_list(&list, kind, error)) {
        sessile_error_prefix(error, "%s does not exist, and ", own);
        return false;
    }
    const char *nearest = sessile_text_nearest(name, (const char *const *)list.names, list.count);
    const bool near = nearest != NULL && (sessile_text_distance(name, nearest) <= strlen(nearest) / 3 ||
                                          sessile_text_contains(nearest, name));
    sessile_error_set(error, SESSILE_BAD_INPUT, "%s does not exist, and no shipped %s has that name; %s%s%s",
                      own, nouns[kind], near ? "did you mean '" : "see 'sessile list'", near ? nearest : "",
                      near ? "'?" : "");
    sessile_names_free(&list);
    return false;
}

bool sessile_shipped_resolve(char *path, SessileShipped kind, const char *name, const char *named_in,
                             SessileError *error) {
    char own[SESSILE_PATH_SIZE];
    char found[SESSILE_PATH_SIZE];
    if (name[0] == '\0') {
        return SESSILE_REFUSE(error, "a name or a path is empty");
    }
    if (!sessile_path_beside(own, named_in != NULL ? named_in : "", name, error)) {
        return false;
    }
    if (find_own(found, kind, own) || find_shipped(found, kind, name)) {
        return sessile_path_format(path, error, "%s", found);
    }
    return refuse_name(kind, name, own, error);
}
