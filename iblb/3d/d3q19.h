/* The D3Q19 velocity set. Directions that differ only along x are neighbours, and form a group. */
#ifndef SESSILE_IBLB_3D_D3Q19_H
#define SESSILE_IBLB_3D_D3Q19_H

#include <stdint.h>

enum {
    SESSILE_Q = 19,
    SESSILE_REST = 9,
    SESSILE_GROUPS = 9
};

static const int8_t sessile_d3q19[SESSILE_Q][3] = {
    {0, -1, -1}, {0, -1, 1}, {-1, -1, 0}, {0, -1, 0}, {1, -1, 0}, {-1, 0, -1}, {0, 0, -1},
    {1, 0, -1},  {-1, 0, 0}, {0, 0, 0},   {1, 0, 0},  {-1, 0, 1}, {0, 0, 1},   {1, 0, 1},
    {-1, 1, 0},  {0, 1, 0},  {1, 1, 0},   {0, 1, -1}, {0, 1, 1}};

static inline int32_t sessile_d3q19_group(int32_t direction) {
    return 3 * sessile_d3q19[direction][1] + sessile_d3q19[direction][2] + 4;
}

static inline double sessile_d3q19_weight(int32_t direction) {
    const int8_t *c = sessile_d3q19[direction];
    const int32_t square = c[0] * c[0] + c[1] * c[1] + c[2] * c[2];
    return square == 0 ? 1.0 / 3.0 : square == 1 ? 1.0 / 18.0 : 1.0 / 36.0;
}

static inline int32_t sessile_d3q19_opposite(int32_t direction) {
    return SESSILE_Q - 1 - direction;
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
