#include <math.h>
#include <stdio.h>

#include "core/case/start_file.h"
#include "core/start.h"
#include "tests/support/scratch.h"

static const double drop_volume = 4.0 * M_PI / 3.0;

static SessileCase wetting_case(SessileStart start, double start_angle, double xi) {
    SessileCase setup = sessile_case_default();
    setup.drop.start = start;
    setup.drop.start_angle = start_angle;
    setup.has_wall = true;
    setup.wall = (SessileWetting){.angle = 45.0, .xi = xi, .n = 6, .m = 3};
    snprintf(setup.drop.profile, sizeof setup.drop.profile, "drop.csv");
    return setup;
}

static SessileProfile start_of(SessileCase setup) {
    SessileProfile profile;
    SessileError error;
    assert_succeeds(sessile_start_profile(&setup, &profile, &error), error);
    return profile;
}

/* Checks what every built-in start has in common. */
static SessileExtent extent_of(SessileCase setup) {
    SessileProfile profile = start_of(setup);
    SessileError error;
    assert_near(sessile_profile_volume(&profile), drop_volume, 2e-5);
    assert_near(profile.points[0].r + profile.points[profile.count - 1].r, 0.0, 0.0);
    const SessileExtent extent = sessile_profile_extent(&profile);
    assert_succeeds(sessile_start_file_prepare(&profile, &setup, &error), error);
    sessile_profile_free(&profile);
    return extent;
}

static void a_sphere_sits_on_the_film_or_at_the_origin(void **state) {
    (void)state;
    assert_near(extent_of(wetting_case(SESSILE_START_SPHERE, 0.0, 0.05)).bottom, 0.05, 1e-15);
    assert_near(extent_of(sessile_case_default()).top, 1.0, 1e-15);
}

static void with_a_contact_line_a_cap_meets_the_wall_at_its_angle(void **state) {
    (void)state;
    for (int32_t planar = 0; planar < 2; planar++) {
        SessileCase setup = wetting_case(SESSILE_START_CAP, 120.0, 0.0);
        setup.wall.slip = 0.1;
        setup.box.geometry = planar ? SESSILE_GEOMETRY_PLANAR : SESSILE_GEOMETRY_AXISYMMETRIC;
        SessileProfile cap = start_of(setup);
        const SessilePoint *end = &cap.points[cap.count - 1];
        assert_near(end->z, 0.0, 0.0);
        assert_near(atan2(end[-1].z, end->r - end[-1].r), 2.0 * M_PI / 3.0, 1e-3);
        assert_near(planar ? sessile_profile_area(&cap) / M_PI : sessile_profile_volume(&cap) / drop_volume,
                    1.0, 1e-6);
        SessileError error;
        sessile_profile_reverse(&cap);
        assert_succeeds(sessile_start_file_prepare(&cap, &setup, &error), error);
        cap.count -= 20;
        assert_false(sessile_start_file_prepare(&cap, &setup, &error));
        assert_contains(error.message, "must end on the wall");
        sessile_profile_free(&cap);
    }
}

static void a_planar_start_on_a_film_has_the_area_of_the_unit_disc(void **state) {
    (void)state;
    for (SessileStart start = SESSILE_START_SPHERE; start <= SESSILE_START_EQUILIBRIUM; start++) {
        SessileCase setup = wetting_case(start, 70.0, 0.1);
        setup.box.geometry = SESSILE_GEOMETRY_PLANAR;
        SessileProfile profile = start_of(setup);
        assert_near(sessile_profile_area(&profile), M_PI, 2e-5);
        sessile_profile_free(&profile);
    }
}

static void the_equilibrium_is_that_of_the_start_angle(void **state) {
    (void)state;
    const SessileExtent extent = extent_of(wetting_case(SESSILE_START_EQUILIBRIUM, 90.0, 0.05));
    assert_near(extent.top - extent.bottom, 1.265813, 1e-5);
}

static void caps_keep_their_volume_and_tend_to_the_sharp_cap(void **state) {
    (void)state;
    for (int angle = 10; angle <= 180; angle += 10) {
        assert_near(extent_of(wetting_case(SESSILE_START_CAP, angle, 0.3)).bottom, 0.3, 1e-14);
        const double depth = 1.0 - cos(angle * M_PI / 180.0);
        const SessileExtent thin = extent_of(wetting_case(SESSILE_START_CAP, angle, 1e-4));
        assert_near(thin.top - thin.bottom, cbrt(4.0 * depth / (3.0 - depth)), 1e-5);
    }
}

