#include "core/table/false_rows.h"

#include <math.h>
#include <string.h>

/* Whether the cells from `first` on are 0, 1, 2 and so on, or 1, 2, 3, written as whole numbers. */
static bool counts_up(const SessileTable *table, const char *line, size_t first) {
    const double start = table->columns[first].values[0];
    for (size_t i = first; i < table->width; i++) {
        if (table->columns[i].values[0] != start + (double)(i - first)) {
            return false;
        }
    }
    return (start == 0.0 || start == 1.0) && strchr(line, '.') == NULL;
}

void sessile_table_drop_numbering(SessileTable *table, const char *line) {
    if (table->has_header || table->rows < 4) {
        return;
    }
    const double *last = table->columns[table->width - 1].values;
    const bool jumps = fabs(last[1] - last[0]) > 5.0 * fmax(fabs(last[2] - last[1]), fabs(last[3] - last[2]));
    if ((jumps && counts_up(table, line, 0)) ||
        (strchr(",;\t", line[0]) != NULL && counts_up(table, line, 1))) {
        table->numbering_line = table->lines[0];
        for (size_t row = 1; row < table->rows; row++) {
            sessile_table_move_row(table, row, row - 1);
        }
        sessile_table_keep_rows(table, table->rows - 1);
    }
}

static bool is_nan_row(const SessileTable *table, size_t row) {
    for (size_t i = 0; i < table->width; i++) {
        if (!isnan(table->columns[i].values[row])) {
            return false;
        }
    }
    return true;
}

bool sessile_table_drop_pen_lifts(SessileTable *table) {
    const size_t phase = table->rows > 0 && is_nan_row(table, 0) ? 0 : 2;
    for (size_t row = 0; row < table->rows; row++) {
        if (table->rows < 8 || is_nan_row(table, row) != (row % 3 == phase)) {
            return false;
        }
    }
    size_t kept = 0;
    for (size_t row = 0; row < table->rows; row++) {
        if (row % 3 != phase) {
            sessile_table_move_row(table, row, kept++);
        }
    }
    sessile_table_keep_rows(table, kept);
    return kept > 0;
}
