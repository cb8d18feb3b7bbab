/* The interface behind which every solver stands. */
#ifndef SESSILE_CORE_SOLVER_H
#define SESSILE_CORE_SOLVER_H

#include <signal.h>

#include "core/archive.h"
#include "core/case.h"
#include "core/profile.h"
#include "core/snapshot.h"

#ifdef __cplusplus
extern "C" {
#endif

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

/* Appends a named number, if there is room. */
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

/* What others may know of a solver. It owns no memory but static text, and {0} says nothing. */
typedef struct {
    uint32_t physics;      /* SessilePhysics, or-ed */
    bool unbounded_stokes; /* it solves for Re = 0 without a box, so densities and drop.centre mean nothing */
    bool exact;            /* a tolerance sets its error; otherwise a grid does */
    bool planar_only;      /* it has no axisymmetric form */
    bool numerical_slip;   /* its contact line moves with no slip length of its own, whatever wall.slip is */
    bool stored;           /* its runs were made elsewhere, so their cost is not known */
    double order;          /* of its error in the cell size, in theory; 0 if that is not known */
    const char *section;   /* of its own keys, such as "iblb" */
    const char *accuracy_key; /* the key that refines it, such as "iblb.resolution" or "bem.tolerance" */
    /* Adds a planned case's further numerical settings, each after a comma, as in ", τ = 0.59". Optional. */
    void (*describe)(const SessileCase *setup, SessileBuffer *text);
} SessileTraits;

/* One run of another program. All pointers are borrowed. */
typedef struct {
    const SessileCase *setup; /* as planned */
    const char *folder;       /* the result folder, which is locked and holds run.json and case.ini */
    int32_t threads;
    FILE *log;                         /* for progress; or NULL */
    const volatile sig_atomic_t *stop; /* once this is not 0, the program is to be ended; or NULL */
    SessileBuffer *notes;              /* takes a line for each thing that its reader assumed or left out */
} SessileProgramRun;

/* A file in the folder of such a run, whose first line names the program's release. */
#define SESSILE_RELEASE_FILE "release.txt"

/* A solver that is another program, and so runs in one piece. */
typedef struct SessileProgram SessileProgram;
struct SessileProgram {
    const char *location;    /* what --solver takes to find it again, from any working folder */
    const char *fingerprint; /* of its adapter; a run is reused only while that is unchanged */
    const char *missing;     /* NULL, or a sentence on what has to be installed before it can run */
    bool (*plan)(const SessileProgram *program, SessileCase *setup, SessilePlan *plan, SessileError *error);
    /* Waits for the program, and leaves series.csv and, if the case asks for them, profiles.csv. */
    bool (*run)(const SessileProgram *program, const SessileProgramRun *run, SessileError *error);
};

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

    /* The columns of series.csv after t, of which new ones go last, and the meridian, which the caller frees.
     * `time` is the last target: a solver whose last step passed it interpolates back. Neither changes the
     * run. The meridian is asked for only if sessile_case_has_meridian. */
    void (*observe)(void *state, double time, SessileValues *row);
    bool (*profile)(void *state, double time, SessileProfile *profile, SessileError *error);

    /* The state at about the last target; NULL in a solver without fields. The surfaces of a drop that has no
     * meridian are taken from here too. */
    bool (*snapshot)(void *state, SessileSnapshot *snapshot, SessileError *error);

    /* Between any two calls of `advance`. Restoring into a newly created state continues bit for bit. */
    bool (*save)(void *state, SessileArchive *archive, SessileError *error);
    bool (*restore)(void *state, SessileArchive *archive, SessileError *error);

    SessileTraits traits;
    const SessileProgram *program; /* if not NULL, it stands for `folder` and for all functions above */
} SessileSolver;

/* The SessilePhysics that a valid case needs, or-ed. */
uint32_t sessile_case_physics(const SessileCase *setup);

/* Refuses a case with physics that the solver cannot honour, naming the key. The message also names those of
 * `others`, a list that ends with NULL, that can run the case. `others` may be NULL. */
bool sessile_solver_accepts(const SessileSolver *solver, const SessileCase *setup,
                            const SessileSolver *const *others, SessileError *error);

/* As sessile_solver_accepts, but also refuses a case that the solver would replace by the nearest that it
 * knows, as one with inertia for a solver of Stokes flow. */
bool sessile_solver_suits(const SessileSolver *solver, const SessileCase *setup, SessileError *error);

/* Makes a case that nearest one: a solver of unbounded Stokes flow has no inertia and no box. Adds a warning
 * to `remark`, unless that is NULL, if this changes anything. */
void sessile_solver_simplify(const SessileSolver *solver, SessileCase *setup, SessileBuffer *remark);

/* What marks the solver's present source in run.json. Borrowed from the solver. */
const char *sessile_solver_fingerprint(const SessileSolver *solver);

#ifdef __cplusplus
}
#endif

#endif
