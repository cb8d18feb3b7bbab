/* Basilisk's facets: one segment for each cell that the interface cuts, in no order and no common direction,
 * with ends that do not quite meet. */
#ifndef SESSILE_COMPARE_IMPORT_SHAPES_FACETS_H
#define SESSILE_COMPARE_IMPORT_SHAPES_FACETS_H

#include "core/profile.h"

/* `ends` has two points for each facet. The outline is their midpoints in order, the ends at which they meet
 * exactly, and the two ends of an open chain; the caller frees it. `strays` counts the specks that lie apart
 * from it. More than specks are refused. */
bool sessile_facets_join(SessileProfile *outline, const SessileProfile *ends, size_t *strays,
                         SessileError *error);

#endif
