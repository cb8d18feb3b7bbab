/* The stages in which compare/import/read.c makes a result of a table. */
#ifndef SESSILE_COMPARE_IMPORT_STAGES_H
#define SESSILE_COMPARE_IMPORT_STAGES_H

#include "compare/foreign.h"
#include "core/table/table.h"

/* One file on its way into a result. All pointers are borrowed. */
typedef struct {
    const char *name;
    SessileTable *table;
    const SessileReadOptions *options;
    SessileResult *result;
} SessileImport;

/* Adds the table, which has rows, to the result. */
bool sessile_import_table(const SessileImport *import, SessileError *error);

/* Gives the columns the quantities that --columns asks for, and the others none. A bare pair of columns
 * becomes x and y. */
bool sessile_import_assign(SessileTable *table, const char *columns, SessileError *error);

/* Divides a column by its unit. Refuses one that needs a unit which the options do not give. */
bool sessile_import_scale(const SessileImport *import, const SessileTableColumn *column, SessileError *error);

/* `time` is already scaled; the other columns are not. */
bool sessile_import_series(const SessileImport *import, const SessileTableColumn *time, SessileError *error);

/* All three are already scaled. `time` may be NULL. With `may_swap`, r may turn out to be z. */
bool sessile_import_profiles(const SessileImport *import, const SessileTableColumn *time,
                             const SessileTableColumn *r, const SessileTableColumn *z, bool may_swap,
                             SessileError *error);

#endif
