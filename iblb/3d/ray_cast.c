#include "iblb/3d/ray_cast.h"

#include <math.h>
#include <omp.h>
#include <stdlib.h>

enum {
    MAX_CROSSINGS = 12,
    UNIT = 1 << 16
}; /* x and y are rounded to 1/UNIT of a cell, and then exact */

struct SessileRayColumn {
    int32_t count;              /* above MAX_CROSSINGS when there were too many */
    float z[MAX_CROSSINGS];     /* ascending */
    int8_t sign[MAX_CROSSINGS]; /* 1 where the ray leaves the drop, -1 where it enters */
};

typedef struct {
    int64_t x, y; /* rays pass through the multiples of UNIT */
    double z;
} Corner;

static size_t column_count(const Sessile3dLattice *lattice) {
    return (size_t)lattice->plane_count * (size_t)lattice->options.cells[0];
}

bool sessile_rays_create(SessileRays *rays, const Sessile3dLattice *lattice, SessileError *error) {
    rays->before = sessile_allocate(column_count(lattice), sizeof *rays->before, error);
    rays->now = sessile_allocate(column_count(lattice), sizeof *rays->now, error);
    return rays->before != NULL && rays->now != NULL;
}

void sessile_rays_free(SessileRays *rays) {
    free(rays->before);
    free(rays->now);
    *rays = (SessileRays){0};
}

/* Twice the signed area from an edge to the ray, and the side of the edge that the ray is on. A ray through
 * an edge or a vertex counts as moved by (e, e^2), the same for all triangles, so exactly one of them is hit.
 */
static int32_t side_of(const Corner *a, const Corner *b, int64_t x, int64_t y, int64_t *area) {
    *area = (b->x - a->x) * (y - a->y) - (b->y - a->y) * (x - a->x);
    const int64_t decider = *area != 0 ? *area : a->y != b->y ? a->y - b->y : b->x - a->x;
    return (decider > 0) - (decider < 0);
}

static void cast_ray(const Corner corner[3], int64_t x, int64_t y, SessileRayColumn *column) {
    int64_t area[3];
    const int32_t side = side_of(&corner[1], &corner[2], x, y, &area[0]);
    if (side == 0 || side != side_of(&corner[2], &corner[0], x, y, &area[1]) ||
        side != side_of(&corner[0], &corner[1], x, y, &area[2])) {
        return;
    }
    const float z = (float)(((double)area[0] * corner[0].z + (double)area[1] * corner[1].z +
                             (double)area[2] * corner[2].z) /
                            (double)(area[0] + area[1] + area[2]));
    int32_t place = column->count++;
    if (place >= MAX_CROSSINGS) {
        return;
    }
    for (; place > 0 && column->z[place - 1] > z; place--) {
        column->z[place] = column->z[place - 1];
        column->sign[place] = column->sign[place - 1];
    }
    column->z[place] = z;
    column->sign[place] = (int8_t)side;
}

/* The rays from `first` to `last` pass between the lowest and the highest of three coordinates. */
static void rays_between(int64_t a, int64_t b, int64_t c, int32_t *first, int32_t *last) {
    const int64_t low = a < b ? (a < c ? a : c) : (b < c ? b : c);
    const int64_t high = a > b ? (a > c ? a : c) : (b > c ? b : c);
    *first = (int32_t)((low + UNIT - 1) / UNIT);
    *last = (int32_t)(high / UNIT);
}

/* Coordinates are moved up by one box, so that they are positive on either side of a periodic boundary. */
static int64_t fixed(double position, int32_t cells) {
    return (int64_t)((position + cells - 0.5) * UNIT);
}

