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
    if (key->type == SESSILE_KEY_FORMULA) {
        return (const char *)setup + key->offset;
    }
    const double value = sessile_key_load(key, setup);
    *digits = sessile_text_exact(value == 0.0 ? 0.0 : value); /* no minus zero */
    return key->type == SESSILE_KEY_WORD ? key->words[(size_t)value] : digits->text;
}

/* `previous` is the name of the key before this one, or empty. */
static void add_line(SessileBuffer *buffer, const char **previous, const char *name, const char *text) {
    const size_t dot = strcspn(name, ".");
    if (strncmp(*previous, name, dot + 1) != 0) {
        sessile_buffer_format(buffer, "%s[%.*s]\n", **previous == '\0' ? "" : "\n", (int)dot, name);
    }
    *previous = name;
    const char *quote = "";
    if (strpbrk(text, " \t;#\"'") != NULL) {
        quote = strchr(text, '"') == NULL ? "\"" : "'";
    }
    sessile_buffer_format(buffer, "%s = %s%s%s\n", name + dot + 1, quote, text, quote);
}

void sessile_case_format(const SessileCase *setup, const char *profile_name, SessileBuffer *buffer) {
    const char *previous = "";
    const SessileKey *key = NULL;
    for (size_t k = 0; (key = sessile_key_at(k)) != NULL; k++) {
        if (!sessile_key_present(key, setup) ||
            (key->need == SESSILE_KEY_QUIET && sessile_key_load(key, setup) == key->fallback)) {
            continue;
        }
        SessileDigits digits;
        const bool renamed = is_profile(key, setup) && profile_name != NULL;
        add_line(buffer, &previous, key->name, renamed ? profile_name : value_text(key, setup, &digits));
    }
    for (size_t k = 0; k < SESSILE_EXTERNAL_KEYS && setup->external.keys[k].name[0] != '\0'; k++) {
        add_line(buffer, &previous, setup->external.keys[k].name, setup->external.keys[k].value);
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

static bool differ_in(SessileCaseDifference *difference, const char *key, const char *one,
                      const char *other) {
    if (difference != NULL) {
        difference->key = key;
        keep_end(difference->first, sizeof difference->first, one);
        keep_end(difference->second, sizeof difference->second, other);
    }
    return true;
}

static bool external_keys_differ(const SessileCase *first, const SessileCase *second,
                                 SessileCaseDifference *difference) {
    for (size_t k = 0; k < SESSILE_EXTERNAL_KEYS; k++) {
        const SessileExternalKey *one = &first->external.keys[k], *other = &second->external.keys[k];
        const int order = strcmp(one->name, other->name);
        if (order == 0 && strcmp(one->value, other->value) != 0) {
            return differ_in(difference, one->name, one->value, other->value);
        }
        if (order != 0 && one->name[0] != '\0' && (order < 0 || other->name[0] == '\0')) {
            return differ_in(difference, one->name, one->value, "absent");
        }
        if (order != 0) {
            return differ_in(difference, other->name, "absent", other->value);
        }
    }
    return false;
}

/* A case from before iblb.coupling existed says `auto`, and means the same as one that says `plain`. */
static const char *compared_text(const SessileKey *key, const SessileCase *setup, SessileDigits *digits) {
    if (key->offset == offsetof(SessileCase, iblb.coupling)) {
        return key->words[sessile_case_coupling(setup)];
    }
    return value_text(key, setup, digits);
}

bool sessile_case_differs(const SessileCase *first, const SessileCase *second, unsigned classes,
                          SessileCaseDifference *difference) {
    const SessileKey *key = NULL;
    for (size_t k = 0; (key = sessile_key_at(k)) != NULL; k++) {
        if ((classes & key->group) == 0) {
            continue;
        }
        SessileDigits digits[2];
        const char *one = compared_text(key, first, &digits[0]);
        const char *other = compared_text(key, second, &digits[1]);
        const bool files = is_profile(key, first) && is_profile(key, second);
        if (files ? !same_content(one, other) : strcmp(one, other) != 0) {
            return differ_in(difference, key->name, one, other);
        }
    }
    return (classes & SESSILE_KEYS_NUMERICS) != 0 && external_keys_differ(first, second, difference);
}

void sessile_case_inherit_choices(SessileCase *setup, const SessileCase *earlier) {
    const SessileKey *key = NULL;
    if (setup->iblb.coupling == SESSILE_COUPLING_AUTO && setup->iblb.tau == 0.0 && earlier->iblb.tau > 0.0) {
        setup->iblb.coupling = sessile_case_coupling(earlier);
    }
    for (size_t k = 0; (key = sessile_key_at(k)) != NULL; k++) {
        if (key->chosen && sessile_key_load(key, setup) == 0.0) {
            sessile_key_store(key, setup, sessile_key_load(key, earlier));
        }
    }
}
