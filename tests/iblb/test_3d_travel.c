/* Drops that gravity, a pattern or shear moves: their mirror planes, their invariances and their speeds. */
#include <math.h>
#include <omp.h>
#include <stdio.h>

#include "iblb/3d/measure.h"
#include "tests/iblb/drop_3d.h"
#include "tests/support/check.h"

static SessileCase on_a_wall(const char *pattern) {
    SessileCase setup = sessile_case_default();
    setup.drop.start = SESSILE_START_EQUILIBRIUM;
    setup.drop.start_angle = 100.0;
    setup.drop.reynolds = 10.0;
    setup.has_wall = true;
    setup.wall = (SessileWetting){.angle = 100.0, .xi = 0.4, .n = 6, .m = 3};
    snprintf(setup.wall.pattern, sizeof setup.wall.pattern, "%s", pattern);
    setup.box.length = setup.box.width = 4.0;
    setup.box.height = 3.0;
    setup.time.end = 1.0;
    setup.iblb.resolution = 6.0;
    return setup;
}

static SessileCase on_a_slope(const char *pattern) {
    SessileCase setup = on_a_wall(pattern);
    setup.drop.bond = 1.0;
    setup.wall.tilt = 60.0;
    return setup;
}

static SessileCase in_shear(SessileCase setup) {
    setup.drop.reynolds = 0.0;
    setup.has_shear = true;
    setup.shear.capillary = 0.1;
    setup.shear.reynolds = 0.5;
    return setup;
}

static SessileCase free_drop(double centre) {
    SessileCase setup = sessile_case_default();
    setup.drop.reynolds = 2.0;
    setup.drop.centre = centre;
    setup.box.length = setup.box.width = 4.0;
    setup.box.height = 6.0;
    setup.time.end = 1.0;
    setup.iblb.resolution = 5.0;
    return setup;
}

typedef struct {
    double at[3];
} Way;

/* How far the centroid has moved, in R0. */
static Way way_of(SessileCase setup, double time) {
    Sessile3dDrop drop;
    SessileError error;
    double start[3], end[3];
    drop_3d_start(&drop, setup);
    sessile_mesh_centroid(&drop.mesh, start);
    assert_succeeds(drop_3d_run_until(&drop, time, &error), error);
    sessile_mesh_centroid(&drop.mesh, end);
    assert_near(sessile_mesh_volume(&drop.mesh) / drop.start_volume, 1.0, drop.box.travels ? 1e-4 : 2e-3);
    Way way;
    for (int32_t axis = 0; axis < 3; axis++) {
        way.at[axis] = (end[axis] - start[axis]) / drop.box.units.radius;
    }
    sessile_drop_free(&drop);
    print_message("way: %.5f %.5f %.5f\n", way.at[0], way.at[1], way.at[2]);
    return way;
}

static void only_true_mirror_planes_are_used(void **state) {
    (void)state;
    const struct {
        SessileCase setup;
        SessileMeshPart part;
    } cases[] = {{on_a_wall("90 + 10*tanh(r)"), SESSILE_MESH_QUARTER},
                 {on_a_wall("90 + 10*cos(y)"), SESSILE_MESH_QUARTER},
                 {on_a_wall("90 + 10*sin(x)"), SESSILE_MESH_SIDE},
                 {on_a_wall("90 + 10*sin(y)"), SESSILE_MESH_WHOLE},
                 {on_a_wall("90 + 10*sin(x*y)"), SESSILE_MESH_WHOLE},
                 {on_a_slope(""), SESSILE_MESH_SIDE},
                 {on_a_slope("90 + 10*tanh(r)"), SESSILE_MESH_SIDE},
                 {on_a_slope("x > 9 && y > 0 ? 60 : 90"), SESSILE_MESH_WHOLE},
                 {in_shear(on_a_wall("")), SESSILE_MESH_SIDE},
                 {in_shear(free_drop(0.0)), SESSILE_MESH_HALF},
                 {in_shear(free_drop(2.0)), SESSILE_MESH_SIDE}};
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        SessileCase setup = cases[k].setup;
        SessilePlan plan = {0};
        SessileError error;
        assert_succeeds(sessile_box_plan(&setup, &plan, &error), error);
        assert_int_equal(sessile_box_of(&setup).part, cases[k].part);
    }
}

/* The shifted drop starts on the periodic corner. */
static void a_sliding_drop_is_the_same_in_the_whole_box_and_anywhere_in_it(void **state) {
    (void)state;
    SessileCase setup = on_a_slope("");
    setup.drop.viscosity_ratio = 2.0;
    const Way half = way_of(setup, 20.0);
    assert_between(half.at[0], 2.1, 6.0); /* over the periodic side */
    setup.iblb.symmetry = SESSILE_SYMMETRY_NONE;
    setup.iblb.shift = 12.0;
    const Way whole = way_of(setup, 20.0);
    assert_near(whole.at[0] / half.at[0], 1.0, 1e-3);
    assert_near(whole.at[1], 0.0, 1e-3);
}

static void a_drop_climbs_a_gradient_in_any_direction(void **state) {
    (void)state;
    const Way along_x = way_of(on_a_wall("100 - 30*tanh(x)"), 8.0);
    const Way turned = way_of(on_a_wall("100 - 30*tanh((-0.6*x - 0.8*y))"), 8.0);
    assert_between(along_x.at[0], 0.15, 0.6);
    assert_near(turned.at[0] / along_x.at[0], -0.6, 0.02);
    assert_near(turned.at[1] / along_x.at[0], -0.8, 0.02);
}

static void a_pattern_that_fails_beyond_the_box_stops_the_run(void **state) {
    (void)state;
    Sessile3dDrop drop;
    SessileError error;
    drop_3d_start(&drop, on_a_slope("x < 2.2 ? 100 : 200"));
    assert_false(drop_3d_run_until(&drop, 50.0, &error));
    assert_contains(error.message, "it is 200 at x = 2.2");
    sessile_drop_free(&drop);
}

/* Off the middle of the box the walls move at different speeds, so that the flow vanishes at the drop. In the
 * flow of equal speeds it would move by 0.1 x 0.4 x 5. */
static void a_sheared_drop_stays_where_its_flow_vanishes(void **state) {
    (void)state;
    assert_near(way_of(in_shear(free_drop(2.6)), 5.0).at[0], 0.0, 0.01);
}

/* At equal viscosities Hadamard's speed is 4/15 Bo, less the backflow and the drag of a tight box. */
static void a_bubble_rises_as_a_drop_falls(void **state) {
    (void)state;
    SessileCase setup = free_drop(2.0);
    setup.drop.bond = -1.0;
    const double risen = way_of(setup, 6.0).at[2];
    assert_between(risen / (6.0 * 4.0 / 15.0), 0.3, 0.7);
    setup.drop.centre = 4.0;
    setup.drop.bond = 1.0;
    assert_near(way_of(setup, 6.0).at[2] / risen, -1.0, 1e-3);
}

int main(void) {
    omp_set_num_threads(1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_true_mirror_planes_are_used),
        cmocka_unit_test(a_sliding_drop_is_the_same_in_the_whole_box_and_anywhere_in_it),
        cmocka_unit_test(a_drop_climbs_a_gradient_in_any_direction),
        cmocka_unit_test(a_pattern_that_fails_beyond_the_box_stops_the_run),
        cmocka_unit_test(a_sheared_drop_stays_where_its_flow_vanishes),
        cmocka_unit_test(a_bubble_rises_as_a_drop_falls)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
