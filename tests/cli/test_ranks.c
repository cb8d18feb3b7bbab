/* The 3D solver gives the same drop however it is divided. The whole box is 96 planes wide, so a centred drop
 * has nodes on the boundary between two ranks, and leaves the outer ranks of three or four without any. */
#include <math.h>
#include <signal.h>
#include <stdlib.h>

#include "core/files.h"
#include "core/hdf5/snapshot_read.h"
#include "core/run/record.h"
#include "tests/cli/tiny_run.h"
#include "tests/support/results.h"
#include "tests/support/scratch.h"

static const TinyCase centred = {"iblb-3d", "spread.ini", {"iblb.symmetry=none"}};
static const TinyCase on_the_periodic_corner = {
    "iblb-3d", "spread.ini", {"iblb.symmetry=none", "iblb.shift=48", "drop.viscosity_ratio=3"}};
static const TinyCase on_a_boundary_of_three = {
    "iblb-3d", "spread.ini", {"iblb.symmetry=none", "iblb.shift=16"}};
static const TinyCase quarter_viscous = {"iblb-3d", "spread.ini", {"drop.viscosity_ratio=3"}};
static const TinyCase sheared = {"iblb-3d", "shear.ini", {NULL}};
static const TinyCase crowded = {"iblb-3d", "spread.ini", {"box.length=3", "wall.angle=20"}};
static const TinyCase sliding = {"iblb-3d", "slope.ini", {NULL}};
static const TinyCase undivided = {"bem", "round.ini", {NULL}};

static const TinyRun alone = {.folder = "alone"};

enum {
    ROWS = 28
};

/* The height; under shear, the deformation. */
static void assert_same_series(void) {
    double values[ROWS], expected[ROWS];
    assert_int_equal(results_column("out/series.csv", 1, values, ROWS), ROWS);
    assert_int_equal(results_column("alone/series.csv", 1, expected, ROWS), ROWS);
    assert_true(fabs(expected[ROWS - 1] - expected[0]) > 0.02);
    for (size_t k = 0; k < ROWS; k++) {
        assert_near(values[k], expected[k], 1e-5);
    }
}

static void assert_same_last_fields(void) {
    SessileSlice slice, expected;
    SessileError error;
    assert_succeeds(sessile_slice_read(&slice, "out", INFINITY, &error), error);
    assert_succeeds(sessile_slice_read(&expected, "alone", INFINITY, &error), error);
    assert_true(slice.rows == expected.rows && slice.columns == expected.columns);
    for (int32_t k = 0; k < slice.rows * slice.columns; k++) {
        assert_near(slice.pressure[k], expected.pressure[k], 1e-3);
        assert_near(slice.velocity[3 * k], expected.velocity[3 * k], 1e-4);
    }
    sessile_slice_free(&slice);
    sessile_slice_free(&expected);
}

static void assert_division_changes_nothing(const TinyCase *tiny, const char *ranks, const char *threads) {
    SessileError error;
    SessileRecord record;
    assert_succeeds(sessile_path_remove("out", &error), error);
    tiny_run(tiny, (TinyRun){.folder = "out", .ranks = ranks, .threads = threads}, 0);
    assert_succeeds(sessile_record_read(&record, "out", &error), error);
    assert_true(record.ranks == (ranks != NULL ? ranks[0] - '0' : 1) && record.threads == threads[0] - '0');
    assert_same_series();
    assert_same_last_fields();
}

static void ranks_and_threads_agree(void **state) {
    tiny_run(*state, alone, 0);
    assert_division_changes_nothing(*state, NULL, "2");
    assert_division_changes_nothing(*state, "2", "2");
    assert_division_changes_nothing(*state, "3", "1");
    assert_division_changes_nothing(*state, "4", "1");
}

static void three_ranks_agree(void **state) {
    tiny_run(*state, alone, 0);
    assert_division_changes_nothing(*state, "3", "1");
}

static void a_checkpoint_resumes_on_another_number_of_ranks(void **state) {
    tiny_run(*state, (TinyRun){.folder = "out", .ranks = "4", .settings = {"time.end=2.2"}}, 0);
    tiny_run(*state, (TinyRun){.folder = "out", .settings = {"time.end=4"}}, 0);
    assert_file_contains("log", "resuming from t = 2.");
    tiny_run(*state, (TinyRun){.folder = "out", .ranks = "3"}, 0);
    assert_file_contains("log", "resuming from t = ");
    tiny_run(*state, alone, 0);
    assert_same_series();
    assert_same_last_fields();
}

