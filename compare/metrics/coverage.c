#include "compare/metrics/coverage.h"

#include <math.h>

/* Of the expected times' span: the longest gap between rows, and the latest start. */
static const double longest_gap = 0.05;

/* A gap is a hole if it is this many times as long as the mean gap, and as each of its neighbours. */
static const double hole_factor = 10.0;

/* A gap may always skip this many expected times. */
enum {
    FREE_SKIPS = 3
};

bool sessile_time_before(double time, double other) {
    return time < other && !(isfinite(time) && isfinite(other) && sessile_same_time(time, other));
}

SessileCurve sessile_curve_within(SessileCurve curve, SessileWindow window) {
    while (curve.count > 0 && !sessile_window_holds(window, curve.times[0])) {
        curve = (SessileCurve){curve.count - 1, curve.times + 1, curve.values + 1};
    }
    while (curve.count > 0 && !sessile_window_holds(window, curve.times[curve.count - 1])) {
        curve.count--;
    }
    return curve;
}

static double span_of(SessileCurve curve) {
    return curve.times[curve.count - 1] - curve.times[0];
}

/* From a row to the next; 0 if there is no such pair. */
static double gap_after(SessileCurve rows, size_t row) {
    return row < rows.count - 1 ? rows.times[row + 1] - rows.times[row] : 0.0;
}

bool sessile_covers_ends(SessileCurve rows, SessileCurve expected, SessileWindow window, const char *whose,
                         SessileError *error) {
    expected = sessile_curve_within(expected, window);
    if (expected.count == 0) {
        return SESSILE_FAIL(error, "%s has no time within the limits on time", whose);
    }
    /* Many codes write their first row after one interval, not at the start. */
    const double delay = fmin(gap_after(rows, 0), longest_gap * span_of(expected));
    if (sessile_time_before(expected.times[0] + delay, rows.times[0])) {
        return SESSILE_FAIL(error, "the result starts at t = %g, after %s does, at t = %g", rows.times[0],
                            whose, expected.times[0]);
    }
    const double end = rows.times[rows.count - 1], last = expected.times[expected.count - 1];
    if (sessile_time_before(end, last)) {
        return SESSILE_FAIL(error, "the result ends at t = %g, before %s does, at t = %g", end, whose, last);
    }
    return true;
}

/* The expected times strictly between two times. Calls go forward in time, and *next keeps their place. */
static SessileCurve skipped(SessileCurve expected, double from, double until, size_t *next) {
    while (*next < expected.count && !sessile_time_before(from, expected.times[*next])) {
        ++*next;
    }
    const size_t first = *next;
    while (*next < expected.count && sessile_time_before(expected.times[*next], until)) {
        ++*next;
    }
    return (SessileCurve){*next - first, expected.times + first, expected.values + first};
}

bool sessile_covers_densely(SessileCurve rows, SessileCurve expected, SessileWindow window,
                            SessileError *error) {
    size_t next = 0;
    for (size_t row = 0; row + 1 < rows.count; row++) {
        const double from = rows.times[row], until = rows.times[row + 1];
        if (skipped(expected, from, until, &next).count <= FREE_SKIPS ||
            !sessile_time_before(window.from, until) || !sessile_time_before(from, window.until)) {
            continue;
        }
        const double beside = fmax(row > 0 ? gap_after(rows, row - 1) : 0.0, gap_after(rows, row + 1));
        const double usual = fmax(beside, span_of(rows) / (double)(rows.count - 1));
        const double allowed = fmin(longest_gap * span_of(expected), hole_factor * usual);
        if (sessile_time_before(from + allowed, until)) {
            return SESSILE_FAIL(
                error,
                "there is no row between t = %g and %g, so a peak could be missed; write one at "
                "least every %.3g",
                from, until, allowed);
        }
    }
    return true;
}

/* The line through a row and the next; NaN if there is no next. */
static double line_at(SessileCurve rows, size_t row, double time) {
    if (row + 1 >= rows.count) {
        return NAN;
    }
    const double slope = (rows.values[row + 1] - rows.values[row]) / gap_after(rows, row);
    return rows.values[row] + slope * (time - rows.times[row]);
}

SessileReach sessile_reach_between_rows(SessileCurve rows, SessileCurve expected, SessileWindow window) {
    SessileReach reach = {NAN, NAN};
    size_t next = 0;
    expected = sessile_curve_within(expected, window);
    for (size_t row = 0; row < rows.count; row++) { /* the gap before each row */
        const double from = row > 0 ? rows.times[row - 1] : -INFINITY, until = rows.times[row];
        const SessileCurve inside = skipped(expected, from, until, &next);
        /* Rows that are as dense as the expected times, and only fall beside them, skip nothing. */
        if (inside.count == 1 && until - from < 1.5 * gap_after(expected, next > 1 ? next - 2 : 0)) {
            continue;
        }
        for (size_t k = 0; k < inside.count; k++) {
            const double onward = row > 1 ? line_at(rows, row - 2, inside.times[k]) : NAN;
            const double backward = line_at(rows, row, inside.times[k]);
            reach.most = fmax(reach.most, fmin(onward, backward));
            reach.least = fmin(reach.least, fmax(onward, backward));
        }
    }
    return reach;
}
