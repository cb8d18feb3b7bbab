#include "compare/metrics/fit.h"

#include <math.h>

#include <gsl/gsl_blas.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_multifit.h>
#include <gsl/gsl_multifit_nlinear.h>
#include <gsl/gsl_statistics_double.h>

#include "compare/metrics/coverage.h"

/* The parameters, for times scaled to 0..1 and values to mean 0 and variance 1. A decay has the first three.
 */
enum {
    LIMIT,
    RATE,
    COSINE,
    SINE,
    FREQUENCY,
    OSCILLATION_PARAMETERS,
    DECAY_PARAMETERS = SINE
};

static const double worst_residual = 0.3;

typedef struct {
    SessileCurve curve;
    double span, mean, deviation;
    size_t parameters;
} Problem;

static double scaled_time(const Problem *problem, size_t i) {
    return (problem->curve.times[i] - problem->curve.times[0]) / problem->span;
}

static double scaled_value(const Problem *problem, size_t i) {
    return (problem->curve.values[i] - problem->mean) / problem->deviation;
}

/* Either model solves a linear differential equation. Integrated, with S1 = int y dt and S2 = int S1 dt,
 *     y = c0 + c1 t - rate S1,    or    y = c0 + c1 t - 2 rate S1 + c3 t^2 - (rate^2 + frequency^2) S2,
 * so that a linear regression finds the rates with no first guess. */
static bool regress(const Problem *problem, gsl_matrix *terms, gsl_vector *values, double guess[]) {
    double once = 0.0;
    double twice = 0.0;
    for (size_t i = 0; i < problem->curve.count; i++) {
        const double t = scaled_time(problem, i);
        if (i > 0) {
            const double step = t - scaled_time(problem, i - 1);
            const double gain = 0.5 * step * (scaled_value(problem, i) + scaled_value(problem, i - 1));
            twice += step * (once + 0.5 * gain);
            once += gain;
        }
        const double row[OSCILLATION_PARAMETERS] = {1.0, t, once, t * t, twice};
        const gsl_vector_const_view view = gsl_vector_const_view_array(row, problem->parameters);
        gsl_matrix_set_row(terms, i, &view.vector);
        gsl_vector_set(values, i, scaled_value(problem, i));
    }
    double c[OSCILLATION_PARAMETERS] = {0};
    double covariance[OSCILLATION_PARAMETERS * OSCILLATION_PARAMETERS];
    gsl_vector_view c_view = gsl_vector_view_array(c, problem->parameters);
    gsl_matrix_view covariance_view =
        gsl_matrix_view_array(covariance, problem->parameters, problem->parameters);
    gsl_multifit_linear_workspace *work =
        gsl_multifit_linear_alloc(problem->curve.count, problem->parameters);
    double misfit = 0.0;
    const bool solved =
        work != NULL && gsl_multifit_linear(terms, values, &c_view.vector, &covariance_view.matrix, &misfit,
                                            work) == GSL_SUCCESS;
    gsl_multifit_linear_free(work);
    const bool decay = problem->parameters == DECAY_PARAMETERS;
    guess[RATE] = decay ? -c[2] : -0.5 * c[2];
    guess[FREQUENCY] = decay ? 0.0 : sqrt(-c[4] - guess[RATE] * guess[RATE]);
    guess[LIMIT] = decay ? -c[1] / c[2] : -2.0 * c[3] / c[4];
    guess[COSINE] = c[0] - guess[LIMIT];
    guess[SINE] = decay ? 0.0 : (c[1] + c[2] * c[0] + guess[RATE] * guess[COSINE]) / guess[FREQUENCY];
    return solved && isfinite(guess[LIMIT] + guess[SINE]);
}

static bool first_guess(const Problem *problem, double guess[]) {
    gsl_matrix *terms = gsl_matrix_alloc(problem->curve.count, problem->parameters);
    gsl_vector *values = gsl_vector_alloc(problem->curve.count);
    const bool found = terms != NULL && values != NULL && regress(problem, terms, values, guess);
    gsl_matrix_free(terms);
    gsl_vector_free(values);
    return found;
}

