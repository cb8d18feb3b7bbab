/* The sharp coupling on a sinusoidal force. A cloud of markers spreads the force that drives the Stokes flow
 * u = (J1(k r) g'(z), -k J0(k r) g(z)), and interpolates the lattice's steady answer. g is a cosine in a
 * Gaussian envelope, so that the walls play no part. */
#include <complex.h>
#include <gsl/gsl_sf_bessel.h>
#include <math.h>
#include <omp.h>

#include "iblb/axi/coupling.h"
#include "iblb/axi/inside_fraction.h"
#include "iblb/peskin.h"
#include "iblb/units.h"
#include "tests/support/check.h"

enum {
    MARKERS_PER_SIDE = 3 /* of a cell */
};

typedef struct {
    int32_t size; /* of the box, along r and z */
    double k, m;  /* wave numbers along r and z */
} Wave;

static Wave wave_of(int32_t size, uint32_t radial_zero, double periods) {
    return (Wave){size, gsl_sf_bessel_zero_J1(radial_zero) / size, 2.0 * M_PI * periods / size};
}

/* The force is -nu times the Laplacian of u, and there is no pressure. */
static void solution(Wave wave, double nu, SessilePoint at, SessilePoint *velocity, SessilePoint *force) {
    const double x = at.z - 0.5 * wave.size;
    const double b = -100.0 / (wave.size * wave.size); /* the exponent's second derivative */
    const double complex slope = b * x + I * wave.m;
    const double complex e = cexp(0.5 * b * x * x + I * wave.m * x);
    const double g[4] = {creal(e), creal(slope * e), creal((slope * slope + b) * e),
                         creal(slope * (slope * slope + 3.0 * b) * e)};
    const double k = wave.k;
    *velocity = (SessilePoint){j1(k * at.r) * g[1], -k * j0(k * at.r) * g[0]};
    *force = (SessilePoint){-nu * j1(k * at.r) * (g[3] - k * k * g[1]),
                            nu * k * j0(k * at.r) * (g[2] - k * k * g[0])};
}

static SessileUnits units_of(SessileCoupling coupling, SessileCollision collision, double tau) {
    SessileCase setup = sessile_case_default();
    setup.drop.reynolds = 1.0;
    setup.iblb.resolution = 20.0;
    setup.iblb.coupling = coupling;
    setup.iblb.collision = collision;
    setup.iblb.tau = tau;
    return sessile_units_of(&setup);
}

/* The power of the force over that in the exact flow, less 1. */
static double power_error(Wave wave, SessileUnits units) {
    const double amplitude = 1e-4; /* so slow that inertia is lost in rounding */
    const double nu = (units.tau_in - 0.5) / 3.0;
    const size_t side = (size_t)wave.size * MARKERS_PER_SIDE;
    const SessileAxiFluid fluid = {wave.size,   wave.size,           units.tau_in, units.tau_in,
                                   units.magic, sessile_simd_best(), false};
    SessileAxiLattice lattice;
    SessileAxiMeridian cloud;
    SessileError error;
    assert_succeeds(sessile_axi_lattice_create(&lattice, &fluid, &error), error);
    assert_succeeds(sessile_axi_meridian_create(&cloud, side * side, &error), error);
    double exact = 0.0;
    for (size_t i = 0; i < cloud.count; i++) {
        const size_t row = i / side;
        cloud.held[i] = (SessilePoint){((double)(i % side) + 0.5) / MARKERS_PER_SIDE,
                                       ((double)row + 0.5) / MARKERS_PER_SIDE};
        SessilePoint u;
        SessilePoint force;
        solution(wave, nu, cloud.held[i], &u, &force);
        const double share = amplitude / (MARKERS_PER_SIDE * MARKERS_PER_SIDE);
        cloud.force[i] = (SessilePoint){share * force.r, share * force.z};
        exact += amplitude * cloud.held[i].r * (cloud.force[i].r * u.r + cloud.force[i].z * u.z);
    }
    sessile_axi_spread(&lattice, &cloud, units.sharpening);
    sessile_axi_phase_start(&lattice, 0.0);
    sessile_axi_lattice_advance(&lattice, (int32_t)(12.0 / (nu * wave.k * wave.k)));
    sessile_axi_spread(&lattice, &cloud, units.sharpening);
    sessile_axi_lattice_advance(&lattice, 2);
    sessile_axi_interpolate(&lattice, &cloud, units.sharpening, 2);
    double power = 0.0;
    for (size_t i = 0; i < cloud.count; i++) {
        power += cloud.held[i].r *
                 (cloud.force[i].r * cloud.velocity[i].r + cloud.force[i].z * cloud.velocity[i].z);
    }
    sessile_axi_meridian_free(&cloud);
    sessile_axi_lattice_free(&lattice);
    return power / exact - 1.0;
}

