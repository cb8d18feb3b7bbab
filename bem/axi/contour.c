#include "bem/axi/contour.h"

#include <math.h>

#include "bem/axi/gauss.h"

void sessile_contour_fit(SessileContour *curve, const SessileBemNodes *nodes) {
    const size_t count = nodes->count;
    curve->nodes = *nodes;
    curve->normal.count = count;
    sessile_bem_spline_fit(&curve->r, nodes->r, count, SESSILE_ODD);
    sessile_bem_spline_fit(&curve->z, nodes->z, count, SESSILE_EVEN);
    for (size_t i = 0; i < count; i++) {
        const bool last = i + 1 == count;
        const double dr = 0.5 * (curve->r.weight[i + 2] - curve->r.weight[i]);
        const double dz = 0.5 * (curve->z.weight[i + 2] - curve->z.weight[i]);
        const double speed = sqrt(dr * dr + dz * dz);
        curve->normal.r[i] = -dz / speed;
        curve->normal.z[i] = dr / speed;
        curve->bend[i] = (dz * sessile_bem_spline_bend(&curve->r, i, count, SESSILE_ODD) -
                          dr * sessile_bem_spline_bend(&curve->z, i, count, SESSILE_EVEN)) /
                         (speed * speed * speed);
        const double around = i == 0 || last ? curve->bend[i] : curve->normal.r[i] / nodes->r[i];
        curve->curvature[i] = curve->bend[i] + around;
        curve->chord[i] = last ? 0.0 : hypot(nodes->r[i + 1] - nodes->r[i], nodes->z[i + 1] - nodes->z[i]);
    }
}

SessileExtent sessile_contour_extent(const SessileContour *curve) {
    SessileExtent extent;
    double axis;
    sessile_bem_spline_range(&curve->z, curve->nodes.count, &extent.bottom, &extent.top);
    sessile_bem_spline_range(&curve->r, curve->nodes.count, &axis, &extent.max_radius);
    return extent;
}

/* The integral over the volume of 1, or of z. */
static double integral(const SessileContour *curve, bool of_height) {
    double sum = 0.0;
    for (size_t e = 0; e + 1 < curve->nodes.count; e++) {
        for (size_t k = 0; k < 8; k++) {
            const SessileGaussPoint point = sessile_gauss8[k];
            const double r = sessile_bem_spline_value(&curve->r, e, point.place);
            const double slice =
                M_PI * r * r * sessile_bem_spline_slope(&curve->z, e, point.place) * point.weight;
            sum -= of_height ? slice * sessile_bem_spline_value(&curve->z, e, point.place) : slice;
        }
    }
    return sum;
}

double sessile_contour_volume(const SessileContour *curve) {
    return integral(curve, false);
}

double sessile_contour_centroid(const SessileContour *curve) {
    return integral(curve, true) / integral(curve, false);
}

void sessile_contour_resample(const SessileContour *curve, size_t count, SessileBemNodes *nodes) {
    const size_t elements = curve->nodes.count - 1;
    nodes->count = count;
    for (size_t i = 0; i + 1 < count; i++) {
        const double t = (double)(i * elements % (count - 1)) / (double)(count - 1);
        const SessilePoint point = sessile_contour_point(curve, i * elements / (count - 1), t);
        nodes->r[i] = point.r;
        nodes->z[i] = point.z;
    }
    nodes->r[0] = nodes->r[count - 1] = 0.0;
    nodes->z[count - 1] = curve->nodes.z[elements];
}

/* A chord of length c strays by c^2 bend / 8. */
static size_t pieces(const SessileContour *curve, size_t element, double sag) {
    const double bend = fmax(fabs(curve->bend[element]), fabs(curve->bend[element + 1]));
    return 1 + (size_t)fmin(curve->chord[element] * sqrt(bend / (8.0 * sag)), 100.0);
}

bool sessile_contour_profile(const SessileContour *curve, double sag, SessileProfile *profile,
                             SessileError *error) {
    const size_t elements = curve->nodes.count - 1;
    size_t count = 1;
    for (size_t e = 0; e < elements; e++) {
        count += pieces(curve, e, sag);
    }
    if (!sessile_profile_create(profile, count, error)) {
        return false;
    }
    SessilePoint *point = profile->points;
    for (size_t e = 0; e < elements; e++) {
        const size_t parts = pieces(curve, e, sag);
        for (size_t k = 0; k < parts; k++) {
            *point++ = sessile_contour_point(curve, e, (double)k / (double)parts);
        }
    }
    profile->points[0].r = 0.0;
    *point = (SessilePoint){0.0, curve->nodes.z[elements]};
    return true;
}
