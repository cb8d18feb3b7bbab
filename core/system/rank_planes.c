#include "core/system/rank_planes.h"

#include <stdlib.h>

#include "core/system/ranks.h"

/* For each plane, how many ranks claim it, and then the sum of those ranks. */
static bool find_owners(const SessileRankPlanes *relay, double (*claims)[2], SessileError *error) {
    for (int32_t plane = 0; plane < relay->total; plane++) {
        if (plane >= relay->first && plane < relay->first + relay->count) {
            claims[plane][0] = 1.0;
            claims[plane][1] = sessile_rank();
        }
    }
    sessile_ranks_sum(claims[0], 2 * (size_t)relay->total);
    for (int32_t plane = 0; plane < relay->total; plane++) {
        if (claims[plane][0] != 1.0) {
            return SESSILE_FAIL(error, "plane %d belongs to %g ranks instead of one", plane,
                                claims[plane][0]);
        }
    }
    return true;
}

static void move_plane(const SessileRankPlanes *relay, int32_t plane, int32_t from, int32_t to,
                       float *values) {
    const int32_t rank = sessile_rank();
    if (rank == from) {
        relay->produce(relay->context, plane, values);
    }
    if (from != to && rank == from) {
        sessile_ranks_exchange(values, to, NULL, -1, relay->plane_size);
    } else if (from != to && rank == to) {
        sessile_ranks_exchange(NULL, -1, values, from, relay->plane_size);
    }
    if (rank == to) {
        relay->consume(relay->context, plane, values);
    }
}

static bool move_planes(const SessileRankPlanes *relay, bool to_root, SessileError *error) {
    double(*claims)[2] = sessile_allocate((size_t)relay->total, sizeof *claims, error);
    float *values = sessile_allocate(relay->plane_size, sizeof *values, error);
    const bool allocated = claims != NULL && values != NULL;
    const bool fine = sessile_ranks_agree(allocated, error) && allocated && find_owners(relay, claims, error);
    for (int32_t plane = 0; fine && plane < relay->total; plane++) {
        const int32_t owner = (int32_t)claims[plane][1];
        move_plane(relay, plane, to_root ? owner : 0, to_root ? 0 : owner, values);
    }
    free(values);
    free(claims);
    return fine;
}

bool sessile_rank_planes_gather(const SessileRankPlanes *relay, SessileError *error) {
    return move_planes(relay, true, error);
}

bool sessile_rank_planes_scatter(const SessileRankPlanes *relay, SessileError *error) {
    return move_planes(relay, false, error);
}