/* Along r, along the diagonal and along z. Doubling `scale` halves each wave number. */
static Wave wave_along(size_t direction, int32_t scale) {
    static const uint32_t radial_zeros[] = {4, 3, 2};
    static const double periods[] = {0.0, 1.3, 2.0};
    return wave_of(32 * scale, radial_zeros[direction], periods[direction]);
}

static void the_kernel_keeps_its_sums_and_loses_its_second_moment(void **state) {
    (void)state;
    enum {
        POSITIONS = 1000
    };
    double second = 0.0;
    for (int32_t i = 0; i < POSITIONS; i++) {
        const double position = -3.0 + (i + 0.5) / POSITIONS;
        float weights[6];
        const int32_t first =
            sessile_peskin_sharp_weights(position, (float)(0.5 * SESSILE_PESKIN_MOMENT), weights);
        double sums[2] = {0.0, 0.0};
        double centre = 0.0;
        for (int32_t k = 0; k < 6; k++) {
            const double distance = first + k + 0.5 - position;
            sums[k % 2] += weights[k];
            centre += weights[k] * distance;
            second += weights[k] * distance * distance / POSITIONS;
        }
        assert_near(sums[0], 0.5, 1e-6);
        assert_near(sums[1], 0.5, 1e-6);
        assert_near(centre, 0.0, 1e-6);
    }
    assert_near(second, 0.0, 1e-6);
}

static void the_error_is_of_fourth_order_in_every_direction(void **state) {
    (void)state;
    const SessileUnits plain = units_of(SESSILE_COUPLING_PLAIN, SESSILE_COLLISION_TRT, 3.0);
    const SessileUnits sharp = units_of(SESSILE_COUPLING_SHARP, SESSILE_COLLISION_TRT, 3.0);
    for (size_t direction = 0; direction < 3; direction++) {
        const Wave coarse = wave_along(direction, 1);
        const Wave fine = wave_along(direction, 2);
        assert_between(log2(power_error(coarse, plain) / power_error(fine, plain)), 1.7, 2.1);
        assert_between(log2(fabs(power_error(coarse, sharp) / power_error(fine, sharp))), 3.7, 6.0);
    }
}

/* Beside the filter's own k^4, BGK leaves only a term in (Lambda - 1/6) k_r^2 k_z^2 / k^2. */
static void under_bgk_a_tenth_of_the_error_is_left(void **state) {
    (void)state;
    static const double taus[] = {0.7, 1.0};
    for (size_t i = 0; i < 2; i++) {
        const Wave wave = wave_along(0, 2);
        const double plain =
            power_error(wave, units_of(SESSILE_COUPLING_PLAIN, SESSILE_COLLISION_BGK, taus[i]));
        const double sharp =
            power_error(wave, units_of(SESSILE_COUPLING_SHARP, SESSILE_COLLISION_BGK, taus[i]));
        assert_near(sharp / plain, 0.0, 0.1);
    }
}

int main(void) {
    omp_set_num_threads(1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_kernel_keeps_its_sums_and_loses_its_second_moment),
        cmocka_unit_test(the_error_is_of_fourth_order_in_every_direction),
        cmocka_unit_test(under_bgk_a_tenth_of_the_error_is_left),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
