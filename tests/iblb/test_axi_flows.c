/* Steady flows with exact solutions. The ring vortex u = (J1(k r) g'(z), -k J0(k r) g(z)) has no divergence,
 * slips freely along the side if J1(k R) = 0, and sticks to a wall where g = g' = 0. The force that drives it
 * follows from the Navier-Stokes equations, with every term of the third dimension at work. */
#include <gsl/gsl_poly.h>
#include <gsl/gsl_sf_bessel.h>
#include <math.h>
#include <omp.h>

#include "iblb/axi/inside_fraction.h"
#include "tests/support/check.h"

/* g is a quartic in z - level on each side of the level, below which lies the inner fluid. */
typedef struct {
    SessileAxiFluid fluid;
    double k, level;
    double nu[2], g[2][5]; /* below, above */
} Vortex;

/* g = s x (1 + x/d)^2 + e x^2 (1 + x/d)^2 has g(0) = 0, g'(0) = s and g''(0) = 4 s/d + 2 e, and sticks to a
 * wall at x = -d. */
static void set_quartic(double g[5], double s, double d, double e) {
    g[0] = 0.0;
    g[1] = s;
    g[2] = 2.0 * s / d + e;
    g[3] = s / (d * d) + 2.0 * e / d;
    g[4] = e / (d * d);
}

/* The shear stress nu g'' is continuous across the level. */
static Vortex vortex_of(SessileAxiFluid fluid, double level, double reynolds) {
    const double size = fluid.height;
    Vortex vortex = {.fluid = fluid,
                     .k = gsl_sf_bessel_zero_J1(1) / fluid.width,
                     .level = level,
                     .nu = {(fluid.tau_in - 0.5) / 3.0, (fluid.tau_out - 0.5) / 3.0}};
    const double speed = reynolds * fmin(vortex.nu[0], vortex.nu[1]) / size;
    const double stress = 4.0 * speed / level * fmin(vortex.nu[0], vortex.nu[1]);
    const double depths[2] = {level, level - size};
    for (int32_t side = 0; side < 2; side++) {
        set_quartic(vortex.g[side], speed, depths[side],
                    0.5 * stress / vortex.nu[side] - 2.0 * speed / depths[side]);
    }
    return vortex;
}

/* Above the level, a pressure of -2 (nu_above - nu_below) k J0 g'(0) keeps the normal stress continuous. */
static void solution(const Vortex *vortex, double r, double z, double u[2], double force[2]) {
    const int32_t side = z > vortex->level;
    const double k = vortex->k;
    const double nu = vortex->nu[side];
    const double even = j0(k * r);
    const double odd = j1(k * r);
    double g[4];
    gsl_poly_eval_derivs(vortex->g[side], 5, z - vortex->level, g, 4);
    u[0] = odd * g[1];
    u[1] = -k * even * g[0];
    force[0] = u[0] * (k * even - odd / r) * g[1] + u[1] * odd * g[2] - nu * odd * (g[3] - k * k * g[1]) +
               2.0 * (nu - vortex->nu[0]) * k * k * odd * vortex->g[0][1];
    force[1] = u[0] * k * k * odd * g[0] - u[1] * k * even * g[1] + nu * k * even * (g[2] - k * k * g[0]);
}

static void drive(SessileAxiLattice *lattice, const Vortex *vortex) {
    const int32_t size = vortex->fluid.width;
    SessilePoint outline[] = {{0.0, vortex->level}, {size, vortex->level}, {size, 0.0}, {0.0, 0.0}};
    sessile_axi_phase_trace(lattice, &(SessileAxiMeridian){.count = 4, .held = outline});
    for (int32_t k = 0; k < size * vortex->fluid.height * 10;
         k++) { /* ten samples a cell, since the force jumps at the level */
        const int32_t r = k % size;
        const int32_t sample = k / size;
        double u[2];
        double force[2];
        solution(vortex, r + 0.5, 0.1 * (sample + 0.5), u, force);
        SessileAxiBlock *block = sessile_axi_lattice_touch(lattice, r, sample / 10);
        block->force[0][r % SESSILE_AXI_BLOCK] += (float)(0.1 * force[0]);
        block->force[1][r % SESSILE_AXI_BLOCK] += (float)(0.1 * force[1]);
    }
    if (vortex->fluid.layered) {
        sessile_axi_phase_update(lattice);
    }
    sessile_axi_phase_start(lattice, 0.0);
}

