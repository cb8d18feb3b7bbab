/* The fluid alone, against exact solutions of the Navier-Stokes equations. */
#include <math.h>
#include <omp.h>
#include <stdlib.h>
#include <string.h>

#include "iblb/3d/sweep.h"
#include "tests/support/check.h"

static Sessile3dLattice create(SessileLatticeOptions options) {
    Sessile3dLattice lattice;
    SessileError error;
    options.simd = sessile_simd_best();
    assert_succeeds(sessile_lattice_create(&lattice, &options, &error), error);
    return lattice;
}

static void run(Sessile3dLattice *lattice, double steps) {
    sessile_sweep(lattice, (SessileTiling){8, 16}, (int32_t)steps);
}

/* The largest error of u = F z (H - z) / 2 nu, over its peak. */
static double poiseuille_error(int32_t height, double tau, double magic) {
    Sessile3dLattice lattice = create(
        (SessileLatticeOptions){.cells = {4, 4, height}, .tau_in = tau, .tau_out = tau, .magic = magic});
    const double nu = (tau - 0.5) / 3.0;
    const double peak = 0.01;
    const double force = 8.0 * nu * peak / (height * height);
    for (int32_t y = 0; y < 4; y++) {
        SessileBand *band = &lattice.bands[y];
        for (int32_t z = 0; z < height; z++) {
            sessile_band_include(band, 0, z);
        }
        assert_true(sessile_band_lay_out(band));
        for (int32_t k = 0; k < 4 * height; k++) {
            band->force[0][sessile_band_index(band, k % 4, k / 4)] = (float)force;
        }
    }
    run(&lattice, 2.0 * height * height / nu + 200.0 * tau);
    double largest = 0.0;
    for (int32_t z = 0; z < height; z++) {
        const double exact = force * (z + 0.5) * (height - z - 0.5) / (2.0 * nu);
        const double error = fabs(sessile_lattice_cell(&lattice, 1, 2, z).velocity[0] - exact) / peak;
        largest = error <= largest ? largest : error;
    }
    sessile_lattice_free(&lattice);
    return largest;
}

static void poiseuille_flow_is_second_order(void **state) {
    (void)state;
    const double coarse = poiseuille_error(8, 0.7, 0.0);
    const double fine = poiseuille_error(16, 0.7, 0.0);
    print_message("Poiseuille: error %.3g, order %.3f\n", fine, log2(coarse / fine));
    assert_between(fine, 0.0, 0.01);
    assert_near(log2(coarse / fine), 2.0, 0.1);
}

/* Halfway bounce-back slips by (16 magic - 3) / 3 H^2 of the peak, where BGK has magic = (tau - 1/2)^2. */
static void a_large_tau_costs_trt_no_accuracy(void **state) {
    (void)state;
    assert_near(poiseuille_error(16, 5.0, 0.25), 1.0 / (3.0 * 256.0), 2e-5);
    assert_near(poiseuille_error(16, 5.0, 0.0), (16.0 * 4.5 * 4.5 - 3.0) / (3.0 * 256.0), 1e-3);
}

/* u_x = U sin(k y) sin(pi z / H) decays at the rate nu (k^2 + (pi / H)^2). Returns the error of that rate. */
static double shear_wave_error(int32_t size) {
    const double tau = 0.8;
    Sessile3dLattice lattice =
        create((SessileLatticeOptions){.cells = {4, size, size}, .tau_in = tau, .tau_out = tau});
    const double k = 2.0 * M_PI / size;
    for (int32_t row = 0; row < size * size; row++) {
        const int32_t y = row / size, z = row % size;
        const double u = 1e-3 * sin(k * (y + 0.5)) * sin(0.5 * k * (z + 0.5));
        for (int32_t n = 0; n < 4 * SESSILE_Q; n++) {
            const int32_t direction = n / 4, x = n % 4;
            sessile_lattice_row(&lattice, y, z)[direction * lattice.stride + x] =
                (float)(3.0 * sessile_d3q19_weight(direction) * sessile_d3q19[direction][0] * u);
        }
    }
    const double steps = size * size / 8.0;
    run(&lattice, steps);
    const double early = sessile_lattice_cell(&lattice, 0, size / 4, size / 2).velocity[0];
    run(&lattice, steps);
    const double late = sessile_lattice_cell(&lattice, 0, size / 4, size / 2).velocity[0];
    sessile_lattice_free(&lattice);
    return fabs(log(early / late) / steps / ((tau - 0.5) / 3.0 * 1.25 * k * k) - 1.0);
}

