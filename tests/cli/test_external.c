/* The driver of other programs, with shell scripts in their place. */
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "compare/foreign.h"
#include "core/run/record.h"
#include "core/system/os.h"
#include "external/log.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"

#define HEAD "[solver]\ncommand = sh run.sh\nphysics = contact_line\n"
#define WRITE_SERIES "printf 't,height\\n0,1.25\\n30,1\\n' > series.csv\n"
#define CASE "navier_stokes/slip_spread60"

static void write_adapter(const char *ini, const char *script) {
    scratch_write("my code/solver.ini", ini);
    scratch_write("my code/run.sh", script);
}

#define run_adapter(...)                                                                                     \
    run_sessile("run", CASE, "--solver", "my code/solver.ini", "--out", "out", __VA_ARGS__)

static void expect(Outcome outcome, int status, const char *part, const char *other_part) {
    assert_status(outcome, status);
    assert_contains(outcome.err, part);
    assert_contains(outcome.err, other_part);
    outcome_free(&outcome);
}

static SessileRecord record_of(const char *folder) {
    SessileRecord record;
    SessileError error;
    assert_succeeds(sessile_record_read(&record, folder, &error), error);
    return record;
}

static void the_program_gets_the_case_as_text(void **state) {
    (void)state;
    setenv("SESSILE_WALL_XI", "stale", 1);
    setenv("SESSILE_EXTERNAL_OLD", "stale", 1);
    write_adapter(
        "[solver]\ncommand = sh run.sh 'one word' $HOME;*\nphysics = contact_line\n",
        "printf '%s|' \"$@\" \"$SESSILE_WALL_ANGLE\" \"$SESSILE_DROP_START\" \"$SESSILE_DROP_BOND\" "
        "\"${SESSILE_WALL_XI-unset}\" \"${SESSILE_EXTERNAL_OLD-unset}\" \"$SESSILE_EXTERNAL_RESOLUTION\" "
        "\"$SESSILE_EXTERNAL_NOTE\" \"$SESSILE_TIME_PROFILE_EVERY\" \"$OMP_NUM_THREADS\" "
        "\"${SESSILE_ADAPTER##*/}\"\n"
        "test -f case.ini && head -2 start_profile.csv >&2\n" WRITE_SERIES);
    expect(run_adapter("--set", "external.note=$(touch x) `y`", "--threads", "3"), 0,
           "my_code reached t = 30", "");
    assert_file_text("out/program.log", "one word|$HOME;*|60|cap|0|unset|unset|20|$(touch x) `y`|0|3|my code|"
                                        "r,z\n0,1.25992104989\n");
    assert_true(record_of("out").finished);
    unsetenv("SESSILE_WALL_XI");
    unsetenv("SESSILE_EXTERNAL_OLD");
}

static void output_is_converted_and_the_original_kept(void **state) {
    (void)state;
    write_adapter(HEAD "[series]\nfile = series.csv\ncolumns = t,-,height\nlength_unit = 2\ntime_unit = 10\n"
                       "[profiles]\nfile = shape_*.txt\nlength_unit = 2\ntime_unit = 10\n",
                  "printf '0 7 2.5\\n300 7 2\\n' > series.csv\n"
                  "for t in 0 300; do\n"
                  "  awk -F, 'NR == 1 { print \"r z\" } NR > 1 { print 2 * $1, 2 * $2 }' start_profile.csv > "
                  "shape_$t.txt\n"
                  "done\n");
    Outcome outcome = run_adapter("--resume");
    assert_null(strstr(outcome.err, "the series is measured"));
    expect(outcome, 0, "", "");
    assert_file_text("out/series.csv", "t,height\n0,1.25\n30,1\n");
    assert_file_text("out/program_series.csv", "0 7 2.5\n300 7 2\n");
    SessileResult result;
    SessileError error;
    assert_succeeds(sessile_result_read(&result, "out", NULL, &error), error);
    assert_int_equal(result.frame_count, 2);
    assert_near(result.frames[1].time, 30, 0);
    assert_near(sessile_profile_extent(&result.frames[1].profile).top, cbrt(2), 1e-5);
    sessile_result_free(&result);
}

