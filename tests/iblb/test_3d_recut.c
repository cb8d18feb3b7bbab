/* New rings for a drop that keeps no axis, on ellipsoids. */
#include <math.h>

#include "iblb/3d/measure.h"
#include "iblb/3d/recut.h"
#include "iblb/3d/slicer.h"
#include "tests/iblb/mesh_3d.h"
#include "tests/support/check.h"

enum {
    TRIANGLES = 12000
};

static const double AXES[3] = {26.0, 14.0, 8.0};

/* The ellipsoid leans along x, and its centre is at x = `shift`. */
typedef struct {
    SessileMeshPart part;
    double shift, lean;
} Shape;

static Sessile3dMesh mesh_of(Shape shape) {
    Sessile3dMesh mesh = mesh_3d_spheroid(shape.part, TRIANGLES, 1.0, 1.0);
    for (int32_t node = 0; node < mesh.node_count; node++) {
        double *x = mesh.position[node];
        for (int32_t axis = 0; axis < 3; axis++) {
            x[axis] *= AXES[axis];
        }
        x[0] += shape.shift + shape.lean * x[2];
        for (int32_t axis = 0; axis < 3; axis++) {
            mesh.velocity[node][axis] = 0.01 * x[axis];
        }
    }
    return mesh;
}

/* The mean rise of the triangles that cross the equator within 20 degrees of an axis. */
static double rise_at_rim(const Sessile3dMesh *mesh, Shape shape, int32_t axis) {
    double sum = 0.0, count = 0.0;
    for (int32_t triangle = 0; triangle < mesh->triangle_count; triangle++) {
        const double *a = mesh->position[mesh->triangles[triangle][0]];
        const double *b = mesh->position[mesh->triangles[triangle][1]];
        const double unit[2] = {(a[0] - shape.shift) / AXES[0], a[1] / AXES[1]};
        if (a[2] * b[2] <= 0.0 && unit[axis] > 0.94) {
            sum += fabs(a[2] - b[2]);
            count++;
        }
    }
    return sum / count;
}

static void the_surface_stays_and_the_rim_is_fine(void **state) {
    const Shape shape = *(const Shape *)*state;
    Sessile3dMesh mesh = mesh_of(shape);
    const double volume = sessile_mesh_volume(&mesh);
    SessileError error;
    for (int32_t repeat = 0; repeat < 10; repeat++) {
        assert_succeeds(sessile_mesh_recut(&mesh, volume, &error), error);
    }
    assert_int_equal(mesh.triangle_count * sessile_mesh_copies(shape.part), TRIANGLES);
    assert_near(sessile_mesh_volume(&mesh) / volume, 1.0, 1e-12);
    double farthest = 0.0;
    for (int32_t node = 0; node < mesh.node_count; node++) {
        const double *x = mesh.position[node];
        const double upright = x[0] - shape.shift - shape.lean * x[2];
        farthest =
            fmax(farthest, fabs(hypot(hypot(upright / AXES[0], x[1] / AXES[1]), x[2] / AXES[2]) - 1.0));
        for (int32_t axis = 0; axis < 3; axis++) {
            assert_near(mesh.velocity[node][axis], 0.01 * x[axis], 2e-3);
        }
    }
    print_message("off the surface by %.2g; longest edge %.3g; rim %.3g and %.3g\n", farthest,
                  sessile_mesh_longest_edge(&mesh), rise_at_rim(&mesh, shape, 0),
                  rise_at_rim(&mesh, shape, 1));
    assert_near(farthest, 0.0, 1e-3);
    /* An even mesh would have edges of 0.77, and rows that rise by 0.67. */
    assert_between(sessile_mesh_longest_edge(&mesh), 0.77, 2.0);
    assert_between(rise_at_rim(&mesh, shape, 0), 0.2, 0.55);
    assert_between(rise_at_rim(&mesh, shape, 1), 0.2, 0.55);
    double centroid[3];
    sessile_mesh_centroid(&mesh, centroid);
    const SessileBounds bounds = sessile_mesh_bounds(&mesh);
    const double reach = hypot(AXES[0], shape.lean * AXES[2]);
    assert_near(centroid[0], shape.shift, 0.01);
    assert_near(bounds.high[0], shape.shift + reach, 0.05);
    assert_near(bounds.low[0], shape.shift - reach, 0.05);
    assert_near(bounds.high[1] - bounds.low[1], 2.0 * AXES[1], 0.05);
    sessile_mesh_free(&mesh);
}

static void the_bounds_are_found_between_the_nodes(void **state) {
    (void)state;
    const Shape shape = {SESSILE_MESH_WHOLE, 3.0, 0.6};
    Sessile3dMesh mesh = mesh_of(shape);
    SessileSlicer slicer;
    SessileError error;
    assert_succeeds(sessile_slicer_create(&slicer, &mesh, &error), error);
    const SessileBounds smooth = sessile_slicer_bounds(&slicer);
    const double reach[3] = {hypot(AXES[0], shape.lean * AXES[2]), AXES[1], AXES[2]};
    assert_between(shape.shift + reach[0] - sessile_mesh_bounds(&mesh).high[0], 2e-3, 0.05);
    for (int32_t axis = 0; axis < 3; axis++) {
        const double centre = axis == 0 ? shape.shift : 0.0;
        assert_near(smooth.high[axis], centre + reach[axis], 2e-4);
        assert_near(smooth.low[axis], centre - reach[axis], 2e-4);
    }
    sessile_slicer_free(&slicer);
    sessile_mesh_free(&mesh);
}

static void a_drop_that_bends_around_its_centre_is_reported(void **state) {
    (void)state;
    static const double bends[] = {0.03, 0.2}; /* the second leaves the centroid outside */
    for (size_t k = 0; k < 2; k++) {
        Sessile3dMesh mesh = mesh_of((Shape){.part = SESSILE_MESH_SIDE});
        for (int32_t node = 0; node < mesh.node_count; node++) {
            double *x = mesh.position[node];
            x[0] = 0.2 * x[0] + 3.0 * bends[k] * x[1] * x[1];
        }
        SessileError error;
        assert_false(sessile_mesh_recut(&mesh, sessile_mesh_volume(&mesh), &error));
        assert_contains(error.message, "bends around its centre");
        sessile_mesh_free(&mesh);
    }
}

int main(void) {
    Shape quarter = {SESSILE_MESH_QUARTER, 0.0, 0.0};
    Shape side = {SESSILE_MESH_SIDE, 300.0, 0.5};
    Shape whole = {SESSILE_MESH_WHOLE, -40.0, -0.5};
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(the_surface_stays_and_the_rim_is_fine, &quarter),
        cmocka_unit_test_prestate(the_surface_stays_and_the_rim_is_fine, &side),
        cmocka_unit_test_prestate(the_surface_stays_and_the_rim_is_fine, &whole),
        cmocka_unit_test(the_bounds_are_found_between_the_nodes),
        cmocka_unit_test(a_drop_that_bends_around_its_centre_is_reported)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
