/* Whether a result has enough rows to stand for a run. `expected` has the times at which it is judged: those
 * of its reference, or of its case. Only the times of `expected` are read. docs/comparing.md has the rules.
 */
#ifndef SESSILE_COMPARE_METRICS_COVERAGE_H
#define SESSILE_COMPARE_METRICS_COVERAGE_H

#include "compare/times.h"

/* Whether a time is earlier than another, by more than the rounding of a file's digits. */
bool sessile_time_before(double time, double other);

/* The rows of a curve that lie in the window. */
SessileCurve sessile_curve_within(SessileCurve curve, SessileWindow window);

/* Fails unless the rows reach both ends of the expected times. `whose` names these, as in "the reference". */
bool sessile_covers_ends(SessileCurve rows, SessileCurve expected, SessileWindow window, const char *whose,
                         SessileError *error);

/* Fails on a gap between two rows that is long enough to hide a peak at an expected time. */
bool sessile_covers_densely(SessileCurve rows, SessileCurve expected, SessileWindow window,
                            SessileError *error);

typedef struct {
    double least, most;
} SessileReach;

/* What the curve may reach at the expected times that its rows skip; both NaN if they skip none. A concave
 * peak lies under the lines through the two rows before it and through the two after it. */
SessileReach sessile_reach_between_rows(SessileCurve rows, SessileCurve expected, SessileWindow window);

#endif
