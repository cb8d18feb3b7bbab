/* A drop's outline at one time, whether its result has meridians or whole surfaces. */
#ifndef SESSILE_COMPARE_PLOT_OUTLINE_H
#define SESSILE_COMPARE_PLOT_OUTLINE_H

#include "compare/plot/curves.h"
#include "core/hdf5/snapshot_read.h"

typedef struct {
    const SessileResult *result; /* borrowed */
    SessileSnapshotTimes times;  /* of its profiles, or else of its surfaces */
    bool surfaces;
} SessileOutlines;

/* The caller frees the outlines, even after a failure. */
bool sessile_outlines_open(SessileOutlines *outlines, const SessileResult *result, SessileError *error);
void sessile_outlines_free(SessileOutlines *outlines);

/* The index of that time, or times.count. NaN, the time of a lone profile, matches the first. */
size_t sessile_outlines_find(const SessileOutlines *outlines, double time);

/* The cut through the plane y = 0. Nothing, if there is no outline at that time. */
void sessile_plot_side_view(SessilePlot *plot, const SessileOutlines *outlines, double time,
                            SessileCurveStyle look);

/* The cut through a surface at the height z, seen from above. */
void sessile_plot_top_view(SessilePlot *plot, const SessileOutlines *outlines, double time, double z,
                           SessileCurveStyle look);

#endif
