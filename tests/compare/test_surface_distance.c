#include <math.h>
#include <stdlib.h>

#include "compare/metrics/surface_distance.h"
#include "tests/support/scratch.h"

/* Rings of latitude, so the triangles at the poles have no area. */
static SessileSlice sphere(double radius, double shift, int32_t rings) {
    const int32_t around = 2 * rings;
    SessileSlice surface = {.corners = 3,
                            .node_count = (size_t)(around * (rings + 1)),
                            .element_count = (size_t)(2 * around * rings)};
    surface.nodes = calloc(3 * surface.node_count, sizeof(double));
    surface.elements = calloc(3 * surface.element_count, sizeof(int32_t));
    double *node = surface.nodes;
    int32_t *corner = surface.elements;
    for (int32_t i = 0; i <= rings; i++) {
        for (int32_t j = 0; j < around; j++) {
            const double polar = M_PI * i / rings, azimuth = M_PI * j / rings;
            *node++ = shift + radius * sin(polar) * cos(azimuth);
            *node++ = radius * sin(polar) * sin(azimuth);
            *node++ = radius * cos(polar);
            const int32_t here = i * around + j, next = i * around + (j + 1) % around;
            const int32_t pair[] = {here, here + around, next, next, here + around, next + around};
            for (size_t k = 0; i < rings && k < 6; k++) {
                *corner++ = pair[k];
            }
        }
    }
    return surface;
}

static SessileShapeDistance between(SessileSlice a, SessileSlice b) {
    SessileShapeDistance distance;
    SessileError error;
    assert_succeeds(sessile_surface_distance(&a, &b, &distance, &error), error);
    sessile_slice_free(&a);
    sessile_slice_free(&b);
    return distance;
}

static void concentric_spheres_are_their_radii_apart(void **state) {
    (void)state;
    const SessileShapeDistance distance = between(sphere(1.0, 0.0, 40), sphere(1.1, 0.0, 47));
    assert_near(distance.l2, 0.1, 3e-4);
    assert_near(distance.max, 0.1, 2e-3);
    assert_near(between(sphere(1.0, 0.0, 9), sphere(1.0, 0.0, 9)).max, 0.0, 1e-14);
}

/* d = shift |cos|, whose mean square over a sphere is a third. */
static void a_shifted_sphere_is_off_by_the_normal_part_of_the_shift(void **state) {
    (void)state;
    const SessileShapeDistance distance = between(sphere(1.0, 0.0, 40), sphere(1.0, 0.05, 40));
    assert_near(distance.l2, 0.05 / sqrt(3.0), 1e-4);
    assert_near(distance.max, 0.05, 1e-4);
}

static void a_broken_surface_has_no_distance(void **state) {
    (void)state;
    SessileSlice broken = sphere(1.0, 0.0, 5);
    broken.nodes[40] = NAN;
    assert_true(isnan(between(broken, sphere(1.0, 0.0, 5)).l2));
}

static void stored_surfaces_read_back(void **state) {
    (void)state;
    SessileError error;
    for (int64_t index = 0; index < 2; index++) {
        SessileSlice surface = sphere(1.0 + (double)index, 0.0, 6);
        const SessileSnapshot snapshot = {.node_count = surface.node_count,
                                          .element_count = surface.element_count,
                                          .corners = 3,
                                          .nodes = surface.nodes,
                                          .elements = surface.elements};
        SessileBuffer steps = {0};
        assert_succeeds(sessile_fields_write(&snapshot, 2.5 * (double)index,
                                             (SessileSnapshotName){"run", SESSILE_SURFACES, index}, &steps,
                                             &error),
                        error);
        sessile_buffer_free(&steps);
        sessile_slice_free(&surface);
    }
    SessileSnapshotTimes list;
    assert_succeeds(sessile_snapshot_times(&list, "run", SESSILE_SURFACES, &error), error);
    assert_int_equal(list.count, 2);
    assert_near(list.times[1], 2.5, 0.0);
    free(list.times);
    SessileShapeDistance distance;
    assert_succeeds(sessile_stored_surface_distance("run", 0, "run", 1, &distance, &error), error);
    assert_near(distance.max, 1.0, 1e-12);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(concentric_spheres_are_their_radii_apart),
        cmocka_unit_test(a_shifted_sphere_is_off_by_the_normal_part_of_the_shift),
        cmocka_unit_test(a_broken_surface_has_no_distance),
        scratch_test(stored_surfaces_read_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
