/* A reference's meridian, saved in the ways that other codes save one, must come back as itself. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "compare/foreign.h"
#include "compare/import/shapes/facets.h"
#include "compare/metrics/shape_distance.h"
#include "core/buffer.h"
#include "core/case/profile_file.h"
#include "tests/support/scratch.h"

/* Basilisk's touchdown: a sphere, a neck, a dimple, a flat pudding. */
static SessileResult reference;
static const SessileProfile *drop;

static int load_reference(void **state) {
    (void)state;
    SessileError error;
    assert_succeeds(sessile_result_read(&reference, SESSILE_SOURCE_DIR "/reference_data/basilisk/touchdown45",
                                        NULL, &error),
                    error);
    drop = &sessile_result_frame(&reference, 18.0)->profile;
    return 0;
}

static int free_reference(void **state) {
    (void)state;
    sessile_result_free(&reference);
    return 0;
}

/* The whole outline: down the right half, up the left, and round again. */
static SessilePoint around(const SessileProfile *half, size_t index) {
    const size_t last = half->count - 1;
    index %= 2 * last;
    const SessilePoint point = half->points[index <= last ? index : 2 * last - index];
    return (SessilePoint){index <= last ? point.r : -point.r, point.z};
}

/* Rows of the outline from one index to another, in either direction. */
static void add_rows(SessileBuffer *text, const char *lead, size_t from, size_t to, double axis, bool swap) {
    for (size_t i = from;; i = from < to ? i + 1 : i - 1) {
        const SessilePoint p = around(drop, i);
        sessile_buffer_format(text, "%s%.17g,%.17g\n", lead, swap ? p.z : p.r + axis, swap ? p.r : p.z);
        if (i == to) {
            return;
        }
    }
}

/* Each of these frees the text. */
static bool parse(SessileBuffer *text, SessileResult *result, SessileError *error) {
    SessileReadOptions options = sessile_read_options_default();
    options.time = 18.0;
    const bool parsed = sessile_result_parse(result, "data", text->text, &options, error);
    sessile_buffer_free(text);
    return parsed;
}

static void assert_reads_as(SessileBuffer *text, const SessileProfile *expected, double tolerance,
                            const char *note) {
    SessileResult result;
    SessileError error;
    assert_succeeds(parse(text, &result, &error), error);
    const SessileProfile *found = &result.frames[result.frame_count - 1].profile;
    SessileShapeDistance distance;
    assert_succeeds(sessile_shape_distance(found, expected, &distance, &error), error);
    assert_between(distance.max, 0.0, tolerance);
    assert_near(found->points[0].z, expected->points[0].z, tolerance);
    assert_near(sessile_profile_length(found), sessile_profile_length(expected), 30.0 * tolerance);
    assert_contains(result.notes, note);
    sessile_result_free(&result);
}

static void assert_refused(SessileBuffer *text, const char *cause) {
    SessileResult result;
    SessileError error;
    assert_false(parse(text, &result, &error));
    assert_contains(error.message, cause);
}

static void either_half_in_either_direction(void **state) {
    (void)state;
    const size_t last = drop->count - 1;
    const size_t spans[][2] = {{0, last}, {last, 0}, {last, 2 * last}, {2 * last, last}, {1, last - 1}};
    for (size_t i = 0; i < 10; i++) {
        SessileBuffer text = {0};
        add_rows(&text, "", spans[i / 2][0], spans[i / 2][1], 0.0, i % 2 == 1);
        assert_reads_as(&text, drop, i < 8 ? 1e-12 : 1e-4, i % 2 == 1 ? "along x" : "");
    }
}

static void both_halves_starting_anywhere(void **state) {
    (void)state;
    const size_t round = 2 * (drop->count - 1);
    for (size_t start = 0; start < round; start += round / 2 - 1 < start ? 97 : round / 4) {
        SessileBuffer text = {0};
        add_rows(&text, "", start, start + round, 0.0, false);
        assert_reads_as(&text, drop, 1e-12, "both halves");
        add_rows(&text, "", start + round - 1, start, 0.0, true);
        assert_reads_as(&text, drop, 1e-12, "along x");
        add_rows(&text, "", start, start + round - 1, 2.5, false);
        assert_reads_as(&text, drop, 1e-12, "middle, 2.5 R0");
    }
}

static void halves_one_after_the_other_or_closed_along_the_axis(void **state) {
    (void)state;
    const size_t last = drop->count - 1;
    SessileBuffer text = {0};
    for (size_t inset = 0; inset < 2; inset++) {
        add_rows(&text, "", inset, last - inset, 0.0, false);
        add_rows(&text, "", 2 * last - inset, last + inset, 0.0, false);
        assert_reads_as(&text, drop, 1e-4, "both halves");
    }
    add_rows(&text, "", last / 3, last, 0.0, false);
    add_rows(&text, "", 0, last / 3, 0.0, false);
    assert_reads_as(&text, drop, 1e-12, "");
}

