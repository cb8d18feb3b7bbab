/* bem-3d as the driver of a run sees it. */
#include <math.h>
#include <omp.h>
#include <stdio.h>

#include "bem/3d/solver.h"
#include "tests/bem/drops.h"
#include "tests/bem/runs.h"
#include "tests/support/scratch.h"

static const SessileSolver *const solver = &sessile_bem_3d_solver;

static SessileCase patterned(const char *pattern, double ratio, double tolerance) {
    SessileCase setup = bem_spreading_case(0.3, ratio, tolerance);
    snprintf(setup.wall.pattern, sizeof setup.wall.pattern, "%s", pattern);
    return setup;
}

static SessileCase sheared(double capillary, double ratio, double tolerance) {
    SessileCase setup = sessile_case_default();
    setup.has_shear = true;
    setup.shear.capillary = capillary;
    setup.drop.viscosity_ratio = ratio;
    setup.bem.tolerance = tolerance;
    setup.time.end = 1.0;
    return setup;
}

/* The degree grows both before the checkpoint and after it. */
static void a_restored_run_continues_bit_for_bit(void **state) {
    (void)state;
    const SessileCase setup = sheared(0.6, 2.0, 2e-3);
    BemRun whole = bem_run_of(solver, &setup), resumed = bem_run_of(solver, &setup);
    const SessileValues first = bem_row_at(whole, 0.0), at_save = bem_row_at(whole, 0.7);
    bem_copy_through_checkpoint(whole, resumed);
    bem_check_same_row(bem_row_at(resumed, 0.7), at_save);
    const SessileValues last = bem_row_at(whole, 1.3);
    bem_check_same_row(bem_row_at(resumed, 1.3), last);
    assert_between(bem_column(at_save, "degree"), bem_column(first, "degree") + 1.0,
                   bem_column(last, "degree") - 1.0);
    solver->free(whole.state);
    solver->free(resumed.state);
}

static void neither_threads_nor_output_times_change_a_run(void **state) {
    (void)state;
    const int threads = omp_get_max_threads();
    SessileCase setup = patterned("90 + 20*tanh(x - y)", 2.0, 1e-3);
    setup.wall.xi = 0.1; /* for a degree at which threads share the transforms too */
    omp_set_num_threads(1);
    BemRun alone = bem_run_of(solver, &setup);
    const SessileValues expected = bem_row_at(alone, 0.003);
    omp_set_num_threads(3);
    BemRun shared = bem_run_of(solver, &setup);
    bem_row_at(shared, 0.001);
    bem_check_same_row(bem_row_at(shared, 0.003), expected);
    omp_set_num_threads(threads);
    solver->free(alone.state);
    solver->free(shared.state);
}

static void weak_shear_gives_the_transient_of_taylor(void **state) {
    (void)state;
    const double ratio = 4.0, capillary = 1e-3;
    const double steady = capillary * (19.0 * ratio + 16.0) / (16.0 * ratio + 16.0);
    const double delay = (2.0 * ratio + 3.0) * (19.0 * ratio + 16.0) / (40.0 * (ratio + 1.0)) / ratio;
    const SessileCase setup = sheared(capillary, ratio, 1e-4);
    BemRun run = bem_run_of(solver, &setup);
    for (int time = 1; time <= 4; time++) {
        assert_near(bem_column(bem_row_at(run, time), "deformation") / steady, 1.0 - exp(-time / delay),
                    3e-4);
    }
    solver->free(run.state);
}

static void a_free_bubble_rises_as_a_sphere(void **state) {
    (void)state;
    SessileCase setup = sessile_case_default();
    setup.drop.bond = -2.0;
    setup.drop.viscosity_ratio = 0.5;
    BemRun run = bem_run_of(solver, &setup);
    const SessileValues row = bem_row_at(run, 10.0);
    assert_near(bem_column(row, "centroid"), 10.0 * 2.0 / 7.0, 1e-4); /* Hadamard and Rybczynski */
    assert_near(bem_column(row, "height"), 2.0, 1e-4);
    assert_near(bem_column(row, "width"), 2.0, 1e-4);
    solver->free(run.state);
}

