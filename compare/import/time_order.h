/* Decides what it means when the times in a file do not rise: rows in another order, a restart, or two runs.
 */
#ifndef SESSILE_COMPARE_IMPORT_TIME_ORDER_H
#define SESSILE_COMPARE_IMPORT_TIME_ORDER_H

#include <stdint.h>

#include "core/result.h"

/* A row of a series, or a profile. */
typedef struct {
    double time;
    uint64_t content; /* a hash of what it says of the drop */
    uint32_t index, line;
} SessileTimed;

/* Leaves the items that count, by rising time, and notes what it did. `name` is the file's, for the notes;
 * `things` is "rows" or "profiles". Messages start with "LINE: ". */
bool sessile_times_put_in_order(SessileTimed *items, size_t *count, const char *name, const char *things,
                                SessileResult *result, SessileError *error);

/* Whether a jump from `last` back to `time` returns to the start, at `first`. */
bool sessile_time_starts_over(double first, double last, double time);

#endif
