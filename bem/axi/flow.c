/* At lambda = 1 the velocity is the single layer. Otherwise the unknowns are the weights of its splines, r
 * then z, and the equation is collocated at the nodes. */
#include "bem/axi/flow.h"

#include <math.h>
#include <stdlib.h>

#include "bem/axi/krylov.h"
#include "bem/axi/quadrature.h"

struct SessileBemFlow {
    double ratio;
    bool has_wall;
    SessileQuadrature quadrature;
    double flux[2][SESSILE_BEM_MAX_NODES + 2]; /* the mean of B_k n_i over the surface */
    SessileBemSystem system[];                 /* one; none at lambda = 1 */
};

SessileBemFlow *sessile_bem_flow_create(double viscosity_ratio, bool has_wall, SessileError *error) {
    const size_t more = viscosity_ratio == 1.0 ? 0 : sizeof(SessileBemSystem);
    SessileBemFlow *flow = sessile_allocate(1, sizeof *flow + more, error);
    if (flow != NULL) {
        flow->ratio = viscosity_ratio;
        flow->has_wall = has_wall;
    }
    return flow;
}

void sessile_bem_flow_free(SessileBemFlow *flow) {
    free(flow);
}

static void measure_flux(SessileBemFlow *flow, size_t count) {
    for (size_t k = 0; k < count + 2; k++) {
        flow->flux[0][k] = flow->flux[1][k] = 0.0;
    }
    double area = 0.0;
    for (size_t e = 0; e + 1 < count; e++) {
        const SessileBemPanel *panel = &flow->quadrature.panels[e];
        for (size_t q = 0; q < SESSILE_PANEL_POINTS; q++) {
            area += hypot(panel->normal_r[q], panel->normal_z[q]);
            for (size_t b = 0; b < 4; b++) {
                flow->flux[0][e + b] += panel->basis[q][b] * panel->normal_r[q];
                flow->flux[1][e + b] += panel->basis[q][b] * panel->normal_z[q];
            }
        }
    }
    for (size_t k = 0; k < count + 2; k++) {
        flow->flux[0][k] /= area;
        flow->flux[1][k] /= area;
    }
}

/* The equation of component j at a node. The double layer is singular in two limits, and both are treated.
 * - As lambda -> 0, for a drop that swells. Wielandt's deflation adds n times the mean of u . n, which is 0
 * in the exact solution, and so moves that eigenvalue from lambda to (1 + lambda) / 2.
 * - As lambda -> infinity, for a drop that translates. The integral of T_zjk n_k is -4 pi delta_zj, and the
 *   quadrature's error in it is taken off at the target, so that translation is exact. */
static void fill_row(SessileBemFlow *flow, const SessileContour *curve, size_t node, size_t j,
                     SessileLayers *layers) {
    const size_t count = curve->nodes.count;
    const double contrast = (1.0 - flow->ratio) / (8.0 * M_PI);
    const double normal = j == 0 ? curve->normal.r[node] : curve->normal.z[node];
    const double deflation = 0.5 * fmax(1.0 - flow->ratio, 0.0) * normal;
    double excess = j == 1 ? 4.0 * M_PI : 0.0;
    for (size_t k = 0; k < count + 2; k++) {
        excess += layers->double_layer[j][1][k];
    }
    for (size_t i = 0; i < 2; i++) {
        double *terms = layers->double_layer[j][i];
        for (size_t k = 0; k < count + 2; k++) {
            terms[k] = deflation * flow->flux[i][k] - contrast * terms[k];
        }
        const double own = (i == j ? 0.5 * (1.0 + flow->ratio) : 0.0) + (i == 1 ? contrast * excess : 0.0);
        terms[node] += own / 6.0;
        terms[node + 1] += own * 4.0 / 6.0;
        terms[node + 2] += own / 6.0;
        const SessileParity parity = i == 0 ? SESSILE_ODD : SESSILE_EVEN;
        terms[2] += (double)parity * terms[0];
        terms[count - 1] += (double)parity * terms[count + 1];
        double *row = &flow->system->matrix[(j * count + node) * 2 * count + i * count];
        const bool on_axis = j == 0 && (node == 0 || node + 1 == count); /* there u_r = 0 */
        for (size_t k = 0; k < count; k++) {
            row[k] = on_axis ? (double)(i == 0 && k == node) : terms[k + 1];
        }
    }
}

static void solve_double_layer(SessileBemFlow *flow, size_t count, SessileBemNodes *velocity) {
    sessile_bem_system_solve(flow->system, count);
    for (size_t i = 0; i < count; i++) {
        const size_t before = i > 0 ? i - 1 : 1;
        const size_t after = i + 1 < count ? i + 1 : before;
        const double *r = flow->system->values;
        const double *z = flow->system->values + count;
        velocity->r[i] = before == after ? 0.0 : (r[before] + 4.0 * r[i] + r[after]) / 6.0;
        velocity->z[i] = (z[before] + 4.0 * z[i] + z[after]) / 6.0;
    }
}

void sessile_bem_flow_solve(SessileBemFlow *flow, const SessileContour *curve, const double *load,
                            SessileBemNodes *velocity) {
    const size_t count = curve->nodes.count;
    const bool with_double_layer = flow->ratio != 1.0;
    const double mobility = -flow->ratio / (8.0 * M_PI);
    double *along_r = with_double_layer ? flow->system->values : velocity->r;
    double *along_z = with_double_layer ? flow->system->values + count : velocity->z;
    velocity->count = count;
    sessile_bem_quadrature_prepare(&flow->quadrature, curve, load, flow->has_wall);
    if (with_double_layer) {
        measure_flux(flow, count);
    }
#pragma omp parallel for schedule(dynamic, 4)
    for (size_t node = 0; node < count; node++) {
        SessileLayers layers;
        sessile_bem_quadrature_layers(&flow->quadrature, node, with_double_layer, &layers);
        along_r[node] = node == 0 || node + 1 == count ? 0.0 : mobility * layers.single_layer[0];
        along_z[node] = mobility * layers.single_layer[1];
        for (size_t j = 0; with_double_layer && j < 2; j++) {
            fill_row(flow, curve, node, j, &layers);
        }
    }
    if (with_double_layer) {
        solve_double_layer(flow, count, velocity);
    }
}
