#include <math.h>
#include <string.h>
#include <strings.h>

#include "compare/import/stages.h"

static const size_t nowhere = SIZE_MAX;

/* By its heading, or else by its number from 1. */
static size_t find_column(const SessileTable *table, SessileTextCell name) {
    for (int exact = 1; exact >= 0; exact--) {
        for (size_t i = 0; i < table->width && name.length > 0; i++) {
            const char *text = table->columns[i].heading.text;
            if (strlen(text) == name.length &&
                (exact ? strncmp : strncasecmp)(text, name.text, name.length) == 0) {
                return i;
            }
        }
    }
    double number = 0.0;
    const bool numbered =
        sessile_cell_number(name, &number) && number >= 1.0 && number <= (double)table->width;
    return numbered && number == floor(number) ? (size_t)number - 1 : nowhere;
}

static size_t find_quantity(const SessileTable *table, SessileColumnKind kind) {
    for (size_t i = 0; i < table->width && kind != SESSILE_COLUMN_OTHER; i++) {
        if (table->columns[i].heading.kind == kind) {
            return i;
        }
    }
    return nowhere;
}

static bool is_skip(SessileTextCell item) {
    return item.length == 0 || (item.length == 1 && strchr("-_", item.text[0]) != NULL);
}

static bool is_bare_pair(const SessileTable *table, const SessileCells *items) {
    return items->count == 2 && find_column(table, items->items[0]) != nowhere &&
           find_column(table, items->items[1]) != nowhere &&
           (sessile_heading_parse(items->items[0]).kind == SESSILE_COLUMN_OTHER ||
            sessile_heading_parse(items->items[1]).kind == SESSILE_COLUMN_OTHER);
}

/* A list that neither skips a column nor has an item for each is a choice among the header's names. */
static bool picks_by_name(const SessileTable *table, const SessileCells *items) {
    for (size_t i = 0; i < items->count; i++) {
        if (is_skip(items->items[i])) {
            return false;
        }
    }
    return items->count < table->width;
}

/* The column and the kind that one item of the list pairs; by default the column in its own place. */
static bool read_item(const SessileTable *table, const SessileCells *items, size_t index, size_t *column,
                      SessileColumnKind *kind, SessileError *error) {
    const SessileTextCell item = items->items[index];
    const char *equals = memchr(item.text, '=', item.length);
    const SessileTextCell name = {item.text, equals != NULL ? (size_t)(equals - item.text) : item.length};
    *kind = sessile_heading_parse(name).kind;
    *column = index;
    if (is_bare_pair(table, items)) {
        *kind = index == 0 ? SESSILE_COLUMN_X : SESSILE_COLUMN_Y;
        *column = find_column(table, item);
    } else if (*kind == SESSILE_COLUMN_OTHER && (equals != NULL || items->count != table->width)) {
        return SESSILE_REFUSE(
            error,
            "--columns: '%.*s' is none of t, height, top, bottom, deformation, r and z, or - "
            "for a column to skip",
            (int)name.length, name.text);
    } else if (equals != NULL) {
        const size_t blanks = strspn(equals + 1, " ");
        const size_t length = item.length - name.length - 1;
        *column =
            find_column(table, (SessileTextCell){equals + 1 + blanks, length > blanks ? length - blanks : 0});
    } else if (picks_by_name(table, items) && find_quantity(table, *kind) != nowhere) {
        *column = find_quantity(table, *kind);
    }
    return *column < table->width ||
           SESSILE_REFUSE(error, "--columns: no column for '%.*s'; the file has %zu, numbered from 1",
                          (int)item.length, item.text, table->width);
}

bool sessile_import_assign(SessileTable *table, const char *columns, SessileError *error) {
    SessileCells items;
    sessile_cells_split(&items, columns, SESSILE_COMMAS);
    SessileColumnKind assigned[SESSILE_MAX_COLUMNS] = {SESSILE_COLUMN_OTHER};
    for (size_t i = 0; i < items.count; i++) {
        size_t column = 0;
        SessileColumnKind kind = SESSILE_COLUMN_OTHER;
        if (is_skip(items.items[i])) {
            continue;
        }
        if (!read_item(table, &items, i, &column, &kind, error)) {
            return false;
        }
        if (assigned[column] != SESSILE_COLUMN_OTHER) {
            return SESSILE_REFUSE(error, "--columns names column %zu twice", column + 1);
        }
        assigned[column] = kind;
    }
    for (size_t i = 0; i < table->width; i++) {
        SessileHeading *heading = &table->columns[i].heading;
        heading->foreign_unit |= heading->kind == SESSILE_COLUMN_STEP;
        heading->kind = assigned[i];
    }
    return true;
}

bool sessile_import_scale(const SessileImport *import, const SessileTableColumn *column,
                          SessileError *error) {
    const SessileColumnKind kind = column->heading.kind;
    if (kind == SESSILE_COLUMN_OTHER || kind >= SESSILE_COLUMN_DEFORMATION) {
        return true;
    }
    const bool time = kind == SESSILE_COLUMN_TIME || kind == SESSILE_COLUMN_STEP;
    const double unit = time ? import->options->time_unit : import->options->length_unit;
    if (!isnan(unit)) {
        for (size_t i = 0; i < import->table->rows; i++) {
            column->values[i] /= unit;
        }
    } else if (column->heading.foreign_unit || kind == SESSILE_COLUMN_STEP) {
        return SESSILE_REFUSE(error, "the column '%s' is not in %s; say with %s how much %s is in its units",
                              column->heading.text, time ? "t_mu" : "R0",
                              time ? "--time-unit" : "--length-unit", time ? "t_mu = mu_in R0/sigma" : "R0");
    }
    return true;
}