static void a_cap_bends_no_more_sharply_than_xi(void **state) {
    (void)state;
    SessileProfile profile = start_of(wetting_case(SESSILE_START_CAP, 60.0, 0.05));
    double sharpest = 0.0;
    for (size_t i = 2; i < profile.count; i++) {
        const SessilePoint *p = &profile.points[i - 2];
        const double area = (p[1].z - p[0].z) * (p[2].r - p[1].r) - (p[1].r - p[0].r) * (p[2].z - p[1].z);
        const double sides = hypot(p[1].r - p[0].r, p[1].z - p[0].z) *
                             hypot(p[2].r - p[1].r, p[2].z - p[1].z) *
                             hypot(p[2].r - p[0].r, p[2].z - p[0].z);
        sharpest = fmax(sharpest, fabs(2.0 * area / sides));
    }
    assert_near(sharpest, 1.0 / 0.05, 1e-4);
    sessile_profile_free(&profile);
}

/* Arcs from the bottom through the angle `turn`, as a profiles.csv; each is higher than the last by 1. */
static void write_spheres(int count, double radius, double centre, double turn) {
    FILE *file = fopen("drop.csv", "w");
    assert_non_null(file);
    fputs("t,r,z\n", file);
    for (int t = 0; t < count; t++) {
        for (int i = 0; i <= 100; i++) {
            fprintf(file, "%d,%.9f,%.9f\n", t, radius * sin(turn * i / 100),
                    t + centre - radius * cos(turn * i / 100));
        }
    }
    assert_int_equal(fclose(file), 0);
}

static void a_file_gives_its_last_profile_unscaled_and_from_the_top(void **state) {
    (void)state;
    write_spheres(3, 1.002, 1.5, M_PI);
    SessileCase setup = wetting_case(SESSILE_START_PROFILE, 0.0, 0.05);
    for (int free_drop = 0; free_drop < 2; free_drop++) {
        setup.has_wall = !free_drop;
        SessileProfile profile = start_of(setup);
        assert_int_equal(profile.count, 101);
        assert_near(profile.points[0].z, free_drop ? 1.002 : 4.502, 1e-9);
        assert_near(sessile_profile_extent(&profile).max_radius, 1.002, 1e-9);
        sessile_profile_free(&profile);
    }
}

static void check_file_refused(const char *cause) {
    const SessileCase setup = wetting_case(SESSILE_START_PROFILE, 0.0, 0.05);
    SessileProfile profile;
    SessileError error;
    assert_false(sessile_start_profile(&setup, &profile, &error));
    assert_int_equal(error.status, SESSILE_BAD_INPUT);
    assert_contains(error.message, "drop.csv");
    assert_contains(error.message, cause);
    assert_null(profile.points);
}

static void files_that_are_no_drop_are_refused(void **state) {
    (void)state;
    write_spheres(1, 20.0, 30.0, M_PI);
    check_file_refused("divide r and z by 19.99");
    write_spheres(1, 1.0, 0.9, M_PI);
    check_file_refused("not above the wall");
    write_spheres(1, -1.0, 1.1, -2.0); /* from the top to a contact line */
    check_file_refused("is open");
    scratch_write("drop.csv", "r,z\n0,3\n1,2\n0,1\n");
    check_file_refused("at least 9");
}

static void check_point_refused(size_t index, SessilePoint point, const char *cause) {
    SessileProfile profile = start_of(sessile_case_default());
    SessileError error;
    profile.points[index] = point;
    const SessileCase free_drop = sessile_case_default();
    assert_false(sessile_start_file_prepare(&profile, &free_drop, &error));
    assert_contains(error.message, cause);
    sessile_profile_free(&profile);
}

static void curves_that_are_not_simple_are_refused(void **state) {
    (void)state;
    check_point_refused(300, (SessilePoint){0.5, -1.0}, "crosses itself");
    check_point_refused(1700, (SessilePoint){0.5, 1.0}, "crosses itself");
    check_point_refused(1000, (SessilePoint){0.0, 0.0}, "meets the axis");
    check_point_refused(1000, (SessilePoint){NAN, 0.0}, "finite");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(with_a_contact_line_a_cap_meets_the_wall_at_its_angle),
        cmocka_unit_test(a_planar_start_on_a_film_has_the_area_of_the_unit_disc),
        cmocka_unit_test(a_sphere_sits_on_the_film_or_at_the_origin),
        cmocka_unit_test(the_equilibrium_is_that_of_the_start_angle),
        cmocka_unit_test(caps_keep_their_volume_and_tend_to_the_sharp_cap),
        cmocka_unit_test(a_cap_bends_no_more_sharply_than_xi),
        scratch_test(a_file_gives_its_last_profile_unscaled_and_from_the_top),
        scratch_test(files_that_are_no_drop_are_refused),
        cmocka_unit_test(curves_that_are_not_simple_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
