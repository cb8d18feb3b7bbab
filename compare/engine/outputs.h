/* The files that a command writes into its folder, and the guard that keeps it from replacing anyone else's.
 */
#ifndef SESSILE_COMPARE_ENGINE_OUTPUTS_H
#define SESSILE_COMPARE_ENGINE_OUTPUTS_H

#include "compare/engine/verdict.h"

/* A CSV file with the rows of one array of the command's JSON. */
typedef struct {
    const char *file, *array;
    const char *columns; /* its header; later releases add columns at the end */
    int digits;
} SessileTableFile;

enum {
    SESSILE_MAX_TABLES = 2
};

/* All text is borrowed. What a command does not write is NULL. */
typedef struct {
    const char *folder;
    const char *stem; /* starts the name of every file; may be "" */
    const char *command, *suite, *junit;
    SessileTableFile
        tables[SESSILE_MAX_TABLES]; /* the first also gets the failures of the command as a whole */
    bool rows_alone;                /* unless this is set */
    const char *table_mark; /* a part of the header that never changes; with NULL, its first columns */
    const char *page_title; /* of index.html and report.md */
    const char
        *pictures;     /* patterns such as "figure?.", with blanks between; svg, pdf, gp or csv ends each */
    const char *other; /* one more file */
} SessileOutputs;

/* Refuses a folder in which one of these files is not from this command. Tables, pages and JUnit XML are
 * known by how they start. The others are the command's if one of those is there. */
bool sessile_outputs_guard(const SessileOutputs *outputs, SessileError *error);

/* Older verdicts must not outlive a command that was to replace them, however it ends. This removes the
 * tables, and leaves JUnit XML with one error of this cause. Without `claim`, a folder that has none is left
 * alone. */
bool sessile_outputs_withdraw(const SessileOutputs *outputs, const char *cause, bool claim,
                              SessileError *error);

/* Writes the tables and the JUnit XML. */
bool sessile_outputs_write(const SessileOutputs *outputs, const SessileVerdicts *verdicts,
                           SessileError *error);

/* Commands that share a folder take turns to write in it. The first waits for this one's turn, and returns
 * what the second ends it with. A folder that is absent, or has no locks, has no turns. */
int sessile_outputs_lock(const SessileOutputs *outputs);
void sessile_outputs_unlock(int lock);

/* Whether the file at `path` is the first of these tables, by whatever name. */
bool sessile_outputs_would_replace(const SessileOutputs *outputs, const char *path);

/* Of one of these files, in SESSILE_PATH_SIZE bytes. */
bool sessile_outputs_path(char *path, const SessileOutputs *outputs, const char *file, SessileError *error);

#endif
