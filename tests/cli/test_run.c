/* The command line: help, mistakes, exit statuses, and what goes to which stream. */
#include <stdlib.h>
#include <string.h>

#include "core/files.h"
#include "core/version.h"
#include "tests/cli/tiny_run.h"
#include "tests/support/results.h"
#include "tests/support/scratch.h"

static void expect(Outcome outcome, int status, const char *part) {
    assert_status(outcome, status);
    assert_contains(status == 0 ? outcome.out : outcome.err, part);
    assert_true(status == 0 || outcome.out[0] == '\0');
    outcome_free(&outcome);
}

static void help_and_version_are_results(void **state) {
    (void)state;
    expect(run_sessile("--help"), 0, "  run ");
    expect(run_sessile("--version"), 0, sessile_version());
    expect(run_sessile("run", "--help"), 0, "--set SECTION.KEY=VALUE");
    expect(run_sessile("help", "run"), 0, "Usage: sessile run CASE");
    expect(run_sessile(NULL), 2, "Usage: sessile COMMAND");
}

static void mistakes_are_named_and_write_nothing(void **state) {
    (void)state;
    expect(run_sessile("rnu"), 2, "did you mean 'run'?");
    expect(run_sessile("run", "--solver", "bem"), 2, "an argument is missing");
    expect(run_sessile("run", "round.ini", "--out", "out"), 2, "choose a solver with --solver: iblb-3d");
    expect(run_sessile("run", "round.ini", "--solver", "lbm"), 2, "unknown solver 'lbm'");
    expect(run_sessile("run", "round.ini", "--solver", "bem"), 2, "with --out");
    expect(run_sessile("run", "absent.ini", "--solver", "bem", "--out", "out"), 2, "absent.ini");
    static const char *const trials[][3] = {
        {"--treads", "2", "did you mean --threads?"},
        {"--threads", "0", "at least 1, not '0'"},
        {"--threads", "2.5", "not '2.5'"},
        {"--threads", "99999", "at most"},
        {"--threads", NULL, "--threads needs a value"},
        {"--set", "--resume", "--set needs a value"},
        {"--resume=yes", NULL, "--resume takes no value"},
        {"--out", "other", "--out is given twice"},
        {"--", "--more", "unexpected argument '--more'"},
        {"--set", "wall.angel=3", "wall.angle"},
        {"--set", "iblb.tau=0.5", "iblb.tau"},
        {"--set", "box.height=1", "box.height"},
        {"--set=box.radius=1000", "--set=box.height=2000", "of memory on a machine that has"}};
    for (size_t k = 0; k < sizeof trials / sizeof *trials; k++) {
        expect(run_sessile("run", "spread.ini", "--solver", "iblb-3d", "--out", "out", trials[k][0],
                           trials[k][1]),
               2, trials[k][2]);
    }
    assert_false(sessile_is_folder("out"));
}

static void a_dry_run_of_a_shipped_case_gives_its_lattice(void **state) {
    (void)state;
    Outcome outcome = run_sessile("run", "basilisk/spread45", "--dry-run", "--solver=iblb-3d", "--set",
                                  "iblb.resolution=60", "--set", "iblb.tau=0.59", "--out", "out");
    assert_status(outcome, 0);
    const char *steps = strstr(outcome.out, "\nsteps ");
    assert_non_null(steps);
    /* t_mu = R0^2 / (Re nu) = 1800 steps, and the case ends at t = 70. */
    assert_near(strtod(steps + strlen("\nsteps"), NULL), 126000.0, 30.0);
    assert_contains(outcome.out, "\nmemory ");
    assert_false(sessile_is_folder("out"));
    outcome_free(&outcome);
}

/* The estimate comes from a trial at a looser tolerance. In the narrow box that trial breaks down. */
static void a_dry_run_of_an_adaptive_solver_shows_nothing_of_its_trial(void **state) {
    (void)state;
    static const char *const boxes[] = {"box.radius=4", "box.radius=1.45"};
    for (size_t k = 0; k < sizeof boxes / sizeof *boxes; k++) {
        Outcome outcome = run_sessile("run", "navier_stokes/slip_spread60", "--dry-run", "--solver=fem",
                                      "--set=fem.tolerance=0.0003", "--set", boxes[k], "--out", "out");
        assert_status(outcome, 0);
        assert_contains(outcome.out, " 0.0003\n");
        assert_contains(outcome.out, "roughly ");
        assert_null(strstr(outcome.out, "roughly nan"));
        assert_string_equal(outcome.err, "");
        assert_false(sessile_is_folder("out"));
        outcome_free(&outcome);
    }
}

static void a_result_that_cannot_be_printed_is_an_error(void **state) {
    (void)state;
    const SessileCommand command = {.arguments = (const char *const[]){SESSILE_PROGRAM, "--version", NULL},
                                    .output = "/dev/full",
                                    .errors = "log"};
    int status = 0;
    SessileError error;
    assert_succeeds(sessile_process_run(&command, &status, &error), error);
    assert_int_equal(status, 1);
    assert_file_contains("log", "cannot write to standard output");
}

static void a_result_folder_runs_again_to_the_same_bytes(void **state) {
    (void)state;
    static const char *const trials[][3] = {
        {"bem", "round.ini", "t,height,top,bottom,max_radius,volume"},
        {"iblb-axi", "round.ini", "t,height,top,bottom,max_radius,volume"},
        {"iblb-3d", "spread.ini", "t,height,top,bottom,max_radius,volume"},
        {"iblb-3d", "shear.ini", "t,deformation,angle,volume"}};
    for (size_t k = 0; k < 4; k++) {
        SessileError error;
        expect(run_sessile("run", trials[k][1], "--solver", trials[k][0], "--out", "a b", "--set",
                           "time.end=1", "--threads", "1"),
               0, "");
        expect(run_sessile("run", "a b", "--solver", trials[k][0], "--out", "a b"), 2,
               "holds a result already");
        expect(run_sessile("run", "a b", "--solver", trials[k][0], "--out", "c", "--threads", "1",
                           "--no-final-checkpoint"),
               0, "");
        assert_same_result("c", "a b");
        assert_file_contains("c/series.csv", trials[k][2]);
        assert_int_equal(sessile_is_file("c/profiles.csv"), k < 3);
        assert_int_equal(sessile_is_file("c/fields.xdmf"), k > 0);
        assert_true(sessile_is_file("a b/checkpoint.h5") && !sessile_is_file("c/checkpoint.h5"));
        assert_succeeds(sessile_path_remove("a b", &error) && sessile_path_remove("c", &error), error);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(help_and_version_are_results),
        cmocka_unit_test(mistakes_are_named_and_write_nothing),
        cmocka_unit_test(a_dry_run_of_a_shipped_case_gives_its_lattice),
        cmocka_unit_test(a_dry_run_of_an_adaptive_solver_shows_nothing_of_its_trial),
        cmocka_unit_test(a_result_that_cannot_be_printed_is_an_error),
        cmocka_unit_test(a_result_folder_runs_again_to_the_same_bytes),
    };
    return cmocka_run_group_tests(tests, tiny_enter, tiny_leave);
}
