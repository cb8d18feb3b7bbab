/* The wall's local contact angle: wall.pattern, or else wall.angle everywhere. */
#ifndef SESSILE_CORE_PHYSICS_PATTERN_H
#define SESSILE_CORE_PHYSICS_PATTERN_H

#include "core/error.h"
#include "core/wetting.h"

/* One thread at a time may use a pattern. */
typedef struct SessilePattern SessilePattern;

/* NULL if the formula does not parse, with the place and the cause. The caller frees the pattern. */
SessilePattern *sessile_pattern_create(const SessileWetting *wall, SessileError *error);
void sessile_pattern_free(SessilePattern *pattern);

/* The angle in degrees at a point of the wall. Where the formula leaves 0 to 180 degrees, this refuses, and
 * names the point. An axisymmetric or planar solver passes (r, 0). */
bool sessile_pattern_angle(SessilePattern *pattern, double x, double y, double *angle, SessileError *error);

/* The same for the amplitude A of the disjoining pressure. */
bool sessile_pattern_amplitude(SessilePattern *pattern, double x, double y, double *amplitude,
                               SessileError *error);

/* Refuses a formula that does not parse, or that leaves its range on a fine grid over |x| <= reach[0] and
 * |y| <= reach[1]; if `round`, only within the distance reach[0] of the origin. */
bool sessile_pattern_valid(const SessileWetting *wall, const double reach[2], bool round,
                           SessileError *error);

/* Whether the formula, if there is one, names neither x nor y. */
bool sessile_pattern_is_radial(const SessileWetting *wall);

/* Whether the angle stays the same when x (axis 0) or y (axis 1) changes its sign, on the same grid. */
bool sessile_pattern_is_mirrored(const SessileWetting *wall, const double reach[2], int32_t axis);

#endif
