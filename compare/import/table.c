/* Decides whether a table is a series or profiles, and which column is what. */
#include <math.h>

#include "compare/import/stages.h"

static bool has(const SessileTable *table, SessileColumnKind kind) {
    for (size_t i = 0; i < table->width; i++) {
        if (table->columns[i].heading.kind == kind) {
            return true;
        }
    }
    return false;
}

static void rename_quantity(SessileTable *table, SessileColumnKind from, SessileColumnKind to) {
    for (size_t i = 0; i < table->width; i++) {
        if (table->columns[i].heading.kind == from) {
            table->columns[i].heading.kind = to;
        }
    }
}

/* As the times of profiles do. */
static bool mostly_repeats(const double *values, size_t count) {
    size_t repeats = 0;
    for (size_t i = 1; i < count; i++) {
        repeats += values[i] == values[i - 1];
    }
    return 2 * repeats > count;
}

/* Time rises, but for the jump at a restart. A coordinate along an outline falls step after step. */
static bool runs_like_time(const double *values, size_t count) {
    size_t falls = 0;
    for (size_t i = 1; i < count && falls < 3; i++) {
        falls = values[i] < values[i - 1] ? falls + 1 : values[i] > values[i - 1] ? 0 : falls;
    }
    return falls < 3;
}

static bool name_by_position(const SessileImport *import, SessileError *error) {
    const SessileTable *table = import->table;
    if (table->width > 3 || (table->width == 3 && !mostly_repeats(table->columns[0].values, table->rows))) {
        return SESSILE_REFUSE(
            error,
            "%zu columns and no header; say what they are, as in --columns t,-,height (numbers "
            "with decimal commas need another separator than the comma)",
            table->width);
    }
    table->columns[0].heading.kind = SESSILE_COLUMN_TIME;
    table->columns[table->width - 2].heading.kind = SESSILE_COLUMN_X;
    table->columns[table->width - 1].heading.kind = SESSILE_COLUMN_Y;
    return true;
}

/* Columns with no names, or just x and y as a digitiser calls them, are a series if they look like one. */
static bool name_bare_series(const SessileImport *import, SessileError *error) {
    SessileTable *table = import->table;
    if (has(table, SESSILE_COLUMN_TIME) || has(table, SESSILE_COLUMN_STEP) || has(table, SESSILE_COLUMN_Z) ||
        !has(table, SESSILE_COLUMN_Y) || table->in_pairs || !isnan(import->options->time)) {
        return true;
    }
    const SessileTableColumn *x = NULL;
    if (!sessile_table_column(table, SESSILE_COLUMN_X, &x, error)) {
        return false;
    }
    if (x != NULL && runs_like_time(x->values, table->rows)) {
        const SessileResult *other = import->options->other_side;
        const bool sheared = other != NULL && sessile_result_curve(other, "deformation").count > 0 &&
                             sessile_result_curve(other, "height").count == 0;
        rename_quantity(table, SESSILE_COLUMN_X, SESSILE_COLUMN_TIME);
        rename_quantity(table, SESSILE_COLUMN_Y,
                        sheared ? SESSILE_COLUMN_DEFORMATION : SESSILE_COLUMN_HEIGHT);
        sessile_result_note(import->result, "%s: the two columns are read as t and %s", import->name,
                            sheared ? "deformation" : "height");
    }
    return true;
}

static bool find_time(const SessileImport *import, const SessileTableColumn **time, SessileError *error) {
    const SessileTable *table = import->table;
    const bool timed = has(table, SESSILE_COLUMN_TIME);
    if (!sessile_table_column(table, timed ? SESSILE_COLUMN_TIME : SESSILE_COLUMN_STEP, time, error)) {
        return false;
    }
    if (*time == NULL) {
        return true;
    }
    if (!sessile_import_scale(import, *time, error)) {
        return false;
    }
    for (size_t i = 0; i < table->rows; i++) {
        if (!isfinite((*time)->values[i])) {
            return SESSILE_REFUSE(error, "%u: the time is not a finite number", table->lines[i]);
        }
    }
    return true;
}

