/* Tables whose every row names its values, as in "t = 0.5, h = 1.27". */
#ifndef SESSILE_CORE_TABLE_LABELS_H
#define SESSILE_CORE_TABLE_LABELS_H

#include "core/table/layout.h"

/* One such line may be a title. It starts a table if one of the next few, in `rest`, has its labels; they are
 * then the layout's headings. */
bool sessile_labels_start_table(SessileTableLayout *layout, const char *line, const char *rest);

/* Whether a line has the labels of the first row, as far as it goes. */
bool sessile_labels_match(const SessileTableLayout *layout, const SessileCells *cells);

#endif
