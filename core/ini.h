/* The syntax that case, study and gate files share. Sections and keys ignore letter case. A comment starts
 * with ; or #, at the start of a line or after a blank. Quotes around a whole value are removed, and protect
 * ; and #. A key given twice in a section, a section given twice and a key before any section are errors. */
#ifndef SESSILE_CORE_INI_H
#define SESSILE_CORE_INI_H

#include "core/files.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    const char *section; /* in lower case */
    char *key;           /* in lower case */
    char *value;         /* trimmed; may be empty */
    int line;
} SessileIniEntry;

typedef struct {
    char *name;  /* in lower case */
    char *title; /* the name as it was written */
    int line;
    size_t first, count; /* its entries; there may be none */
} SessileIniSection;

/* Owns all its strings. Entries and sections are in the file's order. */
typedef struct {
    char *path;
    char *summary; /* the first line of the comment that opens the file, or empty */
    SessileIniEntry *entries;
    size_t count;
    SessileIniSection *sections;
    size_t section_count;
} SessileIni;

/* Reads a file. The caller frees it; on failure nothing is left to free. */
bool sessile_ini_read(SessileIni *ini, const char *path, SessileError *error);

/* The same for bytes in memory, as if they were the file `path`. */
bool sessile_ini_parse(SessileIni *ini, const char *path, const void *bytes, size_t size,
                       SessileError *error);

/* Frees all its strings, and leaves it empty. */
void sessile_ini_free(SessileIni *ini);

/* Returns the section of that name, or NULL. */
const SessileIniSection *sessile_ini_section(const SessileIni *ini, const char *name);

/* Returns the entry of that key in that section, or NULL. */
const SessileIniEntry *sessile_ini_find(const SessileIni *ini, const char *section, const char *key);

/* Refuses with "path:line: message", and returns false. */
bool sessile_ini_refuse(const SessileIni *ini, int line, SessileError *error, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* Refuses a key that is none of `keys`, suggesting the nearest. */
bool sessile_ini_known(const SessileIni *ini, const SessileIniEntry *entry, const char *const *keys,
                       size_t count, SessileError *error);

/* Reads the value as a number, or refuses it with its line. */
bool sessile_ini_number(const SessileIni *ini, const SessileIniEntry *entry, double *value,
                        SessileError *error);

/* The value as a path relative to the file, in SESSILE_PATH_SIZE bytes.
 */
bool sessile_ini_path(const SessileIni *ini, const SessileIniEntry *entry, char *path, SessileError *error);

#ifdef __cplusplus
}
#endif

#endif
