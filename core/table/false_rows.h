/* Lines of numbers that are no data. */
#ifndef SESSILE_CORE_TABLE_FALSE_ROWS_H
#define SESSILE_CORE_TABLE_FALSE_ROWS_H

#include "core/table/table.h"

/* pandas heads nameless columns with their numbers. Such a first `line` is a row only if the next ones go on
 * from it. */
void sessile_table_drop_numbering(SessileTable *table, const char *line);

/* MATLAB and Matplotlib lift the pen at a NaN. Only one after every two rows is that, and no failed run.
 * Returns whether it dropped any. */
bool sessile_table_drop_pen_lifts(SessileTable *table);

#endif
