/* Runs the start of a shipped case with the BEM, and gates its height against the reference.
 * Usage: spread FOLDER */
#include "bem/solver.h"
#include "compare/distance.h"
#include "compare/foreign.h"
#include "core/case_file.h"
#include "core/run.h"
#include "core/shipped.h"

#include <gsl/gsl_errno.h>

static const char NAME[] = "stokes/spread60_wide";
static const double END = 2.0;
static const double LIMIT = 1e-3;

static bool run(const char *folder, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    SessileCase setup;
    if (!sessile_shipped_resolve(path, SESSILE_SHIPPED_CASE, NAME, NULL, error) ||
        !sessile_case_read(&setup, path, NULL, 0, error)) {
        return false;
    }
    setup.time.end = END;
    return sessile_run(&sessile_bem_solver, &setup, &(SessileRunOptions){.folder = folder}, error);
}

static bool measure(const char *folder, double *height_error, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    SessileResult ours = {0};
    SessileResult reference = {0};
    SessileDistance distance = {0};
    const bool measured = sessile_shipped_resolve(path, SESSILE_SHIPPED_REFERENCE, NAME, NULL, error) &&
                          sessile_result_read(&reference, path, NULL, error) &&
                          sessile_result_read(&ours, folder, NULL, error) &&
                          sessile_distance_measure(&distance, SESSILE_HEIGHT_ERROR, &ours, &reference,
                                                   (SessileWindow){0.0, END}, error) &&
                          sessile_distance_sound(&distance, error);
    *height_error = distance.value;
    sessile_distance_free(&distance);
    sessile_result_free(&reference);
    sessile_result_free(&ours);
    return measured;
}

int main(int argc, char **argv) {
    if (argc != 2) {
        fputs("Usage: spread FOLDER\n", stderr);
        return SESSILE_BAD_INPUT;
    }
    gsl_set_error_handler_off();
    SessileError error;
    double height_error = 0.0;
    if (!run(argv[1], &error) || !measure(argv[1], &height_error, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return (int)error.status;
    }
    printf("height_error against %s: %.2g\n", NAME, height_error);
    return height_error <= LIMIT ? SESSILE_OK : SESSILE_FAILED;
}
