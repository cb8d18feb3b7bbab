/* Pictures of results themselves: the outlines, the height over time, and a 3D drop's footprint. */
#ifndef SESSILE_COMPARE_PLOT_DROPS_H
#define SESSILE_COMPARE_PLOT_DROPS_H

#include "compare/plot/plot.h"
#include "core/result.h"

enum {
    SESSILE_MOST_DROPS = 4
};

/* All pointers are borrowed. The first result sets the times that are shown. */
typedef struct {
    size_t count;
    const SessileResult *results[SESSILE_MOST_DROPS];
    const char *labels[SESSILE_MOST_DROPS];
    const SessileCase *setup; /* of the first, for its wall; or NULL */
} SessileDrops;

/* A few times in one picture. The caller saves and frees the plot. */
SessilePlot sessile_plot_drops(const SessileDrops *drops);

/* A frame for each time at which all results that have outlines have one, for a GIF. */
SessilePlot sessile_plot_moving_drops(const SessileDrops *drops);

#endif
