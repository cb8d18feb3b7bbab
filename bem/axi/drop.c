#include "bem/axi/drop.h"

#include <math.h>
#include <stdlib.h>

#include "bem/pattern_jump.h"
#include "core/start.h"

static const double shortest_step = 1e-7; /* times the stiffness */

/* The error in space goes as the fourth power of the fineness. */
static double fineness_of(double tolerance) {
    return 1.3 * pow(tolerance, 0.25);
}

static bool pattern_continuous(const SessileBemDrop *drop, SessileError *error) {
    const SessileBemNodes *nodes = &drop->now.nodes;
    for (size_t i = 1; drop->motion.pattern != NULL && i < nodes->count; i++) {
        if (!sessile_bem_pattern_continuous(drop->motion.pattern, (const double[]){nodes->r[i - 1], 0.0},
                                            (const double[]){nodes->r[i], 0.0}, error)) {
            return false;
        }
    }
    return true;
}

static bool lay_first_nodes(SessileBemDrop *drop, const SessileCase *setup, SessileError *error) {
    SessileProfile profile;
    if (!sessile_start_profile(setup, &profile, error)) {
        return false;
    }
    const bool laid = sessile_bem_spacing_lay(&drop->motion.spacing, &profile, &drop->now.nodes, error);
    sessile_profile_free(&profile);
    if (!laid || !pattern_continuous(drop, error)) {
        return false;
    }
    if (!sessile_bem_motion_rate(&drop->motion, &drop->now.nodes, &drop->now.rate)) {
        return SESSILE_REFUSE(error,
                              "a smooth curve through the points of drop.start crosses the axis or the "
                              "wall; give more points where the meridian bends");
    }
    return true;
}

SessileBemDrop *sessile_bem_drop_create(const SessileCase *setup, SessileError *error) {
    SessileBemDrop *drop = sessile_allocate(1, sizeof *drop, error);
    if (drop == NULL ||
        !sessile_bem_motion_create(&drop->motion, setup, fineness_of(setup->bem.tolerance), error) ||
        !lay_first_nodes(drop, setup, error)) {
        sessile_bem_drop_free(drop);
        return NULL;
    }
    drop->tolerance = setup->bem.tolerance;
    drop->before = drop->now;
    drop->next_step = 0.1 / sessile_bem_motion_stiffness(&drop->motion);
    drop->first_volume = sessile_contour_volume(&drop->motion.curve);
    return drop;
}

void sessile_bem_drop_free(SessileBemDrop *drop) {
    if (drop != NULL) {
        sessile_bem_motion_free(&drop->motion);
        free(drop);
    }
}

/* Adds or removes nodes if the curve needs it. Leaves motion->curve running through them. */
static bool renumber(SessileBemMotion *motion, SessileBemInstant *instant, SessileError *error) {
    double shift[SESSILE_BEM_MAX_NODES];
    size_t count = instant->nodes.count;
    sessile_contour_fit(&motion->curve, &instant->nodes);
    if (!sessile_bem_spacing_count(sessile_bem_spacing_measure(&motion->spacing, &motion->curve, shift),
                                   &count, error)) {
        return false;
    }
    if (count == instant->nodes.count) {
        return true;
    }
    sessile_contour_resample(&motion->curve, count, &instant->nodes);
    return sessile_bem_motion_rate(motion, &instant->nodes, &instant->rate) ||
           SESSILE_FAIL(error, "the interface has reached the axis or the wall");
}

/* The step's error over that which is allowed. The error is estimated from the defect in the trapezoidal
 * rule. It is allowed in proportion to how far the interface moves, so that the errors of all steps add up to
 * the tolerance, and so that a slight motion is followed as closely as a large one. An error along the
 * tangent hardly changes the shape. */
static double step_error(const SessileBemDrop *drop, const SessileBemInstant *from,
                         const SessileBemInstant *to) {
    const SessileBemNodes *normal = &drop->motion.curve.normal;
    const double half = 0.5 * (to->time - from->time);
    double worst = 0.0;
    double furthest = 0.0;
    for (size_t i = 0; i < normal->count; i++) {
        const double move_r = to->nodes.r[i] - from->nodes.r[i];
        const double move_z = to->nodes.z[i] - from->nodes.z[i];
        const double defect_r = half * (from->rate.r[i] + to->rate.r[i]) - move_r;
        const double defect_z = half * (from->rate.z[i] + to->rate.z[i]) - move_z;
        worst = fmax(worst, fabs(defect_r * normal->r[i] + defect_z * normal->z[i]) +
                                1e-3 * fabs(defect_r * normal->z[i] - defect_z * normal->r[i]));
        furthest = fmax(furthest, fabs(move_r * normal->r[i] + move_z * normal->z[i]));
    }
    return 0.8 * worst / (drop->tolerance * (furthest + 1e-4));
}

bool sessile_bem_drop_step(SessileBemDrop *drop, SessileError *error) {
    SessileBemInstant from = drop->now;
    SessileBemInstant to;
    if (!pattern_continuous(drop, error) || !renumber(&drop->motion, &from, error)) {
        error->status = SESSILE_FAILED;
        return false;
    }
    const double stiffness = sessile_bem_motion_stiffness(&drop->motion);
    double step = fmin(drop->next_step, sessile_chebyshev_longest(SESSILE_MAX_STAGES, stiffness));
    double most_growth = 2.0;
    while (step * stiffness > shortest_step && from.time + step > from.time) {
        const int stages = sessile_chebyshev_stages(step, stiffness);
        const bool whole = sessile_chebyshev_step(&drop->motion, &from, step, stages, &to);
        const double excess = whole ? step_error(drop, &from, &to) : INFINITY;
        step *= fmax(0.2, fmin(most_growth, 0.85 / sqrt(excess)));
        if (excess <= 1.0) {
            drop->before = from;
            drop->now = to;
            drop->next_step = step;
            drop->steps++;
            return true;
        }
        most_growth = 1.0;
    }
    if (drop->motion.fault.status != SESSILE_OK) {
        return SESSILE_FAIL(error, "%s", drop->motion.fault.message);
    }
    return SESSILE_FAIL(error,
                        "no step is short enough: the drop is pinching off or touching itself, which the "
                        "BEM cannot follow; start from a rounder shape, or end the run earlier");
}

void sessile_bem_drop_shape(const SessileBemDrop *drop, double time, SessileContour *curve) {
    SessileBemNodes nodes = drop->now.nodes;
    if (time < drop->now.time && drop->before.time < drop->now.time) {
        sessile_chebyshev_between(&drop->before, &drop->now, fmax(time, drop->before.time), &nodes);
    }
    sessile_contour_fit(curve, &nodes);
}
