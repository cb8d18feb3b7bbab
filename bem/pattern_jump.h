/* Both boundary solvers take wall.pattern at points that move. Where it jumps, so would their velocity, and
 * the steps would shrink without end. */
#ifndef SESSILE_BEM_PATTERN_JUMP_H
#define SESSILE_BEM_PATTERN_JUMP_H

#include "core/physics/pattern.h"

/* Refuses a jump of over a tenth of a degree between two nearby points (x, y) of the wall, with its place. */
bool sessile_bem_pattern_continuous(SessilePattern *pattern, const double from[2], const double to[2],
                                    SessileError *error);

#endif
