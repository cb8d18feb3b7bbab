#include "core/archive.h"

#include <sys/stat.h>
#include <unistd.h>

#include "core/files.h"
#include "tests/support/results.h"
#include "tests/support/scratch.h"

static const double numbers[] = {1.0 / 3.0, -0.0, 1e-310};

static long write_sample(void) {
    SessileError error;
    SessileArchive *archive = sessile_archive_create("a.h5", &error);
    assert_succeeds(
        archive != NULL &&
            sessile_archive_write(archive, "group/numbers", SESSILE_FLOAT64, numbers, 3, &error) &&
            sessile_archive_write(archive, "none", SESSILE_INT32, NULL, 0, &error),
        error);
    assert_false(sessile_is_file("a.h5"));
    assert_succeeds(sessile_archive_commit(archive, NULL, &error), error);
    sessile_archive_free(archive);
    struct stat status;
    assert_int_equal(stat("a.h5", &status), 0);
    return status.st_size;
}

static void arrays_come_back_exactly_and_only_at_their_size(void **state) {
    (void)state;
    write_sample();
    SessileError error;
    double values[4];
    size_t count = 9;
    SessileArchive *archive = sessile_archive_open("a.h5", &error);
    assert_succeeds(archive != NULL && sessile_archive_count(archive, "none", &count, &error) &&
                        sessile_archive_read(archive, "group/numbers", SESSILE_FLOAT64, values, 3, &error),
                    error);
    assert_int_equal(count, 0);
    assert_memory_equal(values, numbers, sizeof numbers);
    assert_false(sessile_archive_read(archive, "group/numbers", SESSILE_FLOAT64, values, 2, &error));
    assert_contains(error.message, "a.h5: 'group/numbers' has 3 values where 2 are expected");
    sessile_archive_free(archive);

    archive = sessile_archive_open("a.h5", &error);
    assert_false(sessile_archive_count(archive, "other", &count, &error));
    assert_contains(error.message, "'other' is missing");
    sessile_archive_free(archive);
}

static void assert_refused(void) {
    SessileError error;
    assert_null(sessile_archive_open("a.h5", &error));
    assert_contains(error.message, "a.h5 is damaged");
}

static void damage_to_any_byte_or_to_the_length_is_noticed(void **state) {
    (void)state;
    const long size = write_sample();
    for (long offset = 0; offset < size; offset++) {
        results_damage("a.h5", offset);
        assert_refused();
        results_damage("a.h5", offset);
    }
    SessileError error;
    SessileArchive *archive = sessile_archive_open("a.h5", &error);
    assert_non_null(archive);
    sessile_archive_free(archive);
    const long lengths[] = {size + 8, size + 1, size - 1, 512, 100, 0};
    for (size_t k = 0; k < 6; k++) {
        assert_int_equal(truncate("a.h5", lengths[k]), 0);
        assert_refused();
    }
}

static void an_archive_that_is_not_committed_leaves_the_old_one(void **state) {
    (void)state;
    write_sample();
    SessileError error;
    sessile_archive_free(sessile_archive_create("a.h5", &error));
    assert_false(sessile_is_file("a.h5.partial"));
    assert_file_contains("a.h5", "Sessile checkpoint, format 1, ");
    assert_null(sessile_archive_create("absent/a.h5", &error));
    assert_contains(error.message, "No such file or directory");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(arrays_come_back_exactly_and_only_at_their_size),
        scratch_test(damage_to_any_byte_or_to_the_length_is_noticed),
        scratch_test(an_archive_that_is_not_committed_leaves_the_old_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
