/* Where the nodes belong: crowded where the meridian bends, or nears the wall. */
#ifndef SESSILE_BEM_AXI_SPACING_H
#define SESSILE_BEM_AXI_SPACING_H

#include "bem/axi/contour.h"

typedef struct {
    double fineness; /* an element's length over the local scale: about the angle that it turns through */
    double xi;       /* 0 without a wall */
} SessileBemSpacing;

/* Fills `shift` with the arc by which each node is short of its place. Returns the number of elements that
 * the curve needs. */
double sessile_bem_spacing_measure(const SessileBemSpacing *spacing, const SessileContour *curve,
                                   double *shift);

/* Keeps a count of nodes while it suits that need, and otherwise gives one that does. Fails past
 * SESSILE_BEM_MAX_NODES. */
bool sessile_bem_spacing_count(double need, size_t *count, SessileError *error);

/* Lays nodes on a smooth curve through the points of a profile. */
bool sessile_bem_spacing_lay(const SessileBemSpacing *spacing, const SessileProfile *profile,
                             SessileBemNodes *nodes, SessileError *error);

#endif
