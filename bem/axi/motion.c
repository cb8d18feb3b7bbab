#include "bem/axi/motion.h"

#include <math.h>

bool sessile_bem_motion_create(SessileBemMotion *motion, const SessileCase *setup, double fineness,
                               SessileError *error) {
    motion->has_wall = setup->has_wall;
    motion->wall = setup->wall;
    motion->viscosity_ratio = setup->drop.viscosity_ratio;
    motion->bond = setup->drop.bond;
    motion->spacing = (SessileBemSpacing){fineness, setup->has_wall ? setup->wall.xi : 0.0};
    motion->evaluations = 0;
    motion->flow = sessile_bem_flow_create(setup->drop.viscosity_ratio, setup->has_wall, error);
    motion->pattern = setup->has_wall ? sessile_pattern_create(&setup->wall, error) : NULL;
    return motion->flow != NULL && (motion->pattern != NULL || !setup->has_wall);
}

void sessile_bem_motion_free(SessileBemMotion *motion) {
    sessile_bem_flow_free(motion->flow);
    sessile_pattern_free(motion->pattern);
    motion->flow = NULL;
    motion->pattern = NULL;
}

/* A ripple of wave number k decays at the rate (k^2 - dPi/dz) times its mobility. In the open that mobility
 * is lambda / (2 (1 + lambda) k), and the nodes' shortest ripple has k^2 / k = 8 / (pi chord). On a film of
 * thickness z, it is at most 0.097 z at lambda = 1, and goes as lambda, or its cube root, on either side. */
double sessile_bem_motion_stiffness(const SessileBemMotion *motion) {
    const SessileContour *curve = &motion->curve;
    const double ratio = motion->viscosity_ratio;
    const double open = 0.5 * ratio / (1.0 + ratio);
    const double film = 0.2 * ratio / (1.0 + cbrt(ratio * ratio));
    double fastest = 0.0;
    for (size_t e = 0; e + 1 < curve->nodes.count; e++) {
        double rate = open * 8.0 / (M_PI * curve->chord[e]);
        if (motion->has_wall) {
            const double z = fmin(curve->nodes.z[e], curve->nodes.z[e + 1]);
            SessileWetting local = motion->wall;
            SessileError ignored; /* sessile_bem_motion_rate reports it */
            sessile_pattern_angle(motion->pattern, curve->nodes.r[e], 0.0, &local.angle, &ignored);
            rate += film * z * fabs(sessile_wetting_slope(&local, z));
        }
        fastest = fmax(fastest, rate);
    }
    return 1.3 * fastest + open * fabs(motion->bond);
}

static bool is_drop(const SessileBemNodes *nodes, bool has_wall) {
    const size_t last = nodes->count - 1;
    for (size_t i = 0; i <= last; i++) {
        const bool off_axis = i == 0 || i == last || nodes->r[i] > 0.0;
        if (!off_axis || !isfinite(nodes->r[i] + nodes->z[i]) || (has_wall && nodes->z[i] <= 0.0)) {
            return false;
        }
    }
    return nodes->z[0] > nodes->z[last];
}

/* kappa + Pi + Bo z */
static bool find_load(SessileBemMotion *motion, double *load) {
    const SessileContour *curve = &motion->curve;
    for (size_t i = 0; i < curve->nodes.count; i++) {
        load[i] = curve->curvature[i] + motion->bond * curve->nodes.z[i];
        if (motion->has_wall) {
            double amplitude;
            if (!sessile_pattern_amplitude(motion->pattern, curve->nodes.r[i], 0.0, &amplitude,
                                           &motion->fault)) {
                return false;
            }
            load[i] += sessile_wetting_pressure(&motion->wall, amplitude, curve->nodes.z[i]);
        }
        if (!isfinite(load[i])) {
            return false;
        }
    }
    return true;
}

/* The nodes slide at a rate that is well within the stiffness, and so costs no steps. */
bool sessile_bem_motion_rate(SessileBemMotion *motion, const SessileBemNodes *nodes, SessileBemNodes *rate) {
    motion->fault.status = SESSILE_OK;
    if (!is_drop(nodes, motion->has_wall)) {
        return false;
    }
    const SessileContour *curve = &motion->curve;
    double load[SESSILE_BEM_MAX_NODES], shift[SESSILE_BEM_MAX_NODES];
    sessile_contour_fit(&motion->curve, nodes);
    if (!find_load(motion, load)) {
        return false;
    }
    sessile_bem_flow_solve(motion->flow, curve, load, rate);
    sessile_bem_spacing_measure(&motion->spacing, curve, shift);
    motion->evaluations++;
    const double sliding = 0.3 * sessile_bem_motion_stiffness(motion);
    double sum = 0.0;
    for (size_t i = 0; i < nodes->count; i++) {
        const double n_r = curve->normal.r[i];
        const double n_z = curve->normal.z[i];
        const double outward = rate->r[i] * n_r + rate->z[i] * n_z;
        rate->r[i] = outward * n_r + sliding * shift[i] * n_z;
        rate->z[i] = outward * n_z - sliding * shift[i] * n_r;
        sum += rate->r[i] + rate->z[i];
    }
    return isfinite(sum);
}
