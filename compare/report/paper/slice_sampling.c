#include "compare/report/paper/slice_sampling.h"

#include <math.h>

SessileFlow sessile_flow_at(const SessileSlice *slice, double x, double z) {
    double column = fmin(fmax((x - slice->origin[0]) / slice->spacing, 0), slice->columns - 1);
    double row = fmin(fmax((z - slice->origin[1]) / slice->spacing, 0), slice->rows - 1);
    double sums[4] = {0};
    for (int corner = 0; corner < 4; corner++) {
        double i = corner % 2 == 0 ? floor(column) : ceil(column);
        double k = corner < 2 ? floor(row) : ceil(row);
        double weight = (corner % 2 == 0 ? 1 - (column - i) : column - floor(column)) *
                        (corner < 2 ? 1 - (row - k) : row - floor(row));
        size_t cell = (size_t)k * (size_t)slice->columns + (size_t)i;
        for (size_t axis = 0; axis < 3; axis++) {
            sums[axis] += weight * slice->velocity[3 * cell + axis] / slice->sound_speed;
        }
        sums[3] += weight * slice->pressure[cell];
    }
    return (SessileFlow){sums[3] / 2, sums[0], sums[2], hypot(hypot(sums[0], sums[1]), sums[2])};
}

SessilePoint sessile_flow_rim(const SessileSlice *slice) {
    SessilePoint rim = {0, 0};
    for (size_t i = 0; i < slice->node_count; i++) {
        const double *node = slice->nodes + 3 * i;
        double r = hypot(node[0], node[1]);
        rim = r > rim.r ? (SessilePoint){r, node[2]} : rim;
    }
    return rim;
}
