/* Each real solver, killed, stopped, extended and short of disk, ends with the bytes of an unbroken run. */
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/files.h"
#include "core/run/record.h"
#include "tests/cli/tiny_run.h"
#include "tests/support/results.h"

static const TinyCase bem = {"bem", "round.ini", {"bem.tolerance=1e-4"}};
static const TinyCase bem_viscous = {"bem", "round.ini", {"drop.viscosity_ratio=3"}};
static const TinyCase axi = {"iblb-axi", "round.ini", {"iblb.resolution=16"}};
static const TinyCase axi_viscous = {
    "iblb-axi", "round.ini", {"drop.viscosity_ratio=3", "iblb.interface_every=1"}};
static const TinyCase quarter = {"iblb-3d", "spread.ini", {"iblb.interface_every=3"}};
static const TinyCase quarter_viscous = {"iblb-3d", "spread.ini", {"drop.viscosity_ratio=3"}};
static const TinyCase sheared_viscous = {"iblb-3d", "shear.ini", {"drop.viscosity_ratio=0.5"}};

static const TinyRun unbroken = {.folder = "unbroken"}, plain = {.folder = "out"};
static const TinyRun always_saving = {.folder = "out", .settings = {"time.checkpoint_minutes=1e-9"}};

/* Freezing the process first shows for certain that it is in the middle of the file. */
static void kill_during_a_checkpoint(const TinyCase *tiny) {
    const pid_t process = tiny_start(tiny, always_saving);
    int64_t known = 0;
    assert_true(tiny_await(process, "out/checkpoint.h5", &known));
    for (bool caught = false; !caught;) {
        int status = 0;
        assert_true(tiny_await(process, "out/checkpoint.h5.partial", &known));
        kill(process, SIGSTOP);
        assert_true(waitpid(process, &status, WUNTRACED) == process && WIFSTOPPED(status));
        caught = sessile_is_file("out/checkpoint.h5.partial");
        kill(process, caught ? SIGKILL : SIGCONT);
    }
    tiny_wait(process, 128 + SIGKILL);
}

/* Checkpoints come a dozen times in the run. Every fourth kill falls while the process is starting. */
static void kill_at_random_moments(const TinyCase *tiny, double seconds) {
    char setting[64];
    snprintf(setting, sizeof setting, "time.checkpoint_minutes=%g", seconds / 12.0 / 60.0);
    unsigned seed = 6;
    int64_t known = 0;
    for (int round = 0; round < 8; round++) {
        pid_t process = tiny_start(tiny, (TinyRun){.folder = "out", .settings = {setting}});
        if (round % 4 != 0) {
            tiny_await(process, "out/checkpoint.h5", &known);
        }
        usleep((useconds_t)((2e4 + 1e5 * seconds) * rand_r(&seed) / RAND_MAX));
        kill(process, SIGKILL);
        int status = 0;
        SessileError error;
        SessileRecord record;
        assert_succeeds(sessile_process_wait(&process, &status, &error), error);
        assert_true(status == 0 || status == 128 + SIGKILL);
        assert_start_of_result("out", "unbroken");
        assert_succeeds(sessile_record_read(&record, "out", &error), error);
    }
}

static void kills_lose_and_repeat_nothing(void **state) {
    SessileRecord record;
    SessileError error;
    tiny_run(*state, unbroken, 0);
    assert_succeeds(sessile_record_read(&record, "unbroken", &error), error);
    kill_during_a_checkpoint(*state);
    kill_at_random_moments(*state, record.processor_seconds);
    tiny_run(*state, plain, 0);
    assert_same_result("out", "unbroken");
}

/* Each extension restores at another phase of the solver's own cycles. */
static void extending_equals_the_longer_run(void **state) {
    static const char *const ends[] = {"time.end=0.01", "time.end=0.9", "time.end=2.11", "time.end=3.1",
                                       "time.end=5.75"};
    for (size_t k = 0; k < sizeof ends / sizeof *ends; k++) {
        tiny_run(*state, (TinyRun){.folder = "out", .settings = {ends[k]}}, 0);
    }
    tiny_run(*state, plain, 0);
    assert_file_contains("log", "resuming from t = ");
    tiny_run(*state, unbroken, 0);
    assert_same_result("out", "unbroken");
}

