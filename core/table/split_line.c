#include "core/table/split_line.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "core/base/text.h"

static bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

/* The bytes of the blank at `at`, which may be a no-break space; or 0. */
static size_t blank_size(const char *at, SessileSeparator separator) {
    if (at[0] == '\xc2' && at[1] == '\xa0') {
        return 2;
    }
    return *at == ' ' || (*at == '\t' && separator != SESSILE_TABS);
}

static const char *skip_blanks(const char *at, SessileSeparator separator) {
    while (blank_size(at, separator) > 0) {
        at += blank_size(at, separator);
    }
    return at;
}

static bool is_separator(const char *at, SessileSeparator separator) {
    switch (separator) {
    case SESSILE_SEMICOLONS:
        return *at == ';';
    case SESSILE_TABS:
        return *at == '\t';
    case SESSILE_BARS:
        return *at == '|';
    case SESSILE_COMMAS:
        return *at == ',';
    case SESSILE_SPACED_COMMAS:
        return *at == ',' && (is_blank(at[1]) || at[1] == '\0');
    case SESSILE_WIDE_BLANKS:
        return *at == '\t' || (*at == ' ' && is_blank(at[1]));
    default:
        return blank_size(at, separator) > 0;
    }
}

/* A spreadsheet's #N/A, #NUM! or #NAME? is a cell. */
static bool starts_comment(const char *at) {
    if (*at != '#') {
        return false;
    }
    const size_t word = strspn(at + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    return strncmp(at, "#N/A", 4) != 0 && (word < 3 || (at[word + 1] != '!' && at[word + 1] != '?'));
}

/* Returns what follows the closing quote; or `at`, if no quoted text starts there. */
static const char *skip_quoted(const char *at) {
    if (*at != '"' && *at != '\'') {
        return at;
    }
    const char *close = strchr(at + 1, *at);
    while (close != NULL && close[1] == *at) {
        close = strchr(close + 2, *at);
    }
    return close != NULL ? close + 1 : at;
}

/* Skips " (s)" or " [mm]"; but "[2]" numbers the next column, and "(0 1 0)" is a vector. */
static const char *skip_unit(const char *at) {
    const char *open = skip_blanks(at, SESSILE_BLANKS);
    if ((*open != '(' && *open != '[') || isdigit((unsigned char)open[1 + (open[1] == '-')])) {
        return at;
    }
    const char *close = strpbrk(open, ")]");
    return close != NULL ? close + 1 : at;
}

/* Returns the separator, the comment or the end of the line that follows the cell. */
static const char *cut_cell(const char *start, SessileSeparator separator, SessileTextCell *cell) {
    const char *unquoted = skip_quoted(start);
    const char *at = unquoted;
    const char *end = at;
    while (*at != '\0' && !is_separator(at, separator) && !(at > end && starts_comment(at))) {
        const size_t blank = blank_size(at, separator);
        at += blank > 0 ? blank : 1;
        end = blank > 0 ? end : at;
    }
    if (separator == SESSILE_BLANKS && *start > '9') {
        at = end = skip_unit(at);
    }
    *cell = unquoted > start && end == unquoted ? (SessileTextCell){start + 1, (size_t)(end - start) - 2}
                                                : (SessileTextCell){start, (size_t)(end - start)};
    return at;
}

/* "(0" and "0)" are the ends of a vector. "(1.5)" is left alone, since it may be an accountant's -1.5. */
static SessileTextCell without_brackets(SessileTextCell cell) {
    SessileTextCell bare = cell;
    while (bare.length > 1 && (bare.text[0] == '(' || bare.text[0] == '[')) {
        bare = (SessileTextCell){bare.text + 1, bare.length - 1};
    }
    while (bare.text == cell.text && bare.length > 1 &&
           (bare.text[bare.length - 1] == ')' || bare.text[bare.length - 1] == ']')) {
        bare.length--;
    }
    if (bare.length == cell.length) {
        return cell;
    }
    if (bare.length > 1 && bare.text[0] == '"' &&
        bare.text[bare.length - 1] == '"') { /* Fluent's last name */
        return (SessileTextCell){bare.text + 1, bare.length - 2};
    }
    double value;
    return sessile_cell_number(bare, &value) ? bare : cell;
}

/* A comma between digits is a decimal one. */
static bool parts_labels(const char *at) {
    return *at != '\0' && (strchr(" \t:=;", *at) != NULL || (*at == ',' && (at[1] < '0' || at[1] > '9')));
}

static void split_labelled(SessileCells *cells, const char *at) {
    while (cells->count <= SESSILE_MAX_COLUMNS) {
        while (parts_labels(at)) {
            at++;
        }
        const char *start = at;
        while (*at != '\0' && !parts_labels(at)) {
            at++;
        }
        if (at == start || starts_comment(start)) {
            return;
        }
        cells->items[cells->count++] = without_brackets((SessileTextCell){start, (size_t)(at - start)});
        cells->filled = cells->count;
    }
}

bool sessile_cell_is_label(SessileTextCell cell) {
    const char mark = *skip_blanks(cell.text + cell.length, SESSILE_BLANKS);
    double value;
    return (mark == ':' || mark == '=') && !sessile_cell_number(cell, &value);
}

void sessile_cells_split(SessileCells *cells, const char *line, SessileSeparator separator) {
    const bool by_blanks = separator == SESSILE_BLANKS || separator == SESSILE_WIDE_BLANKS;
    cells->count = cells->filled = 0;
    if (separator == SESSILE_LABELS) {
        split_labelled(cells, line);
        return;
    }
    for (const char *at = line; cells->count <= SESSILE_MAX_COLUMNS;) {
        const char *start = skip_blanks(at, separator);
        if ((by_blanks && *start == '\0') || (start > at && starts_comment(start))) {
            return;
        }
        SessileTextCell *cell = &cells->items[cells->count++];
        at = cut_cell(start, separator, cell);
        *cell = without_brackets(*cell);
        if (by_blanks && cell->length == 1 && strchr("()[]", cell->text[0]) != NULL) {
            cells->count--;
        } else if (cell->length > 0) {
            cells->filled = cells->count;
        }
        if (*at == '\0' || *at == '#') {
            return;
        }
        at += by_blanks ? 0 : 1;
    }
}

static bool is_not_finite(SessileTextCell cell) {
    static const char *const words[] = {"nan",    "nan(ind)", "inf",   "infinity", "1.#qnan",
                                        "1.#ind", "1.#inf",   "#num!", "#div/0!"};
    if (cell.text[0] == '-' || cell.text[0] == '+') {
        cell = (SessileTextCell){cell.text + 1, cell.length - 1};
    }
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        if (cell.length == strlen(words[i]) && strncasecmp(cell.text, words[i], cell.length) == 0) {
            return true;
        }
    }
    return false;
}

bool sessile_cell_number(SessileTextCell cell, double *value) {
    if (cell.length == 0 || cell.text[cell.length - 1] == ',') {
        return false;
    }
    if (sessile_text_number_span(cell.text, cell.length, value)) {
        return true;
    }
    *value = NAN;
    return is_not_finite(cell);
}

size_t sessile_cells_numbers(const SessileCells *cells) {
    size_t count = 0;
    for (size_t i = 0; i < cells->filled; i++) {
        double value;
        count += sessile_cell_number(cells->items[i], &value);
    }
    return count;
}

const char *sessile_line_comment(const char *line) {
    const char *at = skip_blanks(line, SESSILE_BLANKS);
    at += *at == '"';
    const bool marked =
        starts_comment(at) || *at == '%' || *at == '!' || *at == '@' || (at[0] == '/' && at[1] == '/');
    return marked ? at + strspn(at, "#%!@/") : NULL;
}

bool sessile_line_empty(const char *line) {
    return line[strspn(line, " \t,;|\"-=+_:\f\x1a\xc2\xa0")] == '\0';
}
