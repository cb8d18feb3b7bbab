/* The closed forms against the three-dimensional tensors summed around the ring, and against identities. */
#include <gsl/gsl_rng.h>
#include <gsl/gsl_sf_ellint.h>
#include <math.h>

#include "bem/axi/ring_moments.h"
#include "tests/bem/blake.h"
#include "tests/support/check.h"

/* Every ring of the result is the same. */
static SessileRings one_ring(SessileSimd simd, SessileRingQuery query, SessilePoint ring,
                             SessilePoint normal) {
    SessileRings rings;
    for (int i = 0; i < SESSILE_RINGS; i++) {
        rings.r[i] = ring.r;
        rings.z[i] = ring.z;
        rings.normal_r[i] = normal.r;
        rings.normal_z[i] = normal.z;
    }
    sessile_ring_kernel(simd)(&query, &rings);
    return rings;
}

typedef struct {
    double single_layer[2], double_layer[2][2];
} Summed;

/* The midpoint rule, with its points crowded towards the target by phi = t - sin t, applied twice. */
static Summed sum_around(SessileRingQuery query, SessilePoint ring, SessilePoint normal) {
    const int points = 400;
    const double y[3] = {query.target.r, 0.0, query.target.z};
    Summed sum = {0};
    for (int q = 0; q < points; q++) {
        const double t = M_PI * (q + 0.5) / points;
        const double once = t - sin(t);
        const double phi = once - sin(once);
        const double weight = 2.0 * M_PI / points * (1.0 - cos(t)) * (1.0 - cos(once));
        const double n[3] = {normal.r * cos(phi), normal.r * sin(phi), normal.z};
        const Blake blake =
            blake_at((double[]){ring.r * cos(phi), ring.r * sin(phi), ring.z}, y, query.has_wall);
        for (int j = 0; j < 2; j++) {
            for (int k = 0; k < 3; k++) {
                const double outward =
                    cos(phi) * blake.stress[0][2 * j][k] + sin(phi) * blake.stress[1][2 * j][k];
                sum.single_layer[j] += weight * n[k] * blake.velocity[k][2 * j];
                sum.double_layer[j][0] += weight * n[k] * outward;
                sum.double_layer[j][1] += weight * n[k] * blake.stress[2][2 * j][k];
            }
        }
    }
    return sum;
}

static void check_against_sum(SessileRingQuery query, SessilePoint ring, double slant) {
    const SessilePoint normal = {sin(slant), cos(slant)};
    const Summed sum = sum_around(query, ring, normal);
    const double near = hypot(ring.r - query.target.r, ring.z - query.target.z);
    const double far = hypot(ring.r + query.target.r, ring.z - query.target.z);
    for (SessileSimd simd = SESSILE_SIMD_PLAIN; simd <= sessile_simd_best(); simd++) {
        const SessileRings rings = one_ring(simd, query, ring, normal);
        for (int j = 0; j < 2; j++) {
            assert_near(rings.single_layer[j][0], sum.single_layer[j], 1e-9 / far);
            assert_near(rings.double_layer[j][0][7], sum.double_layer[j][0], 1e-7 / (near * far));
            assert_near(rings.double_layer[j][1][31], sum.double_layer[j][1], 1e-7 / (near * far));
        }
    }
}

static void the_oracle_is_a_stokes_flow_that_sticks_to_the_wall(void **state) {
    (void)state;
    const double y[3] = {0.1, -0.2, 0.6};
    const double step = 1e-5;
    const Blake on_wall = blake_at((double[]){0.7, 0.3, 0.0}, y, true);
    double divergence[3][3] = {{0.0}};
    for (int k = 0; k < 3; k++) {
        double x[3] = {0.7, 0.3, 0.4};
        x[k] += step;
        const Blake ahead = blake_at(x, y, true);
        x[k] -= 2.0 * step;
        const Blake behind = blake_at(x, y, true);
        for (int i = 0; i < 9; i++) {
            divergence[i / 3][i % 3] +=
                (ahead.stress[i / 3][i % 3][k] - behind.stress[i / 3][i % 3][k]) / step;
        }
    }
    for (int i = 0; i < 9; i++) {
        assert_near(on_wall.velocity[i / 3][i % 3], 0.0, 1e-14);
        assert_near(divergence[i / 3][i % 3], 0.0, 1e-7);
    }
}

