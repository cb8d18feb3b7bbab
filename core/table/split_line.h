/* One line of a table, cut into cells. */
#ifndef SESSILE_CORE_TABLE_SPLIT_LINE_H
#define SESSILE_CORE_TABLE_SPLIT_LINE_H

#include "core/error.h"

enum {
    SESSILE_MAX_COLUMNS = 256
};

/* In the order in which they are tried. */
typedef enum {
    SESSILE_SEMICOLONS,
    SESSILE_TABS,
    SESSILE_BARS,
    SESSILE_COMMAS,
    SESSILE_SPACED_COMMAS, /* "0,5, 1,27" */
    SESSILE_BLANKS,        /* a unit in brackets stays with the name before it */
    SESSILE_WIDE_BLANKS,   /* two or more, between names that have spaces */
    SESSILE_SEPARATOR_COUNT,
    SESSILE_LABELS /* "t = 0.5, h: 1.27"; it is not tried like the others */
} SessileSeparator;

/* Borrowed from the line, without the blanks and quotes around it. */
typedef struct {
    const char *text;
    size_t length;
} SessileTextCell;

typedef struct {
    size_t count;  /* one more than SESSILE_MAX_COLUMNS if the line has too many */
    size_t filled; /* the count without the empty cells at the end */
    SessileTextCell items[SESSILE_MAX_COLUMNS + 1];
} SessileCells;

/* A # after a blank ends the line, unless it is in quotes. The brackets round a vector are left out. */
void sessile_cells_split(SessileCells *cells, const char *line, SessileSeparator separator);

/* As sessile_text_number; and also NaN and infinity as C, Fortran and spreadsheets write them. */
bool sessile_cell_number(SessileTextCell cell, double *value);

size_t sessile_cells_numbers(const SessileCells *cells);

/* Whether the cell is a word that : or = follows. */
bool sessile_cell_is_label(SessileTextCell cell);

/* The text after the comment mark, if the line is a comment; or NULL. */
const char *sessile_line_comment(const char *line);

/* Whether the line has nothing but blanks, separators, quotes and rules such as "-----". */
bool sessile_line_empty(const char *line);

#endif
