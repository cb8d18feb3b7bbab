/* A table of numbers, as programs, spreadsheets and plot digitisers save it. Messages start with "LINE: ". */
#ifndef SESSILE_CORE_TABLE_TABLE_H
#define SESSILE_CORE_TABLE_TABLE_H

#include <stdint.h>

#include "core/table/heading.h"

enum {
    SESSILE_MAX_TABLE_BYTES = 1 << 30,
    SESSILE_MAX_ROWS = 10000000,
    SESSILE_MAX_CELLS = 100000000
};

typedef struct {
    SessileHeading heading;
    double *values; /* owned */
    char flaw[200]; /* the first cell that is no number, or is ambiguous; empty if the column can be used */
} SessileTableColumn;

typedef struct {
    size_t rows, width;          /* both are 0 if the text has no row of numbers */
    SessileTableColumn *columns; /* owned */
    uint32_t *lines;             /* owned; where each row stands in the file */
    bool has_header;
    bool in_pairs;                       /* empty lines part the rows into pairs, as in Basilisk's facets */
    size_t skipped_lines, first_skipped; /* of text among the rows */
    size_t cut_line;                     /* a last line that was left out because it is cut short; or 0 */
} SessileTable;

/* `text` is decoded as by sessile_text_load, and is cut up. The caller frees the table, after a failure too.
 */
bool sessile_table_parse(SessileTable *table, char *text, SessileError *error);

/* The same for a file, which messages then name. */
bool sessile_table_read(SessileTable *table, const char *path, SessileError *error);

void sessile_table_free(SessileTable *table);

/* The one column that holds a kind, or NULL in *column if none does. Refuses two such, or a flawed one.
 */
bool sessile_table_column(const SessileTable *table, SessileColumnKind kind,
                          const SessileTableColumn **column, SessileError *error);

/* Makes "LINE: cause" into "PATH:LINE: cause", and any other message into "PATH: cause". */
void sessile_table_blame(SessileError *error, const char *path);

#endif
