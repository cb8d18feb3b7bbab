/* Runs the build's stamping script on a copy of the source tree. */
#include "core/files.h"
#include "core/version.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const folders[] = {"iblb/3d", "iblb/axi", "bem/axi"};

static void copy_tree(void) {
    Outcome outcome = program_run((SessileCommand){
        .arguments =
            (const char *const[]){"cp", "-R", SESSILE_SOURCE_DIR "/CMakeLists.txt",
                                  SESSILE_SOURCE_DIR "/core", SESSILE_SOURCE_DIR "/iblb",
                                  SESSILE_SOURCE_DIR "/bem", SESSILE_SOURCE_DIR "/compare", ".", NULL}});
    assert_status(outcome, 0);
    outcome_free(&outcome);
}

static Outcome run_script(void) {
    const char *script = SESSILE_SOURCE_DIR "/cmake/stamp.cmake";
    const char *const arguments[] = {SESSILE_CMAKE,
                                     "-DSOURCE=.",
                                     "-DSTAMP=stamp.txt",
                                     "-DVERSION=1",
                                     "-DFOLDERS=iblb/3d,iblb/axi,bem/axi",
                                     "-P",
                                     script,
                                     NULL};
    return program_run((SessileCommand){.arguments = arguments});
}

static char *stamp(void) {
    Outcome outcome = run_script();
    assert_status(outcome, 0);
    outcome_free(&outcome);
    return scratch_read("stamp.txt");
}

static void a_fingerprint_follows_the_sources_that_decide_its_numbers(void **state) {
    (void)state;
    const struct {
        const char *file;
        bool changes[3];
    } edits[] = {
        {"core/wetting.h", {true, true, true}},    {"core/physics/equilibrium.c", {true, true, true}},
        {"core/case/start.c", {true, true, true}}, {"core/table/table.c", {true, true, true}},
        {"core/run/output.c", {true, true, true}}, {"CMakeLists.txt", {true, true, true}},
        {"iblb/units.c", {true, true, false}},     {"iblb/3d/drop.c", {true, false, false}},
        {"bem/axi/ring.c", {false, false, true}},  {"compare/report/report.c", {false, false, false}}};
    copy_tree();
    char *before = stamp();
    for (size_t f = 0; f < 3; f++) {
        assert_contains(before, sessile_fingerprint(folders[f]));
    }
    for (size_t k = 0; k < sizeof edits / sizeof *edits; k++) {
        assert_true(sessile_is_file(edits[k].file));
        scratch_write(edits[k].file, "changed");
        char *after = stamp();
        for (size_t f = 0; f < 3; f++) {
            const size_t length = strcspn(strstr(before, folders[f]), "}");
            const bool changed = strncmp(strstr(before, folders[f]), strstr(after, folders[f]), length) != 0;
            assert_int_equal(changed, edits[k].changes[f]);
        }
        free(before);
        before = after;
    }
    free(before);
}

static void a_folder_that_has_moved_stops_the_build(void **state) {
    (void)state;
    copy_tree();
    assert_int_equal(rename("core", "moved"), 0);
    Outcome outcome = run_script();
    assert_status(outcome, 1);
    assert_contains(outcome.err, "No source matches core/");
    outcome_free(&outcome);
}

static void the_library_looks_fingerprints_up_by_folder(void **state) {
    (void)state;
    assert_int_equal(strlen(sessile_fingerprint("iblb")), 16);
    assert_string_not_equal(sessile_fingerprint("iblb"), sessile_fingerprint("elsewhere"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_fingerprint_follows_the_sources_that_decide_its_numbers),
        scratch_test(a_folder_that_has_moved_stops_the_build),
        cmocka_unit_test(the_library_looks_fingerprints_up_by_folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
