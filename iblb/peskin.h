/* Peskin's four-point kernel, and the six-point kernel of the sharp coupling. */
#ifndef SESSILE_IBLB_PESKIN_H
#define SESSILE_IBLB_PESKIN_H

#include <math.h>
#include <stdint.h>

/* The kernel's second moment, averaged over the positions in a cell. */
#define SESSILE_PESKIN_MOMENT (11.0 / 12.0 - M_PI / 8.0)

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

/* The same for six cells, with the kernel convolved with (-a, 1 + 2a, -a). */
static inline int32_t sessile_peskin_sharp_weights(double position, float a, float weights[6]) {
    float plain[8] = {0};
    const int32_t first = sessile_peskin_weights(position, plain + 2) - 1;
    for (int32_t k = 0; k < 6; k++) {
        weights[k] = (1.0F + 2.0F * a) * plain[k + 1] - a * (plain[k] + plain[k + 2]);
    }
    return first;
}

#endif
