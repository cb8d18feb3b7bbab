#include "core/case_file.h"
#include "core/shipped.h"
#include "tests/support/scratch.h"

#include <stdlib.h>

static void every_shipped_name_resolves_and_every_case_reads(void **state) {
    (void)state;
    SessileError error;
    for (SessileShipped kind = SESSILE_SHIPPED_CASE; kind <= SESSILE_SHIPPED_GATES; kind++) {
        SessileNames list;
        assert_succeeds(sessile_shipped_list(&list, kind, &error), error);
        assert_true(list.count >= (kind <= SESSILE_SHIPPED_REFERENCE ? 12 : 0));
        for (size_t k = 0; k < list.count; k++) {
            char path[SESSILE_PATH_SIZE];
            SessileCase setup;
            assert_succeeds(sessile_shipped_resolve(path, kind, list.names[k], NULL, &error), error);
            assert_succeeds(kind != SESSILE_SHIPPED_CASE || sessile_case_read(&setup, path, NULL, 0, &error),
                            error);
        }
        sessile_names_free(&list);
    }
}

static void the_users_own_files_come_first(void **state) {
    (void)state;
    SessileError error;
    char path[SESSILE_PATH_SIZE];
    scratch_write("mine/basilisk/shear/case.ini", "");
    assert_true(
        sessile_shipped_resolve(path, SESSILE_SHIPPED_CASE, "basilisk/shear", "mine/gates.ini", &error));
    assert_string_equal(path, "mine/basilisk/shear/case.ini");
    assert_true(sessile_shipped_resolve(path, SESSILE_SHIPPED_REFERENCE, "basilisk/shear", NULL, &error));
    assert_contains(path, "/reference_data/basilisk/shear");
    assert_true(sessile_is_folder(path));
}

static void an_unknown_name_suggests_a_near_one(void **state) {
    (void)state;
    SessileError error;
    char path[SESSILE_PATH_SIZE];
    const char *const rows[][2] = {{"basilisk/spread45_wid", "did you mean 'basilisk/spread45_wide'?"},
                                   {"touchdown45_small", "did you mean 'basilisk/touchdown45_small_box'?"},
                                   {"out/mine.csv", "out/mine.csv does not exist"},
                                   {"out/mine.csv", "see 'sessile list'"}};
    for (size_t k = 0; k < sizeof rows / sizeof *rows; k++) {
        assert_false(sessile_shipped_resolve(path, SESSILE_SHIPPED_REFERENCE, rows[k][0], NULL, &error));
        assert_contains(error.message, rows[k][1]);
        assert_int_equal(error.status, SESSILE_BAD_INPUT);
    }
}

static void the_environment_can_name_the_data(void **state) {
    (void)state;
    SessileError error;
    SessileNames list;
    setenv("SESSILE_DATA", "data [1]", 1);
    assert_false(sessile_shipped_list(&list, SESSILE_SHIPPED_STUDY, &error));
    assert_contains(error.message, "SESSILE_DATA is data [1]");
    scratch_write("data [1]/reference_data/PROVENANCE.md", "");
    scratch_write("data [1]/cases/studies/re10.ini", "");
    scratch_write("data [1]/cases/studies/re2.ini", "");
    assert_succeeds(sessile_shipped_list(&list, SESSILE_SHIPPED_STUDY, &error), error);
    unsetenv("SESSILE_DATA");
    assert_int_equal(list.count, 2);
    assert_string_equal(list.names[0], "re2");
    sessile_names_free(&list);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(every_shipped_name_resolves_and_every_case_reads),
        scratch_test(the_users_own_files_come_first),
        scratch_test(an_unknown_name_suggests_a_near_one),
        scratch_test(the_environment_can_name_the_data),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
