/* One side of a comparison: a run to make, files that exist already, or theory. */
#ifndef SESSILE_COMPARE_MEASURE_SIDE_H
#define SESSILE_COMPARE_MEASURE_SIDE_H

#include "core/result.h"
#include "core/solver.h"

enum {
    SESSILE_NAME_SIZE = 128,
    SESSILE_SENTENCE_SIZE = 512
};

typedef enum {
    SESSILE_SIDE_NONE, /* the measure needs no reference */
    SESSILE_SIDE_RUN,
    SESSILE_SIDE_FILES,
    SESSILE_SIDE_THEORY
} SessileSideKind;

/* Owns no memory, so it is copied by assignment. */
typedef struct {
    SessileSideKind kind;
    char label[SESSILE_NAME_SIZE];   /* for a legend: "iblb-3d, R0 = 60", "basilisk/spread45", "theory" */
    char solver[SESSILE_NAME_SIZE];  /* of a run */
    char version[SESSILE_NAME_SIZE]; /* of the build that made the run */
    char path[SESSILE_PATH_SIZE];    /* a result folder or a file; a run has one once it is in a store */
    SessileTraits traits;            /* of the solver of a run in a store */
    bool has_case;
    SessileCase setup; /* of a run in a store: as planned, with the solver's choices filled in */

    /* How to read files. A number that was not given is NAN. */
    double length_unit, time_unit, time;
    char columns[SESSILE_NAME_SIZE];

    SessileError problem; /* why this side has no data, unless its status is SESSILE_OK */
} SessileSide;

/* Reads a run or files; the caller frees the result. Fails on a problem, and on a run that did not finish. */
bool sessile_side_load(const SessileSide *side, SessileResult *result, SessileError *error);

/* The resolution or the tolerance of a run in a store; otherwise NaN. */
double sessile_side_accuracy(const SessileSide *side);

#endif
