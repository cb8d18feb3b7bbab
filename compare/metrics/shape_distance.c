#include "compare/metrics/shape_distance.h"

#include <math.h>

#include "compare/metrics/strip_tree.h"

/* Long segments are cut up, so that the integral does not depend on how a straight stretch was sampled. */
enum {
    FEWEST_PIECES = 4096,
    MOST_BISECTIONS = 16,
    PIECES_IN_VICINITY = 8
};

typedef struct {
    SessilePoint point;
    SessileNearest nearest;
} Sample;

static Sample sample_between(SessileVicinity *other, Sample start, SessilePoint end, double share) {
    const SessilePoint point = {start.point.r + share * (end.r - start.point.r),
                                start.point.z + share * (end.z - start.point.z)};
    return (Sample){point, sessile_vicinity_nearest(other, point, start.nearest.segment)};
}

/* The distance to one segment is convex along a line, so its values at the ends bound d between them. */
static double upper_bound(const SessileVicinity *other, Sample from, Sample to) {
    const SessilePoint *segment = &other->tree->line->points[from.nearest.segment];
    return fmax(from.nearest.distance, sessile_segment_distance(to.point, segment[0], segment[1]));
}

/* d may peak between samples, where the nearest segment changes. */
static void raise_to_peak(SessileVicinity *other, Sample a, Sample b, int bisections, double *peak) {
    *peak = fmax(*peak, fmax(a.nearest.distance, b.nearest.distance));
    const double enough = *peak * (1.0 + 1e-4) + 1e-8;
    if (bisections == 0 || upper_bound(other, a, b) <= enough || upper_bound(other, b, a) <= enough) {
        return;
    }
    const Sample middle = sample_between(other, a, b.point, 0.5);
    raise_to_peak(other, a, middle, bisections - 1, peak);
    raise_to_peak(other, middle, b, bisections - 1, peak);
}

static double square_of(Sample sample) {
    return sample.nearest.distance * sample.nearest.distance;
}

/* The integral of d^2 ds along the line, by Simpson's rule: d^2 is piecewise quadratic. */
static double integrate(const SessileProfile *line, const SessileStripTree *tree, double *peak) {
    const double longest_piece = sessile_profile_length(line) / FEWEST_PIECES;
    SessileVicinity *other = &(SessileVicinity){.tree = tree, .radius = PIECES_IN_VICINITY * longest_piece};
    Sample start = {line->points[0], sessile_vicinity_nearest(other, line->points[0], 0)};
    double integral = 0.0;
    for (size_t i = 1; i < line->count; i++) {
        const SessilePoint corner = line->points[i];
        const double length = hypot(corner.r - line->points[i - 1].r, corner.z - line->points[i - 1].z);
        const int pieces = (int)ceil(length / longest_piece);
        for (int left = pieces; left > 0; left--) {
            const Sample middle = sample_between(other, start, corner, 0.5 / left);
            const Sample end = sample_between(other, start, corner, 1.0 / left);
            integral += length / pieces * (square_of(start) + 4.0 * square_of(middle) + square_of(end)) / 6.0;
            raise_to_peak(other, middle, end, MOST_BISECTIONS, peak);
            raise_to_peak(other, start, middle, MOST_BISECTIONS, peak);
            start = end;
        }
    }
    return integral;
}

static bool add_side(const SessileProfile *line, const SessileProfile *other, double *integral, double *peak,
                     SessileError *error) {
    SessileStripTree tree;
    if (!sessile_strip_tree_create(&tree, other, error)) {
        return false;
    }
    *integral += integrate(line, &tree, peak);
    sessile_strip_tree_free(&tree);
    return true;
}

static bool is_measurable(double length) {
    return length > 1e-100 && length < 1e100;
}

bool sessile_shape_distance(const SessileProfile *a, const SessileProfile *b, SessileShapeDistance *distance,
                            SessileError *error) {
    *distance = (SessileShapeDistance){NAN, NAN};
    const double length_a = sessile_profile_length(a);
    const double length_b = sessile_profile_length(b);
    if (!is_measurable(length_a) || !is_measurable(length_b)) {
        return true;
    }
    double integral = 0.0;
    double peak = 0.0;
    if (!add_side(a, b, &integral, &peak, error) || !add_side(b, a, &integral, &peak, error)) {
        return false;
    }
    *distance = (SessileShapeDistance){sqrt(integral / (length_a + length_b)), peak};
    return true;
}