/* The relative L2 error of the steady velocity, with the cells beside the axis counted like any others. */
static double steady_error(Vortex vortex) {
    const int32_t size = vortex.fluid.height;
    SessileAxiLattice lattice;
    SessileError error;
    assert_succeeds(sessile_axi_lattice_create(&lattice, &vortex.fluid, &error), error);
    drive(&lattice, &vortex);
    sessile_axi_lattice_advance(&lattice, (int32_t)(size * size / fmin(vortex.nu[0], vortex.nu[1])) + 5000);
    double misfit = 0.0;
    double norm = 0.0;
    for (int32_t z = 0; z < size; z++) {
        for (int32_t r = 0; r < vortex.fluid.width; r++) {
            double u[2];
            double force[2];
            solution(&vortex, r + 0.5, z + 0.5, u, force);
            const SessileAxiFlow flow = sessile_axi_lattice_flow(&lattice, r, z);
            misfit += pow(flow.u_r - u[0], 2) + pow(flow.u_z - u[1], 2);
            norm += u[0] * u[0] + u[1] * u[1];
        }
    }
    sessile_axi_lattice_free(&lattice);
    return sqrt(misfit / norm);
}

static double uniform_error(int32_t size, double tau, double magic, double reynolds) {
    return steady_error(vortex_of((SessileAxiFluid){size, size, tau, tau, magic, sessile_simd_best(), false},
                                  0.5 * size, reynolds));
}

static void a_vortex_with_inertia_converges_at_second_order(void **state) {
    (void)state;
    for (int32_t trt = 0; trt < 2; trt++) {
        const double coarse = uniform_error(24, 0.7, 0.25 * trt, 20.0);
        const double fine = uniform_error(48, 0.7, 0.25 * trt, 20.0);
        assert_between(fine, 0.0, 0.01);
        assert_between(log2(coarse / fine), 1.8, 2.2);
    }
}

/* A steady creeping flow under TRT depends on the magic number alone. */
static void a_large_tau_costs_accuracy_only_under_bgk(void **state) {
    (void)state;
    const double at_one = uniform_error(32, 1.0, 0.0, 0.001);
    assert_near(uniform_error(32, 1.0, 0.25, 0.001), at_one, 1e-5);
    assert_near(uniform_error(32, 10.0, 0.25, 0.001), at_one, 1e-4);
    assert_between(uniform_error(32, 10.0, 0.0, 0.001), 20.0 * at_one, INFINITY);
}

static double layered_error(int32_t height, const double fluid[3], double cut) {
    const SessileAxiFluid flat = {8 * height,          height, fluid[0], fluid[1], fluid[2],
                                  sessile_simd_best(), false};
    return steady_error(vortex_of(flat, 0.5 * height + cut, 0.01));
}

/* In a flat box the vortex is a two-layer shear flow. Only the harmonic mean keeps its error of second order;
 * another mean shifts a whole layer by a part of a cell. */
static void two_layers_share_their_stress_wherever_the_level_cuts_a_cell(void **state) {
    (void)state;
    static const double cuts[] = {0.0, 0.3, 0.8};
    static const double fluids[][3] = {{5.5, 1.0, 0.025}, {1.0, 5.5, 0.25}, {1.5, 0.6, 0.0}};
    for (size_t i = 0; i < sizeof cuts / sizeof *cuts; i++) {
        for (size_t f = 0; f < sizeof fluids / sizeof *fluids; f++) {
            const double fine = layered_error(40, fluids[f], cuts[i]);
            assert_between(fine, 0.0, 0.03);
            assert_between(log2(layered_error(20, fluids[f], cuts[i]) / fine), 1.7, 2.3);
        }
    }
}

static double stretched_error(int32_t size, bool layered) {
    const SessileAxiFluid fluid = {size, size, 1.0, 5.5, 1.0 / 6.0, sessile_simd_best(), layered};
    return steady_error(vortex_of(fluid, 0.5 * size + 0.5, 0.01));
}

/* In a square box the vortex also stretches the level, which the harmonic mean alone resists too little.
 * The kink of the velocity within the cut cells keeps the order a little under 2. */
static void a_layered_cell_resists_stretching_as_its_layers_do(void **state) {
    (void)state;
    const double fine = stretched_error(32, true);
    assert_between(log2(stretched_error(16, true) / fine), 1.6, 2.3);
    assert_between(fine / stretched_error(32, false), 0.0, 0.5);
}

int main(void) {
    omp_set_num_threads(1);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_vortex_with_inertia_converges_at_second_order),
        cmocka_unit_test(a_large_tau_costs_accuracy_only_under_bgk),
        cmocka_unit_test(two_layers_share_their_stress_wherever_the_level_cuts_a_cell),
        cmocka_unit_test(a_layered_cell_resists_stretching_as_its_layers_do),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
