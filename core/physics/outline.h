/* Makes a meridian of a drop's outline as a user has it: in either direction; the right half, the left or
 * both; closed or open; starting anywhere. */
#ifndef SESSILE_CORE_PHYSICS_OUTLINE_H
#define SESSILE_CORE_PHYSICS_OUTLINE_H

#include "core/profile.h"

/* What had to be done or assumed. */
typedef struct {
    bool swapped;     /* the first coordinate runs along the axis */
    bool both_halves; /* of which the right one was kept */
    double axis;      /* where the axis was found, if not at 0 */
    bool certain;     /* the outline itself shows which coordinate runs along the axis */
    bool open;        /* one end is off the axis, as at a contact line */
} SessileOutlineForm;

/* With `may_swap`, the outline's r and z are exchanged if only then it ends on the axis, or only then it
 * meets the axis at a right angle; an open outline that fits both ways is refused. An outline with a NaN is
 * copied as it is. Refuses points that are out of order or are no one drop. The caller frees the meridian. */
bool sessile_meridian_from_outline(SessileProfile *meridian, const SessileProfile *outline, bool may_swap,
                                   SessileOutlineForm *form, SessileError *error);

#endif
