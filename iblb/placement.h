/* The starting drop in a lattice's box, for both lattice solvers. */
#ifndef SESSILE_IBLB_PLACEMENT_H
#define SESSILE_IBLB_PLACEMENT_H

#include "core/case.h"
#include "core/profile.h"

/* Where z = 0 lies, in cells above the floor: on the wall, or else at drop.centre or at half the `height`. */
double sessile_placement_origin(const SessileCase *setup, double height);

/* The starting meridian of a planned case, in cells above the floor; a drop without a wall is at its origin.
 * `reach` is the distance in cells from the drop's axis to the nearest side, and `height` that from floor to
 * lid. Refuses a drop that does not fit. The caller frees the profile. */
bool sessile_placement_profile(const SessileCase *setup, double reach, double height, SessileProfile *profile,
                               SessileError *error);

#endif
