/* Theory against published limits, and fits against made-up curves. */
#include <math.h>
#include <stdlib.h>

#include "compare/metrics/fit.h"
#include "tests/support/check.h"

enum {
    POINTS = 300
};

static void closed_forms_have_their_known_values(void **state) {
    (void)state;
    assert_near(sessile_taylor_deformation(0.05, 1.0), 0.05 * 35.0 / 32.0, 1e-15);
    assert_near(sessile_taylor_deformation(0.05, 0.0), 0.05, 1e-15); /* a bubble */
    assert_near(sessile_relaxation_time(1.0), 35.0 / 16.0, 1e-15);
    assert_near(sessile_relaxation_time(1e9), 19.0 / 20.0, 1e-8); /* a viscous globe in a void */
    assert_near(sessile_taylor_transient(0.05, 1.0, 35.0 / 16.0), 0.0546875 * (1.0 - exp(-1.0)), 1e-15);
    assert_near(sessile_settling_velocity(1.0, 1e9) / 1e9, 2.0 / 9.0, 1e-8); /* Stokes's solid sphere */
    assert_near(sessile_settling_velocity(1.0, 1e-9) / 1e-9, 1.0 / 3.0, 1e-8);
    assert_near(sessile_lamb_frequency(2, 100.0), sqrt(24.0 / 500.0), 1e-15);
}

/* Miller and Scriven's expansion for equal densities, with Marston's second-order term:
 *     frequency = w - alpha sqrt(w),    decay_rate = alpha sqrt(w) - 2 alpha^2 + gamma. */
static void the_dispersion_relation_tends_to_miller_and_scriven(void **state) {
    (void)state;
    const double reynolds = 1e14;
    const double ratios[] = {0.1, 1.0, 10.0};
    for (int degree = 2; degree <= 4; degree++) {
        for (size_t i = 0; i < 3; i++) {
            const double l = degree;
            const double inner = 1.0 / reynolds; /* kinematic viscosities */
            const double outer = inner / ratios[i];
            const double sum = sqrt(inner) + sqrt(outer);
            const double alpha = (2.0 * l + 1.0) * sqrt(inner * outer) / (2.0 * M_SQRT2 * sum);
            const double gamma = (2.0 * (l * l - 1.0) * inner * inner + 2.0 * l * (l + 2.0) * outer * outer +
                                  3.0 * inner * outer) /
                                 (2.0 * sum * sum);
            const double lamb = sessile_lamb_frequency(degree, reynolds);
            SessileOscillation mode;
            SessileError error;
            assert_succeeds(sessile_viscous_oscillation(degree, reynolds, ratios[i], &mode, &error), error);
            const double layer = alpha * sqrt(lamb);
            assert_near((lamb - mode.frequency) / layer, 1.0, 1e-4);
            assert_near((mode.decay_rate - layer) / (gamma - 2.0 * alpha * alpha), 1.0, 5e-3);
        }
    }
}

static void a_very_viscous_drop_does_not_oscillate(void **state) {
    (void)state;
    SessileOscillation mode;
    SessileError error;
    assert_succeeds(sessile_viscous_oscillation(2, 50.0, 1.0, &mode, &error), error);
    assert_between(mode.frequency / sessile_lamb_frequency(2, 50.0), 0.5, 1.0);
    assert_false(sessile_viscous_oscillation(2, 0.01, 1.0, &mode, &error));
    assert_contains(error.message, "too damped");
    assert_false(sessile_viscous_oscillation(1, 50.0, 1.0, &mode, &error));
}

typedef struct {
    double times[POINTS], values[POINTS];
} Samples;

/* Unevenly spaced, from t = 3 to 23. */
static SessileCurve sample(Samples *samples, SessileOscillation mode, double noise) {
    unsigned short seed[3] = {7, 8, 9};
    for (size_t i = 0; i < POINTS; i++) {
        const double t = 3.0 + 20.0 * ((double)i + 0.5 * erand48(seed)) / POINTS;
        samples->times[i] = t;
        samples->values[i] = 2.0 + 0.05 * exp(-mode.decay_rate * t) * cos(mode.frequency * t + 0.4) +
                             noise * (erand48(seed) - 0.5);
    }
    return (SessileCurve){POINTS, samples->times, samples->values};
}

static void fits_recover_a_decay_and_an_oscillation(void **state) {
    (void)state;
    const SessileOscillation modes[] = {{0.0, 0.02}, {0.0, 0.45}, {0.3, 0.1}, {1.0, 0.0}, {4.0, 0.2}};
    for (size_t i = 0; i < 10; i++) {
        const SessileOscillation mode = modes[i / 2];
        const double noise = i % 2 == 0 ? 0.0 : 1e-4;
        Samples samples;
        SessileFit fit;
        SessileError error;
        assert_succeeds((mode.frequency > 0.0 ? sessile_fit_oscillation : sessile_fit_decay)(
                            sample(&samples, mode, noise), sessile_window_all(), &fit, &error),
                        error);
        assert_near(fit.mode.frequency, mode.frequency, 1e-7 + 20.0 * noise);
        assert_near(fit.mode.decay_rate, mode.decay_rate, 1e-7 + 20.0 * noise);
        assert_near(fit.limit, 2.0, 1e-7 + 20.0 * noise);
    }
}

static void fits_keep_to_their_window_and_refuse_other_curves(void **state) {
    (void)state;
    Samples samples;
    SessileFit fit;
    SessileError error;
    const SessileCurve decay = sample(&samples, (SessileOscillation){0.0, 0.3}, 0.0);
    assert_false(sessile_fit_oscillation(decay, sessile_window_all(), &fit, &error));
    samples.values[0] = NAN;
    assert_false(sessile_fit_decay(decay, sessile_window_all(), &fit, &error));
    assert_false(sessile_fit_decay(decay, (SessileWindow){5.0, 5.1}, &fit, &error));
    assert_succeeds(sessile_fit_decay(decay, (SessileWindow){5.0, 15.0}, &fit, &error), error);
    assert_near(fit.mode.decay_rate, 0.3, 1e-7);
    const SessileCurve wave = sample(&samples, (SessileOscillation){2.0, 0.0}, 0.0);
    assert_false(sessile_fit_decay(wave, sessile_window_all(), &fit, &error));
    const SessileCurve noise = sample(&samples, (SessileOscillation){0.0, 0.0}, 1.0);
    assert_false(sessile_fit_oscillation(noise, sessile_window_all(), &fit, &error));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(closed_forms_have_their_known_values),
        cmocka_unit_test(the_dispersion_relation_tends_to_miller_and_scriven),
        cmocka_unit_test(a_very_viscous_drop_does_not_oscillate),
        cmocka_unit_test(fits_recover_a_decay_and_an_oscillation),
        cmocka_unit_test(fits_keep_to_their_window_and_refuse_other_curves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
