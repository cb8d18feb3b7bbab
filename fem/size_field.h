/* The wanted length of an edge anywhere in the box: it grows with the distance from a set of seeds. */
#ifndef SESSILE_FEM_SIZE_FIELD_H
#define SESSILE_FEM_SIZE_FIELD_H

#include "fem/problem.h"
#include "fem/vector.h"

typedef struct {
    SessilePoint place;
    double size; /* it holds within half that distance of the place */
} SessileFemSeed;

typedef struct {
    double growth; /* of the size, per distance */
    size_t count, capacity;
    SessileFemSeed *seeds; /* owned */
} SessileFemSizeField;

/* A field without seeds, which is infinite. The caller frees the seeds. */
SessileFemSizeField sessile_fem_size_field(const SessileFemProblem *problem);

bool sessile_fem_size_add(SessileFemSizeField *field, SessileFemSeed seed, SessileError *error);
double sessile_fem_size_at(const SessileFemSizeField *field, SessilePoint place);

#endif
