#include "bem/axi/spacing.h"

#include <gsl/gsl_interp.h>
#include <math.h>
#include <stdlib.h>

enum {
    FIRST_NODES = 65,
    LAYING_PASSES = 80
};

/* One over the length on which the shape or the flow changes. It levels off, so that a corner in a user's
 * profile does not draw in nodes without end. */
static double density_at(const SessileBemSpacing *spacing, const SessileContour *curve, size_t i) {
    double square = 2.0 + curve->bend[i] * curve->bend[i];
    double greatest = 100.0;
    if (spacing->xi > 0.0) {
        const double slope = curve->normal.r[i];
        square += (0.03 + slope * slope) / (curve->nodes.z[i] * curve->nodes.z[i]);
        greatest += 10.0 / spacing->xi;
    }
    return sqrt(square / (1.0 + square / (greatest * greatest)));
}

/* Smoothing over `reach` nodes keeps neighbouring elements within a factor of exp(1 / reach) of each other.
 */
double sessile_bem_spacing_measure(const SessileBemSpacing *spacing, const SessileContour *curve,
                                   double *shift) {
    const size_t count = curve->nodes.count;
    const double reach = 0.5 / spacing->fineness;
    double density[SESSILE_BEM_MAX_NODES] = {0.0};
    for (size_t i = 0; i < count; i++) {
        density[i] = density_at(spacing, curve, i);
    }
    sessile_bem_spline_solve(density, count, -reach * reach, SESSILE_EVEN);
    sessile_bem_spline_solve(density, count, -0.5 * reach * reach, SESSILE_EVEN);
    double total = 0.0;
    for (size_t i = 0; i < count; i++) {
        total += i > 0 ? 0.5 * curve->chord[i - 1] * (density[i - 1] + density[i]) : 0.0;
        shift[i] = total;
    }
    for (size_t i = 0; i < count; i++) {
        shift[i] = (total * ((double)i / (double)(count - 1)) - shift[i]) / density[i];
    }
    return total / spacing->fineness;
}

bool sessile_bem_spacing_count(double need, size_t *count, SessileError *error) {
    const double elements = (double)(*count - 1);
    if (elements >= need && elements <= 1.2 * need + 2.0) {
        return true;
    }
    const double wanted = fmax(ceil(1.08 * need) + 1.0, SESSILE_BEM_MIN_NODES);
    if (!(need >= 0.0 && wanted <= SESSILE_BEM_MAX_NODES)) {
        return SESSILE_FAIL(error, "the meridian needs more than %d nodes; raise bem.tolerance",
                            SESSILE_BEM_MAX_NODES);
    }
    *count = (size_t)wanted;
    return true;
}

/* A profile and its mirror image, as periodic splines in the length of its chords. */
typedef struct {
    double *arc, *r, *z;
    gsl_interp *r_spline, *z_spline;
    double length; /* from pole to pole */
} Outline;

static void trace(Outline *outline, const SessileProfile *profile) {
    const size_t last = profile->count - 1;
    for (size_t i = 0; i <= 2 * last; i++) {
        const SessilePoint point = profile->points[i <= last ? i : 2 * last - i];
        outline->r[i] = i <= last ? point.r : -point.r;
        outline->z[i] = point.z;
        if (i > 0) {
            outline->arc[i] =
                outline->arc[i - 1] + hypot(outline->r[i] - outline->r[i - 1], point.z - outline->z[i - 1]);
        }
    }
    outline->length = outline->arc[last];
    gsl_interp_init(outline->r_spline, outline->arc, outline->r, 2 * last + 1);
    gsl_interp_init(outline->z_spline, outline->arc, outline->z, 2 * last + 1);
}

static void place(const Outline *outline, const double *arcs, SessileBemNodes *nodes) {
    for (size_t i = 0; i < nodes->count; i++) {
        const double arc = fmin(fmax(arcs[i], 0.0), outline->length);
        nodes->r[i] = gsl_interp_eval(outline->r_spline, outline->arc, outline->r, arc, NULL);
        nodes->z[i] = gsl_interp_eval(outline->z_spline, outline->arc, outline->z, arc, NULL);
    }
    nodes->r[0] = nodes->r[nodes->count - 1] = 0.0;
}

/* Moves each node up to half the way to its place, but never past another; then changes their count. */
static void move_arcs(const SessileContour *curve, const double *shift, size_t count, double *arcs) {
    const size_t last = curve->nodes.count - 1;
    double moved[SESSILE_BEM_MAX_NODES] = {0.0};
    double share = 0.5;
    for (size_t e = 0; e < last; e++) {
        const double shrinking = shift[e] - shift[e + 1];
        share = shrinking > 0.0 ? fmin(share, 0.5 * (arcs[e + 1] - arcs[e]) / shrinking) : share;
    }
    for (size_t i = 0; i <= last; i++) {
        moved[i] = arcs[i] + share * shift[i];
    }
    for (size_t i = 0; i + 1 < count; i++) {
        const size_t e = i * last / (count - 1);
        const double t = (double)(i * last % (count - 1)) / (double)(count - 1);
        arcs[i] = moved[e] + t * (moved[e + 1] - moved[e]);
    }
    arcs[count - 1] = moved[last];
}

static bool settle(const SessileBemSpacing *spacing, const Outline *outline, SessileBemNodes *nodes,
                   SessileError *error) {
    double arcs[SESSILE_BEM_MAX_NODES], shift[SESSILE_BEM_MAX_NODES];
    SessileContour curve;
    nodes->count = FIRST_NODES;
    for (size_t i = 0; i < FIRST_NODES; i++) {
        arcs[i] = outline->length * (double)i / (FIRST_NODES - 1);
    }
    place(outline, arcs, nodes);
    for (int pass = 0; pass < LAYING_PASSES; pass++) {
        sessile_contour_fit(&curve, nodes);
        const double need = sessile_bem_spacing_measure(spacing, &curve, shift);
        if (pass < LAYING_PASSES / 2 && !sessile_bem_spacing_count(need, &nodes->count, error)) {
            return SESSILE_REFUSE(error,
                                  "drop.start needs more than %d nodes; smooth the profile if its points are "
                                  "noisy, or raise bem.tolerance",
                                  SESSILE_BEM_MAX_NODES);
        }
        move_arcs(&curve, shift, nodes->count, arcs);
        place(outline, arcs, nodes);
    }
    return true;
}

bool sessile_bem_spacing_lay(const SessileBemSpacing *spacing, const SessileProfile *profile,
                             SessileBemNodes *nodes, SessileError *error) {
    const size_t size = 2 * profile->count - 1;
    double *values = sessile_allocate(3 * size, sizeof *values, error);
    if (values == NULL) {
        return false;
    }
    Outline outline = {.arc = values,
                       .r = values + size,
                       .z = values + 2 * size,
                       .r_spline = gsl_interp_alloc(gsl_interp_cspline_periodic, size),
                       .z_spline = gsl_interp_alloc(gsl_interp_cspline_periodic, size)};
    bool laid =
        (outline.r_spline != NULL && outline.z_spline != NULL) || SESSILE_FAIL(error, "out of memory");
    if (laid) {
        trace(&outline, profile);
        laid = settle(spacing, &outline, nodes, error);
    }
    gsl_interp_free(outline.r_spline);
    gsl_interp_free(outline.z_spline);
    free(values);
    return laid;
}
