#include "iblb/3d/measure.h"

#include <math.h>

void sessile_mesh_centre(const Sessile3dMesh *mesh, double centre[3]) {
    const int32_t other_pole = mesh->part == SESSILE_MESH_HALF ? 0 : mesh->node_count - 1;
    for (int32_t axis = 0; axis < 3; axis++) {
        centre[axis] = 0.5 * (mesh->position[0][axis] + mesh->position[other_pole][axis]);
    }
}

static SessilePoint cylindrical(const Sessile3dMesh *mesh, const double centre[3], int32_t node) {
    const double *x = mesh->position[node];
    const double a = x[sessile_mesh_across(mesh, 0)] - centre[sessile_mesh_across(mesh, 0)];
    const double b = x[sessile_mesh_across(mesh, 1)] - centre[sessile_mesh_across(mesh, 1)];
    return (SessilePoint){sqrt(a * a + b * b), x[mesh->axis]};
}

static SessilePoint ring_mean(const Sessile3dMesh *mesh, const double centre[3], int32_t ring) {
    const int32_t first = mesh->rings[ring].first_node;
    const int32_t last = mesh->rings[ring + 1].first_node - 1;
    if (first == last) {
        return (SessilePoint){0.0, mesh->position[first][mesh->axis]};
    }
    SessilePoint sum = {0.0, 0.0};
    double weights = 0.0;
    for (int32_t node = first; node <= last; node++) {
        const bool on_mirror = sessile_mesh_quadrants(mesh) < 4 && (node == first || node == last);
        const double weight = on_mirror ? 0.5 : 1.0;
        const SessilePoint point = cylindrical(mesh, centre, node);
        sum = (SessilePoint){sum.r + weight * point.r, sum.z + weight * point.z};
        weights += weight;
    }
    return (SessilePoint){sum.r / weights, sum.z / weights};
}

bool sessile_mesh_meridian(const Sessile3dMesh *mesh, SessileProfile *meridian, SessileError *error) {
    if (!sessile_profile_create(meridian, (size_t)mesh->ring_count, error)) {
        return false;
    }
    double centre[3];
    sessile_mesh_centre(mesh, centre);
    for (int32_t ring = 0; ring < mesh->ring_count; ring++) {
        meridian->points[ring] = ring_mean(mesh, centre, ring);
    }
    return true;
}

double sessile_mesh_asymmetry(const Sessile3dMesh *mesh) {
    double centre[3];
    sessile_mesh_centre(mesh, centre);
    double largest = 0.0;
    SessilePoint before = ring_mean(mesh, centre, 0);
    SessilePoint mean = ring_mean(mesh, centre, 1);
    for (int32_t ring = 1; ring + 1 < mesh->ring_count; ring++) {
        const SessilePoint after = ring_mean(mesh, centre, ring + 1);
        const double chord = hypot(after.r - before.r, after.z - before.z);
        const SessilePoint normal = {(before.z - after.z) / chord, (after.r - before.r) / chord};
        for (int32_t node = mesh->rings[ring].first_node; node < mesh->rings[ring + 1].first_node; node++) {
            const SessilePoint point = cylindrical(mesh, centre, node);
            const double distance = fabs((point.r - mean.r) * normal.r + (point.z - mean.z) * normal.z);
            largest = distance > largest ? distance : largest;
        }
        before = mean;
        mean = after;
    }
    return largest;
}

SessileExtent sessile_mesh_extent(const Sessile3dMesh *mesh) {
    double centre[3];
    sessile_mesh_centre(mesh, centre);
    SessileExtent extent = {.top = -INFINITY, .bottom = INFINITY, .max_radius = 0.0};
    for (int32_t node = 0; node < mesh->node_count; node++) {
        const SessilePoint point = cylindrical(mesh, centre, node);
        extent.top = point.z > extent.top ? point.z : extent.top;
        extent.bottom = point.z < extent.bottom ? point.z : extent.bottom;
        extent.max_radius = point.r > extent.max_radius ? point.r : extent.max_radius;
    }
    return extent;
}

SessileBounds sessile_mesh_bounds(const Sessile3dMesh *mesh) {
    SessileBounds bounds = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
    for (int32_t node = 0; node < mesh->node_count; node++) {
        const double *x = mesh->position[node];
#pragma GCC unroll 3
        for (int32_t axis = 0; axis < 3; axis++) {
            bounds.low[axis] = x[axis] < bounds.low[axis] ? x[axis] : bounds.low[axis];
            bounds.high[axis] = x[axis] > bounds.high[axis] ? x[axis] : bounds.high[axis];
        }
    }
    for (int32_t axis = 0; axis < 2; axis++) {
        if (sessile_mesh_is_mirrored(mesh, axis)) {
            bounds.low[axis] = -bounds.high[axis];
        }
    }
    return bounds;
}

