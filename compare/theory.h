/* Closed-form results for a drop in an unbounded fluid of the same density, in R0 and t_mu = mu_in R0/sigma.
 * `ratio` is mu_in/mu_out, `capillary` is mu_out shear_rate R0/sigma, `reynolds` is rho sigma R0/mu_in^2. */
#ifndef SESSILE_COMPARE_THEORY_H
#define SESSILE_COMPARE_THEORY_H

#include "core/result.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Taylor's steady deformation in shear, to first order in the capillary number. */
double sessile_taylor_deformation(double capillary, double ratio);

/* The deformation at a time after a sphere was put in the shear. */
double sessile_taylor_transient(double capillary, double ratio, double time);

/* The time constant with which a small ellipsoidal deformation decays in Stokes flow. */
double sessile_relaxation_time(double ratio);

/* Hadamard and Rybczynski's velocity under a body force, for bond = delta_rho g R0^2/sigma. */
double sessile_settling_velocity(double bond, double ratio);

/* An amplitude that goes as exp(-decay_rate t) cos(frequency t + phase). */
typedef struct {
    double frequency; /* angular */
    double decay_rate;
} SessileOscillation;

/* Lamb's angular frequency of the inviscid mode of a degree; 2 is the ellipsoidal one. */
double sessile_lamb_frequency(int degree, double reynolds);

/* The same mode with both viscosities: the root of the full dispersion relation that continues Lamb's. Fails
 * where the mode is too damped to oscillate. */
bool sessile_viscous_oscillation(int degree, double reynolds, double ratio, SessileOscillation *mode,
                                 SessileError *error);

#ifdef __cplusplus
}
#endif

#endif
