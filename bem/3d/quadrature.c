#include "bem/3d/quadrature.h"

static const double widest = 3.0;
static const double rules_per_octave = 2.0;

/* Adds the rings between a target and a pole. Their integrals go as d log d in the distance d from the
 * target, so Gauss's points t are mapped to t^2 / (t + bend), which is even further away. */
static bool add_rings(SessileBem3dRings *rings, double target, double pole, size_t degree, double folds,
                      SessileError *error) {
    const double bend = 0.25;
    const double span = (pole - target) * (1.0 + bend);
    const size_t count = (size_t)ceil(0.36 * (double)degree * fabs(pole - target) + 0.55 * folds);
    double *theta = rings->theta + rings->count, *weight = rings->weight + rings->count;
    if (!sessile_bem3d_gauss(count, theta, weight, error)) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        const double share = theta[i] / (theta[i] + bend);
        theta[i] = target + span * theta[i] * share;
        weight[i] *= fabs(span) * share * (2.0 - share) * sin(theta[i]);
    }
    rings->count += count;
    return true;
}

/* The midpoint rule, or Gauss's rule in s with the angle width sinh(s), whichever needs fewer points. Each
 * needs some for the singularity, to gain `folds` factors of e, and some for the shortest wave. Near rings
 * have small weights, and so need less accuracy. */
static bool make_rule(SessileBem3dRingRule *rule, SessileBem3dSize size, double width, double folds,
                      SessileError *error) {
    const double frequency = (double)sessile_bem3d_order(size) + 2.0;
    const double reach = asinh(M_PI / width);
    const double singular = (folds + 0.5 * log(fmin(width, 1.0))) / (2.0 * asinh(0.5 * M_PI / reach));
    const double graded = fmax(singular, 0.6 * singular + 0.9 * frequency * sqrt(reach + 1.5));
    const double even = frequency + 0.8 * folds / width;
    rule->count = (size_t)ceil(0.5 * fmin(graded, even));
    double places[2 * SESSILE_BEM3D_MAX_PAIRS], weights[2 * SESSILE_BEM3D_MAX_PAIRS];
    if (!sessile_bem3d_gauss(2 * rule->count, places, weights, error)) {
        return false;
    }
    for (size_t i = 0; i < rule->count; i++) {
        double angle = M_PI * ((double)i + 0.5) / (double)rule->count;
        rule->weight[i] = M_PI / (double)rule->count;
        if (graded < even) {
            const double s = reach * (1.0 - 2.0 * places[i]);
            angle = width * sinh(s);
            rule->weight[i] = 2.0 * reach * weights[i] * width * cosh(s);
        }
        sessile_bem3d_waves(size.waves, angle, rule->waves + i * size.waves);
    }
    return true;
}

static double level_of(double width) {
    return ceil(rules_per_octave * log2(widest / width));
}

/* The integrands are bounded, so a patch of the size sqrt(accuracy) about the target need not be resolved. */
bool sessile_bem3d_quadrature_prepare(SessileBem3dQuadrature *quadrature, SessileBem3dSize size,
                                      double accuracy, SessileError *error) {
    const double folds = -log(accuracy);
    bool fine = sessile_bem3d_grid_prepare(&quadrature->targets, size, 1, error);
    for (size_t row = 0; fine && row <= size.degree; row++) {
        SessileBem3dRings *rings = &quadrature->rings[row];
        const double target = quadrature->targets.theta[row];
        rings->count = 0;
        fine = add_rings(rings, target, 0.0, size.degree, folds, error) &&
               add_rings(rings, target, M_PI, size.degree, folds, error);
    }
    quadrature->rule_count = 1 + (size_t)level_of(sqrt(accuracy));
    for (size_t k = 0; fine && k < quadrature->rule_count; k++) {
        fine = make_rule(&quadrature->rules[k], size, widest * exp2(-(double)k / rules_per_octave), folds,
                         error);
    }
    return fine;
}

const SessileBem3dRingRule *sessile_bem3d_quadrature_rule(const SessileBem3dQuadrature *quadrature,
                                                          double width) {
    return &quadrature->rules[(size_t)fmax(0.0, fmin(level_of(width), (double)(quadrature->rule_count - 1)))];
}
