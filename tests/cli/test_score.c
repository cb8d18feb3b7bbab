/* sessile score, with programs whose error is known: they scale the reference's height by 1 + ERROR. */
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "core/buffer.h"
#include "core/files.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"

/* `formula` is in n, the resolution. */
static void write_solver(const char *name, const char *formula) {
    SessileBuffer path = {0}, ini = {0};
    sessile_buffer_format(&path, "%s/solver.ini", name);
    sessile_buffer_format(&ini,
                          "[solver]\nphysics = contact_line\n"
                          "command = awk -F, 'BEGIN { n = ENVIRON[\"SESSILE_EXTERNAL_RESOLUTION\"] } "
                          "NR == 1 { print \"t,height\" > \"series.csv\" } "
                          "NR > 1 { printf \"%%s,%%.12f\\n\", $1, $2 * (1 + %s) > \"series.csv\" }' "
                          "'" SESSILE_SOURCE_DIR "/reference_data/navier_stokes/slip_spread60/series.csv'\n",
                          formula);
    scratch_write(path.text, ini.text);
    sessile_buffer_free(&path);
    sessile_buffer_free(&ini);
}

static void a_known_error_gives_its_size_and_order(void **state) {
    (void)state;
    write_solver("second", "1 / n ^ 2");
    expect_outcome(run_sessile("score", "--solver", "second", "--resolutions", "5,10,20", "--benchmark",
                               "slip_spread60", "--benchmark", "spread45_wide", "--out", "out"),
                   1, "order 2.0   4.0% at 5, 1.0% at 10, 0.25% at 20",
                   "the benchmark spread45_wide was named");
    assert_file_has("out/score.csv", "\nslip_spread60,second,height_error,external.resolution,20,0.0025,");
    assert_file_has("out/score.csv", ",2,1e-05,converges,");
    assert_file_has("out/score.csv", ",not measured,");
    assert_file_has("out/junit.xml", "failures=\"1\"");
    assert_file_has("out/junit.xml", "<skipped message=\"cannot run: second cannot run a film");
    assert_file_has("out/index.html", "0.25% in ");
    assert_file_has("out/score_plot.csv", ",0.25\n");
    expect_outcome(run_sessile("score", "--solver", "second", "--resolutions", "5 10 20 40", "--benchmark",
                               "slip_spread60", "--out", "out"),
                   0, "0.063% at 40", "Runs to make: 1 (3 finished");
    expect_outcome(run_sessile("score", "--solver", "second", "--resolutions", "5 7 10 40 80", "--no-run",
                               "--benchmark", "slip_spread60", "--out", "out"),
                   0, "order 2.0   4.0% at 5, 1.0% at 10, 0.063% at 40\n", "");
}

static void a_note_that_holds_for_all_runs_is_given_once(void **state) {
    (void)state;
    scratch_write("code/solver.ini",
                  "[solver]\nphysics = contact_line\ncommand = sh run.sh\n[series]\nfile = h.txt\n");
    scratch_write("code/run.sh",
                  "printf '0 1.25\\n20 1\\n' > h.txt\n"
                  "[ \"$SESSILE_EXTERNAL_RESOLUTION\" != 10 ] || printf '10 1.1\\n20 1.05\\n' >> h.txt\n"
                  "echo 30 1 >> h.txt\n");
    Outcome outcome = run_sessile("score", "--solver", "code", "--resolutions", "5,10,20", "--benchmark",
                                  "slip_spread60", "--out", "out");
    const char *shared = strstr(outcome.out, " code: h.txt: the two columns are read as t and height");
    assert_non_null(shared);
    assert_null(strstr(strchr(shared, '\n'), "the two columns"));
    assert_contains(outcome.out, " code_slip_spread60_r10_");
    assert_contains(outcome.out, "h.txt:3: times repeat");
    assert_file_has("out/report.md", "h.txt:3: times repeat");
    outcome_free(&outcome);
}