static void elliptic_integrals_are_gsls(void **state) {
    (void)state;
    double near[SESSILE_RINGS], far[SESSILE_RINGS], first[SESSILE_RINGS], second[SESSILE_RINGS];
    for (int trial = 0; trial < 200; trial++) {
        for (int i = 0; i < SESSILE_RINGS; i++) {
            near[i] = exp(-1e-3 * trial * trial * (1.0 + i / 100.0));
            far[i] = 1.0;
        }
        ring_elliptic(near, far, first, second);
        for (int i = 0; i < SESSILE_RINGS; i++) {
            const double k = gsl_sf_ellint_RF(0.0, near[i], 1.0, GSL_PREC_DOUBLE);
            const double e = k - (1.0 - near[i]) / 3.0 * gsl_sf_ellint_RD(0.0, near[i], 1.0, GSL_PREC_DOUBLE);
            assert_near(first[i] / (4.0 * k), 1.0, 1e-14);
            assert_near(second[i] / (4.0 * e), 1.0, 1e-13);
        }
    }
}

static void closed_forms_match_at_random(void **state) {
    (void)state;
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    for (int trial = 0; trial < 200; trial++) {
        double value[4];
        for (int k = 0; k < 4; k++) {
            value[k] = 2.0 * pow(0.01, gsl_rng_uniform(random));
        }
        check_against_sum((SessileRingQuery){{value[0], value[1]}, trial % 4 > 0, true},
                          (SessilePoint){value[2], value[3]}, 7.0 * gsl_rng_uniform(random));
    }
    gsl_rng_free(random);
}

static void closed_forms_hold_near_the_axis_and_near_the_target(void **state) {
    (void)state;
    for (int k = 0; k < 48; k++) {
        const double small = 0.1 * pow(0.7, k);
        check_against_sum((SessileRingQuery){{small, 0.3}, true, true}, (SessilePoint){0.8, 0.05}, 1.0);
        check_against_sum((SessileRingQuery){{0.8, 0.05}, true, true}, (SessilePoint){small, 0.3}, 2.0);
        const double gap = fmax(small, 1e-5);
        check_against_sum((SessileRingQuery){{1.0, 0.05}, true, true}, (SessilePoint){1.0 + gap, 0.05 + gap},
                          4.0);
    }
    check_against_sum((SessileRingQuery){{0.0, 0.05}, true, true}, (SessilePoint){1e-3, 0.05}, 3.0);
}

static void the_kernel_vanishes_on_the_wall_and_is_symmetric(void **state) {
    (void)state;
    const SessileRingQuery a = {{0.7, 0.2}, true, false};
    const SessileRingQuery b = {{1.1, 0.15}, true, false};
    const SessilePoint along[2] = {{1.0, 0.0}, {0.0, 1.0}};
    const SessileSimd simd = sessile_simd_best();
    for (int k = 0; k < 4; k++) {
        const int i = k / 2;
        const int j = k % 2;
        const SessileRings on_wall = one_ring(simd, a, (SessilePoint){0.9, 0.0}, along[i]);
        const SessileRings forth = one_ring(simd, a, b.target, along[i]);
        const SessileRings back = one_ring(simd, b, a.target, along[j]);
        assert_near(on_wall.single_layer[j][0], 0.0, 1e-13);
        assert_between(fabs(forth.single_layer[j][0]), 1e-3, 10.0);
        assert_near(forth.single_layer[j][0], back.single_layer[i][0], 1e-13);
    }
}

/* Over a torus, G . n integrates to 0, and T_zjk n_k to -8 pi delta_zj from inside and 0 from outside. */
static void closed_surfaces_obey_the_integral_identities(void **state) {
    (void)state;
    const int points = 300;
    const SessileRingQuery queries[2] = {{{1.1, 0.4}, true, true}, {{0.3, 0.1}, true, true}};
    for (int k = 0; k < 4; k++) {
        const int j = k % 2;
        double flux = 0.0;
        double force = 0.0;
        for (int q = 0; q < points; q++) {
            const double angle = 2.0 * M_PI * q / points;
            const SessilePoint ring = {1.0 + 0.5 * cos(angle), 0.55 + 0.5 * sin(angle)};
            const double weight = ring.r * M_PI / points;
            const SessileRings rings = one_ring(sessile_simd_best(), queries[k / 2], ring,
                                                (SessilePoint){weight * cos(angle), weight * sin(angle)});
            flux += rings.single_layer[j][0];
            force += rings.double_layer[j][1][0];
        }
        assert_near(flux, 0.0, 1e-11);
        assert_near(force, k == 1 ? -8.0 * M_PI : 0.0, 1e-10);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_oracle_is_a_stokes_flow_that_sticks_to_the_wall),
        cmocka_unit_test(elliptic_integrals_are_gsls),
        cmocka_unit_test(closed_forms_match_at_random),
        cmocka_unit_test(closed_forms_hold_near_the_axis_and_near_the_target),
        cmocka_unit_test(the_kernel_vanishes_on_the_wall_and_is_symmetric),
        cmocka_unit_test(closed_surfaces_obey_the_integral_identities),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
