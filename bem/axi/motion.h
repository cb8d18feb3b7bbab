/* How the nodes move: with the fluid along the normal, and along the tangent towards their places. */
#ifndef SESSILE_BEM_AXI_MOTION_H
#define SESSILE_BEM_AXI_MOTION_H

#include "bem/axi/flow.h"
#include "bem/axi/spacing.h"
#include "core/case.h"
#include "core/physics/pattern.h"

typedef struct {
    bool has_wall;
    SessileWetting wall;
    SessilePattern *pattern; /* owned; NULL without a wall */
    SessileError fault;      /* why the pattern refused the nodes that were last given; or SESSILE_OK */
    double viscosity_ratio, bond;
    SessileBemSpacing spacing;
    SessileBemFlow *flow; /* owned */
    SessileContour curve; /* through the nodes that were last given */
    int64_t evaluations;
} SessileBemMotion;

/* The caller passes the motion to sessile_bem_motion_free, even after a failure. */
bool sessile_bem_motion_create(SessileBemMotion *motion, const SessileCase *setup, double fineness,
                               SessileError *error);
void sessile_bem_motion_free(SessileBemMotion *motion);

/* False if the nodes are no drop: one is past the axis or the wall, the poles have met, or a value is NaN.
 * False too, with motion->fault set, if wall.pattern has no angle below one. */
bool sessile_bem_motion_rate(SessileBemMotion *motion, const SessileBemNodes *nodes, SessileBemNodes *rate);

/* An upper estimate of the rate at which the fastest disturbance of motion->curve decays. */
double sessile_bem_motion_stiffness(const SessileBemMotion *motion);

#endif
