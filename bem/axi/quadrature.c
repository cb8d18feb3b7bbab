/* An element is halved until each piece is short beside its distance from the target and from the target's
 * image, which in the film is only two film thicknesses away. Each piece gets Gauss's rule. On a piece that
 * ends at the target, the substitution t = s^3 tames the logarithm. */
#include "bem/axi/quadrature.h"

#include <math.h>
#include <string.h>

#include "bem/axi/gauss.h"

enum {
    BATCH = SESSILE_RINGS / SESSILE_PANEL_POINTS,
    MAX_HALVINGS = 14
};

static const double clearance = 1.75; /* a piece's least distance from a singularity, over its length */

/* One target's sums, and the panels that wait until there are enough for the kernel. */
typedef struct {
    const SessileQuadrature *quadrature;
    size_t node;
    SessileRingQuery query;
    double own_load;
    SessileLayers *layers;
    size_t waiting;
    const SessileBemPanel *batch[BATCH];
    SessileBemPanel pieces[BATCH];
    SessileRings rings;
} Sum;

/* The rule runs from t = `from` to t = `to`. */
static void lay_panel(const SessileQuadrature *quadrature, size_t element, double from, double to,
                      const SessileGaussPoint *rule, bool crowded, SessileBemPanel *panel) {
    const SessileContour *curve = quadrature->curve;
    panel->element = element;
    for (size_t k = 0; k < SESSILE_PANEL_POINTS; k++) {
        const double s = rule[k].place;
        const double t = from + (to - from) * (crowded ? s * s * s : s);
        const double weight = fabs(to - from) * rule[k].weight * (crowded ? 3.0 * s * s : 1.0);
        const SessilePoint point = sessile_contour_point(curve, element, t);
        panel->r[k] = point.r;
        panel->z[k] = point.z;
        panel->normal_r[k] = -sessile_bem_spline_slope(&curve->z, element, t) * point.r * weight;
        panel->normal_z[k] = sessile_bem_spline_slope(&curve->r, element, t) * point.r * weight;
        panel->load[k] = sessile_bem_spline_value(&quadrature->load, element, t);
        sessile_bem_spline_basis(t, panel->basis[k]);
    }
}

void sessile_bem_quadrature_prepare(SessileQuadrature *quadrature, const SessileContour *curve,
                                    const double *load, bool has_wall) {
    quadrature->curve = curve;
    quadrature->has_wall = has_wall;
    quadrature->kernel = sessile_ring_kernel(sessile_simd_best());
    sessile_bem_spline_fit(&quadrature->load, load, curve->nodes.count, SESSILE_EVEN);
    for (size_t e = 0; e + 1 < curve->nodes.count; e++) {
        lay_panel(quadrature, e, 0.0, 1.0, sessile_gauss4, false, &quadrature->panels[e]);
        quadrature->middles[e] = sessile_contour_point(curve, e, 0.5);
    }
}

static void add_double_layer(Sum *sum, const SessileBemPanel *panel, size_t first) {
    for (size_t j = 0; j < 2; j++) {
        for (size_t i = 0; i < 2; i++) {
            const double *kernel = &sum->rings.double_layer[j][i][first];
            for (size_t b = 0; b < 4; b++) {
                sum->layers->double_layer[j][i][panel->element + b] +=
                    kernel[0] * panel->basis[0][b] + kernel[1] * panel->basis[1][b] +
                    kernel[2] * panel->basis[2][b] + kernel[3] * panel->basis[3][b];
            }
        }
    }
}

/* A uniform load moves nothing, so the target's own is taken off: that weakens the singularity, and leaves a
 * drop in equilibrium exactly at rest. Rings past the waiting panels are those of the batch before. */