static int misfits(const gsl_vector *parameters, void *context, gsl_vector *misfit) {
    const Problem *problem = context;
    double p[OSCILLATION_PARAMETERS] = {0};
    for (size_t k = 0; k < problem->parameters; k++) {
        p[k] = gsl_vector_get(parameters, k);
    }
    for (size_t i = 0; i < problem->curve.count; i++) {
        const double t = scaled_time(problem, i);
        const double wave = p[COSINE] * cos(p[FREQUENCY] * t) + p[SINE] * sin(p[FREQUENCY] * t);
        gsl_vector_set(misfit, i, p[LIMIT] + exp(-p[RATE] * t) * wave - scaled_value(problem, i));
    }
    return GSL_SUCCESS;
}

/* Levenberg-Marquardt. Returns the root mean square misfit; or NaN. */
static double polish(Problem *problem, double p[]) {
    const size_t count = problem->curve.count;
    const gsl_multifit_nlinear_parameters settings = gsl_multifit_nlinear_default_parameters();
    gsl_multifit_nlinear_workspace *work =
        gsl_multifit_nlinear_alloc(gsl_multifit_nlinear_trust, &settings, count, problem->parameters);
    if (work == NULL) {
        return NAN;
    }
    gsl_multifit_nlinear_fdf model = {.f = misfits, .n = count, .p = problem->parameters, .params = problem};
    gsl_vector_view view = gsl_vector_view_array(p, problem->parameters);
    double residual = NAN;
    if (gsl_multifit_nlinear_init(&view.vector, &model, work) == GSL_SUCCESS) {
        int reason = 0; /* the residual judges the fit: an exact first guess counts as "no progress" */
        gsl_multifit_nlinear_driver(200, 1e-12, 1e-12, 0.0, NULL, NULL, &reason, work);
        gsl_vector_memcpy(&view.vector, gsl_multifit_nlinear_position(work));
        residual = gsl_blas_dnrm2(gsl_multifit_nlinear_residual(work)) / sqrt((double)count);
    }
    gsl_multifit_nlinear_free(work);
    return residual;
}

static bool fit_model(SessileCurve curve, size_t parameters, const char *model, SessileFit *fit,
                      SessileError *error) {
    if (curve.count < 2 * parameters) {
        return SESSILE_FAIL(error, "fitting %s takes %zu points, and there are %zu", model, 2 * parameters,
                            curve.count);
    }
    Problem problem = {curve, curve.times[curve.count - 1] - curve.times[0],
                       gsl_stats_mean(curve.values, 1, curve.count),
                       gsl_stats_sd(curve.values, 1, curve.count), parameters};
    if (!isnormal(problem.deviation)) {
        return SESSILE_FAIL(error, "cannot fit %s to a curve that is constant or has a NaN", model);
    }
    double p[OSCILLATION_PARAMETERS] = {0};
    gsl_error_handler_t *handler = gsl_set_error_handler_off();
    const double residual = first_guess(&problem, p) ? polish(&problem, p) : NAN;
    gsl_set_error_handler(handler);
    if (!(residual <= worst_residual) ||
        !(parameters == DECAY_PARAMETERS ? p[RATE] > 0.0 : p[FREQUENCY] > 1.0)) {
        return SESSILE_FAIL(error, "the curve from t = %g to %g is not %s", curve.times[0],
                            curve.times[curve.count - 1], model);
    }
    *fit = (SessileFit){.mode = {p[FREQUENCY] / problem.span, p[RATE] / problem.span},
                        .limit = problem.mean + problem.deviation * p[LIMIT],
                        .residual = residual};
    return true;
}

bool sessile_fit_decay(SessileCurve curve, SessileWindow window, SessileFit *fit, SessileError *error) {
    return fit_model(sessile_curve_within(curve, window), DECAY_PARAMETERS, "an exponential decay", fit,
                     error);
}

bool sessile_fit_oscillation(SessileCurve curve, SessileWindow window, SessileFit *fit, SessileError *error) {
    return fit_model(sessile_curve_within(curve, window), OSCILLATION_PARAMETERS, "a damped oscillation", fit,
                     error);
}
