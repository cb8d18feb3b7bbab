/* The signs that a lattice run has broken down, for both lattice solvers. */
#ifndef SESSILE_IBLB_BREAKDOWN_H
#define SESSILE_IBLB_BREAKDOWN_H

#include "iblb/units.h"

/* Extremes over the interface's nodes after an update, in cells and steps. */
typedef struct {
    double speed;                        /* the largest; NaN if any is, which fmax would hide */
    double floor_gap, lid_gap, side_gap; /* the smallest; INFINITY where there is no such boundary */
} SessileBreakdownSigns;

/* Fails with the cause and what to change. */
bool sessile_breakdown_check(const SessileBreakdownSigns *vitals, const SessileUnits *units,
                             SessileError *error);

#endif