static void a_comparison_repeats_what_the_reader_left_out(void **state) {
    (void)state;
    write_adapter(HEAD "[series]\nfile = h.csv\n",
                  "printf 't,height\\n0,1.25\\n20,9\\n10,1.1\\n20,1\\n30,1\\n' > h.csv\n");
    expect(run_adapter("--resume"), 0, "note: out/h.csv:4: times repeat", "");
    assert_int_equal(rename("out", "moved"), 0);
    expect(run_sessile("compare", "moved", CASE), 0, "note: moved: h.csv:4: times repeat", "");
}

static void each_failure_has_its_cause_and_the_end_of_the_log(void **state) {
    (void)state;
    static const char *const failures[][2] = {
        {"seq 5000; echo last words; exit 3", "failed with status 3"},
        {WRITE_SERIES "echo last words; kill -SEGV $$", "signal 11"},
        {"echo last words", "ended without writing series.csv"},
        {"echo last words | tee series.csv", "cannot read what my_code wrote"},
        {"echo last words; printf 't,height\\n0,1\\n12,1\\n' > series.csv",
         "ended at t = 12, before time.end = 30"},
        {"echo last words; printf 't,height\\n0,1\\n9,nan\\n30,1\\n' > series.csv", "broke down at t = 9"},
    };
    for (size_t k = 0; k < sizeof failures / sizeof *failures; k++) {
        write_adapter(HEAD, failures[k][0]);
        expect(run_adapter("--resume"), 1, failures[k][1], "last words");
        assert_false(record_of("out").finished);
        assert_contains(record_of("out").cause, failures[k][1]);
    }
}

static void output_of_an_earlier_attempt_does_not_count(void **state) {
    (void)state;
    const char *ini = HEAD "[series]\nfile = h.csv\n";
    write_adapter(ini, WRITE_SERIES "mv series.csv h.csv; exit 1");
    expect(run_adapter("--resume"), 1, "status 1", "program.log is empty");
    write_adapter(ini, "true");
    expect(run_adapter("--resume"), 1, "without writing h.csv", "");
}

static void what_is_missing_is_named_before_any_run(void **state) {
    (void)state;
    write_adapter(HEAD "needs = no-such-program\ninstall = ask for it\n", WRITE_SERIES);
    expect(run_adapter("--resume"), 1, "'no-such-program', which is not installed", "ask for it");
    write_adapter(HEAD "check = test 1 = 2\n", WRITE_SERIES);
    expect(run_adapter("--resume"), 1, "needs 'test 1 = 2' to succeed", "");
    write_adapter("[solver]\ncommand = ./run.sh\nphysics = contact_line\n", WRITE_SERIES);
    expect(run_adapter("--resume"), 1, "run.sh', which is not executable", "");
    assert_false(sessile_is_folder("out"));
}

static void a_bad_adapter_is_refused_with_its_line(void **state) {
    (void)state;
    static const char *const mistakes[][3] = {
        {HEAD "timout = 3\n", "solver.ini:4:", "timeout"},
        {HEAD "timeout = 0\n", "solver.ini:4:", "above 0"},
        {HEAD "order = -1\n", "solver.ini:4:", "above 0"},
        {HEAD "stored = absent\n", "solver.ini:4:", "no folder"},
        {HEAD "stored = .\n", "solver.ini:2:", "or else 'stored'"},
        {HEAD "name = ../x\n", "solver.ini:4:", "letters"},
        {HEAD "files = absent\n", "solver.ini:4:", "does not exist"},
        {HEAD "name = BEM\n", "solver.ini:", "is taken"},
        {HEAD "[output]\n", "solver.ini:4:", "[series]"},
        {HEAD "[series]\n", "solver.ini:4:", "needs a 'file'"},
        {HEAD "[series]\nfile = a/../../x\n", "solver.ini:5:", "inside the run's folder"},
        {HEAD "[series]\nfile = *\n", "solver.ini:5:", "the program itself writes"},
        {HEAD "[series]\nfile = h\ntime_unit = -1\n", "solver.ini:6:", "positive"},
        {"[solver]\nphysics = film\n", "solver.ini:1:", "needs a 'command'"},
        {"[solver]\ncommand = a 'b\nphysics = film\n", "solver.ini:2:", "not closed"},
        {"[solver]\ncommand = a > b\nphysics = film\n", "solver.ini:2:", "no shell"},
        {"[solver]\ncommand = true\nphysics = contactline\n", "solver.ini:3:", "'contact_line'?"},
        {"[solver]\ncommand = true\nphysics = gravity\n", "solver.ini:3:", "one or more of"},
        {"[solver]\ncommand = true\nphysics = film\n", "cannot run a contact line", "fem"},
    };
    for (size_t k = 0; k < sizeof mistakes / sizeof *mistakes; k++) {
        write_adapter(mistakes[k][0], "");
        expect(run_adapter("--resume"), 2, mistakes[k][1], mistakes[k][2]);
    }
    write_adapter(HEAD, "");
    expect(run_adapter("--set", "drop.reynolds=0"), 2, "Reynolds number above 0", "");
    expect(run_adapter("--set", "box.height=1.2"), 2, "box", "");
}

