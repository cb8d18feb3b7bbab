#include "tests/compare/judged.h"

#include "tests/support/scratch.h"

SessileOutcome judge_last(const char *text) {
    SessileValidation validation = {0};
    SessileError error;
    scratch_write("gates.ini", text);
    assert_succeeds(sessile_validation_read(&validation, "gates.ini", &error), error);
    const size_t failures = sessile_validation_judge(&validation);
    const SessileOutcome outcome = validation.gates[validation.count - 1].outcome;
    assert_true(outcome.passed || failures > 0);
    sessile_validation_free(&validation);
    return outcome;
}

void assert_gate_passes(const char *text, double expected, double tolerance) {
    const SessileOutcome outcome = judge_last(text);
    assert_succeeds(outcome.passed, outcome);
    assert_near(outcome.measured.value, expected, tolerance);
}

void assert_gate_fails(const char *text, const char *cause) {
    const SessileOutcome outcome = judge_last(text);
    assert_false(outcome.passed);
    assert_contains(outcome.message, cause);
}

void assert_gates_refused(const char *text, const char *cause) {
    SessileValidation validation = {0};
    SessileError error;
    scratch_write("gates.ini", text);
    assert_false(sessile_validation_read(&validation, "gates.ini", &error));
    sessile_validation_free(&validation);
    assert_int_equal(error.status, SESSILE_BAD_INPUT);
    assert_contains(error.message, cause);
}
