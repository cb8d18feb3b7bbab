#include "compare/metrics/strip_tree.h"

#include <math.h>
#include <stdlib.h>

enum {
    LEAF_SEGMENTS = 4,
    MOST_SCANNED = 24 /* segments; for more, a search of the tree is quicker */
};

typedef struct {
    size_t node, first, last; /* the points first to last */
} Part;

static double squared_distance(SessilePoint point, SessilePoint start, SessilePoint end) {
    const double dr = end.r - start.r;
    const double dz = end.z - start.z;
    const double pr = point.r - start.r;
    const double pz = point.z - start.z;
    const double along = pr * dr + pz * dz;
    const double square = dr * dr + dz * dz;
    const double share = along <= 0.0 ? 0.0 : along >= square ? 1.0 : along / square;
    return (pr - share * dr) * (pr - share * dr) + (pz - share * dz) * (pz - share * dz);
}

double sessile_segment_distance(SessilePoint point, SessilePoint start, SessilePoint end) {
    return sqrt(squared_distance(point, start, end));
}

static bool is_leaf(Part part) {
    return part.last - part.first <= LEAF_SEGMENTS;
}

static void halve(Part part, Part halves[2]) {
    const size_t middle = (part.first + part.last) / 2;
    halves[0] = (Part){2 * part.node, part.first, middle};
    halves[1] = (Part){2 * part.node + 1, middle, part.last};
}

static void measure_widths(SessileStripTree *tree, Part part) {
    const SessilePoint *points = tree->line->points;
    double widest = 0.0;
    for (size_t i = part.first + 1; i < part.last; i++) {
        const double square = squared_distance(points[i], points[part.first], points[part.last]);
        widest = square > widest ? square : widest;
    }
    tree->widths[part.node] = sqrt(widest);
    if (!is_leaf(part)) {
        Part halves[2];
        halve(part, halves);
        measure_widths(tree, halves[0]);
        measure_widths(tree, halves[1]);
    }
}

bool sessile_strip_tree_create(SessileStripTree *tree, const SessileProfile *line, SessileError *error) {
    size_t leaves = 1;
    while (leaves * LEAF_SEGMENTS < line->count) {
        leaves *= 2;
    }
    *tree = (SessileStripTree){line, sessile_allocate(2 * leaves, sizeof *tree->widths, error)};
    if (tree->widths == NULL) {
        return false;
    }
    measure_widths(tree, (Part){1, 0, line->count - 1});
    return true;
}

void sessile_strip_tree_free(SessileStripTree *tree) {
    free(tree->widths);
    *tree = (SessileStripTree){0};
}

static double lower_bound(const SessileStripTree *tree, Part part, SessilePoint point) {
    const SessilePoint *points = tree->line->points;
    return sessile_segment_distance(point, points[part.first], points[part.last]) - tree->widths[part.node];
}

static SessileNearest scan(const SessilePoint *points, size_t first, size_t last, SessilePoint point) {
    size_t nearest = first;
    double least = INFINITY;
    for (size_t i = first; i < last; i++) {
        const double square = squared_distance(point, points[i], points[i + 1]);
        nearest = square < least ? i : nearest;
        least = square < least ? square : least;
    }
    return (SessileNearest){nearest, sqrt(least)};
}

static void search(const SessileStripTree *tree, Part part, SessilePoint point, SessileNearest *best) {
    if (is_leaf(part)) {
        const SessileNearest nearest = scan(tree->line->points, part.first, part.last, point);
        *best = nearest.distance < best->distance ? nearest : *best;
        return;
    }
    Part halves[2];
    halve(part, halves);
    const double bounds[2] = {lower_bound(tree, halves[0], point), lower_bound(tree, halves[1], point)};
    const size_t nearer = bounds[1] < bounds[0];
    if (bounds[nearer] < best->distance) {
        search(tree, halves[nearer], point, best);
    }
    if (bounds[1 - nearer] < best->distance) {
        search(tree, halves[1 - nearer], point, best);
    }
}

SessileNearest sessile_strip_tree_nearest(const SessileStripTree *tree, SessilePoint point, size_t guess) {
    const SessilePoint *points = tree->line->points;
    SessileNearest best = {guess, sessile_segment_distance(point, points[guess], points[guess + 1])};
    search(tree, (Part){1, 0, tree->line->count - 1}, point, &best);
    return best;
}

/* Widens the vicinity's span to each segment of the part that comes within `reach` of its centre. */
static void gather(SessileVicinity *vicinity, Part part, double reach) {
    const SessilePoint *points = vicinity->tree->line->points;
    if (vicinity->last - vicinity->first > MOST_SCANNED ||
        lower_bound(vicinity->tree, part, vicinity->centre) > reach) {
        return;
    }
    if (!is_leaf(part)) {
        Part halves[2];
        halve(part, halves);
        gather(vicinity, halves[0], reach);
        gather(vicinity, halves[1], reach);
        return;
    }
    for (size_t i = part.first; i < part.last; i++) {
        if (squared_distance(vicinity->centre, points[i], points[i + 1]) <= reach * reach) {
            vicinity->first = i < vicinity->first ? i : vicinity->first;
            vicinity->last = i >= vicinity->last ? i + 1 : vicinity->last;
        }
    }
}

/* A step of s changes each distance by at most s. So a segment that is more than 2 s farther than the nearest
 * cannot take its place. */
SessileNearest sessile_vicinity_nearest(SessileVicinity *vicinity, SessilePoint point, size_t guess) {
    const SessileStripTree *tree = vicinity->tree;
    const double dr = point.r - vicinity->centre.r, dz = point.z - vicinity->centre.z;
    if (vicinity->last == 0 || dr * dr + dz * dz > vicinity->radius * vicinity->radius) {
        const SessileNearest nearest = sessile_strip_tree_nearest(tree, point, guess);
        *vicinity = (SessileVicinity){tree, vicinity->radius, point, nearest.segment, nearest.segment + 1};
        gather(vicinity, (Part){1, 0, tree->line->count - 1}, nearest.distance + 2 * vicinity->radius);
        return nearest;
    }
    return vicinity->last - vicinity->first > MOST_SCANNED
               ? sessile_strip_tree_nearest(tree, point, guess)
               : scan(tree->line->points, vicinity->first, vicinity->last, point);
}