/* It starts a child that ignores SIGTERM, in a session of its own where the guard can follow it there, and
 * waits. */
static const char hanging[] =
    "$DETACH sh -c 'trap \"\" TERM; echo $$ > child.tmp; mv child.tmp child; exec sleep 100' &\n"
    "while ! test -f child; do sleep 0.02; done\n"
    "echo waiting\n"
    "test -n \"$SESSILE_EXTERNAL_LEAVE\" || sleep 100\n" WRITE_SERIES;

static pid_t await_child(void) {
    for (int k = 0; k < 3000 && !sessile_is_file("out/child"); k++) {
        usleep(20000);
    }
    char *text = scratch_read("out/child");
    const pid_t child = (pid_t)strtol(text, NULL, 10);
    free(text);
    assert_true(child > 1);
    return child;
}

static void assert_ends(pid_t process) {
    for (int k = 0; k < 1500 && kill(process, 0) == 0; k++) {
        usleep(20000);
    }
    assert_int_equal(kill(process, 0), -1);
}

static void a_hanging_program_is_ended_at_its_timeout(void **state) {
    (void)state;
    write_adapter(HEAD "timeout = 0.3\n", "echo $$ > child; exec sleep 100");
    expect(run_adapter("--resume"), 1, "had not finished after 0.3 s", "program.log");
    if (sessile_is_file("out/child")) {
        assert_int_equal(kill(await_child(), 0), -1);
    }
}

static void no_process_outlives_the_program(void **state) {
    (void)state;
    write_adapter(HEAD, hanging);
    expect(run_adapter("--set", "external.leave=yes"), 0, "reached t = 30", "");
    if (sessile_os_tracks_processes) {
        assert_int_equal(kill(await_child(), 0), -1);
    }
    assert_ends(await_child());
}

static void no_process_outlives_sessile(void **state) {
    (void)state;
    static const int signals[] = {SIGTERM, SIGKILL}, statuses[] = {1, 128 + SIGKILL};
    write_adapter(HEAD, hanging);
    for (size_t k = 0; k < 2; k++) {
        const SessileCommand command = {.arguments =
                                            (const char *const[]){SESSILE_PROGRAM, "run", CASE, "--solver",
                                                                  "my code", "--out", "out", NULL},
                                        .errors = "errors"};
        SessileError error;
        pid_t sessile = 0;
        int status = 0;
        assert_succeeds(
            sessile_path_remove("out", &error) && sessile_process_start(&command, &sessile, &error), error);
        const pid_t child = await_child();
        kill(sessile, signals[k]);
        assert_succeeds(sessile_process_wait(&sessile, &status, &error), error);
        assert_int_equal(status, statuses[k]);
        assert_ends(child);
        assert_false(record_of("out").finished);
    }
}

/* Judges a gate with the adapter, and returns how often the program has run so far. */
static size_t runs_after_a_gate(void) {
    scratch_write("gates/gates.ini", "[g]\nsolver = ../my code/solver.ini\ncase = " CASE "\n"
                                     "distance = final_height\nlimit = 1.1\n");
    expect(run_sessile("validate", "gates/gates.ini", "--no-report", "--out", "my code/report"), 0, "", "");
    struct stat status;
    assert_int_equal(stat("my code/count.log", &status), 0);
    return (size_t)status.st_size;
}

