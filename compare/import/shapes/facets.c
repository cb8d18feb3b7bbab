#include "compare/import/shapes/facets.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "compare/import/decode/numbers.h"

enum {
    WIDEST_SEARCH = 16, /* mean lengths of a facet */
    MOST_ENDS_ON_A_SPOT = 1024
};

static const size_t none = SIZE_MAX;

/* As a cosine. A facet that turns back further runs beside the last, as where two cells at a wall hold one
 * line. */
static const double sharpest_turn = -0.9;

/* A facet under this share of its neighbour's length is a sliver from the corner of a cell. It may be shorter
 * than the gaps beside it, so which of its ends is nearer says little. */
static const double sliver_share = 0.5;

/* In lengths of the last facet. One beside it that reaches further by less ends on the same wall. */
static const double least_reach = 0.1;

typedef struct {
    double place;
    size_t end;
} Entry;

/* The facets' ends, sorted by their place along one line. Near ends are near in that order too. */
typedef struct {
    const SessilePoint *ends;
    size_t count;
    Entry *entries;
    size_t *ranks; /* of each end among those */
    bool *used;    /* for each facet */
    double mean_length, widest_gap, total_length;
    double chain_length; /* of the facets in the chain that is being built */
    size_t chain_count;
} Facets;

static double gap(SessilePoint a, SessilePoint b) {
    return hypot(a.r - b.r, a.z - b.z);
}

static double facet_length(const Facets *facets, size_t end) {
    return gap(facets->ends[end], facets->ends[end ^ 1]);
}

/* The line is slanted, so that no wall and no row of cells lies across it. */
static bool sort_ends(Facets *facets, SessileError *error) {
    for (size_t end = 0; end < facets->count; end += 2) {
        facets->total_length += facet_length(facets, end);
        facets->widest_gap = fmax(facets->widest_gap, 2.0 * facet_length(facets, end));
    }
    facets->mean_length = 2.0 * facets->total_length / (double)facets->count;
    if (!isnormal(facets->mean_length)) {
        return SESSILE_REFUSE(error, "the facets have a NaN, or no length");
    }
    for (size_t end = 0; end < facets->count; end++) {
        facets->entries[end] = (Entry){cos(1.0) * facets->ends[end].r + sin(1.0) * facets->ends[end].z, end};
    }
    qsort(facets->entries, facets->count, sizeof *facets->entries, sessile_by_first_number);
    for (size_t i = 0, first = 0; i < facets->count; i++) {
        const size_t end = facets->entries[i].end;
        facets->ranks[end] = i;
        first = gap(facets->ends[end], facets->ends[facets->entries[first].end]) < facets->mean_length ? first
                                                                                                       : i;
        if (i - first > MOST_ENDS_ON_A_SPOT) {
            return SESSILE_REFUSE(error,
                                  "hundreds of facets lie on one spot; the file must hold one snapshot");
        }
    }
    return true;
}

/* Looks to both sides of the point's place, until the places alone are further off than the nearest end. */
static size_t nearest_free_end(const Facets *facets, size_t from) {
    const SessilePoint point = facets->ends[from];
    const double place = facets->entries[facets->ranks[from]].place;
    size_t nearest = none;
    double least = fmin(facets->widest_gap, WIDEST_SEARCH * facets->mean_length);
    for (ptrdiff_t step = -1; step <= 1; step += 2) {
        for (ptrdiff_t i = (ptrdiff_t)facets->ranks[from];
             i >= 0 && (size_t)i < facets->count && fabs(facets->entries[i].place - place) < least;
             i += step) {
            const size_t end = facets->entries[i].end;
            if (!facets->used[end / 2] && gap(point, facets->ends[end]) < least) {
                least = gap(point, facets->ends[end]);
                nearest = end;
            }
        }
    }
    return nearest;
}

static SessilePoint midpoint(const Facets *facets, size_t end) {
    const SessilePoint a = facets->ends[end];
    const SessilePoint b = facets->ends[end ^ 1];
    return (SessilePoint){0.5 * (a.r + b.r), 0.5 * (a.z + b.z)};
}

static void take(Facets *facets, size_t end) {
    facets->used[end / 2] = true;
    facets->chain_length += facet_length(facets, end);
    facets->chain_count++;
}

/* Of the turn from the facet that is left at `exit` to the one that is entered at `entry`. */
static double turn_cosine(const Facets *facets, size_t exit, size_t entry) {
    const SessilePoint before = facets->ends[exit ^ 1], here = facets->ends[exit];
    const SessilePoint start = facets->ends[entry], finish = facets->ends[entry ^ 1];
    return ((finish.r - start.r) * (here.r - before.r) + (finish.z - start.z) * (here.z - before.z)) /
           (facet_length(facets, entry) * facet_length(facets, exit));
}

/* The end by which to enter a facet: the nearest, unless that leads backwards and the other is about as near.
 */
static size_t orient(const Facets *facets, size_t exit, size_t nearest) {
    const SessilePoint here = facets->ends[exit];
    const bool is_open =
        gap(here, facets->ends[nearest]) > sliver_share * gap(here, facets->ends[nearest ^ 1]);
    return is_open && turn_cosine(facets, exit, nearest) < 0.0 ? nearest ^ 1 : nearest;
}