static void each_way_of_not_converging_is_reported(void **state) {
    (void)state;
    static const char *const solvers[][2] = {
        {"n / 1000", "cannot be told yet"},
        {"0.02 + 0.5 / n ^ 2", "tends to another answer"},
        {"(n == 12.8 ? 0.5 : 1 / n ^ 2)", "cannot be told yet"},
    };
    for (size_t k = 0; k < sizeof solvers / sizeof *solvers; k++) {
        write_solver("bad", solvers[k][0]);
        expect_outcome(
            run_sessile("score", "--solver", "bad", "--benchmark", "slip_spread60", "--out", "out"), 1,
            solvers[k][1], "1 of 1 scores");
        assert_file_has("out/junit.xml", solvers[k][1]);
        assert_file_has("out/junit.xml", "failures=\"1\"");
    }
}

static void a_run_that_is_made_twice_counts_once(void **state) {
    (void)state;
    write_solver("rounds", "0.2 / (n == 24 ? 32 : n)");
    expect_outcome(run_sessile("score", "--solver", "rounds", "--benchmark", "slip_spread60", "--resolutions",
                               "8,16,24,32", "--out", "out"),
                   0, "the runs at external.resolution = 24 and 32 are the same", "");
}

/* An error of 1 / n is told to be within 0.7% at 102.4, and not before. */
static void advice_is_a_command_that_works(void **state) {
    (void)state;
    write_solver("it's mine", "1 / n");
    Outcome outcome =
        run_sessile("score", "--solver", "it's mine", "--benchmark", "slip_spread60", "--accuracy", "0.7%",
                    "--resolutions", "12.8,25.6,51.2", "--set", "external.note=a $b", "--out", "o ut");
    assert_status(outcome, 1);
    const char lead[] = "To tell, run: sessile";
    assert_contains(outcome.out, lead);
    const char *options = strstr(outcome.out, lead) + strlen(lead);
    SessileBuffer command = {0};
    sessile_buffer_format(&command, "'" SESSILE_PROGRAM "'%.*s >advised 2>&1", (int)strcspn(options, "\n"),
                          options);
    assert_int_equal(system(command.text), 0); // NOLINT: the advice is for a shell
    assert_file_has("advised", "Runs to make: 1 (3 finished");
    assert_file_has("advised", "converges, at an accuracy of 0.7%");
    sessile_buffer_free(&command);
    outcome_free(&outcome);
}

static void a_budget_is_kept_and_ends_with_the_verdict(void **state) {
    (void)state;
    write_solver("slow", "1 / n");
    expect_outcome(run_sessile("score", "--solver", "slow", "--benchmark", "slip_spread60", "--accuracy",
                               "0.7%", "--budget", "1e-6", "--out", "out"),
                   1, "--resolutions 6.4,12.8,25.6,51.2 ", "");
    expect_outcome(run_sessile("score", "--solver", "slow", "--benchmark", "slip_spread60", "--accuracy",
                               "0.7%", "--budget", "10", "--out", "out"),
                   0, "0.98% at 102.4\n", "");
    glob_t found;
    assert_int_equal(glob("out/runs/slow_slip_spread60_r102.4_*/series.csv", 0, NULL, &found), 0);
    globfree(&found);
    expect_outcome(run_sessile("score", "--solver", "slow", "--benchmark", "slip_spread60", "--accuracy",
                               "0.005%", "--budget", "10", "--out", "out"),
                   1, "the reference itself is trusted only to 0.01%", "");
}

static void a_failed_run_loses_no_other_score(void **state) {
    (void)state;
    write_solver("exact", "1e-6");
    write_solver("fragile", "(n > 20 ? log(-1) : 1 / n)");
    expect_outcome(run_sessile("score", "--solver", "exact", "--solver", "fragile", "--benchmark",
                               "slip_spread60", "--out", "out"),
                   1, "exact: converges", "1 of 2 scores");
    assert_file_has("out/junit.xml", "<failure message=\"failed: at external.resolution = 25.6");
    assert_file_has("out/score.csv", "fragile,height_error,external.resolution,12.8,0.078125,");
    write_solver("late", "0");
    expect_outcome(run_sessile("score", "--solver", "exact", "--solver", "late", "--no-run", "--benchmark",
                               "slip_spread60", "--out", "out"),
                   1, "late: not run", "the solver late was named");
}

