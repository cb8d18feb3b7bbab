#include "iblb/3d/ring_layout.h"

#include <math.h>
#include <stdlib.h>

static const double ROW_HEIGHT = 0.8660254037844386; /* of an equilateral triangle */
static const double CLOSEST = 0.45;                  /* rings at the rim, against rings on a gentle curve */
static const double GRADING =
    0.06; /* growth of that share per cell: slow, so that the rim stays among close rings */

/* A point of the meridian. */
typedef struct {
    double arc, radius;
    double spacing; /* of rings here, from CLOSEST to 1 */
    double rings;   /* the integral of d arc / spacing */
} Station;

static void survey(const SessileProfile *meridian, bool half, Station *stations) {
    const SessilePoint *p = meridian->points;
    const size_t last = meridian->count - 1;
    for (size_t i = 0; i <= last; i++) {
        const double arc =
            i > 0 ? stations[i - 1].arc + hypot(p[i].r - p[i - 1].r, p[i].z - p[i - 1].z) : 0.0;
        stations[i] = (Station){.arc = arc, .radius = p[i].r, .spacing = 1.0};
    }
    /* Equal sagittas, from twice the curvature of a sphere with this meridian's length on. */
    const double gentle = 2.0 * (half ? M_PI_2 : M_PI) / stations[last].arc;
    for (size_t i = 1; i < last; i++) {
        const SessilePoint in = {p[i].r - p[i - 1].r, p[i].z - p[i - 1].z};
        const SessilePoint out = {p[i + 1].r - p[i].r, p[i + 1].z - p[i].z};
        const double turn = atan2(in.r * out.z - in.z * out.r, in.r * out.r + in.z * out.z);
        const double curvature = 2.0 * fabs(turn) / (stations[i + 1].arc - stations[i - 1].arc);
        stations[i].spacing = curvature > gentle ? fmax(CLOSEST, sqrt(gentle / curvature)) : 1.0;
    }
    for (size_t i = last; i > 0; i--) {
        const double step = stations[i].arc - stations[i - 1].arc;
        stations[i - 1].spacing = fmin(stations[i - 1].spacing, stations[i].spacing + GRADING * step);
    }
    for (size_t i = 1; i <= last; i++) {
        const double step = stations[i].arc - stations[i - 1].arc;
        stations[i].spacing = fmin(stations[i].spacing, stations[i - 1].spacing + GRADING * step);
        stations[i].rings =
            stations[i - 1].rings + 2.0 * step / (stations[i - 1].spacing + stations[i].spacing);
    }
}

/* With edges e long, a ring has pi r / 2e segments in a quadrant, and the next is ROW_HEIGHT spacing e
 * further. */
static int32_t count_rings(const Station *stations, size_t count, double segments) {
    double moment = 0.0;
    for (size_t i = 1; i < count; i++) {
        moment +=
            0.5 * (stations[i - 1].radius + stations[i].radius) * (stations[i].rings - stations[i - 1].rings);
    }
    const double edge = sqrt(M_PI_2 * moment / (ROW_HEIGHT * segments));
    return 1 + (int32_t)fmax(2.0, fmin(round(stations[count - 1].rings / (ROW_HEIGHT * edge)), segments));
}

/* `radii` may be NULL. */
static void place_rings(const Station *stations, size_t count, int32_t ring_count, double *fraction,
                        double *radii) {
    const Station *end = &stations[count - 1];
    const Station *a = stations;
    for (int32_t ring = 0; ring < ring_count; ring++) {
        const double rings = end->rings * ring / (ring_count - 1);
        while (a + 1 < end && a[1].rings <= rings) {
            a++;
        }
        const double share = (rings - a->rings) / (a[1].rings - a->rings);
        fraction[ring] = (a->arc + share * (a[1].arc - a->arc)) / end->arc;
        if (radii != NULL) {
            radii[ring] = a->radius + share * (a[1].radius - a->radius);
        }
    }
}

/* In proportion to the radii, and at least one each. Rounding the running sum keeps the total exact. */
static void share_segments(SessileLayout *layout, const double *radii, int32_t total, bool half) {
    const int32_t last = layout->ring_count - 1;
    double sum = half ? 0.5 * radii[last] : 0.0;
    for (int32_t ring = 1; ring < last; ring++) {
        sum += radii[ring];
    }
    const double per_radius = (half ? 0.5 : 1.0) * total / sum;
    if (half) { /* the ring on the mirror plane counts once, and every other twice */
        const int32_t on_plane = (int32_t)fmax(1.0, round(per_radius * radii[last]));
        layout->segments[last] = on_plane + (total - on_plane) % 2;
        total = (total - layout->segments[last]) / 2;
    }
    double wanted = 0.0;
    for (int32_t ring = 1; ring < last; ring++) {
        wanted += fmax(per_radius * radii[ring] - 1.0, 0.0);
    }
    double running = 0.0;
    int32_t given = 0;
    for (int32_t ring = 1; ring < last; ring++) {
        running += fmax(per_radius * radii[ring] - 1.0, 0.0);
        const int32_t due = wanted > 0.0 ? (int32_t)lround((total - (last - 1)) * running / wanted) : 0;
        layout->segments[ring] = 1 + due - given;
        given = due;
    }
}

bool sessile_layout_create(SessileLayout *layout, const Sessile3dMesh *mesh, const SessileProfile *meridian,
                           SessileError *error) {
    *layout = (SessileLayout){0};
    Station *stations = sessile_allocate(meridian->count, sizeof *stations, error);
    if (stations == NULL) {
        return false;
    }
    const bool half = mesh->part == SESSILE_MESH_HALF;
    const int32_t total = mesh->whole_triangles / SESSILE_TRIANGLE_STEP;
    survey(meridian, half, stations);
    layout->ring_count = count_rings(stations, meridian->count, half ? 0.5 * total : total);
    layout->fraction = sessile_allocate((size_t)layout->ring_count, sizeof *layout->fraction, error);
    layout->segments = sessile_allocate((size_t)layout->ring_count, sizeof *layout->segments, error);
    double *radii = sessile_allocate((size_t)layout->ring_count, sizeof *radii, error);
    const bool fine = layout->fraction != NULL && layout->segments != NULL && radii != NULL;
    if (fine) {
        place_rings(stations, meridian->count, layout->ring_count, layout->fraction, radii);
        share_segments(layout, radii, total, half);
    }
    free(radii);
    free(stations);
    return fine;
}

bool sessile_layout_fractions(const SessileProfile *meridian, int32_t ring_count, double *fraction,
                              SessileError *error) {
    Station *stations = sessile_allocate(meridian->count, sizeof *stations, error);
    if (stations == NULL) {
        return false;
    }
    survey(meridian, false, stations);
    place_rings(stations, meridian->count, ring_count, fraction, NULL);
    free(stations);
    return true;
}

void sessile_layout_free(SessileLayout *layout) {
    free(layout->fraction);
    free(layout->segments);
    *layout = (SessileLayout){0};
}