/* How far a point lies ahead of the facet that is left at `exit`, in lengths of that facet. */
static double advance_to(const Facets *facets, size_t exit, SessilePoint point) {
    const SessilePoint before = facets->ends[exit ^ 1], here = facets->ends[exit];
    const double length = facet_length(facets, exit);
    return ((point.r - here.r) * (here.r - before.r) + (point.z - here.z) * (here.z - before.z)) /
           (length * length);
}

/* Whether a facet adds nothing to the chain: it lies behind, and is a sliver or runs beside the last. A
 * sliver cannot tell what lies behind it. */
static bool is_passed(const Facets *facets, size_t exit, size_t entry) {
    const double last = facet_length(facets, exit), own = facet_length(facets, entry);
    return advance_to(facets, exit, midpoint(facets, entry)) < 0.0 && last > sliver_share * own &&
           (own <= sliver_share * last || turn_cosine(facets, exit, entry) <= sharpest_turn);
}

/* Goes from facet to nearest facet, leaving the first by its end `exit`. Returns the number of points, which
 * are stored `stride` apart. The last one is the chain's end. */
static size_t walk(Facets *facets, size_t exit, SessilePoint *points, ptrdiff_t stride) {
    const SessilePoint other_side = facets->ends[exit ^ 1];
    SessilePoint tip = facets->ends[exit];
    ptrdiff_t count = 0;
    bool met = false; /* the last two facets, exactly */
    for (size_t entry; (entry = nearest_free_end(facets, exit)) != none;) {
        const SessilePoint here = facets->ends[exit];
        if (gap(other_side, facets->ends[entry]) < gap(here, facets->ends[entry])) {
            break; /* the chain ends here, and this facet continues its other side */
        }
        take(facets, entry);
        if (is_passed(facets, exit, entry)) {
            tip = advance_to(facets, exit, facets->ends[entry]) > least_reach ? facets->ends[entry] : tip;
            continue;
        }
        const bool meet = gap(here, facets->ends[entry]) == 0.0;
        if (meet) {
            count -= met; /* the midpoint between two such ends adds nothing */
            points[stride * count++] = here;
        }
        met = meet;
        points[stride * count++] = midpoint(facets, entry);
        exit = orient(facets, exit, entry) ^ 1;
        tip = facets->ends[exit];
    }
    points[stride * count++] = tip;
    return (size_t)count;
}

static void chain_through(Facets *facets, size_t end, SessileProfile *outline) {
    SessilePoint *middle = outline->points + facets->count;
    *middle = midpoint(facets, end);
    facets->chain_length = 0.0;
    facets->chain_count = 0;
    take(facets, end);
    const size_t after = walk(facets, end, middle + 1, 1);
    const size_t before = walk(facets, end ^ 1, middle - 1, -1);
    const size_t loop =
        gap(*(middle - before), middle[after]) < 0.5 * facets->mean_length; /* which has no ends */
    outline->count = before + 1 + after - 2 * loop;
    memmove(outline->points, middle - before + loop, outline->count * sizeof *middle);
}

/* A short facet has no reliable direction, so no chain starts from one. A chain may pass over 2% of the
 * length, or on a coarse grid over the two facets of a tight bend. */
static bool join(Facets *facets, SessileProfile *outline, size_t *strays, SessileError *error) {
    const double spare =
        fmax(0.02 * facets->total_length, fmin(facets->widest_gap, 0.1 * facets->total_length));
    for (size_t end = 0; end < facets->count; end += 2) {
        if (!facets->used[end / 2] && facet_length(facets, end) > 0.99 * facets->mean_length) {
            chain_through(facets, end, outline);
            if (facets->chain_length >= facets->total_length - spare) {
                *strays = facets->count / 2 - facets->chain_count;
                return true;
            }
        }
    }
    return SESSILE_REFUSE(error,
                          "the facets do not join into one outline; the file must hold one drop at one "
                          "time, from all processes");
}

bool sessile_facets_join(SessileProfile *outline, const SessileProfile *ends, size_t *strays,
                         SessileError *error) {
    *outline = (SessileProfile){0};
    *strays = 0;
    if (ends->count % 2 != 0) {
        return SESSILE_REFUSE(error, "a facet has only one end: the file is cut short");
    }
    Facets facets = {.ends = ends->points,
                     .count = ends->count,
                     .entries = sessile_allocate(ends->count, sizeof(Entry), error),
                     .ranks = sessile_allocate(ends->count, sizeof(size_t), error),
                     .used = sessile_allocate(ends->count / 2, sizeof(bool), error)};
    const bool joined =
        facets.entries != NULL && facets.ranks != NULL && facets.used != NULL && sort_ends(&facets, error) &&
        sessile_profile_create(outline, 2 * ends->count + 1, error) && join(&facets, outline, strays, error);
    free(facets.entries);
    free(facets.ranks);
    free(facets.used);
    if (!joined) {
        sessile_profile_free(outline);
    }
    return joined;
}
