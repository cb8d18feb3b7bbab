/* The nearest segment of a polyline, in logarithmic time. The polyline is halved again and again, and each
 * part is bounded by its chord and its largest distance from that chord (a strip tree). Unlike a box, this
 * bound tightens with the square of the part's length, so distant queries are as cheap as close ones. */
#ifndef SESSILE_COMPARE_METRICS_STRIP_TREE_H
#define SESSILE_COMPARE_METRICS_STRIP_TREE_H

#include "core/profile.h"

typedef struct {
    const SessileProfile *line; /* borrowed; at least two points */
    double *widths;             /* owned; the parts of node k are the nodes 2k and 2k + 1 */
} SessileStripTree;

typedef struct {
    size_t segment; /* from this point to the next */
    double distance;
} SessileNearest;

bool sessile_strip_tree_create(SessileStripTree *tree, const SessileProfile *line, SessileError *error);
void sessile_strip_tree_free(SessileStripTree *tree);

/* `guess` is any segment; a near one makes the search shorter. */
SessileNearest sessile_strip_tree_nearest(const SessileStripTree *tree, SessilePoint point, size_t guess);

/* Speeds up a run of queries that lie close together. Start it with the tree and the radius alone. */
typedef struct {
    const SessileStripTree *tree;
    double radius;
    SessilePoint centre;
    size_t first, last; /* within the radius of the centre, the nearest segment lies between these points */
} SessileVicinity;

/* As sessile_strip_tree_nearest. The vicinity moves to a point that lies outside it. */
SessileNearest sessile_vicinity_nearest(SessileVicinity *vicinity, SessilePoint point, size_t guess);

double sessile_segment_distance(SessilePoint point, SessilePoint start, SessilePoint end);

#endif