static void a_shear_wave_decays_at_second_order(void **state) {
    (void)state;
    const double coarse = shear_wave_error(16);
    const double fine = shear_wave_error(32);
    print_message("shear wave: error %.3g, order %.3f\n", fine, log2(coarse / fine));
    assert_between(fine, 0.0, 0.01);
    assert_near(log2(coarse / fine), 2.0, 0.1);
}

/* The stress is the same in both layers, so the velocity grows with the integral of dz / nu. The layers meet
 * inside a cell. */
static void two_layers_share_one_stress(void **state) {
    (void)state;
    static const double ratios[] = {0.1, 10.0};
    const int32_t height = 20;
    const double level = 7.4;
    for (int32_t k = 0; k < 2; k++) {
        const double ratio = ratios[k];
        Sessile3dLattice lattice = create((SessileLatticeOptions){.cells = {4, 4, height},
                                                                  .tau_in = 0.5 + 0.6 * sqrt(ratio),
                                                                  .tau_out = 0.5 + 0.6 / sqrt(ratio),
                                                                  .magic = 0.25,
                                                                  .wall_speed = 0.005});
        for (int32_t row = 0; row < 4 * height; row++) {
            const double share = fmax(0.0, fmin(1.0, level - row % height));
            memset(lattice.inside + sessile_lattice_share_index(&lattice, row / height, row % height),
                   (int)lround(SESSILE_FULLY_INSIDE * share), 4);
        }
        run(&lattice, 10000.0);
        for (int32_t z = 0; z < height; z++) {
            const double below = fmin(z + 0.5, level) / ratio + fmax(z + 0.5 - level, 0.0);
            const double exact = 0.005 * (2.0 * below / (level / ratio + height - level) - 1.0);
            if (z != (int32_t)level) {
                assert_near(sessile_lattice_cell(&lattice, 0, 0, z).velocity[0], exact, 1e-3 * 0.005);
            }
        }
        sessile_lattice_free(&lattice);
    }
}

static void shear_starts_developed(void **state) {
    (void)state;
    Sessile3dLattice lattice = create(
        (SessileLatticeOptions){.cells = {5, 4, 10}, .tau_in = 1.4, .tau_out = 1.4, .wall_speed = 1e-3});
    SessileError error;
    uint8_t *outside = sessile_lattice_allocate_shares(&lattice, &error);
    assert_succeeds(outside != NULL, error);
    sessile_lattice_fill(&lattice, outside, 0.0);
    for (int32_t step = 0; step < 4; step++) {
        for (int32_t z = 0; z < 10; z++) {
            assert_near(sessile_lattice_cell(&lattice, 0, 1, z).velocity[0], 1e-3 * ((z + 0.5) / 5.0 - 1.0),
                        1e-8);
        }
        run(&lattice, 1.0);
    }
    free(outside);
    sessile_lattice_free(&lattice);
}

int main(void) {
    omp_set_num_threads(1);
    const struct CMUnitTest tests[] = {cmocka_unit_test(poiseuille_flow_is_second_order),
                                       cmocka_unit_test(a_large_tau_costs_trt_no_accuracy),
                                       cmocka_unit_test(a_shear_wave_decays_at_second_order),
                                       cmocka_unit_test(two_layers_share_one_stress),
                                       cmocka_unit_test(shear_starts_developed)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
