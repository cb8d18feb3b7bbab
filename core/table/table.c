#include "core/table/table.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/text.h"
#include "core/table/layout.h"

enum {
    POINT,
    COMMA,
    MARKS
};

/* The use of one decimal mark in one column. "0,5" shows that the comma is one; "1,234" does not. */
typedef struct {
    bool proven;
    size_t doubtful_line;
    SessileTextCell doubtful;
} MarkUse;

typedef struct {
    SessileTable *table;
    SessileTableLayout layout;
    MarkUse marks[SESSILE_MAX_COLUMNS][MARKS];
    size_t block_rows, pair_count, other_blocks; /* blocks lie between empty lines */
    size_t decimals;                             /* of the last column, while all rows agree; else 0 */
} Parser;

static const char *find_mark(SessileTextCell cell) {
    for (size_t i = 0; i < cell.length; i++) {
        if (cell.text[i] == '.' || cell.text[i] == ',') {
            return cell.text + i;
        }
    }
    return NULL;
}

static size_t count_decimals(SessileTextCell cell) {
    const char *mark = find_mark(cell);
    return mark != NULL ? (size_t)(cell.text + cell.length - mark) - 1 : 0;
}

static void observe_mark(MarkUse uses[MARKS], SessileTextCell cell, double value, size_t line) {
    const char *mark = find_mark(cell);
    if (mark == NULL) {
        return;
    }
    MarkUse *use = &uses[*mark == ',' ? COMMA : POINT];
    if (mark + 4 != cell.text + cell.length || !isdigit((unsigned char)mark[2]) || fabs(value) < 1.0 ||
        fabs(value) >= 1000.0) {
        use->proven = true;
    } else if (use->doubtful_line == 0) {
        use->doubtful_line = line;
        use->doubtful = cell;
    }
}

static void set_flaw(SessileTable *table, size_t index, size_t line, SessileTextCell cell,
                     const char *cause) {
    SessileTableColumn *column = &table->columns[index];
    if (column->flaw[0] == '\0') {
        snprintf(column->flaw, sizeof column->flaw, "%zu: '%.*s' in column %zu %s", line,
                 cell.length < 40 ? (int)cell.length : 40, cell.text, index + 1, cause);
    }
}

/* A doubtful mark is a decimal one if its column, or else the whole table, leaves no other reading. */
static void flag_thousands(Parser *parser) {
    bool proven[MARKS] = {true, parser->layout.separator == SESSILE_SEMICOLONS};
    bool used[MARKS] = {false, false};
    for (size_t i = 0; i < parser->table->width * MARKS; i++) {
        const MarkUse *use = &parser->marks[i / MARKS][i % MARKS];
        proven[i % MARKS] |= use->proven;
        used[i % MARKS] |= use->proven || use->doubtful_line > 0;
    }
    for (size_t i = 0; i < parser->table->width * MARKS; i++) {
        const size_t mark = i % MARKS;
        const MarkUse *use = &parser->marks[i / MARKS][mark];
        const bool rivalled = parser->marks[i / MARKS][1 - mark].proven;
        if (use->doubtful_line > 0 && (rivalled || (!use->proven && (!proven[mark] || used[1 - mark])))) {
            set_flaw(
                parser->table, i / MARKS, use->doubtful_line, use->doubtful,
                "is ambiguous: its mark may be a decimal or a thousands separator; save the numbers with a "
                "decimal point, and without grouping");
        }
    }
}

static void store_row(Parser *parser, const SessileCells *cells, size_t line) {
    SessileTable *table = parser->table;
    for (size_t i = 0; i < table->width; i++) {
        const SessileTextCell cell = cells->items[i];
        double *value = &table->columns[i].values[table->rows];
        if (sessile_cell_number(cell, value)) {
            observe_mark(parser->marks[i], cell, *value, line);
        } else {
            *value = NAN;
            set_flaw(table, i, line, cell,
                     cell.length == 0 ? "is empty: fill it in, or remove the row"
                                      : "is not a plain number, without a unit or thousands separators");
        }
    }
    const size_t decimals = count_decimals(cells->items[table->width - 1]);
    parser->decimals = table->rows == 0 || decimals == parser->decimals ? decimals : 0;
    table->lines[table->rows++] = (uint32_t)line;
    parser->block_rows++;
}

static void end_block(Parser *parser) {
    parser->pair_count += parser->block_rows == 2;
    parser->other_blocks += parser->block_rows != 2 && parser->block_rows != 0;
    parser->block_rows = 0;
}

/* A program that is killed leaves a last line with no line end, and too few cells or digits. */
static bool is_cut_short(const Parser *parser, const SessileCells *cells) {
    const size_t width = parser->table->width;
    return cells->count < width ||
           (parser->table->rows >= 8 && count_decimals(cells->items[width - 1]) < parser->decimals);
}

static bool read_text_line(Parser *parser, const char *line, size_t number, SessileError *error) {
    bool same = false;
    if (sessile_table_layout_is_header(&parser->layout, line, &same)) {
        return same || SESSILE_REFUSE(error, "%zu: a new header, '%.60s'; a file may hold only one table",
                                      number, line);
    }
    const char *units = parser->layout.units_line;
    if (sessile_line_comment(line) == NULL && (units == NULL || strcmp(line, units) != 0) &&
        parser->table->skipped_lines++ == 0) {
        parser->table->first_skipped = number;
    }
    return true;
}

