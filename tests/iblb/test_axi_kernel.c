/* The fast axisymmetric step against the oracle, and against itself on other numbers of threads. */
#include <omp.h>
#include <stdlib.h>

#include "tests/iblb/oracle_axi.h"
#include "tests/support/check.h"

/* Large enough that the quadratic terms stand far above the tolerance, and the cubic ones below it. */
static const double NOISE = 5e-4;
static const double TOLERANCE = 5e-9;

/* Gives a lattice and an oracle the same random populations, viscosities and scattered forces. */
static OracleAxi randomise(SessileAxiLattice *lattice, const SessileAxiFluid *fluid) {
    unsigned short seed[3] = {1, 2, 3};
    SessileError error;
    assert_succeeds(sessile_axi_lattice_create(lattice, fluid, &error), error);
    const OracleAxi oracle = {*fluid,
                              calloc((size_t)fluid->width * (size_t)fluid->height, sizeof(OracleAxiCell))};
    assert_non_null(oracle.cells);
    for (int32_t k = 0; k < fluid->width * fluid->height; k++) {
        const int32_t r = k % fluid->width;
        const int32_t z = k / fluid->width;
        OracleAxiCell *cell = &oracle.cells[k];
        for (int32_t q = 0; q < SESSILE_AXI_Q; q++) {
            const float value = (float)(NOISE * (erand48(seed) - 0.5));
            *sessile_axi_lattice_population(lattice, r, z, q) = value;
            cell->f[q] = oracle_axi_weight(q) + value;
        }
        cell->tau = fluid->tau_out + erand48(seed) * (fluid->tau_in - fluid->tau_out);
        if (lattice->viscosity != NULL) {
            lattice->viscosity[(size_t)z * lattice->pitch + (size_t)r] = (float)((cell->tau - 0.5) / 3.0);
        }
        const bool forced = erand48(seed) < 0.05;
        for (int32_t a = 0; a < 2 && forced; a++) {
            cell->force[a] = (float)(NOISE * (erand48(seed) - 0.5));
            sessile_axi_lattice_touch(lattice, r, z)->force[a][r % SESSILE_AXI_BLOCK] = (float)cell->force[a];
        }
    }
    return oracle;
}

static void assert_matches(SessileAxiLattice *lattice, const OracleAxi *oracle) {
    for (int32_t k = 0; k < oracle->fluid.width * oracle->fluid.height; k++) {
        const int32_t r = k % oracle->fluid.width;
        const int32_t z = k / oracle->fluid.width;
        const OracleAxiCell *cell = &oracle->cells[k];
        for (int32_t q = 0; q < SESSILE_AXI_Q; q++) {
            assert_near(*sessile_axi_lattice_population(lattice, r, z, q), cell->f[q] - oracle_axi_weight(q),
                        TOLERANCE);
        }
        const SessileAxiFlow found = sessile_axi_lattice_flow(lattice, r, z);
        const SessileAxiFlow expected = oracle_axi_flow(oracle, r, z);
        assert_near(found.pressure, expected.pressure, TOLERANCE);
        assert_near(found.u_r, expected.u_r, TOLERANCE);
        assert_near(found.u_z, expected.u_z, TOLERANCE);
        for (int32_t a = 0; a < 2 && cell->force[0] != 0.0; a++) {
            assert_near(sessile_axi_lattice_touch(lattice, r, z)->velocity_sum[a][r % SESSILE_AXI_BLOCK],
                        cell->velocity_sum[a], 3.0 * TOLERANCE);
        }
    }
}

static void follow_oracle(const SessileAxiFluid *fluid) {
    static const int32_t counts[] = {1, 1, 3, 2, 19};
    SessileAxiLattice lattice;
    OracleAxi oracle = randomise(&lattice, fluid);
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
        sessile_axi_lattice_advance(&lattice, counts[i]);
        for (int32_t step = 0; step < counts[i]; step++) {
            oracle_axi_step(&oracle);
        }
        assert_matches(&lattice, &oracle);
    }
    free(oracle.cells);
    sessile_axi_lattice_free(&lattice);
}

static void every_build_follows_the_oracle(void **state) {
    (void)state;
    static const int32_t sizes[][2] = {{1, 3},  {3, 1},  {7, 5},  {14, 4}, {15, 6},
                                       {16, 3}, {17, 7}, {46, 5}, {53, 21}};
    static const double fluids[][3] = {
        {0.59, 0.59, 0.0}, {4.0, 4.0, 0.25}, {1.4, 0.59, 0.0}, {0.8, 3.5, 0.25}};
    for (SessileSimd simd = SESSILE_SIMD_PLAIN; simd <= sessile_simd_best(); simd++) {
        for (size_t s = 0; s < sizeof sizes / sizeof *sizes; s++) {
            for (size_t f = 0; f < sizeof fluids / sizeof *fluids; f++) {
                follow_oracle(&(SessileAxiFluid){sizes[s][0], sizes[s][1], fluids[f][0], fluids[f][1],
                                                 fluids[f][2], simd, false});
            }
        }
    }
}

static void threads_and_fusion_change_no_bit(void **state) {
    (void)state;
    const SessileAxiFluid fluid = {203, 131, 1.4, 0.7, 0.25, sessile_simd_best(), false};
    SessileAxiLattice single;
    free(randomise(&single, &fluid).cells);
    omp_set_num_threads(1);
    for (int32_t step = 0; step < 42; step++) {
        sessile_axi_lattice_advance(&single, 1);
    }
    for (int threads = 1; threads <= 5; threads++) {
        SessileAxiLattice fused;
        free(randomise(&fused, &fluid).cells);
        omp_set_num_threads(threads);
        sessile_axi_lattice_advance(&fused, 7);
        sessile_axi_lattice_advance(&fused, 35);
        assert_memory_equal(fused.populations, single.populations,
                            131 * fused.pitch * SESSILE_AXI_Q * sizeof(float));
        assert_memory_equal(fused.blocks, single.blocks,
                            131 * fused.blocks_per_row * sizeof(SessileAxiBlock));
        sessile_axi_lattice_free(&fused);
    }
    sessile_axi_lattice_free(&single);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_build_follows_the_oracle),
        cmocka_unit_test(threads_and_fusion_change_no_bit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
