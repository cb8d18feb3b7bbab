#include "compare/convergence.h"

#include <math.h>

#include <gsl/gsl_fit.h>
#include <gsl/gsl_statistics_double.h>

/* Roache's factor of safety for an order that was observed on three grids. */
static const double safety = 1.25;

/* An error is at its floor once it falls at less than this share of its best rate so far. */
static const double floor_rate = 1.0 / 3;

/* Changes under this share of all the values' range are noise. */
static const double noise_share = 0.02;

/* (h0^p - h1^p) / (h1^p - h2^p), which rises with p. */
static double ratio_of_changes(const double *h, double p) {
    return expm1(p * log(h[0] / h[1])) / -expm1(p * log(h[2] / h[1]));
}

/* The p with which f = limit + C h^p passes through three points, or NAN if no positive one does. */
static double order_through(const double *h, const double *f) {
    const double ratio = (f[0] - f[1]) / (f[1] - f[2]);
    double low = 1e-3, high = 64;
    if (!(ratio > ratio_of_changes(h, low) && ratio < ratio_of_changes(h, high))) {
        return NAN;
    }
    while (high - low > 1e-13) {
        const double middle = (low + high) / 2;
        *(ratio_of_changes(h, middle) < ratio ? &low : &high) = middle;
    }
    return low;
}

static bool changes_direction(const double *values, size_t count, double noise) {
    bool rises = false, falls = false;
    for (size_t k = 1; k < count; k++) {
        rises = rises || values[k] - values[k - 1] > noise;
        falls = falls || values[k - 1] - values[k] > noise;
    }
    return rises && falls;
}

static SessileConvergence of_value(const double *steps, const double *values, size_t count) {
    const double *h = steps + count - 3, *f = values + count - 3;
    const double range = gsl_stats_max(values, 1, count) - gsl_stats_min(values, 1, count);
    const double noise = noise_share * range + 1e-13 * fabs(f[2]);
    const double p = range > 1e-13 * fabs(f[2]) ? order_through(h, f) : NAN;
    SessileConvergence found = {.order = p, .finest_order = p, .coefficient = NAN, .limit = NAN};
    if (isfinite(p)) {
        const double correction = (f[2] - f[1]) / expm1(p * log(h[1] / h[2]));
        found.trend =
            changes_direction(values, count, 0) ? SESSILE_TREND_NOT_MONOTONE : SESSILE_TREND_MONOTONE;
        found.limit = f[2] + correction;
        found.coefficient = -correction / pow(h[2], p);
        found.uncertainty = safety * fabs(correction);
    } else if (fabs(f[2] - f[1]) <= noise) {
        found.trend = SESSILE_TREND_FLOOR;
        found.limit = f[2];
        found.uncertainty = safety * fabs(f[2] - f[1]);
    } else {
        found.trend = changes_direction(f, 3, 0) ? SESSILE_TREND_NOT_MONOTONE : SESSILE_TREND_DIVERGING;
        found.uncertainty = NAN;
    }
    return found;
}

static double local_order(const double *steps, const double *errors, size_t k) {
    return log(errors[k - 1] / errors[k]) / log(steps[k - 1] / steps[k]);
}

/* Leaves out the finest points for as long as they add little, or nothing, to the fall. */
static size_t points_above_floor(const double *steps, const double *errors, size_t count) {
    while (count > 2) {
        double best = 0;
        for (size_t k = 1; k + 1 < count; k++) {
            best = fmax(best, local_order(steps, errors, k));
        }
        if (best == 0 ||
            (errors[count - 1] > 0 && local_order(steps, errors, count - 1) >= floor_rate * best)) {
            break;
        }
        count--;
    }
    return count;
}

static void fit_power(const double *steps, const double *errors, SessileConvergence *found) {
    double x[SESSILE_MAX_POINTS], y[SESSILE_MAX_POINTS], intercept, unused[4];
    for (size_t k = 0; k < found->fitted; k++) {
        x[k] = log(steps[k]);
        y[k] = log(errors[k]);
    }
    gsl_fit_linear(x, 1, y, 1, found->fitted, &intercept, &found->order, unused, unused + 1, unused + 2,
                   unused + 3);
    found->coefficient = exp(intercept);
}

static SessileTrend trend_of_error(const double *errors, size_t count, const SessileConvergence *found) {
    const double lowest = gsl_stats_min(errors, 1, count), highest = gsl_stats_max(errors, 1, count);
    if (highest <= 1.1 * lowest) {
        return SESSILE_TREND_FLOOR;
    }
    if (changes_direction(errors, found->fitted, 0) ||
        (found->order > 0 && errors[count - 1] > 1.5 * lowest)) {
        return SESSILE_TREND_NOT_MONOTONE;
    }
    if (!(found->order > 0)) {
        return SESSILE_TREND_DIVERGING;
    }
    return found->fitted < count ? SESSILE_TREND_FLOOR : SESSILE_TREND_MONOTONE;
}

static SessileConvergence of_error(const double *steps, const double *errors, size_t count) {
    SessileConvergence found = of_value(steps, errors, count);
    found.fitted = points_above_floor(steps, errors, count);
    fit_power(steps, errors, &found);
    found.trend = trend_of_error(errors, count, &found);
    if (found.trend == SESSILE_TREND_FLOOR && isnan(found.limit)) {
        found.limit = errors[count - 1];
        found.uncertainty = safety * fabs(errors[count - 1] - errors[count - 2]);
    }
    if (found.limit < 0) {
        found.limit = 0;
        found.uncertainty = safety * errors[count - 1];
    }
    return found;
}

SessileConvergence sessile_convergence_of(const double *steps, const double *values, size_t count,
                                          bool is_error) {
    SessileConvergence found = {
        .order = NAN, .finest_order = NAN, .coefficient = NAN, .limit = NAN, .uncertainty = NAN, .gci = NAN};
    if (count >= 3 && count <= SESSILE_MAX_POINTS) {
        found = is_error ? of_error(steps, values, count) : of_value(steps, values, count);
        /* The distance of the finest run from itself is 0, or a rounding error. */
        const double finest = fabs(values[count - 1]);
        found.gci = finest > 1e-9 * fabs(values[count - 2]) ? found.uncertainty / finest : NAN;
    }
    return found;
}

const char *sessile_trend_name(SessileTrend trend) {
    static const char *const names[] = {[SESSILE_TREND_TOO_FEW] = "too few points for an order",
                                        [SESSILE_TREND_MONOTONE] = "monotone",
                                        [SESSILE_TREND_FLOOR] = "has reached a floor",
                                        [SESSILE_TREND_NOT_MONOTONE] = "not monotone",
                                        [SESSILE_TREND_DIVERGING] = "not converging"};
    return names[trend];
}
