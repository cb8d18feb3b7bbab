/* Distances between meridians whose answer is known. */
#include <math.h>
#include <stdlib.h>

#include "compare/metrics/shape_distance.h"
#include "compare/metrics/strip_tree.h"
#include "tests/support/check.h"

static SessileProfile with_room(size_t count) {
    SessileProfile profile;
    SessileError error;
    assert_succeeds(sessile_profile_create(&profile, count, &error), error);
    return profile;
}

/* With `crowding` 1 the points are evenly spaced. */
static SessileProfile sphere(double radius, double centre, size_t count, double crowding) {
    SessileProfile profile = with_room(count);
    for (size_t i = 0; i < count; i++) {
        const double angle = M_PI * pow((double)i / (double)(count - 1), crowding);
        profile.points[i] = (SessilePoint){radius * sin(angle), centre + radius * cos(angle)};
    }
    return profile;
}

static SessileShapeDistance between(const SessileProfile *a, const SessileProfile *b) {
    SessileShapeDistance distance;
    SessileError error;
    assert_succeeds(sessile_shape_distance(a, b, &distance, &error), error);
    return distance;
}

static SessileShapeDistance consume(SessileProfile a, SessileProfile b) {
    const SessileShapeDistance distance = between(&a, &b);
    sessile_profile_free(&a);
    sessile_profile_free(&b);
    return distance;
}

static void concentric_spheres_differ_by_their_radii(void **state) {
    (void)state;
    const double gaps[] = {1e-3, 0.01, 2.0};
    for (size_t i = 0; i < 3; i++) {
        const SessileShapeDistance d =
            consume(sphere(1.0, 1.0, 20000, 1.0), sphere(1.0 + gaps[i], 1.0, 7001, 1.0));
        assert_near(d.l2, gaps[i], 1e-7);
        assert_near(d.max, gaps[i], 1e-7);
    }
}

/* d = |shift cos(angle)| to first order, and the second order cancels in the mean. */
static void a_shifted_sphere_differs_by_the_shift_over_root_two(void **state) {
    (void)state;
    const SessileShapeDistance d = consume(sphere(1.0, 1.0, 9000, 1.0), sphere(1.0, 1.01, 8000, 1.5));
    assert_near(d.l2, 0.01 / sqrt(2.0), 1e-6);
    assert_near(d.max, 0.01, 1e-7);
}

/* A chord's gap is a parabola of height h^2/8, whose mean square is 8/15 of the peak's. */
static void a_coarse_sampling_differs_by_its_sagitta(void **state) {
    (void)state;
    for (size_t chords = 25; chords <= 400; chords *= 4) {
        const double sagitta = 1.0 - cos(0.5 * M_PI / (double)chords);
        const SessileShapeDistance d =
            consume(sphere(1.0, 0.0, chords + 1, 1.0), sphere(1.0, 0.0, 30000, 1.3));
        assert_near(d.max / sagitta, 1.0, 2e-3);
        assert_near(d.l2 / sagitta, sqrt(8.0 / 15.0), 2e-3);
    }
}

static void points_added_along_a_polyline_change_nothing(void **state) {
    (void)state;
    SessileProfile coarse = {3, (SessilePoint[]){{0, 1}, {1, 0}, {0, 0}}};
    SessileProfile fine = {6, (SessilePoint[]){{0, 1}, {0.1, 0.9}, {0.1, 0.9}, {1, 0}, {0.3, 0}, {0, 0}}};
    assert_near(between(&coarse, &fine).max, 0.0, 1e-13);
    assert_near(between(&coarse, &fine).l2, 0.0, 1e-13);
}

/* The longer line sticks out by 2: the integral is 2^3/3, over the lengths 1 and 3. */
static void both_sides_count_by_their_length(void **state) {
    (void)state;
    SessileProfile shorter = {2, (SessilePoint[]){{0, 0}, {1, 0}}};
    SessileProfile longer = {2, (SessilePoint[]){{0, 0}, {3, 0}}};
    assert_near(between(&shorter, &longer).l2, sqrt(2.0 / 3.0), 1e-9);
    assert_near(between(&longer, &shorter).l2, sqrt(2.0 / 3.0), 1e-9);
    assert_near(between(&shorter, &longer).max, 2.0, 1e-12);
}

/* B is three sides of a box, and A is B with most of the fourth, whose middle is farthest from B. */
static void a_peak_between_samples_is_found(void **state) {
    (void)state;
    SessilePoint points[] = {{0, 0.0137}, {9, 0.0137}, {9, 0}, {0, 0}, {0, 0.0119}};
    assert_near(between(&(SessileProfile){5, points}, &(SessileProfile){4, points}).max, 0.00685, 1e-6);
}

static void a_broken_profile_gives_nan(void **state) {
    (void)state;
    const double spoilers[] = {NAN, INFINITY};
    for (size_t i = 0; i < 2; i++) {
        SessileProfile broken = sphere(1.0, 0.0, 50, 1.0);
        broken.points[20].z = spoilers[i];
        const SessileShapeDistance d = consume(broken, sphere(1.0, 0.0, 50, 1.0));
        assert_true(isnan(d.l2) && isnan(d.max));
    }
    assert_true(isnan(consume(with_room(5), sphere(1.0, 0.0, 50, 1.0)).l2));
}