/* Words, such as a message in a log; and no row, however damaged. */
static bool is_text(const SessileCells *cells, size_t width) {
    const char first = cells->items[0].text[0];
    if (cells->count == 0 ||
        (cells->items[0].length > 0 && (isdigit((unsigned char)first) || first == '.'))) {
        return cells->count == 0;
    }
    const size_t numbers = sessile_cells_numbers(cells);
    return numbers == 0 || (cells->filled != width && 2 * numbers < cells->filled);
}

static bool read_line(Parser *parser, const char *line, size_t number, bool unended, SessileError *error) {
    SessileTable *table = parser->table;
    if (sessile_line_empty(line)) {
        end_block(parser);
        return true;
    }
    SessileCells cells;
    sessile_cells_split(&cells, line, parser->layout.separator);
    if (sessile_line_comment(line) != NULL || cells.count == 0 ||
        (table->rows > 0 && is_text(&cells, table->width))) {
        return read_text_line(parser, line, number, error);
    }
    if (unended && is_cut_short(parser, &cells)) {
        table->cut_line = number;
        return true;
    }
    if (cells.count < table->width || cells.filled > table->width) {
        return SESSILE_REFUSE(error, "%zu: '%.60s' has %zu columns, but the table has %zu", number, line,
                              cells.filled, table->width);
    }
    if (table->rows == SESSILE_MAX_ROWS) {
        return SESSILE_REFUSE(error, "%zu: more than the limit of %d rows", number, SESSILE_MAX_ROWS);
    }
    store_row(parser, &cells, number);
    return true;
}

/* The lines that may be rows. */
static size_t count_lines(const char *text) {
    size_t count = 0;
    for (const char *at = text; *at != '\0'; at += *at == '\n') {
        count += *at != '\n';
        at = strchrnul(at, '\n');
    }
    return count;
}

static bool allocate_columns(SessileTable *table, const SessileTableLayout *layout, size_t rows,
                             SessileError *error) {
    if (rows > SESSILE_MAX_ROWS + 1000 || rows * layout->width > SESSILE_MAX_CELLS) {
        return SESSILE_REFUSE(error, "%zu rows of %zu columns; the limits are %d rows and %d numbers", rows,
                              layout->width, SESSILE_MAX_ROWS, SESSILE_MAX_CELLS);
    }
    table->lines = sessile_allocate(rows, sizeof *table->lines, error);
    table->columns = sessile_allocate(layout->width, sizeof *table->columns, error);
    if (table->lines == NULL || table->columns == NULL) {
        return false;
    }
    for (; table->width < layout->width; table->width++) {
        SessileTableColumn *column = &table->columns[table->width];
        column->heading = layout->headings[table->width];
        column->values = sessile_allocate(rows, sizeof *column->values, error);
        if (column->values == NULL) {
            return false;
        }
    }
    return true;
}

bool sessile_table_parse(SessileTable *table, char *text, SessileError *error) {
    *table = (SessileTable){0};
    const char *end = text + strlen(text);
    Parser parser = {.table = table};
    if (!sessile_table_layout_find(&parser.layout, &text, error)) {
        return false;
    }
    if (parser.layout.width == 0) {
        return true;
    }
    if (!allocate_columns(table, &parser.layout, 1 + count_lines(text), error)) {
        return false;
    }
    table->has_header = parser.layout.has_header;
    table->first_skipped = parser.layout.doubtful_line;
    table->skipped_lines = table->first_skipped > 0;
    size_t number = parser.layout.first_line;
    for (char *line = parser.layout.first_row; line != NULL; line = sessile_text_next_line(&text)) {
        if (!read_line(&parser, line, number++, line + strlen(line) == end, error)) {
            return false;
        }
    }
    end_block(&parser);
    table->in_pairs = parser.pair_count >= 3 && parser.other_blocks <= table->rows % 2;
    flag_thousands(&parser);
    return true;
}

bool sessile_table_read(SessileTable *table, const char *path, SessileError *error) {
    *table = (SessileTable){0};
    char *text = sessile_text_load(path, SESSILE_MAX_TABLE_BYTES, error);
    if (text == NULL) {
        return false;
    }
    const bool parsed = sessile_table_parse(table, text, error);
    free(text);
    if (!parsed) {
        sessile_table_blame(error, path);
    }
    return parsed;
}

void sessile_table_free(SessileTable *table) {
    for (size_t i = 0; i < table->width; i++) {
        free(table->columns[i].values);
    }
    free(table->columns);
    free(table->lines);
    *table = (SessileTable){0};
}

bool sessile_table_column(const SessileTable *table, SessileColumnKind kind,
                          const SessileTableColumn **column, SessileError *error) {
    *column = NULL;
    for (size_t i = 0; i < table->width; i++) {
        const SessileTableColumn *candidate = &table->columns[i];
        if (candidate->heading.kind != kind) {
            continue;
        }
        if (*column != NULL) {
            return SESSILE_REFUSE(error, "the columns '%s' and '%s' could both be %s; choose with --columns",
                                  (*column)->heading.text, candidate->heading.text,
                                  sessile_columns[kind].name);
        }
        *column = candidate;
    }
    return *column == NULL || (*column)->flaw[0] == '\0' || SESSILE_REFUSE(error, "%s", (*column)->flaw);
}

void sessile_table_blame(SessileError *error, const char *path) {
    const size_t digits = strspn(error->message, "0123456789");
    sessile_error_prefix(error, digits > 0 && error->message[digits] == ':' ? "%s:" : "%s: ", path);
}
