/* Studies of made-up results of known order, and the gates on them. */
#include <math.h>
#include <stdlib.h>

#include "tests/compare/judged.h"
#include "tests/support/results.h"
#include "tests/support/scratch.h"

#define RESULTS "[study]\nresult = n{}.csv\n[sweep cells]\nresolution = 40, 10, 25, 16\n"
#define ON_STUDY "[g]\nstudy = s.ini\n"

static void write_result(const char *name, double height) {
    char text[64];
    snprintf(text, sizeof text, "t,height\n0,2\n1,%.17g\n", height);
    scratch_write(name, text);
}

/* The height is 1 + 3 / N^1.5. */
static void write_results(void) {
    write_result("exact.csv", 1);
    write_result("n10.csv", 1 + 3 * pow(10, -1.5));
    write_result("n16.csv", 1 + 3 * pow(16, -1.5));
    write_result("n25.csv", 1 + 3 * pow(25, -1.5));
    write_result("n40.csv", 1 + 3 * pow(40, -1.5));
}

static void the_order_is_the_same_by_every_route(void **state) {
    (void)state;
    static const char *const studies[] = {RESULTS "measure = final_height\n",
                                          RESULTS "measure = height_error\nreference = exact.csv\n",
                                          RESULTS "measure = height_error\nreference = finest\n",
                                          RESULTS "measure = final_height_error\nreference = exact.csv\n"};
    write_results();
    for (size_t k = 0; k < 4; k++) {
        scratch_write("s.ini", studies[k]);
        assert_gate_passes(ON_STUDY "distance = order\nat_least = 1.4\n", 1.5, 1e-8);
        assert_gate_fails(ON_STUDY "distance = order\nat_least = 1.7\n", "order is 1.5, and must be >= 1.7");
    }
    assert_gate_passes(ON_STUDY "distance = extrapolated\nlimit = 1%\n", 0, 1e-10);
    assert_gate_passes(ON_STUDY "distance = finest\nlimit = 2%\n", 3 * pow(40, -1.5), 1e-12);
    assert_gate_passes(ON_STUDY "distance = coarsest_error\nlimit = none\n", 3 * pow(10, -1.5), 1e-10);
    assert_gate_passes(ON_STUDY "distance = worst_ratio\nlimit = 1\n", pow(0.64, 1.5), 1e-10);
}

static void an_order_needs_every_point_and_convergence(void **state) {
    (void)state;
    write_results();
    scratch_write("s.ini", RESULTS "measure = height_error\nreference = exact.csv\n");
    write_result("n16.csv", 1.001);
    assert_gate_fails(ON_STUDY "distance = order\nat_least = 0\n", "not monotone");
    assert_gate_fails(ON_STUDY "distance = worst_ratio\nlimit = 1\n", "worst_ratio is 24");
    remove("n16.csv");
    assert_gate_fails(ON_STUDY "distance = order\nat_least = 0\n", "at resolution = 16");
}

static void a_failed_point_loses_no_other(void **state) {
    (void)state;
    SessileStudy study;
    SessileError error;
    write_results();
    remove("n25.csv");
    scratch_write("s.ini", RESULTS "measure = final_height\n");
    assert_succeeds(sessile_study_read("s.ini", &study, &error), error);
    assert_false(sessile_study_measure(&study));
    assert_near(study.curves[0].convergence.limit, 1, 1e-10);
    assert_succeeds(sessile_study_write(&study, ".", &error), error);
    sessile_study_free(&study);
    assert_file_contains("s_points.csv",
                         "\ncells,results,,final_height,resolution,16,0.0625,1.046875,1,n16.csv,\n");
    assert_file_contains("s_points.csv", "resolution,25,0.04,,,");
    assert_file_contains("s_fits.csv", "resolution,1.5,1.5,1,");
}

/* The height is 1 + 0.4 / N + 0.1 step^2, and both sweeps pass through N = 2, step = 1. */
static void sweeps_that_share_a_run_are_extrapolated_together(void **state) {
    (void)state;
    write_result("n2s1.csv", 1.3);
    write_result("n4s1.csv", 1.2);
    write_result("n8s1.csv", 1.15);
    write_result("n2s2.csv", 1.6);
    write_result("n2s0.5.csv", 1.225);
    write_result("n2s4.csv", 2.8);
#define TWO_SWEEPS                                                                                           \
    "[study]\nmeasure = final_height\n[sweep a]\nresolution = 2 4 8\nresult = n{}s1.csv\n[sweep b]\nresult " \
    "= n2s{}.csv\n"
    scratch_write("s.ini", TWO_SWEEPS "step = 2 1 0.5\n");
    assert_gate_passes(ON_STUDY "distance = extrapolated\nsweep = b\nlimit = none\n", 1.2, 1e-10);
    const SessileOutcome both = judge_last(ON_STUDY "distance = extrapolated\nlimit = none\n");
    assert_near(both.measured.value, 1, 1e-10);
    assert_near(both.uncertainty, 1.25 * hypot(0.05, 0.025), 1e-10);
    scratch_write("s.ini", TWO_SWEEPS "step = 4 2 0.5\n");
    assert_gate_fails(ON_STUDY "distance = extrapolated\nlimit = none\n", "share no run");
}

