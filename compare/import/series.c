#include <stdlib.h>

#include "compare/import/stages.h"
#include "core/base/text.h"

/* The rows that count, by rising time. */
typedef struct {
    size_t count;
    uint32_t *rows; /* owned */
} Selection;

static bool is_descending(const double *times, size_t count) {
    size_t row = 1;
    while (row < count && times[row] < times[row - 1]) {
        row++;
    }
    return row == count && count > 2;
}

/* Where time goes back, the run was restarted, and all that it had written from that time on is void. */
static bool select_rows(const SessileImport *import, const double *times, Selection *kept,
                        SessileError *error) {
    const SessileTable *table = import->table;
    const bool descending = is_descending(times, table->rows);
    size_t jumps = 0;
    size_t first_repeat = 0;
    for (size_t i = 0; i < table->rows; i++) {
        const size_t row = descending ? table->rows - 1 - i : i;
        if (kept->count > 0 && times[row] <= times[kept->rows[kept->count - 1]]) {
            first_repeat = first_repeat > 0 ? first_repeat : table->lines[row];
            jumps += times[row] < times[row - 1];
        }
        while (kept->count > 0 && times[row] <= times[kept->rows[kept->count - 1]]) {
            kept->count--;
        }
        kept->rows[kept->count++] = (uint32_t)row;
    }
    if (jumps > 3 && jumps > table->rows / 10) {
        return SESSILE_REFUSE(error, "%zu: time goes back %zu times, too often for restarts; sort the rows",
                              first_repeat, jumps);
    }
    if (first_repeat > 0) {
        sessile_result_note(
            import->result,
            "%s:%zu: times repeat, as after a restart; the later rows replace %zu earlier ones", import->name,
            first_repeat, table->rows - kept->count);
    }
    return true;
}

static bool copy_column(SessileResult *result, const char *name, const double *values, Selection kept,
                        SessileError *error) {
    double *copy = sessile_result_add_column(result, name, error);
    for (size_t i = 0; copy != NULL && i < kept.count; i++) {
        copy[i] = values[kept.rows[i]];
    }
    return copy != NULL;
}

/* Those that a distance needs must be sound. */
static bool copy_essential(const SessileImport *import, SessileColumnKind kind, Selection kept,
                           SessileError *error) {
    const SessileTableColumn *column = NULL;
    return sessile_table_column(import->table, kind, &column, error) &&
           (column == NULL ||
            (sessile_import_scale(import, column, error) &&
             copy_column(import->result, sessile_columns[kind].name, column->values, kept, error)));
}

static bool copy_height(const SessileImport *import, Selection kept, SessileError *error) {
    SessileResult *result = import->result;
    if (!copy_essential(import, SESSILE_COLUMN_HEIGHT, kept, error)) {
        return false;
    }
    if (sessile_result_curve(result, "height").count > 0) {
        return true;
    }
    if (!copy_essential(import, SESSILE_COLUMN_TOP, kept, error) ||
        !copy_essential(import, SESSILE_COLUMN_BOTTOM, kept, error)) {
        return false;
    }
    const SessileCurve top = sessile_result_curve(result, "top");
    const SessileCurve bottom = sessile_result_curve(result, "bottom");
    if (top.count == 0 || bottom.count == 0) {
        return true;
    }
    double *height = sessile_result_add_column(result, "height", error);
    for (size_t i = 0; height != NULL && i < kept.count; i++) {
        height[i] = top.values[i] - bottom.values[i];
    }
    return height != NULL;
}

/* The others are left out if they are not, and are then missing to whoever asks for them. */
static bool copy_extra(const SessileImport *import, const SessileTableColumn *column, Selection kept,
                       SessileError *error) {
    SessileHeading own = column->heading;
    sessile_text_lower(own.text);
    const bool known = own.kind != SESSILE_COLUMN_OTHER;
    const char *name = known ? sessile_columns[own.kind].name : own.text;
    SessileError ignored;
    if (name[0] == '\0' || column->flaw[0] != '\0' || (!known && import->options->columns != NULL) ||
        sessile_result_curve(import->result, name).count > 0 || own.kind == SESSILE_COLUMN_STEP ||
        !sessile_import_scale(import, column, &ignored)) {
        return true;
    }
    return copy_column(import->result, name, column->values, kept, error);
}

bool sessile_import_series(const SessileImport *import, const SessileTableColumn *time, SessileError *error) {
    const SessileTable *table = import->table;
    Selection kept = {0, sessile_allocate(table->rows, sizeof *kept.rows, error)};
    bool done = kept.rows != NULL && select_rows(import, time->values, &kept, error);
    import->result->series.rows = kept.count;
    done = done && copy_column(import->result, "t", time->values, kept, error) &&
           copy_height(import, kept, error) &&
           copy_essential(import, SESSILE_COLUMN_DEFORMATION, kept, error);
    for (size_t i = 0; done && i < table->width; i++) {
        done = copy_extra(import, &table->columns[i], kept, error);
    }
    free(kept.rows);
    return done;
}
