/* The meridian's geometry, its exchange with the lattice, and the cells' shares of the drop. */
#include <math.h>

#include "iblb/axi/coupling.h"
#include "iblb/axi/inside_fraction.h"
#include "iblb/axi/load.h"
#include "tests/support/check.h"

static const double RADIUS = 12.0;

/* A sphere about z = centre, with markers crowded towards the bottom and then re-spaced. */
static SessileAxiMeridian sphere(double centre) {
    SessileAxiMeridian meridian;
    SessileError error;
    assert_succeeds(sessile_axi_meridian_create(&meridian, 91, &error), error);
    for (size_t i = 0; i <= 90; i++) {
        const double angle = M_PI * (double)i / 90.0 + 0.3 * sin(M_PI * (double)i / 90.0);
        meridian.position[i] =
            (SessilePoint){i == 90 ? 0.0 : RADIUS * sin(angle), centre + RADIUS * cos(angle)};
        meridian.velocity[i] = (SessilePoint){meridian.position[i].r, -2.0 * meridian.position[i].z};
    }
    assert_false(sessile_axi_meridian_is_even(&meridian));
    assert_succeeds(sessile_axi_meridian_respace(&meridian, &error), error);
    return meridian;
}

static SessileAxiLattice lattice_of_two_fluids(void) {
    SessileAxiLattice lattice;
    SessileError error;
    const SessileAxiFluid fluid = {37,   40, 3.5, 0.8, 0.0, SESSILE_SIMD_PLAIN,
                                   false}; /* viscosities 1 and 0.1 */
    assert_succeeds(sessile_axi_lattice_create(&lattice, &fluid, &error), error);
    return lattice;
}

static double share_at(const SessileAxiLattice *lattice, size_t r, size_t z) {
    return (10.0 - 1.0 / lattice->viscosity[z * lattice->pitch + r]) / 9.0;
}

static void respacing_keeps_the_shape_and_the_velocity(void **state) {
    (void)state;
    SessileAxiMeridian meridian = sphere(20.0);
    assert_true(sessile_axi_meridian_is_even(&meridian));
    for (size_t i = 0; i < meridian.count; i++) {
        assert_near(hypot(meridian.position[i].r, meridian.position[i].z - 20.0), RADIUS, 2e-6);
        assert_near(meridian.velocity[i].r, meridian.position[i].r, 1e-12);
        assert_near(meridian.velocity[i].z, -2.0 * meridian.position[i].z, 1e-12);
    }
    sessile_axi_meridian_free(&meridian);
}

static double apply(SessileAxiMeridian *meridian, SessileAxiLoad load) {
    double mean = 0.0;
    SessileError error;
    assert_succeeds(sessile_axi_load_apply(&load, meridian, 0.0, &mean, &error), error);
    return mean;
}

/* R0 is 10 cells, and the angle rises from 60 degrees on the axis by 5 degrees a cell. */
static void a_sphere_is_loaded_by_its_curvature_the_wall_and_gravity(void **state) {
    (void)state;
    const SessileWetting wall = {.xi = 0.3, .n = 6, .m = 3, .pattern = "60 + 50*r"};
    SessileError error;
    SessileAxiLoad load = {.sigma = 0.5, .gravity = 0.02, .has_wall = true, .wall = wall, .radius = 10.0};
    load.wall.xi = 3.0;
    load.pattern = sessile_pattern_create(&wall, &error);
    assert_succeeds(load.pattern != NULL, error);
    SessileAxiMeridian meridian = sphere(15.0);
    for (int32_t sharp = 0; sharp <= 1; sharp++) {
        load.sharp = sharp;
        const double left_out = sharp * apply(&meridian, load);
        for (size_t i = 0; i < meridian.count; i++) {
            const SessilePoint at = meridian.position[i];
            const double length = M_PI * RADIUS / (double)(meridian.count - 1) * (at.r == 0.0 ? 0.5 : 1.0);
            const double amplitude = 10.0 / 9.0 * (1.0 + cos((60.0 + 5.0 * at.r) * M_PI / 180.0));
            const double disjoining = amplitude * (pow(3.0 / at.z, 6) - pow(3.0 / at.z, 3));
            const double push = 0.5 * (2.0 / RADIUS + disjoining + 0.02 * (at.z - 15.0)) - left_out;
            assert_near(meridian.force[i].r / length, -push * at.r / RADIUS, 1e-4);
            assert_near(meridian.force[i].z / length, -push * (at.z - 15.0) / RADIUS, 1e-4);
        }
    }
    assert_near(apply(&meridian, (SessileAxiLoad){.sigma = 0.5}), 1.0 / RADIUS, 1e-5);
    sessile_pattern_free(load.pattern);
    sessile_axi_meridian_free(&meridian);
}

/* With 20 and 40 gaps on a sphere. */
static void the_sharp_curvature_is_of_fourth_order(void **state) {
    (void)state;
    double errors[2];
    for (size_t level = 0; level < 2; level++) {
        const size_t gaps = 20 * (level + 1);
        SessileAxiMeridian meridian;
        SessileError error;
        assert_succeeds(sessile_axi_meridian_create(&meridian, gaps + 1, &error), error);
        for (size_t i = 0; i <= gaps; i++) {
            const double angle = M_PI * (double)i / (double)gaps;
            meridian.position[i] = (SessilePoint){sin(angle), cos(angle)};
        }
        errors[level] = apply(&meridian, (SessileAxiLoad){.sigma = 1.0, .sharp = true}) - 2.0;
        sessile_axi_meridian_free(&meridian);
    }
    assert_near(log2(errors[0] / errors[1]), 4.0, 0.05);
}