/* The names of r and z, the likeliest first; or NULL. */
static const SessileColumnKind *find_coordinates(const SessileTable *table) {
    static const SessileColumnKind pairs[][2] = {
        {SESSILE_COLUMN_R, SESSILE_COLUMN_Z},      {SESSILE_COLUMN_X, SESSILE_COLUMN_Z},
        {SESSILE_COLUMN_Y, SESSILE_COLUMN_Z},      {SESSILE_COLUMN_R, SESSILE_COLUMN_Y},
        {SESSILE_COLUMN_R, SESSILE_COLUMN_X},      {SESSILE_COLUMN_X, SESSILE_COLUMN_Y},
        {SESSILE_COLUMN_R, SESSILE_COLUMN_HEIGHT}, {SESSILE_COLUMN_X, SESSILE_COLUMN_HEIGHT}};
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        if (has(table, pairs[i][0]) && has(table, pairs[i][1])) {
            return pairs[i];
        }
    }
    return NULL;
}

static bool import_coordinates(const SessileImport *import, const SessileTableColumn *time,
                               const SessileColumnKind names[2], SessileError *error) {
    const SessileTable *table = import->table;
    if (names[0] == SESSILE_COLUMN_X && has(table, SESSILE_COLUMN_Y) && has(table, SESSILE_COLUMN_Z)) {
        return SESSILE_REFUSE(error, "points with x, y and z are no profile; if they are a slice through the "
                                     "axis, choose with --columns r=x,z=z");
    }
    const SessileTableColumn *r = NULL;
    const SessileTableColumn *z = NULL;
    const bool may_swap = names[0] == SESSILE_COLUMN_X && names[1] == SESSILE_COLUMN_Y;
    return sessile_table_column(table, names[0], &r, error) &&
           sessile_table_column(table, names[1], &z, error) && sessile_import_scale(import, r, error) &&
           sessile_import_scale(import, z, error) &&
           sessile_import_profiles(import, time, r, z, may_swap, error);
}

static bool refuse_names(const SessileTable *table, SessileError *error) {
    return SESSILE_REFUSE(
        error,
        "the columns ('%s', '%s'%s) name neither a series (t with height or deformation) nor a "
        "profile (r and z); say what they are, as in --columns t,height",
        table->columns[0].heading.text, table->columns[1].heading.text, table->width > 2 ? ", ..." : "");
}

static void note_omissions(const SessileImport *import) {
    const SessileTable *table = import->table;
    if (table->skipped_lines > 0) {
        sessile_result_note(import->result, "%s:%zu: skipped this line, which is no row (%zu such in all)",
                            import->name, table->first_skipped, table->skipped_lines);
    }
    if (table->cut_line > 0) {
        sessile_result_note(import->result, "%s:%zu: left out the last line, which is cut short",
                            import->name, table->cut_line);
    }
}

bool sessile_import_table(const SessileImport *import, SessileError *error) {
    SessileTable *table = import->table;
    const char *columns = import->options->columns;
    const bool named = columns != NULL ? sessile_import_assign(table, columns, error)
                                       : table->has_header || name_by_position(import, error);
    const SessileTableColumn *time = NULL;
    if (!named || !name_bare_series(import, error) || !find_time(import, &time, error)) {
        return false;
    }
    note_omissions(import);
    const SessileColumnKind *coordinates = find_coordinates(table);
    if (coordinates != NULL && (time == NULL || mostly_repeats(time->values, table->rows))) {
        return import->result->frame_count == 0 ? import_coordinates(import, time, coordinates, error)
                                                : SESSILE_REFUSE(error, "the folder has profiles twice");
    }
    if (time == NULL || !(has(table, SESSILE_COLUMN_HEIGHT) || has(table, SESSILE_COLUMN_DEFORMATION) ||
                          (has(table, SESSILE_COLUMN_TOP) && has(table, SESSILE_COLUMN_BOTTOM)))) {
        return refuse_names(table, error);
    }
    if (mostly_repeats(time->values, table->rows)) {
        return SESSILE_REFUSE(error,
                              "most rows have the time of the row before; write times with more digits, or "
                              "for profiles name the columns t, r and z");
    }
    return import->result->series.rows == 0 ? sessile_import_series(import, time, error)
                                            : SESSILE_REFUSE(error, "holds a series, and no profiles");
}
