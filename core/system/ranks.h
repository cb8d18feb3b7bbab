/* The MPI ranks that share a run. Without MPI, or before sessile_ranks_start, the team is this process alone.
 * Call these outside parallel regions. All but the first four are collective unless they name a peer. */
#ifndef SESSILE_CORE_SYSTEM_RANKS_H
#define SESSILE_CORE_SYSTEM_RANKS_H

#include <stdint.h>

#include "core/error.h"

/* Starts MPI if a launcher such as mpirun or srun started this process, unless SESSILE_ALONE is set. It then
 * sets that variable, so that a `sessile` which this process starts runs alone. Refuses several tasks that
 * MPI cannot join. */
bool sessile_ranks_start(SessileError *error);
void sessile_ranks_stop(void);

int32_t sessile_rank(void);
int32_t sessile_ranks_count(void);

/* True if every rank is `fine`. Otherwise all get the error of the lowest rank that is not. */
bool sessile_ranks_agree(bool fine, SessileError *error);

/* Replaces each value by its sum over the ranks, the same on all of them. */
void sessile_ranks_sum(double *values, size_t count);

/* Gives every rank the bytes of rank 0. */
void sessile_ranks_broadcast(void *bytes, size_t size);

/* Sends `count` floats to rank `to` while receiving as many from rank `from`. A rank of -1 is nobody. */
void sessile_ranks_exchange(const float *outgoing, int32_t to, float *incoming, int32_t from, size_t count);

/* The number of ranks on this rank's machine. */
int32_t sessile_ranks_on_this_machine(void);

/* This rank's share of the processors that it may run on and of their quota, at least 1. */
int32_t sessile_ranks_processors(void);

#endif
