/* Moves an array that is divided over the ranks to or from rank 0, one plane at a time. Collective. */
#ifndef SESSILE_CORE_SYSTEM_RANK_PLANES_H
#define SESSILE_CORE_SYSTEM_RANK_PLANES_H

#include <stdint.h>

#include "core/error.h"

/* The plane passes from `produce` to `consume`: one of them runs on its owner, the other on rank 0. */
typedef struct {
    int32_t total, first, count; /* all planes, and this rank's */
    size_t plane_size;           /* floats */
    void (*produce)(void *context, int32_t plane, float *values);
    void (*consume)(void *context, int32_t plane, float *values);
    void *context;
} SessileRankPlanes;

/* From the owners to rank 0. */
bool sessile_rank_planes_gather(const SessileRankPlanes *relay, SessileError *error);

/* From rank 0 to the owners. */
bool sessile_rank_planes_scatter(const SessileRankPlanes *relay, SessileError *error);

#endif
