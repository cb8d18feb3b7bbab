/* The interface: a chain of evenly spaced markers from the top of the axis to its bottom, in cells. */
#ifndef SESSILE_IBLB_AXI_MERIDIAN_H
#define SESSILE_IBLB_AXI_MERIDIAN_H

#include <math.h>

#include "core/profile.h"

#define SESSILE_AXI_SPACING (1.0 / 3.0)

/* Owns its arrays, which all have `count` points. */
typedef struct {
    size_t count;
    SessilePoint *position;
    SessilePoint *velocity; /* the mean over the last interval */
    SessilePoint *held;     /* where the markers meet the fluid in the next interval */
    SessilePoint *force;    /* force per area x length of meridian, at the held positions */
} SessileAxiMeridian;

/* With every value 0. A meridian that is all zeros may be freed. */
bool sessile_axi_meridian_create(SessileAxiMeridian *meridian, size_t count, SessileError *error);
void sessile_axi_meridian_free(SessileAxiMeridian *meridian);

/* Whether every gap is close to SESSILE_AXI_SPACING. */
bool sessile_axi_meridian_is_even(const SessileAxiMeridian *meridian);

/* Replaces the markers by evenly spaced ones, with positions and velocities interpolated by cubics. */
bool sessile_axi_meridian_respace(SessileAxiMeridian *meridian, SessileError *error);

/* Point i of a chain that goes on past both poles as its mirror image. */
static inline SessilePoint sessile_axi_chain_at(const SessilePoint *points, size_t count, ptrdiff_t i) {
    const ptrdiff_t last = (ptrdiff_t)count - 1;
    if (i >= 0 && i <= last) {
        return points[i];
    }
    const SessilePoint image = points[i < 0 ? -i : 2 * last - i];
    return (SessilePoint){-image.r, image.z};
}

static inline double sessile_axi_gap(SessilePoint a, SessilePoint b) {
    return sqrt((b.r - a.r) * (b.r - a.r) + (b.z - a.z) * (b.z - a.z));
}

#endif
