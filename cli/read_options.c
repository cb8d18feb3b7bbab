#include "cli/read_options.h"

enum {
    MAX_OWN_OPTIONS = 20
};

bool sessile_read_flags_parse(const SessileSyntax *syntax, int argc, char **argv, SessileArguments *operands,
                              SessileReadSettings *settings, SessileError *error) {
    SessileOption options[MAX_OWN_OPTIONS + SESSILE_READ_KEY_COUNT + 1] = {0};
    size_t count = 0;
    for (; count < MAX_OWN_OPTIONS && syntax->options[count].name != NULL; count++) {
        options[count] = syntax->options[count];
    }
    const char *values[SESSILE_READ_KEY_COUNT] = {0};
    for (size_t i = 0; i < SESSILE_READ_KEY_COUNT; i++) {
        const SessileReadKey *key = &sessile_read_keys[i];
        options[count++] = (SessileOption){key->flag, key->placeholder, key->help, .text = &values[i]};
    }
    SessileSyntax extended = *syntax;
    extended.options = options;
    *settings = (SessileReadSettings){0};
    if (!sessile_options_parse(&extended, argc, argv, operands, error)) {
        return false;
    }
    for (size_t i = 0; i < SESSILE_READ_KEY_COUNT; i++) {
        const SessileReadKey *key = &sessile_read_keys[i];
        if (values[i] != NULL && !sessile_read_settings_set(settings, key->name, values[i], error)) {
            sessile_error_prefix(error, "--%s: ", key->flag);
            return false;
        }
    }
    return true;
}
