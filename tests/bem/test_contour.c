/* The splines' geometry against that of a spheroid. */
#include <math.h>

#include "tests/bem/drops.h"

static const double a = 1.3;
static const double c = 0.6;

static double curvature_error(size_t count) {
    SessileContour curve;
    fit_spheroid(&curve, count, a, c, 2.0);
    double worst = 0.0;
    for (size_t i = 0; i < count; i++) {
        const double angle = M_PI * (double)i / (double)(count - 1);
        const double speed = hypot(a * cos(angle), c * sin(angle));
        worst = fmax(worst, fabs(curve.curvature[i] - a * c / pow(speed, 3.0) - c / (a * speed)));
    }
    return worst;
}

static void curvature_is_of_fourth_order_at_the_poles_too(void **state) {
    (void)state;
    assert_between(log2(curvature_error(33) / curvature_error(65)), 3.9, 4.1);
}

static void extrema_are_found_between_nodes(void **state) {
    (void)state;
    SessileContour curve;
    fit_spheroid(&curve, 40, a, c, 2.0); /* no node lies on the equator */
    const SessileExtent extent = sessile_contour_extent(&curve);
    assert_near(extent.max_radius, a, 1e-6);
    assert_near(extent.top, 2.0 + c, 1e-14);
    assert_near(extent.bottom, 2.0 - c, 1e-14);
    assert_near(sessile_contour_volume(&curve), 4.0 / 3.0 * M_PI * a * a * c, 2e-6);
}

static void a_dimpled_drop_is_lowest_off_the_axis(void **state) {
    (void)state;
    SessileContour curve;
    fit_spheroid(&curve, 60, 1.0, 1.0, 0.0);
    SessileBemNodes nodes = curve.nodes;
    for (size_t i = 0; i < nodes.count; i++) {
        nodes.z[i] += 0.8 * nodes.z[i] * nodes.z[i];
    }
    sessile_contour_fit(&curve, &nodes);
    assert_near(sessile_contour_extent(&curve).bottom, -1.0 / (4.0 * 0.8), 1e-6);
}

static void resampling_and_profiles_keep_to_the_curve(void **state) {
    (void)state;
    SessileContour curve;
    SessileBemNodes nodes;
    fit_spheroid(&curve, 50, 1.0, 1.0, 0.0);
    sessile_contour_resample(&curve, 61, &nodes);
    sessile_contour_fit(&curve, &nodes);
    SessileProfile profile;
    SessileError error;
    assert_succeeds(sessile_contour_profile(&curve, 1e-5, &profile, &error), error);
    for (size_t i = 1; i < profile.count; i++) {
        const SessilePoint *ends = &profile.points[i - 1];
        assert_near(hypot(ends[1].r, ends[1].z), 1.0, 1e-7);
        assert_near(0.5 * hypot(ends[0].r + ends[1].r, ends[0].z + ends[1].z), 1.0, 1e-5);
    }
    assert_near(sessile_profile_length(&profile), M_PI, 2e-5);
    sessile_profile_free(&profile);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(curvature_is_of_fourth_order_at_the_poles_too),
        cmocka_unit_test(extrema_are_found_between_nodes),
        cmocka_unit_test(a_dimpled_drop_is_lowest_off_the_axis),
        cmocka_unit_test(resampling_and_profiles_keep_to_the_curve),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