static void signals_stop_with_a_checkpoint(void **state) {
    static const int signals[] = {SIGINT, SIGTERM, SIGUSR1};
    const TinyRun endless = {.folder = "out", .settings = {"time.end=50000"}};
    for (size_t k = 0; k < 3; k++) {
        SessileError error;
        int64_t known = 0;
        assert_succeeds(sessile_path_remove("out", &error), error);
        const pid_t process = tiny_start(*state, endless);
        assert_true(tiny_await(process, "out/case.ini", &known));
        kill(process, signals[k]);
        tiny_wait(process, 1);
        assert_file_contains("log", "with a checkpoint; add --resume");
        assert_true(sessile_is_file("out/checkpoint.h5"));
    }
}

static void a_second_writer_is_refused_while_the_first_lives(void **state) {
    const TinyRun endless = {.folder = "out", .settings = {"time.end=50000"}};
    int64_t known = 0;
    const pid_t process = tiny_start(*state, endless);
    assert_true(tiny_await(process, "out/case.ini", &known));
    kill(process, SIGSTOP);
    Outcome second = run_sessile("run", "round.ini", "--solver", "iblb-axi", "--out", "./out/", "--resume");
    kill(process, SIGKILL);
    tiny_wait(process, 128 + SIGKILL);
    assert_status(second, 2);
    assert_contains(second.err, "another run is writing to ./out/");
    outcome_free(&second);
}

static void a_full_disk_and_then_damage_leave_a_way_on(void **state) {
    tiny_run(*state, (TinyRun){.folder = "out", .settings = {"time.end=1"}}, 0);
    tiny_run(*state, (TinyRun){.folder = "out", .settings = {"time.end=2"}}, 0);
    results_limit_file_size(8000);
    const pid_t process = tiny_start(*state, always_saving);
    results_limit_file_size(0);
    tiny_wait(process, 1);
    assert_file_contains("log", "sessile: cannot write out/");

    results_damage("out/checkpoint.h5", 5000);
    tiny_run(*state, (TinyRun){.folder = "out", .settings = {"wall.angle=51"}}, 2);
    assert_file_contains("log", "wall.angle was 50 and is now 51");
    tiny_run(*state, plain, 0);
    assert_file_contains("log", "out/checkpoint.h5 is damaged");
    assert_file_contains("log", "resuming from t = ");
    tiny_run(*state, unbroken, 0);
    assert_same_result("out", "unbroken");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        tiny_test(kills_lose_and_repeat_nothing, bem),
        tiny_test(kills_lose_and_repeat_nothing, bem_viscous),
        tiny_test(kills_lose_and_repeat_nothing, axi),
        tiny_test(kills_lose_and_repeat_nothing, axi_viscous),
        tiny_test(kills_lose_and_repeat_nothing, quarter),
        tiny_test(kills_lose_and_repeat_nothing, quarter_viscous),
        tiny_test(extending_equals_the_longer_run, bem_viscous),
        tiny_test(extending_equals_the_longer_run, axi_viscous),
        tiny_test(extending_equals_the_longer_run, quarter),
        tiny_test(extending_equals_the_longer_run, quarter_viscous),
        tiny_test(extending_equals_the_longer_run, sheared_viscous),
        tiny_test(signals_stop_with_a_checkpoint, bem),
        tiny_test(signals_stop_with_a_checkpoint, axi),
        tiny_test(signals_stop_with_a_checkpoint, quarter),
        tiny_test(a_second_writer_is_refused_while_the_first_lives, axi),
        tiny_test(a_full_disk_and_then_damage_leave_a_way_on, bem),
        tiny_test(a_full_disk_and_then_damage_leave_a_way_on, axi),
        tiny_test(a_full_disk_and_then_damage_leave_a_way_on, quarter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
