#include "core/ini.h"

#include "core/base/text.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

void sessile_ini_free(SessileIni *ini) {
    for (size_t k = 0; k < ini->count; k++) {
        free(ini->entries[k].key);
        free(ini->entries[k].value);
    }
    for (size_t k = 0; k < ini->section_count; k++) {
        free(ini->sections[k].name);
        free(ini->sections[k].title);
    }
    free(ini->entries);
    free(ini->sections);
    free(ini->summary);
    free(ini->path);
    *ini = (SessileIni){0};
}

const SessileIniSection *sessile_ini_section(const SessileIni *ini, const char *name) {
    for (size_t k = 0; k < ini->section_count; k++) {
        if (strcasecmp(ini->sections[k].name, name) == 0) {
            return &ini->sections[k];
        }
    }
    return NULL;
}

const SessileIniEntry *sessile_ini_find(const SessileIni *ini, const char *section, const char *key) {
    const SessileIniSection *found = sessile_ini_section(ini, section);
    for (size_t k = 0; found != NULL && k < found->count; k++) {
        if (strcasecmp(ini->entries[found->first + k].key, key) == 0) {
            return &ini->entries[found->first + k];
        }
    }
    return NULL;
}

bool sessile_ini_refuse(const SessileIni *ini, int line, SessileError *error, const char *format, ...) {
    char message[SESSILE_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    return SESSILE_REFUSE(error, "%s:%d: %s", ini->path, line, message);
}

bool sessile_ini_known(const SessileIni *ini, const SessileIniEntry *entry, const char *const *keys,
                       size_t count, SessileError *error) {
    const char *nearest = sessile_text_nearest(entry->key, keys, count);
    return strcmp(nearest, entry->key) == 0 ||
           sessile_ini_refuse(ini, entry->line, error, "unknown key '%s' in [%.80s]; did you mean '%s'?",
                              entry->key, entry->section, nearest);
}

bool sessile_ini_number(const SessileIni *ini, const SessileIniEntry *entry, double *value,
                        SessileError *error) {
    return sessile_text_setting(entry->value, value, error) ||
           sessile_ini_refuse(ini, entry->line, error, "%s: %s", entry->key, error->message);
}

bool sessile_ini_path(const SessileIni *ini, const SessileIniEntry *entry, char *path, SessileError *error) {
    if (entry->value[0] == '\0') {
        return sessile_ini_refuse(ini, entry->line, error, "%s needs a path", entry->key);
    }
    return sessile_path_beside(path, ini->path, entry->value, error) ||
           sessile_ini_refuse(ini, entry->line, error, "%s", error->message);
}
