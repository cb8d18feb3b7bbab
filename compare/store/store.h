/* A store of runs: one result folder for each solver and distinct planned case. The runs are child processes,
 * so that one that breaks down or is killed loses no other. */
#ifndef SESSILE_COMPARE_STORE_STORE_H
#define SESSILE_COMPARE_STORE_STORE_H

#include "compare/measure/measurement.h"
#include "compare/store/older.h"
#include "core/result.h"
#include "core/solver.h"
#include "core/system/process.h"

/* All pointers are borrowed for the life of the store. */
typedef struct {
    const char *folder;      /* the runs go into its folder "runs" */
    const char *program;     /* the sessile command */
    const char *only_solver; /* make no other solver's runs; or NULL */
    bool no_run;             /* make none at all */
    int32_t jobs;            /* the cores that this process may keep busy */
    bool keep_older;         /* accept a finished run of the same case by another build */
    const char *kept; /* a second store, which is only read, and whose runs may be of any build; or NULL */
    FILE *log;        /* for progress */
    /* A quicker way to start one of our own solvers on one thread; or NULL. */
    bool (*start_single)(const SessileCommand *command, pid_t *process, SessileError *error);
} SessileStoreOptions;

typedef struct SessileRun SessileRun;
struct SessileRun {
    const SessileSolver *solver;
    SessileCase asked, planned;
    SessilePlan plan;
    char name[SESSILE_NAME_SIZE]; /* of its folder; NAME.ini, NAME.log and NAME.lock lie beside that */
    char folder[SESSILE_PATH_SIZE];
    char label[SESSILE_LABEL_SIZE]; /* that stands in its name for the case; or empty */
    SessileRun *second; /* the same case at another tolerance, which measures this one's error; or NULL */
    bool finished, attempted;

    /* The rest is known once sessile_store_make has returned. */
    bool settled;
    SessileError problem;             /* why it has no result, unless its status is SESSILE_OK */
    bool missing;                     /* that is because it was not made to its end, and it did not fail */
    char version[SESSILE_NAME_SIZE];  /* of the build that made it */
    char release[SESSILE_LABEL_SIZE]; /* of another program, if it said so */
    int32_t cores;
    double wall_seconds, processor_seconds; /* NAN unless it finished */
    SessileNotes notes;                     /* the store's own */
    bool is_read;
    SessileResult result;
};

/* Start it as {.options = ...}. */
typedef struct {
    SessileStoreOptions options;
    size_t count, capacity;
    SessileRun **runs; /* owned, each and all */
    json_t *places;  /* owned: the index of each run, under its name and under each case that asked for it */
    json_t *folders; /* owned: those that were in the store when the first run was added */
    SessileOlderRuns older, kept;
} SessileStore;

/* The run of a case, which stays the store's; or NULL if the solver refuses it. A new run is named for the
 * label, such as its benchmark, unless that is empty. Nothing is written. The first runs are added before MPI
 * is started, and later ones after it has stopped. */
SessileRun *sessile_store_add(SessileStore *store, const SessileSolver *solver, const SessileCase *setup,
                              const char *label, SessileError *error);

/* Gives an exact solver's run a second one, from which it gets an uncertainty.ini. */
bool sessile_store_add_second(SessileStore *store, SessileRun *run, SessileError *error);

void sessile_store_free(SessileStore *store);

/* Whether the run is yet to be made, and its solver is not left out. */
bool sessile_store_wants(const SessileStore *store, const SessileRun *run);

/* Makes the missing runs, longest first, within the cores and the memory, and settles them all on rank 0.
 * Other processes may use the store at the same time, and MPI ranks share the work, so this is collective. A
 * run that fails is no error here. */
bool sessile_store_make(SessileStore *store, SessileError *error);

/* The result of a settled run, which is read once and stays the run's; or NULL with its problem. */
const SessileResult *sessile_run_result(SessileRun *run, SessileError *error);

#endif
