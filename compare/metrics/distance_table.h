/* What each distance compares. Those of the series come from core/table/columns.h. */
#ifndef SESSILE_COMPARE_METRICS_DISTANCE_TABLE_H
#define SESSILE_COMPARE_METRICS_DISTANCE_TABLE_H

#include "compare/distance.h"
#include "core/buffer.h"
#include "core/table/columns.h"

/* The column of series.csv that the distance compares; NULL for a distance between shapes. */
const SessileKnownColumn *sessile_distance_column(SessileDistanceKind kind);

/* Adds the names of all distances, with commas between. */
void sessile_distance_list(SessileBuffer *names);

#endif
