/* The benchmark's figures exist and agree with one another. Their size is no matter for a test. */
#include <cJSON.h>
#include <math.h>
#include <string.h>

#include "tests/support/check.h"
#include "tests/support/program.h"

static double number(const cJSON *object, const char *key) {
    return cJSON_GetNumberValue(cJSON_GetObjectItem(object, key));
}

static void the_figures_are_consistent(void **state) {
    (void)state;
    Outcome outcome = run_sessile("bench", "--json", "--resolution", "12", "--steps", "32", "--threads", "2",
                                  "--lattice-only");
    assert_status(outcome, 0);
    cJSON *figures = cJSON_Parse(outcome.out);
    assert_near(number(figures, "cells"), 50.0 * 50.0 * 30.0, 0.0);
    assert_near(number(figures, "roofline_mlups") * 0.152 / number(figures, "bandwidth_gbs"), 1.0, 1e-12);
    assert_between(number(figures, "bytes_per_cell"), 19.0 * sizeof(float), INFINITY);
    assert_true(number(figures, "fluid_mlups") > 0.0);
    const cJSON *by_threads = cJSON_GetObjectItem(figures, "by_threads");
    assert_int_equal(cJSON_GetArraySize(by_threads), 2);
    double phases = 0.0;
    const cJSON *phase = NULL;
    cJSON_ArrayForEach(phase, cJSON_GetObjectItem(cJSON_GetArrayItem(by_threads, 1), "phases")) {
        phases += cJSON_GetNumberValue(phase);
    }
    assert_between(phases, 1e-9, 1e-3 * number(figures, "cells") / number(figures, "coupled_mlups"));
    const cJSON *tiling = cJSON_GetObjectItem(figures, "tiling");
    const cJSON *best = cJSON_GetObjectItem(tiling, "best"), *scanned = NULL, *fastest = NULL;
    cJSON_ArrayForEach(scanned, cJSON_GetObjectItem(tiling, "scan")) {
        if (fastest == NULL || number(scanned, "fluid_mlups") > number(fastest, "fluid_mlups")) {
            fastest = scanned;
        }
    }
    assert_near(number(best, "depth"), number(fastest, "depth"), 0.0);
    assert_near(number(best, "rows"), number(fastest, "rows"), 0.0);
    assert_near(number(tiling, "chosen_over_best") * number(best, "fluid_mlups") /
                    number(cJSON_GetObjectItem(tiling, "chosen"), "fluid_mlups"),
                1.0, 1e-12);
    const cJSON *coupling = cJSON_GetObjectItem(figures, "coupling");
    assert_near(number(coupling, "sharp_over_plain") * number(coupling, "plain_mlups") /
                    number(coupling, "sharp_mlups"),
                1.0, 1e-12);
    assert_between(number(coupling, "sharp_bytes_per_cell"), 19.0 * sizeof(float), INFINITY);
    assert_null(cJSON_GetObjectItem(figures, "time_to_accuracy"));
    cJSON_Delete(figures);
    outcome_free(&outcome);
}

static void the_sizes_scale_the_whole_box(void **state) {
    (void)state;
    Outcome outcome = run_sessile("bench", "--json", "--resolution", "12", "--steps", "8", "--threads", "1",
                                  "--only", "sizes");
    assert_status(outcome, 0);
    cJSON *figures = cJSON_Parse(outcome.out);
    const cJSON *sizes = cJSON_GetObjectItem(figures, "by_size");
    assert_int_equal(cJSON_GetArraySize(sizes), 4);
    assert_near(number(cJSON_GetArrayItem(sizes, 1), "cells"), number(figures, "cells"), 0.0);
    assert_near(number(cJSON_GetArrayItem(sizes, 3), "cells"), 108.0 * 108.0 * 65.0,
                0.0); /* 2.2 times as fine */
    const cJSON *size = NULL;
    cJSON_ArrayForEach(size, sizes) {
        assert_true(isnormal(number(size, "coupled_mlups")));
    }
    cJSON_Delete(figures);
    outcome_free(&outcome);
}

static void the_table_names_the_roofline(void **state) {
    (void)state;
    Outcome outcome =
        run_sessile("bench", "--resolution", "12", "--steps", "8", "--threads", "1", "--lattice-only");
    assert_status(outcome, 0);
    assert_contains(outcome.out, "roofline at 152 bytes");
    assert_contains(outcome.out, "spreading");
    assert_contains(outcome.out, "the best of a scan");
    assert_null(strstr(outcome.out, "nan"));
    outcome_free(&outcome);
    outcome = run_sessile("bench", "--only", "fast");
    assert_status(outcome, 2);
    assert_contains(outcome.err, "not 'fast'");
    outcome_free(&outcome);
    outcome = run_sessile("bench", "--resolution", "2");
    assert_status(outcome, 2);
    outcome_free(&outcome);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_figures_are_consistent),
                                       cmocka_unit_test(the_sizes_scale_the_whole_box),
                                       cmocka_unit_test(the_table_names_the_roofline)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