static void any_change_of_the_adapter_makes_runs_stale(void **state) {
    (void)state;
    write_adapter(HEAD "needs = ../engine\n", "echo >> \"$SESSILE_ADAPTER/count.log\"\n" WRITE_SERIES);
    scratch_write("my code/templates/deep/mesh.txt", "10 cells");
    scratch_write("engine", "version 1");
    assert_int_equal(chmod("engine", 0700), 0);
    assert_int_equal(runs_after_a_gate(), 1);
    assert_int_equal(runs_after_a_gate(), 1);
    scratch_write("my code/templates/deep/mesh.txt", "20 cells");
    assert_int_equal(runs_after_a_gate(), 2);
    scratch_write("engine", "version 2");
    assert_int_equal(chmod("engine", 0700), 0);
    assert_int_equal(runs_after_a_gate(), 3);
    scratch_write("my code/templates/runs/old.lock", "");
    scratch_write("my code/templates/index.html", "a report");
    assert_int_equal(runs_after_a_gate(), 3);
    scratch_write("my code/templates/deep/mesh.txt", "30 cells");
    assert_int_equal(runs_after_a_gate(), 4);
}

static void a_pipe_is_no_output_and_a_log_has_a_limit(void **state) {
    (void)state;
    write_adapter(HEAD, "echo first\nyes | head -c 40000000\nsleep 0.2\necho last\nmkfifo series.csv\n");
    expect_outcome(run_sessile("run", "navier_stokes/slip_spread60", "--solver", "my code", "--out", "out"),
                   1, "", "as a pipe or a device");
    char *log = scratch_read("out/program.log");
    assert_between((double)strlen(log), 1e6, SESSILE_LONGEST_LOG);
    assert_memory_equal(log, "first\n", 6);
    assert_contains(log, "\nlast\n");
    free(log);
}

static void stored_runs_are_found_by_their_case_and_resolution(void **state) {
    (void)state;
    SessileError error;
    write_adapter("[solver]\nstored = made\nphysics = contact_line\n", "");
    scratch_write("my code/made/release.txt", "7.1\n");
    scratch_write("my code/made/drop/12.8/series.csv", "t,height\n0,1.25\n30,1\n");
    assert_succeeds(sessile_file_copy(SESSILE_SOURCE_DIR "/reference_data/" CASE "/case.ini",
                                      "my code/made/drop/case.ini", &error),
                    error);
    expect(run_adapter("--set", "external.resolution=25.6"), 2, "no stored run at the resolution 25.6",
           "has 12.8");
    expect(run_adapter("--set", "external.resolution=12.8", "--set", "wall.angle=61"), 2,
           "no stored runs of this case", "");
    expect(run_adapter("--set", "external.resolution=12.80"), 0, "my_code reached t = 30", "");
    assert_file_text("out/series.csv", "t,height\n0,1.25\n30,1\n");
    assert_file_text("out/release.txt", "7.1\n");
    assert_file_text("my code/made/drop/12.8/series.csv", "t,height\n0,1.25\n30,1\n");
}

int main(void) {
    setenv("DETACH", sessile_os_tracks_processes ? "setsid" : "", 1);
    const struct CMUnitTest tests[] = {
        scratch_test(the_program_gets_the_case_as_text),
        scratch_test(a_pipe_is_no_output_and_a_log_has_a_limit),
        scratch_test(output_is_converted_and_the_original_kept),
        scratch_test(a_comparison_repeats_what_the_reader_left_out),
        scratch_test(each_failure_has_its_cause_and_the_end_of_the_log),
        scratch_test(output_of_an_earlier_attempt_does_not_count),
        scratch_test(what_is_missing_is_named_before_any_run),
        scratch_test(a_bad_adapter_is_refused_with_its_line),
        scratch_test(stored_runs_are_found_by_their_case_and_resolution),
        scratch_test(a_hanging_program_is_ended_at_its_timeout),
        scratch_test(no_process_outlives_the_program),
        scratch_test(no_process_outlives_sessile),
        scratch_test(any_change_of_the_adapter_makes_runs_stale),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
