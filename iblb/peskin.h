/* Peskin's four-point kernel. */
#ifndef SESSILE_IBLB_PESKIN_H
#define SESSILE_IBLB_PESKIN_H

#include <math.h>
#include <stdint.h>

/* The first of the four cells around `position`. */
static inline int32_t sessile_peskin_first(double position) {
    const int32_t truncated = (int32_t)(position - 0.5); /* floor() is a library call on plain x86-64 */
    return truncated - (truncated > position - 0.5) - 1;
}

/* The weights of four cells in a row for a point at `position`, where cell i spans [i, i + 1]. Returns the
 * first of those cells. */
static inline int32_t sessile_peskin_weights(double position, float weights[4]) {
    const int32_t first = sessile_peskin_first(position);
    const float r = (float)(position - 1.5 - first);
    const float root = sqrtf(1.0F + 4.0F * r * (1.0F - r));
    weights[0] = 0.125F * (3.0F - 2.0F * r - root);
    weights[1] = 0.125F * (3.0F - 2.0F * r + root);
    weights[2] = 0.125F * (1.0F + 2.0F * r + root);
    weights[3] = 0.125F * (1.0F + 2.0F * r - root);
    return first;
}

#endif
