/* The distance between two meridians, taken as polylines. With d the distance to the nearest point of the
 * other meridian and L a meridian's length,
 *     l2 = sqrt[(int_A d^2 ds + int_B d^2 ds) / (L_A + L_B)],    max = the largest d on either. */
#ifndef SESSILE_COMPARE_METRICS_SHAPE_DISTANCE_H
#define SESSILE_COMPARE_METRICS_SHAPE_DISTANCE_H

#include "core/profile.h"

typedef struct {
    double l2, max;
} SessileShapeDistance;

/* Both are NaN if a profile has a point that is not finite, or no length. Fails only for lack of memory. */
bool sessile_shape_distance(const SessileProfile *a, const SessileProfile *b, SessileShapeDistance *distance,
                            SessileError *error);

#endif