static void flush(Sum *sum) {
    sum->quadrature->kernel(&sum->query, &sum->rings);
    double single_layer[2][SESSILE_PANEL_POINTS] = {{0.0}};
    for (size_t p = 0; p < sum->waiting; p++) {
        const SessileBemPanel *panel = sum->batch[p];
        const size_t first = p * SESSILE_PANEL_POINTS;
        for (size_t k = 0; k < SESSILE_PANEL_POINTS; k++) {
            single_layer[0][k] += (panel->load[k] - sum->own_load) * sum->rings.single_layer[0][first + k];
            single_layer[1][k] += (panel->load[k] - sum->own_load) * sum->rings.single_layer[1][first + k];
        }
        if (sum->query.with_double_layer) {
            add_double_layer(sum, panel, first);
        }
    }
    for (size_t k = 0; k < SESSILE_PANEL_POINTS; k++) {
        sum->layers->single_layer[0] += single_layer[0][k];
        sum->layers->single_layer[1] += single_layer[1][k];
    }
    sum->waiting = 0;
}

static void add_panel(Sum *sum, const SessileBemPanel *panel) {
    const size_t first = sum->waiting * SESSILE_PANEL_POINTS;
    memcpy(&sum->rings.r[first], panel->r, sizeof panel->r);
    memcpy(&sum->rings.z[first], panel->z, sizeof panel->z);
    memcpy(&sum->rings.normal_r[first], panel->normal_r, sizeof panel->normal_r);
    memcpy(&sum->rings.normal_z[first], panel->normal_z, sizeof panel->normal_z);
    sum->batch[sum->waiting++] = panel;
    if (sum->waiting == BATCH) {
        flush(sum);
    }
}

static void add_piece(Sum *sum, size_t element, double from, double to, const SessileGaussPoint *rule,
                      bool crowded) {
    SessileBemPanel *panel = &sum->pieces[sum->waiting];
    lay_panel(sum->quadrature, element, from, to, rule, crowded, panel);
    add_panel(sum, panel);
}

static bool is_clear(SessilePoint middle, double length, SessilePoint singularity) {
    const double dr = middle.r - singularity.r;
    const double dz = middle.z - singularity.z;
    return dr * dr + dz * dz >= clearance * clearance * length * length;
}

/* The image is never nearer than the target, so it matters only to a piece that ends at the target. */
static void add_near(Sum *sum, size_t element, double from, double to, int halvings) {
    const SessileContour *curve = sum->quadrature->curve;
    const SessilePoint target = sum->query.target;
    const double half = 0.5 * (from + to);
    const double length = fabs(to - from) * curve->chord[element];
    const bool touches = (double)element + from == (double)sum->node;
    const bool last = halvings == MAX_HALVINGS;
    if (touches && (last || !sum->query.has_wall || clearance * length <= 2.0 * target.z)) {
        add_piece(sum, element, from, to, sessile_gauss8, true);
        add_piece(sum, element, from, to, sessile_gauss8 + SESSILE_PANEL_POINTS, true);
    } else if (!touches && (last || is_clear(sessile_contour_point(curve, element, half), length, target))) {
        add_piece(sum, element, from, to, sessile_gauss4, false);
    } else {
        add_near(sum, element, from, half, halvings + 1);
        add_near(sum, element, half, to, halvings + 1);
    }
}

void sessile_bem_quadrature_layers(const SessileQuadrature *quadrature, size_t node, bool with_double_layer,
                                   SessileLayers *layers) {
    const SessileContour *curve = quadrature->curve;
    const size_t count = curve->nodes.count;
    const double *load = &quadrature->load.weight[node];
    Sum sum = {
        .quadrature = quadrature,
        .node = node,
        .query = {{curve->nodes.r[node], curve->nodes.z[node]}, quadrature->has_wall, with_double_layer},
        .own_load = (load[0] + 4.0 * load[1] + load[2]) / 6.0,
        .layers = layers};
    layers->single_layer[0] = layers->single_layer[1] = 0.0;
    for (size_t k = 0; with_double_layer && k < 4; k++) {
        memset(layers->double_layer[k / 2][k % 2], 0, (count + 2) * sizeof(double));
    }
    for (size_t e = 0; e + 1 < count; e++) {
        if (is_clear(quadrature->middles[e], curve->chord[e], sum.query.target)) {
            add_panel(&sum, &quadrature->panels[e]);
        } else {
            add_near(&sum, e, e < node ? 1.0 : 0.0, e < node ? 0.0 : 1.0, 0);
        }
    }
    if (sum.waiting > 0) {
        flush(&sum);
    }
}