static void a_cap_without_its_base_stays_open(void **state) {
    (void)state;
    const size_t round = 2 * (drop->count - 1);
    const SessileProfile cap = {drop->count / 2, drop->points};
    SessileBuffer text = {0};
    add_rows(&text, "", cap.count - 1, 0, 0.0, false);
    assert_reads_as(&text, &cap, 1e-12, "ends off the axis");
    add_rows(&text, "", round - cap.count + 1, round + cap.count - 1, 0.0, false);
    assert_reads_as(&text, &cap, 1e-12, "ends off the axis");
}

static void restarted_and_cut_profiles_give_way(void **state) {
    (void)state;
    const size_t last = drop->count - 1;
    SessileBuffer text = {0};
    add_rows(&text, "17,", 0, last, 0.0, false);
    add_rows(&text, "18,", 0, last / 2, 0.0, false);
    add_rows(&text, "18,", 0, last, 0.0, false);
    add_rows(&text, "18,", 0, last, 0.0, false);
    add_rows(&text, "19,", 0, last / 2, 0.0, false);
    assert_reads_as(&text, drop, 1e-12, "t = 19, which is cut short");
}

static void points_are_put_in_order(void **state) {
    (void)state;
    const size_t last = drop->count - 1;
    SessileBuffer text = {0};
    for (size_t i = 0; i <= last / 2; i++) { /* as if sorted by r */
        add_rows(&text, "", i, i, 0.0, false);
        add_rows(&text, "", last - i, last - i, 0.0, false);
    }
    assert_reads_as(&text, drop, 1e-12, "put in order");
    add_rows(&text, "", 0, last / 2, 0.0, true); /* the upper branch and the lower, both outwards */
    add_rows(&text, "", last, last / 2, 0.0, true);
    assert_reads_as(&text, drop, 1e-12, "put in order");
    for (size_t i = 0; i < 2 * last; i++) {
        add_rows(&text, "", i * 7919, i * 7919, 0.0, false);
    }
    assert_reads_as(&text, drop, 1e-3, "both halves");
}

static void what_is_not_one_outline_is_refused(void **state) {
    (void)state;
    const size_t last = drop->count - 1;
    SessileBuffer text = {0};
    add_rows(&text, "", 0, last, 0.0, false); /* two times with nothing to tell them apart */
    for (size_t i = 0; i < reference.frames[0].profile.count; i++) {
        const SessilePoint point = reference.frames[0].profile.points[i];
        sessile_buffer_format(&text, "%g,%g\n", point.r, point.z);
    }
    assert_refused(&text, "one drop at one time");
    sessile_buffer_add(&text, "r,z\n");
    add_rows(&text, "", 0, last, 0.0, true);
    assert_refused(&text, "top of the axis");
}

/* Shuffled, turned at random, with the axis along x, and with ends that miss by a tenth of their length. */
static void add_facets(SessileBuffer *text, const SessileProfile *half, size_t count, double lift) {
    unsigned short seed[3] = {3, 1, 4};
    const size_t stride = 7919; /* a prime */
    for (size_t i = 0; i < count; i++) {
        const size_t facet = i * stride % count;
        const size_t turn = erand48(seed) < 0.5;
        const SessilePoint a = around(half, facet + turn);
        const SessilePoint b = around(half, facet + 1 - turn);
        const double miss = 0.2 * (erand48(seed) - 0.5);
        const SessilePoint shift = {miss * (b.z - a.z), miss * (a.r - b.r)};
        sessile_buffer_format(text, "%g %g\n%g %g\n\n", lift + a.z + shift.z, a.r + shift.r,
                              lift + b.z - shift.z, b.r - shift.r);
    }
}

static void facets_are_put_in_order(void **state) {
    (void)state;
    for (size_t i = 0; i < reference.frame_count; i++) {
        const SessileProfile *half = &reference.frames[i].profile;
        SessileBuffer text = {0};
        add_facets(&text, half, (half->count - 1) * (1 + i % 2), 0.0);
        assert_reads_as(&text, half, 2e-3, "along x");
    }
}

