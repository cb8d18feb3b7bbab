#include "iblb/3d/tiling.h"

#include <math.h>
#include <stdlib.h>

#include "core/system/machine.h"
#include "core/system/ranks.h"

enum {
    DEEPEST = 8,    /* the kernel's prefetching is laid out for this */
    TURN_STEPS = 6, /* or more, since odd steps cost more than even ones */
    MOST_ROUNDS = 8
};

/* After n rounds, a candidate drops out if it is slower than the best by more than this over n. */
static const double MARGIN = 0.5;

SessileTiling sessile_tiling_for_cache(const Sessile3dLattice *lattice, int32_t depth, double bytes) {
    /* The wavefront keeps depth + 2 planes of a tile in cache. Later steps trail by a row each. */
    const double rows = bytes / ((depth + 2.0) * (double)(lattice->row_size * sizeof(float)));
    return (SessileTiling){depth, (int32_t)fmin(fmax(rows, 2.0), lattice->options.cells[2] + depth - 1)};
}

static void enter(SessileTilingSearch *search, SessileTiling tiling) {
    for (int32_t k = 0; k < search->count; k++) {
        const SessileTiling known = search->candidates[k].tiling;
        if (known.depth == tiling.depth && known.rows == tiling.rows) {
            return;
        }
    }
    search->candidates[search->count++].tiling = tiling;
}

static void enter_candidates(SessileTilingSearch *search, const Sessile3dLattice *lattice, int32_t depth) {
    static const struct {
        int32_t parts; /* of the depth */
        double megabytes;
    } kinds[SESSILE_TILING_CANDIDATES] = {{1, 2.0}, {1, 4.0}, {1, 1.0}, {1, 8.0},
                                          {2, 1.0}, {2, 2.0}, {2, 0.5}};
    for (int32_t k = 0; k < SESSILE_TILING_CANDIDATES; k++) {
        const int32_t part = (depth + kinds[k].parts - 1) / kinds[k].parts;
        enter(search, sessile_tiling_for_cache(lattice, part, kinds[k].megabytes * (1 << 20)));
    }
}

static int cheapest_first(const void *first, const void *second) {
    const double a = ((const SessileTilingCandidate *)first)->cost;
    const double b = ((const SessileTilingCandidate *)second)->cost;
    return (a > b) - (a < b);
}

SessileTiling sessile_tiling_current(const SessileTilingSearch *search) {
    return search->candidates[search->turn].tiling;
}

void sessile_tiling_record(SessileTilingSearch *search, double seconds_a_step) {
    SessileTilingCandidate *candidates = search->candidates;
    candidates[search->turn++].cost += seconds_a_step;
    if (search->turn < search->count) {
        return;
    }
    search->turn = 0;
    search->rounds++;
    qsort(candidates, (size_t)search->count, sizeof *candidates, cheapest_first);
    if (search->rounds == MOST_ROUNDS) {
        search->count = 1;
    }
    while (candidates[search->count - 1].cost > candidates[0].cost * (1.0 + MARGIN / search->rounds)) {
        search->count--;
    }
}

static void take_turn(SessileTilingSearch *search, Sessile3dLattice *lattice, int32_t steps) {
    const double start = sessile_thread_seconds();
    sessile_sweep(lattice, sessile_tiling_current(search), steps);
    search->turn_seconds += sessile_thread_seconds() - start;
    search->turn_steps += steps;
    if (search->turn_steps >= TURN_STEPS) {
        sessile_ranks_sum(&search->turn_seconds, 1);
        sessile_tiling_record(search, search->turn_seconds / search->turn_steps);
        search->turn_seconds = 0.0;
        search->turn_steps = 0;
    }
}

void sessile_tiling_sweep(SessileTilingSearch *search, Sessile3dLattice *lattice, int32_t steps) {
    for (int32_t passes = (steps + DEEPEST - 1) / DEEPEST; passes > 0; passes--) {
        const int32_t pass = (steps + passes - 1) / passes;
        if (search->count == 0) {
            enter_candidates(search, lattice, pass);
        }
        if (search->count > 1) {
            take_turn(search, lattice, pass);
        } else {
            sessile_sweep(lattice, sessile_tiling_current(search), pass);
        }
        steps -= pass;
    }
}
