/* The numbers that a gate limits and a study follows. docs/gates.md defines each. */
#ifndef SESSILE_COMPARE_MEASURE_MEASURE_H
#define SESSILE_COMPARE_MEASURE_MEASURE_H

#include "compare/distance.h"
#include "compare/measure/measurement.h"
#include "compare/measure/side.h"

typedef enum {
    SESSILE_MEASURE_DISTANCE,  /* from a reference: a fraction, never negative, that tends to 0 */
    SESSILE_MEASURE_DEVIATION, /* from a reference: (value - reference)/reference, with its sign */
    SESSILE_MEASURE_FRACTION,  /* of one result alone */
    SESSILE_MEASURE_VALUE      /* of one result alone, in the case's units */
} SessileMeasureKind;

/* Whether a measure of this kind needs a reference. */
bool sessile_measure_compares(SessileMeasureKind kind);

/* Refuses an unknown name, and lists the known ones. */
bool sessile_measure_kind(const char *name, SessileMeasureKind *kind, SessileError *error);

/* Fails on a side with a problem, missing data, a NaN, no time in common, and a result that does not cover
 * its reference or its case. The value is then NAN, but the counts and notes are kept. */
bool sessile_measure_take(const char *name, const SessileSide *result, const SessileSide *reference,
                          SessileWindow window, SessileMeasurement *measurement, SessileError *error);

/* The same, with shapes compared at the times that are named. `times` may be NULL. */
bool sessile_measure_take_at(const char *name, const SessileSide *result, const SessileSide *reference,
                             SessileWindow window, const SessileTimes *times, SessileMeasurement *measurement,
                             SessileError *error);

/* "1.23%" for a fraction, "0.822425" otherwise, and "-" for NAN. Returns `text`. */
const char *sessile_measure_format(double value, bool is_fraction, char text[SESSILE_NAME_SIZE]);

/* "9 of 17 times", "701 times" or "1 time", for the noun "time"; empty if nothing was counted. Returns
 * `text`. */
const char *sessile_measure_format_count(const SessileMeasurement *measurement, const char *noun,
                                         char text[SESSILE_NAME_SIZE]);

#endif
