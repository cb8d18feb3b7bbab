/* One key of a case, from its text. */
#include "core/base/text.h"
#include "core/case/keys.h"

#include <math.h>
#include <string.h>

static bool parse_profile(SessileCase *setup, const char *text, const char *named_in, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    if (!sessile_path_beside(path, named_in, text, error)) {
        return false;
    }
    if (!sessile_is_file(path)) {
        return SESSILE_REFUSE(
            error, "drop.start is sphere, cap, equilibrium or a profile, and there is no file %s", path);
    }
    setup->drop.start = SESSILE_START_PROFILE;
    return sessile_path_absolute(setup->drop.profile, path, error);
}

static bool parse_word(const SessileKey *key, SessileCase *setup, const char *text, const char *named_in,
                       SessileError *error) {
    for (size_t k = 0; key->words[k] != NULL; k++) {
        if (strcasecmp(text, key->words[k]) == 0) {
            sessile_key_store(key, setup, (double)k);
            return true;
        }
    }
    if (key->offset == offsetof(SessileCase, drop.start)) {
        return parse_profile(setup, text, named_in, error);
    }
    SessileBuffer words = {0};
    for (size_t k = 0; key->words[k] != NULL; k++) {
        sessile_buffer_format(&words, "%s%s",
                              k == 0                      ? ""
                              : key->words[k + 1] != NULL ? ", "
                                                          : " or ",
                              key->words[k]);
    }
    sessile_error_set(error, SESSILE_BAD_INPUT, "%s is %s, not '%.80s'", key->name,
                      sessile_buffer_text(&words), text);
    sessile_buffer_free(&words);
    return false;
}

static bool parse_number(const SessileKey *key, SessileCase *setup, const char *text, SessileError *error) {
    double value = 0.0;
    if (!sessile_text_setting(text, &value, error)) {
        sessile_error_prefix(error, "%s: ", key->name);
        return false;
    }
    if (key->type == SESSILE_KEY_WHOLE && (value != floor(value) || sessile_text_grouped(text, '.'))) {
        return SESSILE_REFUSE(error, "%s is a whole number without separators, not '%.80s'", key->name, text);
    }
    if (!sessile_key_in_range(key, value, error)) {
        return false;
    }
    sessile_key_store(key, setup, value);
    return true;
}

bool sessile_key_parse(const SessileKey *key, SessileCase *setup, const char *text, const char *named_in,
                       SessileError *error) {
    if (text[0] == '\0' || (key->need == SESSILE_KEY_OPTIONAL && strcasecmp(text, "auto") == 0)) {
        sessile_key_store(key, setup, key->fallback);
        return true;
    }
    setup->has_wall = setup->has_wall || sessile_key_in_section(key, "wall");
    setup->has_shear = setup->has_shear || sessile_key_in_section(key, "shear");
    return key->type == SESSILE_KEY_WORD ? parse_word(key, setup, text, named_in, error)
                                         : parse_number(key, setup, text, error);
}

bool sessile_case_set(SessileCase *setup, const char *key, const char *value, SessileError *error) {
    const SessileKey *found = sessile_key_find(key, error);
    SessileCase changed = *setup;
    if (found == NULL || !sessile_key_parse(found, &changed, value, "", error)) {
        return false;
    }
    if (changed.box.radius > 0.0 && found->offset == offsetof(SessileCase, box.radius)) {
        changed.box.width = changed.box.length = 0.0;
    } else if (changed.box.width > setup->box.width || changed.box.length > setup->box.length) {
        changed.box.radius = 0.0;
    }
    *setup = changed;
    return true;
}