static void a_solver_with_a_tolerance_is_refined_by_it(void **state) {
    (void)state;
    scratch_write("own.ini", "[<b>&]\nreference = stokes/spread60_wide\nmeasures = height_error\n"
                             "tolerances = 1e-2 1e-3 1e-4\ntime.end = 10\nuntil = 10\n");
    expect_outcome(run_sessile("score", "--solver", "bem", "--file", "own.ini", "--out", "out"), 0,
                   "at 0.0001", "");
    assert_file_has("out/score.csv", "<b>&,bem,height_error,bem.tolerance,0.001,");
    assert_file_has("out/junit.xml", "name=\"&lt;b&gt;&amp;\"");
    assert_file_has("out/index.html", "<h3>&lt;b&gt;&amp;</h3>");
}

static void mistakes_are_refused_before_any_run(void **state) {
    (void)state;
    static const char *const mistakes[][3] = {
        {"--resolutions", "8,16", "three values or more"},
        {"--resolutions", "8,32,16", "from coarse to fine"},
        {"--benchmark", "slip", "the benchmarks are slip_spread60, "},
        {"--benchmark", "rising_bubble", "none of these solvers can run"},
        {"--set", "wall.angle=50", "would change the benchmark"},
        {"--set", "external.resolution=51.2", "with --resolutions"},
        {"--accuracy", "0.5", "give it in per cent"},
        {"--accuracy", "0%", "give it in per cent"},
        {"--budget", "0", "minutes above 0"},
        {"--solver", "./mine/solver.ini", "named twice"},
        {"--solver", "copy/mine", "is taken by"},
        {"--file", "own.ini", "own.ini:3: 'final_height' is no distance"},
    };
    write_solver("mine", "0");
    write_solver("copy/mine", "0");
    scratch_write(
        "own.ini",
        "[a]\nreference = navier_stokes/slip_spread60\nmeasures = final_height\nresolutions = 1 2 3\n");
    for (size_t k = 0; k < sizeof mistakes / sizeof *mistakes; k++) {
        expect_outcome(
            run_sessile("score", "--solver", "mine", mistakes[k][0], mistakes[k][1], "--out", "out"), 2, "",
            mistakes[k][2]);
    }
    assert_false(sessile_is_folder("out"));
    scratch_write("out/index.html", "mine");
    expect_outcome(run_sessile("score", "--solver", "mine", "--out", "out"), 2, "", "would be lost");
    assert_file_text("out/index.html", "mine");
}

static void every_shipped_benchmark_has_a_page(void **state) {
    (void)state;
    char *text = scratch_read(SESSILE_SOURCE_DIR "/cases/benchmarks/standard.ini");
    char *index = scratch_read(SESSILE_SOURCE_DIR "/docs/benchmarks/README.md");
    size_t count = 0;
    for (const char *at = strstr(strstr(text, "\n[benchmarks]") + 1, "\n["); at != NULL;
         at = strstr(at + 1, "\n[")) {
        char path[SESSILE_PATH_SIZE];
        snprintf(path, sizeof path, "[`%.*s`](", (int)strcspn(at + 2, "]"), at + 2);
        assert_contains(index, path);
        const char *link = strstr(index, path) + strlen(path);
        snprintf(path, sizeof path, SESSILE_SOURCE_DIR "/docs/benchmarks/%.*s", (int)strcspn(link, ")"),
                 link);
        assert_file_has(path, "## Key numbers");
        count++;
    }
    assert_true(count >= 10);
    free(index);
    free(text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_known_error_gives_its_size_and_order),
        scratch_test(a_note_that_holds_for_all_runs_is_given_once),
        scratch_test(each_way_of_not_converging_is_reported),
        scratch_test(a_run_that_is_made_twice_counts_once),
        scratch_test(advice_is_a_command_that_works),
        scratch_test(a_budget_is_kept_and_ends_with_the_verdict),
        scratch_test(a_failed_run_loses_no_other_score),
        scratch_test(a_solver_with_a_tolerance_is_refined_by_it),
        scratch_test(mistakes_are_refused_before_any_run),
        cmocka_unit_test(every_shipped_benchmark_has_a_page),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
