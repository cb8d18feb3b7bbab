/* The values of a sweep's keys: grids, samples and tables. */
#include <math.h>
#include <string.h>

#include "compare/sweep/chart.h"
#include "tests/support/scratch.h"

#define VARY(...)                                                                                            \
    .varied = (const char *const[]){__VA_ARGS__},                                                            \
    .varied_count = sizeof((const char *[]){__VA_ARGS__}) / sizeof(char *)

static SessileDesign design_of(SessileDesignRequest request) {
    SessileDesign design = {0};
    SessileError error;
    assert_succeeds(sessile_design_make(&design, &request, &error), error);
    return design;
}

/* Cells end with a bar, and rows with a blank. */
static void assert_rows(SessileDesignRequest request, const char *expected) {
    SessileDesign design = design_of(request);
    SessileBuffer text = {0};
    for (size_t row = 0; row < design.row_count; row++) {
        for (size_t k = 0; k < design.key_count; k++) {
            sessile_buffer_format(&text, "%s%s", sessile_design_value(&design.keys[k], row),
                                  k + 1 < design.key_count ? "|" : " ");
        }
    }
    assert_string_equal(text.text, expected);
    sessile_buffer_free(&text);
    sessile_design_free(&design);
}

static void assert_refused(SessileDesignRequest request, const char *cause) {
    SessileDesign design = {0};
    SessileError error;
    assert_false(sessile_design_make(&design, &request, &error));
    assert_int_equal(error.status, SESSILE_BAD_INPUT);
    assert_contains(error.message, cause);
    sessile_design_free(&design);
}

static void a_grid_has_every_combination(void **state) {
    (void)state;
    assert_rows((SessileDesignRequest){VARY("drop.bond=-1, 0", "iblb.coupling=plain,sharp")},
                "-1|plain -1|sharp 0|plain 0|sharp ");
    assert_rows((SessileDesignRequest){VARY("drop.bond=0.3:-0.3:7")}, "0.3 0.2 0.1 0 -0.1 -0.2 -0.3 ");
    assert_rows((SessileDesignRequest){VARY("drop.bond=-0.1:-10:5:log")}, "-0.1 -0.316228 -1 -3.16228 -10 ");
    assert_rows((SessileDesignRequest){VARY("drop.bond=1000:1000.002:3")}, "1000 1000.001 1000.002 ");
    assert_rows((SessileDesignRequest){VARY("wall.n=4:11:4")}, "4 6 9 11 ");
    assert_rows((SessileDesignRequest){VARY("wall.pattern=r<1?60:90,min(120,50+r)")},
                "r<1?60:90 min(120,50+r) ");
}

/* Each of the 4 x 4 boxes of the ranges gets 64/16 points, give or take one. */
static void a_sample_is_even_and_starts_a_larger_one(void **state) {
    (void)state;
    SessileDesignRequest request = {
        VARY("wall.angle=40:80", "iblb.coupling=plain,sharp", "drop.reynolds=0.01:100:log"), .sample = 64};
    SessileDesign large = design_of(request);
    request.sample = 5;
    SessileDesign small = design_of(request);
    assert_int_equal(large.row_count, 128);
    int boxes[2][4][4] = {0};
    for (size_t row = 0; row < large.row_count; row++) {
        const int across = (int)((sessile_design_number(&large.keys[0], row) - 40) / 10);
        const int up = (int)(log10(sessile_design_number(&large.keys[2], row)) + 2);
        boxes[strcmp(sessile_design_value(&large.keys[1], row), "sharp") == 0][across][up]++;
    }
    for (size_t k = 0; k < 32; k++) {
        const int points = boxes[k / 16][k / 4 % 4][k % 4];
        assert_near(points, 4, 1);
    }
    for (size_t k = 0; k < 5; k++) {
        assert_string_equal(small.keys[2].values[k], large.keys[2].values[k]);
    }
    sessile_design_free(&large);
    sessile_design_free(&small);
}