/* From whichever facet and end the file starts, the outline runs from the first of these ends to the last. */
static void assert_spans(const SessilePoint *ends, size_t count) {
    for (size_t first = 0; first < count; first++) {
        SessilePoint turned[16];
        for (size_t k = 0; k < count; k++) {
            turned[k] = ends[((first / 2 * 2 + k) % count) ^ (first % 2)];
        }
        SessileProfile outline;
        SessileError error;
        size_t strays = 0;
        assert_succeeds(sessile_facets_join(&outline, &(SessileProfile){count, turned}, &strays, &error),
                        error);
        const SessilePoint a = outline.points[0], b = outline.points[outline.count - 1];
        assert_near(fabs(a.r - b.r), fabs(ends[0].r - ends[count - 1].r), 1e-12);
        assert_near(a.r + b.r, ends[0].r + ends[count - 1].r, 1e-12);
        assert_near(a.z + b.z, ends[0].z + ends[count - 1].z, 1e-12);
        sessile_profile_free(&outline);
    }
}

/* Five facets of a parabola, so long that each end of the chain has others within reach. */
static void coarse_facets_keep_their_ends_from_any_start(void **state) {
    (void)state;
    const double radii[] = {0, 0.25, 0.5, 0.68, 0.75, 0.95};
    SessilePoint ends[10];
    for (size_t k = 0; k < 10; k++) {
        const double r = radii[(k + 1) / 2];
        ends[k] = (SessilePoint){r, 0.5 * r * r};
    }
    assert_spans(ends, 10);
}

/* A meniscus on four cells. The sliver's outer end is the nearer to the facet before it. */
static void a_sliver_does_not_turn_the_chain_round(void **state) {
    (void)state;
    static const SessilePoint ends[] = {{0, 0.258},     {0.251, 0.283}, {0.254, 0.283}, {0.504, 0.361},
                                        {0.505, 0.357}, {0.755, 0.5},   {0.752, 0.458}, {0.793, 0.507},
                                        {0.801, 0.515}, {1, 0.764}};
    assert_spans(ends, 10);
    assert_spans(ends, 8);
}

/* Two cells at the wall hold one line, and only the second facet comes down to it. */
static void a_facet_beside_the_last_takes_the_chain_to_the_wall(void **state) {
    (void)state;
    static const SessilePoint ends[] = {{1.11, 0.5},   {1.1, 0.375},   {1.1, 0.375},   {1.072, 0.25},
                                        {1.072, 0.25}, {1.028, 0.125}, {1.019, 0.125}, {1, 0.035},
                                        {1, 0.104},    {0.979, 0}};
    assert_spans(ends, 10);
}

static void specks_are_left_out_and_second_drops_refused(void **state) {
    (void)state;
    SessileBuffer text = {0};
    add_facets(&text, drop, drop->count - 1, 0.0);
    sessile_buffer_add(&text, "3 0\n3 0.01\n\n");
    assert_reads_as(&text, drop, 2e-3, "left out facets");
    add_facets(&text, drop, drop->count - 1, 0.0);
    add_facets(&text, drop, drop->count - 1, 5.0);
    assert_refused(&text, "one drop at one time");
    add_facets(&text, drop, drop->count - 1, 0.0);
    sessile_buffer_add(&text, "3 0\n");
    assert_refused(&text, "cut short");
}

static void a_start_file_gives_its_last_profile(void **state) {
    (void)state;
    scratch_write("two.csv", "T;Z;R\n0;1;0\n0;0;1\n0;0;0\n5;0;0\n5;0;3\n5;2;0\n");
    SessileProfile profile;
    SessileError error;
    assert_succeeds(sessile_profile_read("two.csv", &profile, &error), error);
    assert_near(sessile_profile_volume(&profile), 6.0 * M_PI, 1e-12);
    sessile_profile_free(&profile);
    scratch_write("series.csv", "t,h\n0,1\n");
    assert_false(sessile_profile_read("series.csv", &profile, &error));
    assert_contains(error.message, "series.csv: a profile needs");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(either_half_in_either_direction),
        cmocka_unit_test(both_halves_starting_anywhere),
        cmocka_unit_test(halves_one_after_the_other_or_closed_along_the_axis),
        cmocka_unit_test(a_cap_without_its_base_stays_open),
        cmocka_unit_test(restarted_and_cut_profiles_give_way),
        cmocka_unit_test(points_are_put_in_order),
        cmocka_unit_test(what_is_not_one_outline_is_refused),
        cmocka_unit_test(facets_are_put_in_order),
        cmocka_unit_test(coarse_facets_keep_their_ends_from_any_start),
        cmocka_unit_test(a_sliver_does_not_turn_the_chain_round),
        cmocka_unit_test(a_facet_beside_the_last_takes_the_chain_to_the_wall),
        cmocka_unit_test(specks_are_left_out_and_second_drops_refused),
        scratch_test(a_start_file_gives_its_last_profile),
    };
    return cmocka_run_group_tests(tests, load_reference, free_reference);
}
