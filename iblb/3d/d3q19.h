/* The D3Q19 velocity set. Each odd direction is followed by its opposite. */
#ifndef SESSILE_IBLB_3D_D3Q19_H
#define SESSILE_IBLB_3D_D3Q19_H

#include <stdint.h>

enum {
    SESSILE_Q = 19
};

static const int8_t sessile_d3q19[SESSILE_Q][3] = {
    {0, 0, 0},  {1, 0, 0},   {-1, 0, 0},  {0, 1, 0},  {0, -1, 0}, {0, 0, 1},   {0, 0, -1},
    {1, 1, 0},  {-1, -1, 0}, {1, -1, 0},  {-1, 1, 0}, {1, 0, 1},  {-1, 0, -1}, {1, 0, -1},
    {-1, 0, 1}, {0, 1, 1},   {0, -1, -1}, {0, 1, -1}, {0, -1, 1}};

static inline double sessile_d3q19_weight(int32_t direction) {
    return direction == 0 ? 1.0 / 3.0 : direction <= 6 ? 1.0 / 18.0 : 1.0 / 36.0;
}

static inline int32_t sessile_d3q19_opposite(int32_t direction) {
    return direction == 0 ? 0 : direction % 2 == 1 ? direction + 1 : direction - 1;
}

/* The direction whose component along `axis` is reversed. */
static inline int32_t sessile_d3q19_mirrored(int32_t direction, int32_t axis) {
    const int8_t *c = sessile_d3q19[direction];
    for (int32_t other = 0; other < SESSILE_Q; other++) {
        const int8_t *image = sessile_d3q19[other];
        if (image[axis] == -c[axis] && image[(axis + 1) % 3] == c[(axis + 1) % 3] &&
            image[(axis + 2) % 3] == c[(axis + 2) % 3]) {
            return other;
        }
    }
    return direction;
}

#endif