static void lists_make_a_curve_for_each_solver_variant_and_measure(void **state) {
    (void)state;
    SessileStudy study;
    SessileError error;
    scratch_write("s.ini",
                  "[Study]\nSolver = iblb-axi, iblb-3d\nreference = basilisk/spread45\n"
                  "measure = height_error shape_l2\n[Sweep]\nbox.radius = 5 2,5 10\nbox.height = 6 3 12\n"
                  "each.drop.viscosity_ratio = 1 5\nfit_from = 5\n");
    assert_succeeds(sessile_study_read("s.ini", &study, &error), error);
    assert_int_equal(study.count, 8);
    const SessileStudyCurve *last = &study.curves[7];
    assert_string_equal(last->variant, "drop.viscosity_ratio=5");
    assert_string_equal(last->measure, "shape_l2");
    assert_string_equal(last->points[0].result.solver, "iblb-3d");
    assert_int_equal(last->fit_from, 1);
    const SessileCase *coarsest = &last->points[0].result.setup;
    assert_true(last->points[0].step == 0.4 && coarsest->box.height == 3 &&
                coarsest->drop.viscosity_ratio == 5);
    sessile_study_free(&study);
}

static void mistakes_are_refused_with_their_line(void **state) {
    (void)state;
#define RUNS "[study]\nsolver = bem\ncase = stokes/spread60\nmeasure = final_height\n"
    static const char *const mistakes[][2] = {
        {RUNS, "has no [sweep]"},
        {RUNS "[swep]\n", "s.ini:5: unknown section"},
        {RUNS "[sweep]\nwall.xi = 0.1\n", "nothing is swept"},
        {RUNS "[sweep]\nwall.xi = 0.1 0.2\nwall.angle = 30 40 50\n", "s.ini:7: wall.angle has 3 values"},
        {RUNS "[sweep]\nwall.xi = 0.1 0.1\n", "s.ini:6: 0.1 is given twice"},
        {RUNS "[sweep]\ndrop.reynolds = 1 0\n", "s.ini:6: the first swept key takes positive numbers"},
        {RUNS "[sweep]\nwall.xii = 0.1 0.2\n", "s.ini:6: unknown key"},
        {RUNS "[sweep]\nresolution = 10 20\n", "such as iblb.resolution"},
        {RUNS "[sweep]\nwall.xi = 0.1 0.2\nmeasure = shape_l2\n", "needs a 'reference'"},
        {RUNS "[sweep]\nwall.xi = 0.1 0.2\nmeasure = shape\n", "s.ini:7: unknown distance"},
        {RUNS "[sweep]\nwall.xi = 0.1 0.2\nfit_from = 3\n", "s.ini:7: fit_from"},
        {RUNS "[sweep]\nwall.xi = 0.1 0.2\ntowards = up\n", "s.ini:7: 'towards'"},
        {"[sweep]\nresult = a.csv\nstep = 1 2\nmeasure = final_height\n", "s.ini:2: 'result' needs {}"},
    };
    for (size_t k = 0; k < sizeof mistakes / sizeof *mistakes; k++) {
        scratch_write("s.ini", mistakes[k][0]);
        assert_gates_refused(ON_STUDY "distance = order\nat_least = 1\n", mistakes[k][1]);
    }
    scratch_write("s.ini", RUNS "[sweep]\nwall.xi = 0.1 0.2\n");
    assert_gates_refused(ON_STUDY "distance = height_error\nlimit = 1\n", "a study has order");
    assert_gates_refused(ON_STUDY "distance = order\nlimit = 1\nsweep = box\n", "no such sweep");
    assert_gates_refused(ON_STUDY "distance = order\nlimit = 1\nuntil = 3\n", "belongs in the study's file");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(the_order_is_the_same_by_every_route),
        scratch_test(an_order_needs_every_point_and_convergence),
        scratch_test(a_failed_point_loses_no_other),
        scratch_test(sweeps_that_share_a_run_are_extrapolated_together),
        scratch_test(lists_make_a_curve_for_each_solver_variant_and_measure),
        scratch_test(mistakes_are_refused_with_their_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
