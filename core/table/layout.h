/* Finds where a table's numbers start, what separates them and what its header is. */
#ifndef SESSILE_CORE_TABLE_LAYOUT_H
#define SESSILE_CORE_TABLE_LAYOUT_H

#include "core/table/heading.h"

typedef struct {
    SessileSeparator separator;
    size_t width; /* 0 if the text has no row of numbers */
    bool has_header;
    SessileHeading headings[SESSILE_MAX_COLUMNS];
    size_t first_named;     /* 1 if the rows have names of their own, and otherwise 0 */
    const char *units_line; /* a row of units below the names, or NULL; borrowed from the text */
    char *first_row;        /* borrowed from the text */
    size_t first_line;      /* its number */
    char doubt[200];        /* why the columns may not be what they seem; or empty */
    size_t doubtful_line;   /* above that, a title that may be a damaged row; or 0 */
} SessileTableLayout;

/* Cuts lines off *cursor, up to and including the first row. */
bool sessile_table_layout_find(SessileTableLayout *layout, char **cursor, SessileError *error);

/* Whether a line among the rows is a header, and if so whether it is the table's own again. */
bool sessile_table_layout_is_header(const SessileTableLayout *layout, const char *line, bool *same);

#endif
