/* Gate files, written and judged in a scratch folder. No runs are made. */
#ifndef SESSILE_TESTS_JUDGED_H
#define SESSILE_TESTS_JUDGED_H

#include "compare/gate/gate.h"

/* The outcome of the last gate of a file with this text. */
SessileOutcome judge_last(const char *text);

void assert_gate_passes(const char *text, double expected, double tolerance);
void assert_gate_fails(const char *text, const char *cause);

/* Reading the file is refused as bad input, with this in the message. */
void assert_gates_refused(const char *text, const char *cause);

#endif
