/* What the name of a column means. */
#ifndef SESSILE_CORE_TABLE_HEADING_H
#define SESSILE_CORE_TABLE_HEADING_H

#include "core/table/columns.h"
#include "core/table/split_line.h"

enum {
    SESSILE_HEADING_SIZE = 64
};

typedef struct {
    char text[SESSILE_HEADING_SIZE]; /* as written; empty if the table has no header */
    SessileColumnKind kind;
    bool foreign_unit; /* it names a unit other than R0 and t_mu, as in "h (mm)" */
} SessileHeading;

SessileHeading sessile_heading_parse(SessileTextCell cell);

/* Whether the text, such as "[mm]" in a row below the names, is a unit other than R0 and t_mu. */
bool sessile_unit_is_foreign(SessileTextCell cell);

#endif
