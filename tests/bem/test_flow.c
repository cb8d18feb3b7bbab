/* A sphere under a body force, for which the load is the hydrostatic pressure z, against exact solutions. */
#include <math.h>
#include <stdlib.h>

#include "bem/axi/krylov.h"
#include "compare/theory.h"
#include "tests/bem/drops.h"

static const double ratios[] = {0.1, 1.0, 10.0};

static SessileBemNodes settle(const SessileContour *curve, double ratio, bool has_wall) {
    SessileError error;
    SessileBemNodes velocity;
    SessileBemFlow *flow = sessile_bem_flow_create(ratio, has_wall, &error);
    assert_succeeds(flow != NULL, error);
    sessile_bem_flow_solve(flow, curve, curve->nodes.z, &velocity);
    sessile_bem_flow_free(flow);
    return velocity;
}

static double sinking_speed(size_t count, double centre, double ratio) {
    SessileContour curve;
    fit_spheroid(&curve, count, 1.0, 1.0, centre);
    const SessileBemNodes velocity = settle(&curve, ratio, true);
    return -0.5 * (velocity.z[0] + velocity.z[count - 1]);
}

/* With the nodes that the default tolerance gives a sphere. The surface slips at U sin(angle) / (2 + 2
 * lambda). */
static void a_sphere_sinks_as_hadamard_and_rybczynski_found(void **state) {
    (void)state;
    const SessileCase setup = sessile_case_default();
    SessileBemDrop *drop = bem_drop_of(&setup);
    const size_t count = drop->now.nodes.count;
    sessile_bem_drop_free(drop);
    SessileContour curve;
    fit_spheroid(&curve, count, 1.0, 1.0, 1e5);
    for (size_t k = 0; k < 6; k++) {
        const double ratio = ratios[k / 2];
        const double speed = sessile_settling_velocity(1.0, ratio);
        const SessileBemNodes velocity = settle(&curve, ratio, k % 2 == 0);
        double worst = 0.0;
        for (size_t i = 0; i < count; i++) {
            const double slip = 0.5 * curve.normal.r[i] / (1.0 + ratio);
            const double off = hypot(velocity.r[i] / speed + slip * curve.normal.z[i],
                                     velocity.z[i] / speed + 1.0 - slip * curve.normal.r[i]);
            assert_between(off, 0.0, 1e-3);
            worst = fmax(worst, off);
        }
        print_message("lambda = %g, %s: off by %.1e\n", ratio, k % 2 == 0 ? "far wall" : "free", worst);
    }
}

/* By one reflection, which leaves an error of 1 / distance^3. */
static void a_distant_wall_slows_a_drop_as_lorentz_found(void **state) {
    (void)state;
    const double distance = 30.0;
    for (size_t k = 0; k < 3; k++) {
        const double slowing = 3.0 / 8.0 * (2.0 + 3.0 * ratios[k]) / (1.0 + ratios[k]) / distance;
        assert_near(sinking_speed(41, distance, ratios[k]) / sessile_settling_velocity(1.0, ratios[k]),
                    1.0 - slowing, 4e-5);
    }
}

/* Brenner's drag on a rigid sphere that nears a wall, over Stokes's. */
static double brenner_drag(double centre) {
    const double alpha = acosh(centre);
    double sum = 0.0;
    for (int n = 1; n * alpha < 20.0; n++) {
        const double odd = 2.0 * n + 1.0;
        const double above = 2.0 * sinh(odd * alpha) + odd * sinh(2.0 * alpha);
        const double below = pow(2.0 * sinh(0.5 * odd * alpha), 2.0) - pow(odd * sinh(alpha), 2.0);
        sum += n * (n + 1.0) / ((odd - 2.0) * (odd + 2.0)) * (above / below - 1.0);
    }
    return 4.0 / 3.0 * sinh(alpha) * sum;
}

/* This needs the image of both layers, where it is nearly singular. */
static void a_very_viscous_sphere_nears_the_wall_as_brenner_found(void **state) {
    (void)state;
    const double ratio = 1e6;
    const double gaps[] = {1.0, 0.2, 0.03};
    for (size_t k = 0; k < 3; k++) {
        const double speed = sessile_settling_velocity(1.0, ratio) / brenner_drag(1.0 + gaps[k]);
        assert_near(sinking_speed(161, 1.0 + gaps[k], ratio) / speed, 1.0, 5e-5);
    }
}

/* Conjugate residuals stall on a matrix that turns every vector by a right angle. */
static void a_system_that_defeats_the_iteration_is_still_solved(void **state) {
    (void)state;
    const size_t nodes = 20;
    SessileError error;
    SessileBemSystem *system = sessile_allocate(1, sizeof *system, &error);
    assert_succeeds(system != NULL, error);
    for (size_t i = 0; i < nodes; i++) {
        system->matrix[i * 2 * nodes + nodes + i] = 1.0;
        system->matrix[(nodes + i) * 2 * nodes + i] = -1.0;
        system->values[i] = (double)i;
    }
    sessile_bem_system_solve(system, nodes);
    for (size_t i = 0; i < nodes; i++) {
        assert_near(system->values[i], 0.0, 1e-12);
        assert_near(system->values[nodes + i], (double)i, 1e-12);
    }
    free(system);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sphere_sinks_as_hadamard_and_rybczynski_found),
        cmocka_unit_test(a_distant_wall_slows_a_drop_as_lorentz_found),
        cmocka_unit_test(a_very_viscous_sphere_nears_the_wall_as_brenner_found),
        cmocka_unit_test(a_system_that_defeats_the_iteration_is_still_solved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
