/* The choice of a tiling. The best one depends on how much cache a thread really gets, which neither a
 * virtual nor a shared machine tells. Every tiling gives the same bits, so a few of them take turns at a
 * run's own first steps, and the fastest stays. */
#ifndef SESSILE_IBLB_3D_TILING_H
#define SESSILE_IBLB_3D_TILING_H

#include "iblb/3d/sweep.h"

enum {
    SESSILE_TILING_CANDIDATES = 7
};

typedef struct {
    SessileTiling tiling;
    double cost; /* seconds a step, summed over the rounds */
} SessileTilingCandidate;

/* Start it as {0}. It has ended when one candidate is left. */
typedef struct {
    SessileTilingCandidate candidates[SESSILE_TILING_CANDIDATES];
    int32_t count, turn, rounds;
    int32_t turn_steps;
    double turn_seconds;
} SessileTilingSearch;

/* The tiling of this depth whose wavefront fills so many bytes of cache. */
SessileTiling sessile_tiling_for_cache(const Sessile3dLattice *lattice, int32_t depth, double bytes);

/* As sessile_sweep. The candidates suit the `steps` of the first call. Collective. */
void sessile_tiling_sweep(SessileTilingSearch *search, Sessile3dLattice *lattice, int32_t steps);

/* The tiling whose turn it is, and the end of that turn. */
SessileTiling sessile_tiling_current(const SessileTilingSearch *search);
void sessile_tiling_record(SessileTilingSearch *search, double seconds_a_step);

#endif
