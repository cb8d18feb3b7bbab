/* The measures that are an observable, or the deviation of one. */
#ifndef SESSILE_COMPARE_MEASURE_MEASURE_TABLE_H
#define SESSILE_COMPARE_MEASURE_MEASURE_TABLE_H

#include "compare/measure/measure.h"
#include "compare/measure/observable.h"

typedef struct {
    const char *name;
    SessileMeasureKind kind;
    SessileObservable observable;
} SessileMeasure;

/* NULL for a distance, and for an unknown name. */
const SessileMeasure *sessile_measure_find(const char *name);

#endif