/* The sphere's flow (r, -2 z) keeps the volume, and 0.01 n adds to it. */
static void holding_the_volume_takes_off_only_the_swelling(void **state) {
    (void)state;
    SessileAxiMeridian meridian = sphere(0.0);
    apply(&meridian, (SessileAxiLoad){0});
    for (size_t i = 0; i < meridian.count; i++) {
        const SessilePoint at = meridian.held[i];
        meridian.velocity[i] = (SessilePoint){(1e-3 + 0.01 / RADIUS) * at.r, (-2e-3 + 0.01 / RADIUS) * at.z};
    }
    assert_near(sessile_axi_hold_volume(&meridian) / (0.01 * 4.0 * M_PI * RADIUS * RADIUS), 1.0, 1e-3);
    for (size_t i = 0; i < meridian.count; i++) {
        assert_near(meridian.velocity[i].r, 1e-3 * meridian.held[i].r, 1e-5);
        assert_near(meridian.velocity[i].z, -2e-3 * meridian.held[i].z, 1e-5);
    }
    sessile_axi_meridian_free(&meridian);
}

/* The field (r z, -2 z) has the symmetries of the axis and the floor, and the sphere reaches within a cell of
 * the floor. */
static void a_linear_flow_is_interpolated_exactly_at_the_axis_and_the_floor(void **state) {
    (void)state;
    SessileAxiLattice lattice = lattice_of_two_fluids();
    SessileAxiMeridian meridian = sphere(RADIUS + 0.7);
    apply(&meridian, (SessileAxiLoad){.sigma = 1.0});
    for (int32_t z = 0; z < 40; z++) {
        for (int32_t r = 0; r < 37; r++) {
            SessileAxiBlock *block = sessile_axi_lattice_touch(&lattice, r, z);
            block->velocity_sum[0][r % SESSILE_AXI_BLOCK] = ((float)r + 0.5F) * ((float)z + 0.5F);
            block->velocity_sum[1][r % SESSILE_AXI_BLOCK] = -2.0F * ((float)z + 0.5F);
        }
    }
    for (int32_t sharp = 0; sharp <= 1; sharp++) {
        sessile_axi_interpolate(&lattice, &meridian, 0.3 * sharp, 4);
        for (size_t i = 0; i < meridian.count; i++) {
            assert_near(meridian.velocity[i].r, 0.25 * meridian.held[i].r * meridian.held[i].z, 2e-5);
            assert_near(meridian.velocity[i].z, -0.5 * meridian.held[i].z, 1e-5);
        }
    }
    sessile_axi_meridian_free(&meridian);
    sessile_axi_lattice_free(&lattice);
}

/* Corners, edges along cell borders and diagonals through cell corners are where single rays go wrong. */
static void shares_are_exact_where_the_outline_meets_the_cells_borders(void **state) {
    (void)state;
    SessilePoint outline[] = {{0, 30},    {10, 30},     {20, 20},  {20, 12}, {16, 12},
                              {16, 15.5}, {4.25, 15.5}, {4.25, 5}, {0, 5}};
    SessileAxiLattice lattice = lattice_of_two_fluids();
    sessile_axi_phase_trace(&lattice, &(SessileAxiMeridian){.count = 9, .held = outline});
    sessile_axi_phase_start(&lattice, 0.0);
    static const double expected[][3] = {{0, 29, 1},     {0, 30, 0},    {9, 29, 1},   {10, 29, 0.5},
                                         {11, 29, 0},    {15, 24, 0.5}, {19, 12, 1},  {20, 12, 0},
                                         {15, 13, 0},    {16, 13, 1},   {9, 15, 0.5}, {4, 9, 0.25},
                                         {4, 15, 0.625}, {3, 5, 1},     {3, 4, 0}};
    for (size_t i = 0; i < sizeof expected / sizeof *expected; i++) {
        assert_near(share_at(&lattice, (size_t)expected[i][0], (size_t)expected[i][1]), expected[i][2], 1e-6);
    }
    sessile_axi_lattice_free(&lattice);
}

static void updating_near_the_interface_follows_a_moving_drop(void **state) {
    (void)state;
    SessileAxiLattice lattice = lattice_of_two_fluids();
    for (int32_t move = 0; move <= 20; move++) {
        SessileAxiMeridian meridian = sphere(15.0 + 0.45 * move);
        apply(&meridian, (SessileAxiLoad){.sigma = 1.0});
        sessile_axi_spread(&lattice, &meridian, 0.0);
        sessile_axi_phase_trace(&lattice, &meridian);
        if (move == 0) {
            sessile_axi_phase_start(&lattice, 0.0);
        } else {
            sessile_axi_phase_update(&lattice);
        }
        sessile_axi_meridian_free(&meridian);
    }
    double area = 0.0;
    double moment = 0.0;
    for (size_t z = 0; z < 40; z++) {
        for (size_t r = 0; r < 37; r++) {
            area += share_at(&lattice, r, z);
            moment += share_at(&lattice, r, z) * ((double)z + 0.5);
        }
    }
    assert_near(area / (0.5 * M_PI * RADIUS * RADIUS), 1.0, 2e-4);
    assert_near(moment / area, 24.0, 1e-4);
    sessile_axi_lattice_free(&lattice);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(respacing_keeps_the_shape_and_the_velocity),
        cmocka_unit_test(a_sphere_is_loaded_by_its_curvature_the_wall_and_gravity),
        cmocka_unit_test(the_sharp_curvature_is_of_fourth_order),
        cmocka_unit_test(holding_the_volume_takes_off_only_the_swelling),
        cmocka_unit_test(a_linear_flow_is_interpolated_exactly_at_the_axis_and_the_floor),
        cmocka_unit_test(shares_are_exact_where_the_outline_meets_the_cells_borders),
        cmocka_unit_test(updating_near_the_interface_follows_a_moving_drop),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
