#include "compare/metrics/touchdown_stages.h"

#include <math.h>

/* The sizes from which the eye sees a stage. */
static const double least_neck = 0.01, least_pudding = 0.5, least_bounce = 0.01;

static void offer(SessileStage *stage, double size, double time, double least) {
    if (size > stage->size) {
        *stage = (SessileStage){size, time, size > least};
    }
}

/* Walks in from both poles, always on the side that has been narrower. */
static double neck_depth(const SessileProfile *profile) {
    double upper = 0;
    double lower = 0;
    double depth = 0;
    for (size_t first = 0, end = profile->count; first < end;) {
        double *widest = upper < lower ? &upper : &lower;
        double r = profile->points[widest == &upper ? first++ : --end].r;
        depth = fmax(depth, *widest - r);
        *widest = fmax(*widest, r);
    }
    return depth;
}

static double top_width(const SessileProfile *profile) {
    SessileExtent extent = sessile_profile_extent(profile);
    double widest = 0;
    for (size_t i = 0; i < profile->count; i++) {
        if (extent.top - profile->points[i].z <= (extent.top - extent.bottom) / 20) {
            widest = fmax(widest, profile->points[i].r);
        }
    }
    return widest / extent.max_radius;
}

SessileTouchdown sessile_touchdown_of(const SessileResult *result) {
    SessileTouchdown found = {0};
    for (size_t i = 0; i < result->frame_count; i++) {
        const SessileFrame *frame = &result->frames[i];
        offer(&found.neck, neck_depth(&frame->profile), frame->time, least_neck);
        offer(&found.pudding, top_width(&frame->profile), frame->time, least_pudding);
    }
    SessileCurve height = sessile_result_curve(result, "height");
    double lowest = INFINITY;
    for (size_t i = 0; i < height.count; i++) {
        lowest = fmin(lowest, height.values[i]);
        offer(&found.bounce, height.values[i] / lowest - 1, height.times[i], least_bounce);
    }
    return found;
}
