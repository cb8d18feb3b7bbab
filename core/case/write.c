/* A case as text, and the difference between two cases in the same words. */
#include "core/base/text.h"
#include "core/case/keys.h"

#include <stdlib.h>
#include <string.h>

static bool is_profile(const SessileKey *key, const SessileCase *setup) {
    return key->offset == offsetof(SessileCase, drop.start) && setup->drop.start == SESSILE_START_PROFILE;
}

/* The text may lie in `digits`. */
static const char *value_text(const SessileKey *key, const SessileCase *setup, SessileDigits *digits) {
    if (!sessile_key_present(key, setup)) {
        return "absent";
    }
    if (is_profile(key, setup)) {
        return setup->drop.profile;
    }
    const double value = sessile_key_load(key, setup);
    *digits = sessile_text_exact(value == 0.0 ? 0.0 : value); /* no minus zero */
    return key->type == SESSILE_KEY_WORD ? key->words[(size_t)value] : digits->text;
}

void sessile_case_format(const SessileCase *setup, const char *profile_name, SessileBuffer *buffer) {
    const SessileKey *previous = NULL;
    const SessileKey *key = NULL;
    for (size_t k = 0; (key = sessile_key_at(k)) != NULL; k++) {
        if (!sessile_key_present(key, setup)) {
            continue;
        }
        const size_t dot = strcspn(key->name, ".");
        if (previous == NULL || strncmp(previous->name, key->name, dot + 1) != 0) {
            sessile_buffer_format(buffer, "%s[%.*s]\n", previous == NULL ? "" : "\n", (int)dot, key->name);
        }
        previous = key;
        SessileDigits digits;
        const char *text =
            is_profile(key, setup) && profile_name != NULL ? profile_name : value_text(key, setup, &digits);
        const char *quote = strpbrk(text, " \t;#") == NULL ? "" : strchr(text, '"') == NULL ? "\"" : "'";
        sessile_buffer_format(buffer, "%s = %s%s%s\n", key->name + dot + 1, quote, text, quote);
    }
}

bool sessile_case_write(const SessileCase *setup, const char *path, SessileError *error) {
    char copy[SESSILE_PATH_SIZE];
    if (setup->drop.start == SESSILE_START_PROFILE &&
        !(sessile_path_beside(copy, path, SESSILE_START_COPY, error) &&
          sessile_file_copy(setup->drop.profile, copy, error))) {
        return false;
    }
    SessileBuffer buffer = {0};
    sessile_case_format(setup, SESSILE_START_COPY, &buffer);
    const bool written = sessile_buffer_write(&buffer, path, error);
    sessile_buffer_free(&buffer);
    return written;
}

/* A file that cannot be read is like no other. */
static bool same_content(const char *first, const char *second) {
    SessileError error;
    size_t sizes[2] = {0, 0};
    char *one = sessile_file_read(first, SIZE_MAX, &sizes[0], &error);
    char *other = sessile_file_read(second, SIZE_MAX, &sizes[1], &error);
    const bool same =
        one != NULL && other != NULL && sizes[0] == sizes[1] && memcmp(one, other, sizes[0]) == 0;
    free(one);
    free(other);
    return same;
}

/* The end of a long path tells more than its start. */
static void keep_end(char *kept, size_t size, const char *text) {
    const size_t length = strlen(text);
    snprintf(kept, size, "%s", text + (length < size ? 0 : length - size + 1));
}

bool sessile_case_differs(const SessileCase *first, const SessileCase *second, unsigned classes,
                          SessileCaseDifference *difference) {
    const SessileKey *key = NULL;
    for (size_t k = 0; (key = sessile_key_at(k)) != NULL; k++) {
        SessileDigits digits[2];
        const char *one = value_text(key, first, &digits[0]);
        const char *other = value_text(key, second, &digits[1]);
        if ((classes & key->group) == 0 ||
            (is_profile(key, first) && is_profile(key, second) ? same_content(one, other)
                                                               : strcmp(one, other) == 0)) {
            continue;
        }
        if (difference != NULL) {
            difference->key = key->name;
            keep_end(difference->first, sizeof difference->first, one);
            keep_end(difference->second, sizeof difference->second, other);
        }
        return true;
    }
    return false;
}