static SessileProfile random_walk(size_t count, unsigned short seed[3]) {
    SessileProfile walk = with_room(count);
    for (size_t i = 1; i < count; i++) {
        walk.points[i] = (SessilePoint){walk.points[i - 1].r + 0.2 * (erand48(seed) - 0.5),
                                        walk.points[i - 1].z + 0.2 * (erand48(seed) - 0.5)};
    }
    return walk;
}

/* By projection on each segment, apart from the code under test. */
static double brute_distance(SessilePoint p, const SessileProfile *line) {
    double least = INFINITY;
    for (const SessilePoint *a = line->points; a + 1 < line->points + line->count; a++) {
        const double length = hypot(a[1].r - a->r, a[1].z - a->z);
        const double along = ((p.r - a->r) * (a[1].r - a->r) + (p.z - a->z) * (a[1].z - a->z)) / length;
        const double across = ((p.r - a->r) * (a[1].z - a->z) - (p.z - a->z) * (a[1].r - a->r)) / length;
        least = fmin(least, hypot(across, fmax(0.0, fmax(-along, along - length))));
    }
    return least;
}

static void the_tree_agrees_with_brute_force(void **state) {
    (void)state;
    unsigned short seed[3] = {1, 2, 3};
    for (size_t count = 2; count < 600; count += 1 + count / 16) {
        SessileProfile walk = random_walk(count, seed);
        SessileStripTree tree;
        SessileError error;
        assert_succeeds(sessile_strip_tree_create(&tree, &walk, &error), error);
        for (size_t query = 0; query < 100; query++) {
            const SessilePoint p = {3.0 * erand48(seed) - 1.5, 3.0 * erand48(seed) - 1.5};
            assert_near(sessile_strip_tree_nearest(&tree, p, query % (count - 1)).distance,
                        brute_distance(p, &walk), 1e-13);
        }
        sessile_strip_tree_free(&tree);
        sessile_profile_free(&walk);
    }
}

/* The walk crosses itself, so the nearest segment jumps along it; the circle's seldom does. */
static void a_vicinity_agrees_with_brute_force(void **state) {
    (void)state;
    unsigned short seed[3] = {4, 5, 6};
    for (size_t count = 2; count < 600; count += 1 + count / 8) {
        SessileProfile line = random_walk(count, seed);
        for (size_t k = 0; count % 2 == 0 && k < count; k++) {
            line.points[k] =
                (SessilePoint){cos(6.0 * (double)k / (double)count), sin(6.0 * (double)k / (double)count)};
        }
        SessileStripTree tree;
        SessileError error;
        assert_succeeds(sessile_strip_tree_create(&tree, &line, &error), error);
        SessileVicinity vicinity = {.tree = &tree, .radius = 0.05 * erand48(seed)};
        SessilePoint p = line.points[count / 2];
        for (size_t step = 0; step < 500; step++) {
            p = (SessilePoint){p.r + 0.02 * (erand48(seed) - 0.5), p.z + 0.02 * (erand48(seed) - 0.5)};
            assert_near(sessile_vicinity_nearest(&vicinity, p, 0).distance, brute_distance(p, &line), 1e-13);
        }
        sessile_strip_tree_free(&tree);
        sessile_profile_free(&line);
    }
}

static void add_brute_side(const SessileProfile *line, const SessileProfile *other,
                           SessileShapeDistance *sums) {
    const int samples = 1000;
    for (const SessilePoint *a = line->points; a + 1 < line->points + line->count; a++) {
        for (int k = 0; k <= samples; k++) {
            const double share = (double)k / samples;
            const SessilePoint p = {a->r + share * (a[1].r - a->r), a->z + share * (a[1].z - a->z)};
            const double d = brute_distance(p, other);
            sums->l2 +=
                (k % samples == 0 ? 0.5 : 1.0) * d * d * hypot(a[1].r - a->r, a[1].z - a->z) / samples;
            sums->max = fmax(sums->max, d);
        }
    }
}

static void tangled_curves_agree_with_brute_force(void **state) {
    (void)state;
    unsigned short seed[3] = {4, 5, 6};
    for (size_t trial = 0; trial < 8; trial++) {
        const SessileProfile a = random_walk(5 + 4 * trial, seed);
        const SessileProfile b = random_walk(30, seed);
        SessileShapeDistance sums = {0};
        add_brute_side(&a, &b, &sums);
        add_brute_side(&b, &a, &sums);
        const double l2 = sqrt(sums.l2 / (sessile_profile_length(&a) + sessile_profile_length(&b)));
        const SessileShapeDistance d = consume(a, b);
        assert_near(d.l2 / l2, 1.0, 1e-5);
        assert_near(d.max, sums.max, 1e-4);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(concentric_spheres_differ_by_their_radii),
        cmocka_unit_test(a_shifted_sphere_differs_by_the_shift_over_root_two),
        cmocka_unit_test(a_coarse_sampling_differs_by_its_sagitta),
        cmocka_unit_test(points_added_along_a_polyline_change_nothing),
        cmocka_unit_test(both_sides_count_by_their_length),
        cmocka_unit_test(a_peak_between_samples_is_found),
        cmocka_unit_test(a_broken_profile_gives_nan),
        cmocka_unit_test(the_tree_agrees_with_brute_force),
        cmocka_unit_test(a_vicinity_agrees_with_brute_force),
        cmocka_unit_test(tangled_curves_agree_with_brute_force),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