static void a_turned_pattern_gives_the_turned_drop(void **state) {
    (void)state;
    const SessileCase along = patterned("90 - 30*tanh(x)", 1.0, 1e-3);
    const SessileCase oblique = patterned("90 - 30*tanh(0.6*x + 0.8*y)", 1.0, 1e-3);
    BemRun first = bem_run_of(solver, &along), second = bem_run_of(solver, &oblique);
    const SessileValues expected = bem_row_at(first, 2.0), row = bem_row_at(second, 2.0);
    assert_between(bem_column(expected, "centroid_x"), 0.03, 0.3);
    assert_near(bem_column(row, "centroid_x"), 0.6 * bem_column(expected, "centroid_x"), 1e-5);
    assert_near(bem_column(row, "height"), bem_column(expected, "height"), 3e-5);
    solver->free(first.state);
    solver->free(second.state);
}

static void a_drop_that_meets_a_jump_stops_with_its_place(void **state) {
    (void)state;
    SessileCase setup = patterned("x < 1.2 ? 60 : 120", 1.0, 1e-2);
    BemRun run = bem_run_of(solver, &setup);
    SessileError error;
    assert_false(bem_advance_to(run, 10.0, &error));
    assert_int_equal(error.status, SESSILE_FAILED);
    assert_contains(error.message, "degrees at x = 1.200");
    solver->free(run.state);
}

static void a_drop_that_is_torn_apart_stops_with_the_cause(void **state) {
    (void)state;
    const SessileCase setup = sheared(0.8, 1.0, 1e-2);
    BemRun run = bem_run_of(solver, &setup);
    SessileError error;
    assert_false(bem_advance_to(run, 100.0, &error));
    assert_int_equal(error.status, SESSILE_FAILED);
    assert_contains(error.message, "breaking up");
    solver->free(run.state);
}

static void check_refused(SessileCase setup, const char *cause) {
    SessilePlan plan;
    SessileError error;
    assert_false(solver->plan(&setup, &plan, &error));
    assert_int_equal(error.status, SESSILE_BAD_INPUT);
    assert_contains(error.message, cause);
}

static void plans_refuse_what_cannot_be_resolved(void **state) {
    (void)state;
    check_refused(bem_spreading_case(0.02, 1.0, 1e-4), "too thin for bem-3d");
    check_refused(sheared(0.1, 1.0, 1e-9), "bem.tolerance from");
    check_refused(patterned("y > 0.5 ? 60 : 120", 1.0, 1e-2), "wall.pattern jumps");
    SessileCase setup = bem_spreading_case(0.0, 1.0, 1e-4);
    setup.wall.slip = 0.1;
    check_refused(setup, "contact line");
}

static void a_checkpoint_of_an_impossible_size_is_refused(void **state) {
    (void)state;
    const SessileCase setup = sheared(0.1, 1.0, 1e-2);
    const int32_t sizes[][2] = {{128, 7}, {-1, 7}, {20, -1}, {20, 5}, {5, 7}, {100, 43}};
    BemRun run = bem_run_of(solver, &setup);
    for (size_t k = 0; k < sizeof sizes / sizeof *sizes; k++) {
        SessileError error;
        SessileArchive *archive = sessile_archive_create("odd.h5", &error);
        assert_succeeds(
            archive != NULL &&
                sessile_archive_write(archive, "degree_and_order", SESSILE_INT32, sizes[k], 2, &error) &&
                sessile_archive_commit(archive, NULL, &error),
            error);
        sessile_archive_free(archive);
        archive = sessile_archive_open("odd.h5", &error);
        assert_false(solver->restore(run.state, archive, &error));
        assert_contains(error.message, "damaged");
        sessile_archive_free(archive);
    }
    solver->free(run.state);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_restored_run_continues_bit_for_bit),
        cmocka_unit_test(neither_threads_nor_output_times_change_a_run),
        cmocka_unit_test(weak_shear_gives_the_transient_of_taylor),
        cmocka_unit_test(a_free_bubble_rises_as_a_sphere),
        cmocka_unit_test(a_turned_pattern_gives_the_turned_drop),
        cmocka_unit_test(a_drop_that_meets_a_jump_stops_with_its_place),
        cmocka_unit_test(a_drop_that_is_torn_apart_stops_with_the_cause),
        cmocka_unit_test(plans_refuse_what_cannot_be_resolved),
        scratch_test(a_checkpoint_of_an_impossible_size_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