/* Of the tetrahedron from the origin to a triangle. Those on a mirror plane would be flat, so none are
 * missing. */
static double cone_volume(const Sessile3dMesh *mesh, const int32_t corners[3]) {
    const double *a = mesh->position[corners[0]];
    double normal[3];
    sessile_triangle_normal(a, mesh->position[corners[1]], mesh->position[corners[2]], normal);
    return sessile_dot(a, normal) / 6.0;
}

double sessile_mesh_volume(const Sessile3dMesh *mesh) {
    double volume = 0.0;
    for (int32_t triangle = 0; triangle < mesh->triangle_count; triangle++) {
        volume += cone_volume(mesh, mesh->triangles[triangle]);
    }
    return volume * sessile_mesh_copies(mesh->part);
}

void sessile_mesh_centroid(const Sessile3dMesh *mesh, double centroid[3]) {
    double volume = 0.0;
    double moment[3] = {0.0, 0.0, 0.0};
    for (int32_t triangle = 0; triangle < mesh->triangle_count; triangle++) {
        const int32_t *corners = mesh->triangles[triangle];
        const double cone = cone_volume(mesh, corners);
        volume += cone;
        for (int32_t axis = 0; axis < 3; axis++) {
            moment[axis] += 0.25 * cone *
                            (mesh->position[corners[0]][axis] + mesh->position[corners[1]][axis] +
                             mesh->position[corners[2]][axis]);
        }
    }
    for (int32_t axis = 0; axis < 3; axis++) {
        centroid[axis] = sessile_mesh_is_mirrored(mesh, axis) ? 0.0 : moment[axis] / volume;
    }
}

double sessile_mesh_longest_edge(const Sessile3dMesh *mesh) {
    double longest = 0.0;
    for (int32_t triangle = 0; triangle < mesh->triangle_count; triangle++) {
        for (int32_t corner = 0; corner < 3; corner++) {
            const double *a = mesh->position[mesh->triangles[triangle][corner]];
            const double *b = mesh->position[mesh->triangles[triangle][(corner + 1) % 3]];
            const double square = sessile_squared_distance(a, b);
            longest = square > longest ? square : longest;
        }
    }
    return sqrt(longest);
}

SessileEllipse sessile_mesh_ellipse(const Sessile3dMesh *mesh) {
    double volume = 0.0;
    double x = 0.0, z = 0.0, xx = 0.0, zz = 0.0, xz = 0.0;
    for (int32_t triangle = 0; triangle < mesh->triangle_count; triangle++) {
        /* Over a tetrahedron, the mean of p q is (sum(p) sum(q) + sum(p q)) / 20, with sums over its corners.
         */
        const double *a = mesh->position[mesh->triangles[triangle][0]];
        const double *b = mesh->position[mesh->triangles[triangle][1]];
        const double *c = mesh->position[mesh->triangles[triangle][2]];
        const double cone = cone_volume(mesh, mesh->triangles[triangle]);
        const double sum_x = a[0] + b[0] + c[0];
        const double sum_z = a[2] + b[2] + c[2];
        volume += cone;
        x += cone * sum_x / 4.0;
        z += cone * sum_z / 4.0;
        xx += cone * (sum_x * sum_x + a[0] * a[0] + b[0] * b[0] + c[0] * c[0]) / 20.0;
        zz += cone * (sum_z * sum_z + a[2] * a[2] + b[2] * b[2] + c[2] * c[2]) / 20.0;
        xz += cone * (sum_x * sum_z + a[0] * a[2] + b[0] * b[2] + c[0] * c[2]) / 20.0;
    }
    xx -= x * x / volume;
    zz -= z * z / volume;
    xz -= x * z / volume;
    const double spread = hypot(xx - zz, 2.0 * xz); /* between the eigenvalues, which go as a^2 and b^2 */
    const double major = sqrt(xx + zz + spread);
    const double minor = sqrt(xx + zz - spread);
    return (SessileEllipse){(major - minor) / (major + minor), 0.5 * atan2(2.0 * xz, xx - zz) * 180.0 / M_PI};
}
