/* The meridian: splines r and z through nodes that run from the top of the axis to its bottom. Its geometry
 * is of fourth order as long as the spacing of the nodes varies smoothly. */
#ifndef SESSILE_BEM_AXI_CONTOUR_H
#define SESSILE_BEM_AXI_CONTOUR_H

#include "bem/axi/spline.h"
#include "core/profile.h"

/* A vector at each node: its place, or a velocity. */
typedef struct {
    size_t count;
    double r[SESSILE_BEM_MAX_NODES], z[SESSILE_BEM_MAX_NODES];
} SessileBemNodes;

typedef struct {
    SessileBemNodes nodes;
    SessileBemSpline r, z;
    SessileBemNodes normal;                  /* outward; the tangent is (normal.z, -normal.r) */
    double bend[SESSILE_BEM_MAX_NODES];      /* the curvature within the meridian's plane */
    double curvature[SESSILE_BEM_MAX_NODES]; /* the total curvature */
    double chord[SESSILE_BEM_MAX_NODES];     /* of each element */
} SessileContour;

void sessile_contour_fit(SessileContour *curve, const SessileBemNodes *nodes);

static inline SessilePoint sessile_contour_point(const SessileContour *curve, size_t element, double t) {
    return (SessilePoint){sessile_bem_spline_value(&curve->r, element, t),
                          sessile_bem_spline_value(&curve->z, element, t)};
}

/* From the splines' extrema. */
SessileExtent sessile_contour_extent(const SessileContour *curve);

double sessile_contour_volume(const SessileContour *curve);

/* The height of the centre of volume. */
double sessile_contour_centroid(const SessileContour *curve);

/* The same curve through `count` nodes that are distributed in the same way. */
void sessile_contour_resample(const SessileContour *curve, size_t count, SessileBemNodes *nodes);

/* A polyline whose chords stray from the curve by about `sag` at most. The caller frees it. */
bool sessile_contour_profile(const SessileContour *curve, double sag, SessileProfile *profile,
                             SessileError *error);

#endif
