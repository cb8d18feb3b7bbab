/* What the distances between series and between shapes share. For compare/metrics/. */
#ifndef SESSILE_COMPARE_METRICS_DISTANCE_PARTS_H
#define SESSILE_COMPARE_METRICS_DISTANCE_PARTS_H

#include "compare/metrics/coverage.h"
#include "compare/metrics/distance_table.h"

typedef struct {
    const SessileResult *result, *reference;
    SessileWindow window;
    const SessileTimes *times; /* or NULL */
} SessileCompared;

/* Gives the distance room for the errors at `count` times. */
bool sessile_distance_reserve(SessileDistance *distance, size_t count, SessileError *error);

/* Adds the error at a time. One that is not finite makes the distance NaN, for the cause that is given. */
void sessile_distance_record(SessileDistance *distance, double time, double value, const char *cause_of_nan);
void sessile_distance_spoil(SessileDistance *distance, double time, const char *cause);

/* Keeps the first reason not to rely on the distance. */
void sessile_distance_object(SessileDistance *distance, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Both start from unmeasured distances. */
bool sessile_distance_of_series(SessileDistance *distance, const SessileKnownColumn *column,
                                const SessileCompared *sides, SessileError *error);
bool sessile_distance_of_shapes(SessileDistance *l2, SessileDistance *max, const SessileCompared *sides,
                                SessileError *error);

#endif