static void cast_triangle(const Sessile3dLattice *lattice, const double *const position[3],
                          const double origin[3], const int32_t planes[2], SessileRayColumn *columns) {
    const int32_t *cells = lattice->options.cells;
    Corner corner[3];
    for (int32_t k = 0; k < 3; k++) {
        corner[k].y = fixed(origin[1] + position[k][1], cells[1]);
    }
    int32_t y, last_y;
    for (rays_between(corner[0].y, corner[1].y, corner[2].y, &y, &last_y); y <= last_y; y++) {
        const int32_t plane = y % cells[1] - lattice->first_plane;
        if (plane < planes[0] || plane >= planes[1]) {
            continue;
        }
        for (int32_t k = 0; k < 3; k++) {
            corner[k].x = fixed(origin[0] + position[k][0], cells[0]);
            corner[k].z = origin[2] + position[k][2];
        }
        int32_t x, last_x;
        for (rays_between(corner[0].x, corner[1].x, corner[2].x, &x, &last_x); x <= last_x; x++) {
            cast_ray(corner, (int64_t)x * UNIT, (int64_t)y * UNIT, &columns[plane * cells[0] + x % cells[0]]);
        }
    }
}

static float clamped(float value, float low, float high) {
    return value < low ? low : value > high ? high : value;
}

static void write_span(const Sessile3dLattice *lattice, const SessileRayColumn *column, float from, float to,
                       uint8_t *shares) {
    const float top = (float)(lattice->options.cells[2] - 1);
    const int32_t last = (int32_t)clamped(from < to ? to : from, 0.0F, top);
    for (int32_t z = (int32_t)clamped(from < to ? from : to, 0.0F, top); z <= last; z++) {
        float share = 0.0F;
        for (int32_t k = 0; k < column->count; k++) {
            share += (float)column->sign[k] * clamped(column->z[k] - (float)z, 0.0F, 1.0F);
        }
        shares[z * (ptrdiff_t)lattice->stride] =
            (uint8_t)lrintf(SESSILE_FULLY_INSIDE * clamped(share, 0.0F, 1.0F));
    }
}

static void update_column(const Sessile3dLattice *lattice, const SessileRayColumn *before,
                          const SessileRayColumn *now, uint8_t *shares) {
    bool paired = before->count == now->count;
    for (int32_t k = 0; paired && k < now->count; k++) {
        paired = before->sign[k] == now->sign[k];
        write_span(lattice, now, before->z[k], now->z[k], shares);
    }
    if (!paired && before->count > 0) {
        write_span(lattice, now, before->z[0], before->z[before->count - 1], shares);
    }
    if (!paired && now->count > 0) {
        write_span(lattice, now, now->z[0], now->z[now->count - 1], shares);
    }
}

bool sessile_rays_cast(SessileRays *rays, const Sessile3dLattice *lattice, const Sessile3dMesh *mesh,
                       const SessileLoad *loads, const double origin[3], uint8_t *shares,
                       SessileError *error) {
    const int32_t length = lattice->options.cells[0];
    *rays = (SessileRays){.before = rays->now, .now = rays->before};
    bool fine = true;
#pragma omp parallel reduction(&& : fine)
    {
        const int32_t planes[2] = {lattice->plane_count * omp_get_thread_num() / omp_get_num_threads(),
                                   lattice->plane_count * (omp_get_thread_num() + 1) / omp_get_num_threads()};
        for (int32_t column = planes[0] * length; column < planes[1] * length; column++) {
            rays->now[column].count = 0;
        }
        for (int32_t triangle = 0; triangle < mesh->triangle_count; triangle++) {
            const int32_t *nodes = mesh->triangles[triangle];
            const double *const position[3] = {loads[nodes[0]].position, loads[nodes[1]].position,
                                               loads[nodes[2]].position};
            cast_triangle(lattice, position, origin, planes, rays->now);
        }
        for (int32_t plane = planes[0]; plane < planes[1]; plane++) {
            for (int32_t x = 0; fine && x < length; x++) {
                const int32_t column = plane * length + x;
                fine = rays->now[column].count <= MAX_CROSSINGS;
                if (fine) {
                    update_column(lattice, &rays->before[column], &rays->now[column],
                                  shares + sessile_lattice_share_index(lattice, plane, 0) + x);
                }
            }
        }
    }
    return fine ||
           SESSILE_FAIL(error, "the interface has crumpled: raise iblb.resolution, or lower iblb.tau");
}