static void a_table_is_read_as_it_is_saved(void **state) {
    (void)state;
    static const char *const files[] = {
        "wall.angle,wall.pattern\n45.5,\"min(90, 50+r)\"\n60,70",
        "\xef\xbb\xbfWall.Angle;wall.pattern;\r\n45.5;min(90, 50+r);\r\n60;70;\r\n;;\r\n",
        "# mine\nwall.angle\twall.pattern\n\n45.5\tmin(90, 50+r)\n60\t70\n",
        "wall.angle  wall.pattern\n45.5  'min(90, 50+r)'\n  60  70\n",
        ",wall.angle,wall.pattern,shape_l2,notes\n0,45.5,\"min(90, 50+r)\",,\"a, b\"\n1,60,70,1,\n"};
    for (size_t k = 0; k < sizeof files / sizeof *files; k++) {
        scratch_write("runs.csv", files[k]);
        assert_rows((SessileDesignRequest){.table = "runs.csv"}, "45.5|min(90, 50+r) 60|70 ");
    }
    scratch_write("runs.csv", "wall.pattern\nmin(90, 50+r)\n'-r+70\n");
    assert_rows((SessileDesignRequest){VARY("drop.bond=0,1"), .table = "runs.csv"},
                "min(90, 50+r)|0 min(90, 50+r)|1 -r+70|0 -r+70|1 ");
}

static void mistakes_are_refused_by_name(void **state) {
    (void)state;
    assert_refused((SessileDesignRequest){VARY("wall.angel=1,2")}, "did you mean 'wall.angle'");
    assert_refused((SessileDesignRequest){VARY("wall.angle=30,6O")}, "'6O'");
    assert_refused((SessileDesignRequest){VARY("wall.angle=30,,60")}, "empty");
    assert_refused((SessileDesignRequest){VARY("iblb.coupling=plain,1")}, "plain or sharp");
    assert_refused((SessileDesignRequest){VARY("wall.angle=30", "Wall.Angle=60")}, "twice");
    assert_refused((SessileDesignRequest){VARY("wall.angle=30:60")}, "--sample N");
    assert_refused((SessileDesignRequest){VARY("wall.angle=30:60:2.5")}, "whole number");
    assert_refused((SessileDesignRequest){VARY("wall.angle=30:60:3"), .sample = 4}, "without a count");
    assert_refused((SessileDesignRequest){VARY("drop.bond=0:1:3:log")}, "cannot hold 0");
    assert_refused((SessileDesignRequest){VARY("drop.bond=0:1:1000", "wall.angle=1:2:1000")}, "1000000 runs");
    assert_refused((SessileDesignRequest){VARY("drop.bond=0:1:1e15")}, "1e+15 runs");
    scratch_write("runs.csv", "wall.angle,drop.bond\n45,1\n60\n");
    assert_refused((SessileDesignRequest){.table = "runs.csv"}, "runs.csv:3: a value of drop.bond is empty");
    scratch_write("runs.csv", "sep=,\nwall.angle\n45\n#VALUE!\n");
    assert_refused((SessileDesignRequest){.table = "runs.csv"}, "runs.csv:4: wall.angle: '#VALUE!'");
    scratch_write("runs.csv", "wall.angle,wall.pattern\n45,min(90,r)\n");
    assert_refused((SessileDesignRequest){.table = "runs.csv"}, "runs.csv:2: 3 cells under 2 names");
}

static void assert_chart(SessileDesignRequest request, const char *x, const char *y, size_t panels,
                         bool is_grid) {
    SessileDesign design = design_of(request);
    SessileChart chart;
    SessileError error;
    assert_succeeds(sessile_chart_make(&chart, &design, &error), error);
    assert_string_equal(chart.x->key->name, x);
    assert_string_equal(chart.y != NULL ? chart.y->key->name : "", y);
    assert_int_equal(chart.panel_count, panels);
    assert_int_equal(chart.is_grid, is_grid);
    sessile_chart_free(&chart);
    sessile_design_free(&design);
}

static void the_first_two_numbers_are_the_axes(void **state) {
    (void)state;
    assert_chart((SessileDesignRequest){VARY("iblb.coupling=plain,sharp", "wall.xi=0.1", "drop.bond=0,1",
                                             "wall.angle=30,60", "drop.reynolds=1,2,3")},
                 "drop.bond", "wall.angle", 6, true);
    assert_chart(
        (SessileDesignRequest){VARY("drop.bond=0,1", "wall.angle=30:60", "wall.xi=0.1:0.2"), .sample = 8},
        "wall.angle", "wall.xi", 2, false);
    assert_chart((SessileDesignRequest){VARY("wall.xi=0.1", "drop.bond=0,1")}, "drop.bond", "", 1, false);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_grid_has_every_combination),
                                       cmocka_unit_test(a_sample_is_even_and_starts_a_larger_one),
                                       scratch_test(a_table_is_read_as_it_is_saved),
                                       scratch_test(mistakes_are_refused_by_name),
                                       cmocka_unit_test(the_first_two_numbers_are_the_axes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
