#include "core/table/labels.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

/* Each number takes the label before it as its heading. False unless two do, and one of them is the time. */
static bool read_labels(SessileTableLayout *layout, const char *line) {
    SessileCells cells;
    sessile_cells_split(&cells, line, SESSILE_LABELS);
    size_t labelled = 0;
    bool timed = false;
    memset(layout->headings, 0, sizeof layout->headings);
    for (size_t i = 1; i < cells.count && cells.count <= SESSILE_MAX_COLUMNS; i++) {
        double value;
        if (sessile_cell_is_label(cells.items[i - 1]) && sessile_cell_number(cells.items[i], &value)) {
            layout->headings[i] = sessile_heading_parse(cells.items[i - 1]);
            timed |= layout->headings[i].kind == SESSILE_COLUMN_TIME ||
                     layout->headings[i].kind == SESSILE_COLUMN_STEP;
            labelled++;
        }
    }
    layout->width = cells.count;
    return timed && labelled >= 2;
}

bool sessile_labels_match(const SessileTableLayout *layout, const SessileCells *cells) {
    size_t matched = 0;
    for (size_t i = 1; i < layout->width && i <= cells->count; i++) {
        const char *label = layout->headings[i].text;
        const SessileTextCell cell = cells->items[i - 1];
        if (label[0] != '\0' &&
            (cell.length != strlen(label) || strncasecmp(cell.text, label, cell.length) != 0)) {
            return false;
        }
        matched += label[0] != '\0';
    }
    return matched > 0;
}

bool sessile_labels_start_table(SessileTableLayout *layout, const char *line, const char *rest) {
    const bool labelled = strpbrk(line, ":=") != NULL && read_labels(layout, line);
    for (int i = 0; labelled && i < 8 && rest != NULL && *rest != '\0'; i++) {
        char next[4096];
        const size_t length = strcspn(rest, "\n");
        snprintf(next, sizeof next, "%.*s", (int)(length < sizeof next ? length : sizeof next), rest);
        rest += length + (rest[length] == '\n');
        SessileCells cells;
        sessile_cells_split(&cells, next, SESSILE_LABELS);
        if (cells.count == layout->width && sessile_labels_match(layout, &cells)) {
            layout->separator = SESSILE_LABELS;
            layout->has_header = true;
            return true;
        }
        double value;
        if (cells.count > 0 && sessile_cell_number(cells.items[0], &value)) {
            break;
        }
    }
    if (layout->width > 0) {
        *layout = (SessileTableLayout){0};
    }
    return false;
}