/* Each of three ranks has four planes, which is less than a stencil spans. */
static void a_drop_slides_three_box_lengths_on_any_ranks_and_through_a_resume(void **state) {
    scratch_write("slope.ini", "[drop]\nstart = cap\nreynolds = 10\nbond = 1.3\nviscosity_ratio = 0.6\n"
                               "[wall]\nangle = 100\ntilt = 60\nxi = 0.4\n[box]\nwidth = 4\nheight = 3\n"
                               "[time]\nend = 108\nseries_every = 4\n"
                               "[iblb]\nresolution = 6\ntau = 0.7\ncoupling = sharp\n");
    enum {
        EDGE = 5,
        CENTROID_X = 8
    };
    double x[ROWS], other[ROWS], edges[ROWS];
    tiny_run(*state, alone, 0);
    assert_file_contains("alone/series.csv", "t,height,top,bottom,volume,longest_edge_cells,centroid,volume_"
                                             "correction,centroid_x,front,rear,width\n");
    assert_int_equal(results_column("alone/series.csv", CENTROID_X, x, ROWS), ROWS);
    assert_int_equal(results_column("alone/series.csv", EDGE, edges, ROWS), ROWS);
    assert_between(x[ROWS - 1], 12.0, 20.0);
    for (size_t k = ROWS / 2; k < ROWS; k++) {
        assert_near((x[k] - x[k - 1]) / (x[ROWS - 1] - x[ROWS - 2]), 1.0, 1e-3);
        assert_between(edges[k], 1.0, 1.8);
    }
    static const char *const ranks[] = {NULL, "3"};
    for (size_t k = 0; k < 2; k++) {
        const char *folder = k == 0 ? "resumed" : "divided";
        tiny_run(*state, (TinyRun){.folder = folder, .ranks = ranks[k], .settings = {"time.end=50"}}, 0);
        tiny_run(*state, (TinyRun){.folder = folder, .ranks = ranks[k]}, 0);
        assert_file_contains("log", "resuming from t = 50");
        assert_int_equal(
            results_column(k == 0 ? "resumed/series.csv" : "divided/series.csv", CENTROID_X, other, ROWS),
            ROWS);
        for (size_t row = 0; row < ROWS; row++) {
            assert_near(other[row], x[row], k == 0 ? 0.0 : 1e-5);
        }
    }
}

static void a_breakdown_ends_every_rank(void **state) {
    tiny_run(*state, (TinyRun){.folder = "out", .ranks = "3"}, 1);
    assert_file_contains("log", "sessile: the run broke down at t = ");
    assert_file_contains("out/run.json", "box's side");
    assert_file_contains("out/series.csv", "\n0.3,");
}

/* After SIGTERM, Open MPI gives the ranks one second, which a busy machine may overrun. */
static void a_signal_to_the_launcher_stops_with_a_checkpoint(void **state) {
    static const int signals[] = {SIGUSR1, SIGTERM};
    const TinyRun endless = {.folder = "out", .ranks = "2", .settings = {"time.end=50000"}};
    int64_t known = 0;
    for (size_t k = 0; k < 2; k++) {
        setenv("OMPI_MCA_odls_base_sigkill_timeout", signals[k] == SIGTERM ? "4" : "1", 1);
        const pid_t process = tiny_start(*state, endless);
        unsetenv("OMPI_MCA_odls_base_sigkill_timeout");
        assert_true(tiny_await(process, "out/case.ini", &known));
        kill(process, signals[k]);
        tiny_wait(process, 1);
        assert_file_contains("out/run.json", "with a checkpoint");
    }
}

static void other_solvers_refuse_several_ranks(void **state) {
    tiny_run(*state, (TinyRun){.folder = "out", .ranks = "2"}, 2);
    assert_file_contains("log", "bem does not divide over MPI ranks");
    assert_false(sessile_is_folder("out"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        tiny_test(ranks_and_threads_agree, centred),
        tiny_test(ranks_and_threads_agree, on_the_periodic_corner),
        tiny_test(ranks_and_threads_agree, quarter_viscous),
        tiny_test(three_ranks_agree, on_a_boundary_of_three),
        tiny_test(three_ranks_agree, sheared),
        tiny_test(a_checkpoint_resumes_on_another_number_of_ranks, on_the_periodic_corner),
        tiny_test(a_drop_slides_three_box_lengths_on_any_ranks_and_through_a_resume, sliding),
        tiny_test(a_breakdown_ends_every_rank, crowded),
        tiny_test(a_signal_to_the_launcher_stops_with_a_checkpoint, quarter_viscous),
        tiny_test(other_solvers_refuse_several_ranks, undivided),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
