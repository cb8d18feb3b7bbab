/* The interface behind which every solver stands. */
#ifndef SESSILE_CORE_SOLVER_H
#define SESSILE_CORE_SOLVER_H

#include "core/archive.h"
#include "core/case.h"
#include "core/profile.h"
#include "core/snapshot.h"

enum {
    SESSILE_MAX_VALUES = 32
};

/* Named numbers, in order. The names are string literals. */
typedef struct {
    size_t count;
    struct {
        const char *name;
        double value;
    } items[SESSILE_MAX_VALUES];
} SessileValues;

static inline void sessile_values_add(SessileValues *values, const char *name, double value) {
    if (values->count < SESSILE_MAX_VALUES) {
        values->items[values->count].name = name;
        values->items[values->count++].value = value;
    }
}

/* What a case leads to, known before it runs. */
typedef struct {
    SessileValues lattice; /* for --dry-run and run.json */
    double steps;          /* an estimate, where the step adapts */
    double memory_bytes;   /* of all ranks together */
    double core_seconds;   /* a rough estimate of the processor time */
    char remark[256];      /* a warning for the user, or empty */
} SessilePlan;

typedef struct {
    const char *name;
    const char *folder;      /* of its source; a run is reused only while that is unchanged */
    bool divides_over_ranks; /* if so, every call below is collective and gives all ranks the same answer */

    /* Refuses what this solver cannot run, and writes its choices into the case. Planning again changes
     * nothing. */
    bool (*plan)(SessileCase *setup, SessilePlan *plan, SessileError *error);

    /* The state at t = 0 of a planned case, or NULL. The caller passes it to `free`. */
    void *(*create)(const SessileCase *setup, SessileError *error);
    void (*free)(void *state);

    /* Works towards `target` for a step or a few, and says what time it has reached. The caller repeats until
     * reached >= target. A state that is there already is left alone. Fails, with the cause and what to
     * change, when the run breaks down. */
    bool (*advance)(void *state, double target, double *reached, SessileError *error);

    /* The columns of series.csv after t, and the meridian, which the caller frees. `time` is the last target:
     * a solver whose last step passed it interpolates back. Neither changes the run. A sheared drop has no
     * meridian. */
    void (*observe)(void *state, double time, SessileValues *row);
    bool (*profile)(void *state, double time, SessileProfile *profile, SessileError *error);

    /* NULL in a solver without fields. */
    bool (*snapshot)(void *state, SessileSnapshot *snapshot, SessileError *error);

    /* Between any two calls of `advance`. Restoring into a newly created state continues bit for bit. */
    bool (*save)(void *state, SessileArchive *archive, SessileError *error);
    bool (*restore)(void *state, SessileArchive *archive, SessileError *error);
} SessileSolver;

#endif
