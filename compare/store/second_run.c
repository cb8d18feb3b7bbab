/* A reference that an exact solver computes is run twice, to measure its uncertainty. */
#include <math.h>
#include <string.h>

#include "compare/distance.h"
#include "compare/store/stages.h"
#include "core/case_file.h"
#include "core/run/folder.h"

static const char file_name[] = "uncertainty.ini";

/* If the error goes as tolerance^q, a run that is k times as loose lies (k^q - 1) errors away. For q from 1/2
 * to 1 that is 1.2 to 4 errors, at a fraction of the cost. docs/method-fem.md has the measured coverage. */
static const double loosening = 5;
static const double looser_run_factor = 1;

/* Two runs may agree by accident, so no less than this share of the tolerance is stated. */
static const double least_share = 0.1;

/* Beyond this tolerance the meshes grow no coarser, so the second run is the tighter one. It lies (1 - k^-q)
 * errors away. Roache's factor for two runs allows for a q down to 1/4. */
static const double loosest_tolerance = 1e-3;
static const double tighter_run_factor = 3;

static double tolerance_of(const SessileRun *run) {
    return sessile_case_number(&run->planned, run->solver->traits.accuracy_key);
}

static bool is_kept(const SessileStore *store, const SessileRun *run) {
    const char *kept = store->options.kept;
    return kept != NULL && strncmp(run->folder, kept, strlen(kept)) == 0;
}

bool sessile_store_add_second(SessileStore *store, SessileRun *run, SessileError *error) {
    const SessileTraits *traits = &run->solver->traits;
    if (!traits->exact || traits->accuracy_key == NULL || run->second != NULL ||
        (run->finished && (is_kept(store, run) || sessile_folder_has(run->folder, file_name)))) {
        return true;
    }
    const double looser = tolerance_of(run) * loosening;
    char text[SESSILE_NAME_SIZE];
    snprintf(text, sizeof text, "%.6g", looser <= loosest_tolerance ? looser : tolerance_of(run) / loosening);
    SessileCase setup = run->asked;
    setup.time.fields_every = 0;
    if (!sessile_case_set(&setup, traits->accuracy_key, text, error)) {
        return false;
    }
    SessileError refusal;
    run->second = sessile_store_add(store, run->solver, &setup, run->label, &refusal);
    if (run->second == NULL) {
        sessile_notes_add(&run->notes, "warning: the reference's uncertainty is unknown: %s",
                          refusal.message);
    }
    return true;
}

static bool write_uncertainty(const SessileRun *run, const SessileDistances *distances, SessileError *error) {
    const double factor =
        tolerance_of(run->second) > tolerance_of(run) ? looser_run_factor : tighter_run_factor;
    SessileBuffer text = {0};
    sessile_buffer_format(&text, "; From the distance to a second run, with %s = %g.\n\n[uncertainty]\n",
                          run->solver->traits.accuracy_key, tolerance_of(run->second));
    for (SessileDistanceKind kind = 0; kind < sessile_distance_count(); kind++) {
        const double value = distances->of[kind].value;
        if (isfinite(value)) {
            sessile_buffer_format(&text, "%s = %.2g\n", sessile_distance_name(kind),
                                  fmax(factor * value, least_share * tolerance_of(run)));
        }
    }
    char path[SESSILE_PATH_SIZE];
    const bool written =
        sessile_path_join(path, run->folder, file_name, error) && sessile_buffer_write(&text, path, error);
    sessile_buffer_free(&text);
    return written;
}

void sessile_store_state_uncertainty(SessileRun *run) {
    if (run->second == NULL || !run->finished || sessile_folder_has(run->folder, file_name)) {
        return;
    }
    SessileError trouble;
    SessileDistances distances = {0};
    const SessileResult *first = sessile_run_result(run, &trouble);
    const SessileResult *second = first != NULL ? sessile_run_result(run->second, &trouble) : NULL;
    if (second == NULL ||
        !sessile_distances_measure(&distances, second, first, sessile_window_all(), NULL, &trouble) ||
        !write_uncertainty(run, &distances, &trouble)) {
        sessile_notes_add(&run->notes, "warning: the reference's uncertainty is unknown: %s",
                          trouble.message);
    }
    sessile_distances_free(&distances);
}
