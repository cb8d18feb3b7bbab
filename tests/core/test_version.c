/* Runs the build's stamping script on a made-up source tree. */
#include "core/version.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const folders[] = {"iblb/3d", "iblb/axi", "bem/axi"};

static char *stamp(void) {
    const char *script = SESSILE_SOURCE_DIR "/cmake/stamp.cmake";
    const char *const arguments[] = {SESSILE_CMAKE,
                                     "-DSOURCE=.",
                                     "-DSTAMP=stamp.txt",
                                     "-DVERSION=1",
                                     "-DFOLDERS=iblb/3d,iblb/axi,bem",
                                     "-P",
                                     script,
                                     NULL};
    Outcome outcome = program_run((SessileCommand){.arguments = arguments});
    assert_status(outcome, 0);
    outcome_free(&outcome);
    return scratch_read("stamp.txt");
}

static void a_fingerprint_follows_just_the_sources_that_decide_its_numbers(void **state) {
    (void)state;
    const struct {
        const char *file;
        bool changes[3];
    } edits[] = {{"core/wetting.h", {true, true, true}},
                 {"iblb/units.c", {true, true, false}},
                 {"iblb/3d/step.c", {true, false, false}},
                 {"bem/axi/ring.c", {false, false, true}},
                 {"compare/report/report.c", {false, false, false}}};
    char *before = stamp();
    for (size_t k = 0; k < sizeof edits / sizeof *edits; k++) {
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

static void the_library_looks_fingerprints_up_by_folder(void **state) {
    (void)state;
    assert_int_equal(strlen(sessile_fingerprint("iblb")), 16);
    assert_string_not_equal(sessile_fingerprint("iblb"), sessile_fingerprint("elsewhere"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(a_fingerprint_follows_just_the_sources_that_decide_its_numbers),
        cmocka_unit_test(the_library_looks_fingerprints_up_by_folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
