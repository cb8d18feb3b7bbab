/* What a run writes, and what it refuses to write over. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/case_file.h"
#include "core/run/folder.h"
#include "core/run/record.h"
#include "tests/core/toy_solver.h"
#include "tests/support/results.h"
#include "tests/support/scratch.h"

static void rows_fall_on_multiples_and_on_the_end(void **state) {
    (void)state;
    SessileError error;
    const SessileCase setup = toy_case(0.73);
    toy_set_fault(TOY_SOUND, 0.0);
    assert_succeeds(toy_run(&setup, &error, .folder = "deep/out"), error);
    double times[32], heights[32];
    assert_int_equal(results_column("deep/out/series.csv", 0, times, 32), 9);
    results_column("deep/out/series.csv", 1, heights, 32);
    for (int k = 0; k < 9; k++) {
        assert_near(times[k], k < 8 ? k / 10.0 : 0.73, 0.0);
        assert_near(heights[k], 1.0 + exp(-times[k]), 0.01);
    }
    assert_file_contains("deep/out/series.csv", "t,height,volume\n0,2,1\n");
    assert_file_contains("deep/out/profiles.csv", "t,r,z\n0,0,2\n0,1,1\n0,0,0\n0.25,");
    assert_int_equal(results_column("deep/out/profiles.csv", 0, times, 32), 4 * 3);
    assert_near(times[11], 0.73, 0.0);
}

static void an_end_that_is_a_multiple_but_for_rounding_gets_one_row(void **state) {
    (void)state;
    SessileError error;
    SessileCase setup = toy_case(1.0 / 3.0);
    setup.time.series_every = setup.time.end / 7.0;
    toy_set_fault(TOY_SOUND, 0.0);
    assert_succeeds(toy_run(&setup, &error, .folder = "out"), error);
    double times[32];
    assert_int_equal(results_column("out/series.csv", 0, times, 32), 8);
}

static void the_folder_describes_its_run_and_runs_again(void **state) {
    (void)state;
    SessileError error;
    SessileCase setup = toy_case(0.5);
    scratch_write("start.csv", "r,z\n0,1\n1,0\n0,-1\n");
    toy_set_fault(TOY_SOUND, 0.0);
    assert_succeeds(sessile_case_set(&setup, "drop.start", "start.csv", &error), error);
    FILE *log = fopen("log", "w");
    assert_succeeds(toy_run(&setup, &error, .folder = "out", .threads = 3, .log = log), error);
    fclose(log);
    assert_file_contains("log", "warning: only a toy");
    assert_int_equal(unlink("start.csv") + rename("out", "moved"), 0);

    SessileRecord record;
    assert_succeeds(sessile_record_read(&record, "moved", &error), error);
    assert_string_equal(record.solver, "toy");
    assert_true(record.finished && record.threads == 3 && record.ranks == 1 && record.resumes == 0);
    assert_succeeds(sessile_case_read(&setup, "moved/case.ini", NULL, 0, &error), error);
    assert_near(setup.iblb.tau, 0.75, 0.0);
    assert_int_equal(sessile_run_state("moved", &toy_solver, &setup), SESSILE_RUN_FINISHED);
    assert_succeeds(toy_run(&setup, &error, .folder = "again"), error);
    assert_same_result("again", "moved");
}

static void a_breakdown_keeps_its_rows_and_names_its_cause(void **state) {
    (void)state;
    const struct {
        ToyFault fault;
        const char *folder, *series, *record, *message;
    } trials[] = {
        {TOY_BREAKS_DOWN, "a", "a/series.csv", "a/run.json", "t = 0.33: the spring snapped; wind it less"},
        {TOY_GIVES_NAN, "b", "b/series.csv", "b/run.json", "t = 0.4: its volume is no longer a number"}};
    for (size_t k = 0; k < 2; k++) {
        SessileError error;
        const SessileCase setup = toy_case(1.0);
        toy_set_fault(trials[k].fault, 0.35);
        assert_false(toy_run(&setup, &error, .folder = trials[k].folder));
        assert_int_equal(error.status, SESSILE_FAILED);
        assert_contains(error.message, trials[k].message);
        assert_file_contains(trials[k].record, trials[k].message);
        double times[32];
        assert_int_equal(results_column(trials[k].series, 0, times, 32), 4);
        SessileRecord record;
        assert_succeeds(sessile_record_read(&record, trials[k].folder, &error), error);
        assert_false(record.finished);
    }
}

static void an_impossible_run_leaves_no_folder(void **state) {
    (void)state;
    SessileError error;
    SessileCase setup = toy_case(1.0);
    toy_set_fault(TOY_FAILS_TO_CREATE, 0.0);
    assert_false(toy_run(&setup, &error, .folder = "out"));
    assert_contains(error.message, "does not fit");
    toy_set_fault(TOY_SOUND, 0.0);
    setup.iblb.resolution = 1e5;
    assert_false(toy_run(&setup, &error, .folder = "out"));
    assert_int_equal(error.status, SESSILE_BAD_INPUT);
    assert_contains(error.message, "needs 100 TB of memory");
    assert_false(sessile_is_folder("out"));
}

static void nothing_that_exists_is_overwritten(void **state) {
    (void)state;
    SessileError error;
    const SessileCase setup = toy_case(0.3), longer = toy_case(0.6);
    toy_set_fault(TOY_SOUND, 0.0);
    static const char *const foreign[] = {
        "out/series.csv",       "out/case.ini",  "out/run.json", "out/checkpoint.h5",
        "out/fields/000000.h5", "out/notes.txt", "out"};
    for (size_t k = 0; k < 2 * (sizeof foreign / sizeof *foreign); k++) {
        scratch_write(foreign[k / 2], "mine");
        assert_false(toy_run(&setup, &error, .folder = "out", .resume = k % 2));
        assert_int_equal(error.status, SESSILE_BAD_INPUT);
        assert_file_contains(foreign[k / 2], "mine");
        assert_false(sessile_is_file("out/profiles.csv"));
        assert_succeeds(sessile_path_remove("out", &error), error);
    }
    scratch_write("out/slurm-1.out", "a log is welcome");
    assert_succeeds(toy_run(&setup, &error, .folder = "out") && toy_run(&setup, &error, .folder = "twin"),
                    error);
    assert_false(toy_run(&longer, &error, .folder = "out"));
    assert_contains(error.message, "--resume");
    assert_same_result("out", "twin");
}

static void a_locked_folder_is_refused_until_it_is_released(void **state) {
    (void)state;
    SessileError error;
    SessileLock lock;
    const SessileCase setup = toy_case(0.3);
    toy_set_fault(TOY_SOUND, 0.0);
    assert_succeeds(sessile_lock_take(&lock, "out", &error), error);
    for (int attempt = 0; attempt < 2; attempt++) {
        assert_false(toy_run(&setup, &error, .folder = "out", .resume = true));
        assert_contains(error.message, "another run is writing to out");
    }
    sessile_lock_release(&lock);
    assert_succeeds(toy_run(&setup, &error, .folder = "out"), error);
}

static void only_the_same_finished_run_counts_as_finished(void **state) {
    (void)state;
    SessileError error;
    SessilePlan plan;
    SessileCase setup = toy_case(0.5);
    toy_set_fault(TOY_ASKS_TO_STOP, 0.2);
    assert_succeeds(sessile_run_plan(&toy_solver, &setup, &plan, &error), error);
    assert_int_equal(sessile_run_state("out", &toy_solver, &setup), SESSILE_RUN_ABSENT);
    assert_false(toy_run(&setup, &error, .folder = "out"));
    assert_int_equal(sessile_run_state("out", &toy_solver, &setup), SESSILE_RUN_UNFINISHED);
    toy_set_fault(TOY_SOUND, 0.0);
    assert_succeeds(toy_run(&setup, &error, .folder = "out", .resume = true), error);
    const struct {
        const char *key, *value;
        SessileRunState state;
    } changes[] = {{"time.checkpoint_minutes", "3", SESSILE_RUN_FINISHED},
                   {"time.end", "0.6", SESSILE_RUN_UNFINISHED},
                   {"time.end", "0.4", SESSILE_RUN_DIFFERENT},
                   {"iblb.tau", "0.7500001", SESSILE_RUN_DIFFERENT},
                   {"drop.reynolds", "3", SESSILE_RUN_DIFFERENT},
                   {"time.series_every", "0.2", SESSILE_RUN_DIFFERENT}};
    for (size_t k = 0; k < sizeof changes / sizeof *changes; k++) {
        SessileCase changed = setup;
        assert_succeeds(sessile_case_set(&changed, changes[k].key, changes[k].value, &error), error);
        assert_int_equal(sessile_run_state("out", &toy_solver, &changed), changes[k].state);
    }
    SessileSolver renamed = toy_solver, rewritten = toy_solver;
    renamed.name = "other";
    rewritten.folder = "bem/axi";
    assert_int_equal(sessile_run_state("out", &renamed, &setup), SESSILE_RUN_DIFFERENT);
    assert_int_equal(sessile_run_state("out", &rewritten, &setup), SESSILE_RUN_DIFFERENT);
    assert_int_equal(unlink("out/profiles.csv"), 0);
    assert_int_equal(sessile_run_state("out", &toy_solver, &setup), SESSILE_RUN_UNFINISHED);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(rows_fall_on_multiples_and_on_the_end),
        scratch_test(an_end_that_is_a_multiple_but_for_rounding_gets_one_row),
        scratch_test(the_folder_describes_its_run_and_runs_again),
        scratch_test(a_breakdown_keeps_its_rows_and_names_its_cause),
        scratch_test(an_impossible_run_leaves_no_folder),
        scratch_test(nothing_that_exists_is_overwritten),
        scratch_test(a_locked_folder_is_refused_until_it_is_released),
        scratch_test(only_the_same_finished_run_counts_as_finished),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
