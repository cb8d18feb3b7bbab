#include "tests/support/program.h"

#include "tests/support/scratch.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

/* A file in memory, so that the working folder holds only what the program wrote. */
typedef struct {
    int file;
    char path[32];
} Capture;

static Capture capture_open(void) {
    Capture capture = {.file = memfd_create("capture", MFD_CLOEXEC)};
    assert_true(capture.file >= 0);
    snprintf(capture.path, sizeof capture.path, "/proc/self/fd/%d", capture.file);
    return capture;
}

static char *capture_close(const Capture *capture) {
    char *text = scratch_read(capture->path);
    close(capture->file);
    return text;
}

Outcome program_run(SessileCommand command) {
    const Capture out = capture_open();
    const Capture err = capture_open();
    command.output = out.path;
    command.errors = err.path;
    Outcome outcome = {0};
    SessileError error;
    assert_succeeds(sessile_process_run(&command, &outcome.status, &error), error);
    outcome.out = capture_close(&out);
    outcome.err = capture_close(&err);
    return outcome;
}

void outcome_free(Outcome *outcome) {
    free(outcome->out);
    free(outcome->err);
    *outcome = (Outcome){0};
}

void check_status(const Outcome *outcome, int expected, const char *file, int line) {
    if (outcome->status != expected) {
        fprintf(stderr, "%s%s", outcome->out, outcome->err);
        check_fail(file, line, "the exit status is %d, not %d", outcome->status, expected);
    }
}
