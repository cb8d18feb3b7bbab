#include "compare/theory.h"

#include <complex.h>
#include <math.h>

double sessile_taylor_deformation(double capillary, double ratio) {
    return capillary * (19.0 * ratio + 16.0) / (16.0 * ratio + 16.0);
}

double sessile_taylor_transient(double capillary, double ratio, double time) {
    return -sessile_taylor_deformation(capillary, ratio) * expm1(-time / sessile_relaxation_time(ratio));
}

/* Here and below, mu_out R0/sigma is t_mu/ratio. */
double sessile_relaxation_time(double ratio) {
    return (2.0 * ratio + 3.0) * (19.0 * ratio + 16.0) / (40.0 * (ratio + 1.0)) / ratio;
}

double sessile_settling_velocity(double bond, double ratio) {
    return 2.0 / 3.0 * bond * ratio * (ratio + 1.0) / (3.0 * ratio + 2.0);
}

double sessile_lamb_frequency(int degree, double reynolds) {
    const double l = degree;
    return sqrt(l * (l - 1.0) * (l + 1.0) * (l + 2.0) / ((2.0 * l + 1.0) * reynolds));
}

/* q i_{l+1}(q)/i_l(q) for the modified spherical Bessel functions, by its continued fraction. */
static double complex inner_bessel_ratio(int degree, double complex q) {
    double complex ratio = 0.0;
    for (int n = degree + 40 + (int)fmin(cabs(q), 1e5); n >= degree; n--) {
        ratio = q * q / (2.0 * n + 3.0 + ratio);
    }
    return ratio;
}

/* q k_{l-1}(q)/k_l(q), by upward recurrence. */
static double complex outer_bessel_ratio(int degree, double complex q) {
    double complex ratio = q;
    for (int n = 0; n < degree; n++) {
        ratio = q * q / (2.0 * n + 1.0 + ratio);
    }
    return ratio;
}

/* A mode exp(s t) has r u_r = F(r) P_l(cos theta), with q^2 = rho s/mu in each fluid and
 *     F = (1 - B) r^l + B i_l(q r)/i_l(q) inside,    F = (1 - D) r^-(l+1) + D k_l(q r)/k_l(q) outside.
 * The tangential velocity is continuous if both have the same slope V = F'(1), and the shear stress if
 *     rho s (B - D) + 2 (mu_in - mu_out) (l (l + 1) - 1 - V) = 0.
 * Returns what is left of the balance of normal stress and surface tension. */
static double complex dispersion(int degree, double density, double ratio, double complex s) {
    const double l = degree;
    const double jump = 2.0 * (1.0 - 1.0 / ratio);
    const double complex inertia = density * s;
    const double complex inner = 1.0 / inner_bessel_ratio(degree, csqrt(inertia));
    const double complex outer = 1.0 / outer_bessel_ratio(degree, csqrt(inertia * ratio));
    const double complex slope = (inertia * (l * inner - (l + 1.0) * outer) - jump * (l * (l + 1.0) - 1.0)) /
                                 (inertia * (inner + outer) - jump);
    const double complex b = (slope - l) * inner;
    const double complex d = -(slope + l + 1.0) * outer;
    return s * (inertia * ((1.0 - b) / l + (1.0 - d) / (l + 1.0)) + jump * (slope - 1.0)) +
           (l - 1.0) * (l + 2.0);
}

/* Newton's method on s/omega_Lamb. GSL has no root finder for complex functions. */
static bool refine_root(int degree, double reynolds, double ratio, double complex *root) {
    const double lamb = sessile_lamb_frequency(degree, reynolds);
    const double step = 1e-6;
    for (int iteration = 0; iteration < 50; iteration++) {
        const double complex value = dispersion(degree, reynolds, ratio, lamb * *root);
        const double complex beside = dispersion(degree, reynolds, ratio, lamb * (*root + step));
        const double complex change = step * value / (beside - value);
        *root -= change;
        if (cabs(change) < 1e-11) {
            return true;
        }
    }
    return false;
}

bool sessile_viscous_oscillation(int degree, double reynolds, double ratio, SessileOscillation *mode,
                                 SessileError *error) {
    if (degree < 2 || !(reynolds > 0.0) || !(ratio > 0.0)) {
        return SESSILE_REFUSE(error, "an oscillation needs a degree of 2 or more, and a positive Reynolds "
                                     "number and viscosity ratio");
    }
    double complex root = I;
    bool found = true;
    for (int doublings = 16; doublings >= 0 && found; doublings--) { /* from almost no viscosity */
        found = refine_root(degree, ldexp(reynolds, doublings), ratio, &root);
    }
    if (!found || cimag(root) < -0.25 * creal(root)) {
        return SESSILE_FAIL(error,
                            "at Re = %g and a viscosity ratio of %g, mode %d is too damped to oscillate",
                            reynolds, ratio, degree);
    }
    const double lamb = sessile_lamb_frequency(degree, reynolds);
    *mode = (SessileOscillation){.frequency = lamb * cimag(root), .decay_rate = -lamb * creal(root)};
    return true;
}
