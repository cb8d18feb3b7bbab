/* The times at which a result is expected to have rows, where no reference's rows say so. */
#ifndef SESSILE_COMPARE_MEASURE_SCHEDULE_H
#define SESSILE_COMPARE_MEASURE_SCHEDULE_H

#include "compare/metrics/coverage.h"

enum {
    SESSILE_SCHEDULE_SIZE = 101
};

/* Evenly spaced times over the part of a span that is in the window. The curve borrows `times`. */
SessileCurve sessile_schedule(SessileWindow span, SessileWindow window, double times[SESSILE_SCHEDULE_SIZE]);

/* A reference that is run for the purpose takes the result's intervals. Fails if they are too long to show a
 * peak, in its profiles or else in its series. */
bool sessile_schedule_check(const SessileCase *setup, bool of_profiles, SessileError *error);

/* Shortens the intervals of a case until they pass that check. */
void sessile_schedule_refine(SessileCase *setup);

#endif
