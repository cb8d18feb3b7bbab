#include "tests/support/program.h"
#include "tests/support/scratch.h"

#include <string.h>

static void shipped_items_are_listed_with_their_own_descriptions(void **state) {
    (void)state;
    scratch_write("basilisk/shear/case.ini", "; A file of the user's.\n");
    Outcome outcome = run_sessile("list");
    assert_status(outcome, 0);
    assert_contains(outcome.out, "Figure 3 of the paper: a free drop in shear.");
    assert_contains(outcome.out, "equilibrium/xi0.05_angle45");
    assert_null(strstr(outcome.out, "the user's"));
    outcome_free(&outcome);
}

static void names_come_one_a_line_and_of_one_kind(void **state) {
    (void)state;
    Outcome outcome = run_sessile("list", "cases", "--names");
    assert_status(outcome, 0);
    assert_contains(outcome.out, "\nbasilisk/spread45\nbasilisk/spread45_wide\n");
    assert_null(strstr(outcome.out, "equilibrium/"));
    outcome_free(&outcome);
    outcome = run_sessile("list", "solvers", "--names");
    assert_contains(outcome.out, "\nbem\nbem-3d\nfem\n");
    outcome_free(&outcome);
    outcome = run_sessile("list", "drops");
    assert_status(outcome, 2);
    assert_contains(outcome.err, "no 'drops'");
    outcome_free(&outcome);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(shipped_items_are_listed_with_their_own_descriptions),
        cmocka_unit_test(names_come_one_a_line_and_of_one_kind),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
