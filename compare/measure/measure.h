/* The numbers that a gate limits and a study follows. docs/gates.md defines each. */
#ifndef SESSILE_COMPARE_MEASURE_MEASURE_H
#define SESSILE_COMPARE_MEASURE_MEASURE_H

#include "compare/distance.h"
#include "compare/measure/side.h"

typedef enum {
    SESSILE_MEASURE_DISTANCE,  /* from a reference: a fraction, never negative, that tends to 0 */
    SESSILE_MEASURE_DEVIATION, /* from a reference: (value - reference)/reference, with its sign */
    SESSILE_MEASURE_FRACTION,  /* of one result alone */
    SESSILE_MEASURE_VALUE      /* of one result alone, in the case's units */
} SessileMeasureKind;

typedef struct {
    double value;
    double time;                      /* at which it peaks or was taken, or NAN */
    double ours, theirs;              /* the two numbers behind a deviation, or NAN */
    char notes[SESSILE_MESSAGE_SIZE]; /* what the readers assumed or left out, a line each */
} SessileMeasurement;

/* All NAN. */
SessileMeasurement sessile_measurement_none(void);

/* Whether a measure of this kind needs a reference. */
bool sessile_measure_compares(SessileMeasureKind kind);

/* Refuses an unknown name, and lists the known ones. */
bool sessile_measure_kind(const char *name, SessileMeasureKind *kind, SessileError *error);

/* Fails on a side with a problem, missing data, a NaN, a result that ends before its reference, and no time
 * in common. */
bool sessile_measure_take(const char *name, const SessileSide *result, const SessileSide *reference,
                          SessileWindow window, SessileMeasurement *measurement, SessileError *error);

/* "1.23%" for a fraction, "0.822425" otherwise, and "-" for NAN. Returns `text`. */
const char *sessile_measure_format(double value, bool is_fraction, char text[SESSILE_NAME_SIZE]);

#endif
