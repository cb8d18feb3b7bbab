#include "iblb/axi/meridian.h"

#include <math.h>
#include <stdlib.h>

static const double SPACING_SLACK = 0.05;
enum {
    FEWEST_GAPS = 8
};

bool sessile_axi_meridian_create(SessileAxiMeridian *meridian, size_t count, SessileError *error) {
    SessilePoint *points = sessile_allocate(count, 4 * sizeof *points, error);
    if (points == NULL) {
        return false;
    }
    *meridian = (SessileAxiMeridian){count, points, points + count, points + 2 * count, points + 3 * count};
    return true;
}

void sessile_axi_meridian_free(SessileAxiMeridian *meridian) {
    free(meridian->position);
    *meridian = (SessileAxiMeridian){0};
}

/* Point i of a chain that goes on past both poles as its mirror image. */
static inline SessilePoint point_at(const SessilePoint *points, size_t count, ptrdiff_t i) {
    const ptrdiff_t last = (ptrdiff_t)count - 1;
    if (i >= 0 && i <= last) {
        return points[i];
    }
    const SessilePoint image = points[i < 0 ? -i : 2 * last - i];
    return (SessilePoint){-image.r, image.z};
}

static inline double gap(SessilePoint a, SessilePoint b) {
    return sqrt((b.r - a.r) * (b.r - a.r) + (b.z - a.z) * (b.z - a.z));
}

bool sessile_axi_meridian_is_even(const SessileAxiMeridian *meridian) {
    for (size_t i = 1; i < meridian->count; i++) {
        const double excess = gap(meridian->position[i - 1], meridian->position[i]) - SESSILE_AXI_SPACING;
        if (fabs(excess) > SPACING_SLACK * SESSILE_AXI_SPACING) {
            return false;
        }
    }
    return true;
}

/* Marker j of `to` becomes the point at the chord length `along` past marker i of `from`, on Lagrange's cubic
 * through markers i - 1 to i + 2. */
static void interpolate(const SessileAxiMeridian *from, size_t i, double along, SessileAxiMeridian *to,
                        size_t j) {
    SessilePoint points[4];
    for (ptrdiff_t k = 0; k < 4; k++) {
        points[k] = point_at(from->position, from->count, (ptrdiff_t)i + k - 1);
    }
    const double middle = gap(points[1], points[2]);
    const double knots[4] = {-gap(points[0], points[1]), 0.0, middle, middle + gap(points[2], points[3])};
    for (ptrdiff_t k = 0; k < 4; k++) {
        double numerator = 1.0;
        double denominator = 1.0;
        for (ptrdiff_t other = 0; other < 4; other++) {
            numerator *= other == k ? 1.0 : along - knots[other];
            denominator *= other == k ? 1.0 : knots[k] - knots[other];
        }
        const double weight = numerator / denominator;
        const SessilePoint velocity = point_at(from->velocity, from->count, (ptrdiff_t)i + k - 1);
        to->position[j].r += weight * points[k].r;
        to->position[j].z += weight * points[k].z;
        to->velocity[j].r += weight * velocity.r;
        to->velocity[j].z += weight * velocity.z;
    }
}

bool sessile_axi_meridian_respace(SessileAxiMeridian *meridian, SessileError *error) {
    const SessilePoint *old = meridian->position;
    const size_t last = meridian->count - 1;
    const double length = sessile_profile_length(&(SessileProfile){meridian->count, meridian->position});
    const size_t gaps = (size_t)fmax(FEWEST_GAPS, round(length / SESSILE_AXI_SPACING));
    SessileAxiMeridian even;
    if (!sessile_axi_meridian_create(&even, gaps + 1, error)) {
        return false;
    }
    size_t i = 0;
    double passed = 0.0;
    for (size_t j = 1; j < gaps; j++) {
        const double wanted = length * (double)j / (double)gaps;
        while (i + 1 < last && passed + gap(old[i], old[i + 1]) < wanted) {
            passed += gap(old[i], old[i + 1]);
            i++;
        }
        interpolate(meridian, i, wanted - passed, &even, j);
    }
    even.position[0].z = old[0].z;
    even.velocity[0].z = meridian->velocity[0].z;
    even.position[gaps].z = old[last].z;
    even.velocity[gaps].z = meridian->velocity[last].z;
    sessile_axi_meridian_free(meridian);
    *meridian = even;
    return true;
}

static inline SessilePoint tangent(SessilePoint a, SessilePoint b) {
    const double inverse = 1.0 / gap(a, b);
    return (SessilePoint){(b.r - a.r) * inverse, (b.z - a.z) * inverse};
}

/* n ds: the outward normal times the length that belongs to held marker i. */
static inline SessilePoint normal_length(const SessileAxiMeridian *meridian, size_t i) {
    const SessilePoint before = point_at(meridian->held, meridian->count, (ptrdiff_t)i - 1);
    const SessilePoint after = point_at(meridian->held, meridian->count, (ptrdiff_t)i + 1);
    return (SessilePoint){0.5 * (before.z - after.z), 0.5 * (after.r - before.r)};
}

/* The turn of the tangent gives the curvature in the plane, and n_r / r that around the axis. At a pole the
 * two are equal, and half of the marker's length belongs to its mirror image. */
void sessile_axi_meridian_load(SessileAxiMeridian *meridian, double lead, double sigma,
                               const SessileWetting *wall) {
    const size_t count = meridian->count;
    SessilePoint *held = meridian->held;
    for (size_t i = 0; i < count; i++) {
        held[i].r = meridian->position[i].r + lead * meridian->velocity[i].r;
        held[i].z = meridian->position[i].z + lead * meridian->velocity[i].z;
    }
    const double amplitude = wall != NULL ? sessile_wetting_amplitude(wall) : 0.0;
    SessilePoint before = tangent(point_at(held, count, -1), held[0]);
    for (size_t i = 0; i < count; i++) {
        const SessilePoint after = tangent(held[i], point_at(held, count, (ptrdiff_t)i + 1));
        const SessilePoint normal = normal_length(meridian, i);
        const double disjoining = wall != NULL ? sessile_wetting_pressure(wall, amplitude, held[i].z) : 0.0;
        const double load = i == 0 || i == count - 1
                                ? 0.5 * disjoining
                                : disjoining + normal.r / (gap((SessilePoint){0}, normal) * held[i].r);
        meridian->force[i].r = sigma * (after.r - before.r - load * normal.r);
        meridian->force[i].z = sigma * (after.z - before.z - load * normal.z);
        before = after;
    }
}

double sessile_axi_meridian_pressure(const SessileAxiMeridian *meridian) {
    double push = 0.0;
    double area = 0.0;
    for (size_t i = 0; i < meridian->count; i++) {
        const SessilePoint normal = normal_length(meridian, i);
        const SessilePoint force = meridian->force[i];
        const double length = gap((SessilePoint){0}, normal);
        push -= meridian->held[i].r * (force.r * normal.r + force.z * normal.z) / length;
        area += meridian->held[i].r * length;
    }
    return push / area;
}
