/* The coupled solver: Laplace's law, symmetries, refusals and breakdowns. */
#include <math.h>
#include <omp.h>

#include "core/run.h"
#include "iblb/3d/measure.h"
#include "iblb/3d/solver.h"
#include "tests/iblb/drop_3d.h"
#include "tests/support/check.h"

static SessileCase free_drop(void) {
    SessileCase setup = sessile_case_default();
    setup.drop.reynolds = 5.0;
    setup.box.width = setup.box.length = setup.box.height = 3.0;
    setup.time.end = 1.0;
    setup.iblb.resolution = 10.0;
    return setup;
}

static SessileCase touchdown(void) {
    SessileCase setup = free_drop();
    setup.drop.reynolds = 20.0;
    setup.has_wall = true;
    setup.wall = (SessileWetting){.angle = 45.0, .xi = 0.3, .n = 6, .m = 3};
    setup.box.width = setup.box.length = 3.4;
    return setup;
}

static SessileCase sheared(void) {
    SessileCase setup = free_drop();
    setup.drop.reynolds = 0.0;
    setup.has_shear = true;
    setup.shear.capillary = 0.15;
    setup.shear.reynolds = 1.0;
    setup.box.width = setup.box.length = setup.box.height = 4.0;
    setup.iblb.resolution = 7.0;
    return setup;
}

/* The height, or under shear the deformation. */
static double outcome_of(SessileCase setup, double time) {
    Sessile3dDrop drop;
    SessileError error;
    drop_3d_start(&drop, setup);
    assert_succeeds(drop_3d_run_until(&drop, time, &error), error);
    const SessileExtent extent = sessile_mesh_extent(&drop.mesh);
    const double outcome =
        setup.has_shear ? sessile_mesh_ellipse(&drop.mesh).deformation : extent.top - extent.bottom;
    sessile_drop_free(&drop);
    return outcome;
}

/* The run starts from a uniform pressure, so the jump is the interface's doing. */
static void the_pressure_jump_is_laplaces(void **state) {
    (void)state;
    SessileCase setup = free_drop();
    setup.iblb.resolution = 16.0;
    setup.drop.viscosity_ratio = 2.0;
    setup.iblb.coupling = SESSILE_COUPLING_PLAIN;
    Sessile3dDrop drop;
    SessileError error;
    drop_3d_start(&drop, setup);
    sessile_lattice_fill(&drop.lattice, drop.lattice.inside, 0.0);
    assert_succeeds(drop_3d_run_until(&drop, 4.0, &error), error);
    const double jump = sessile_lattice_cell(&drop.lattice, 0, 0, 24).pressure -
                        sessile_lattice_cell(&drop.lattice, 23, 23, 24).pressure;
    const double laplace = 2.0 * drop.box.units.sigma / 16.0;
    print_message("Laplace pressure: error %.3g\n", jump / laplace - 1.0);
    assert_near(jump / laplace, 1.0, 0.01);
    assert_near(sessile_surface_pressure(&drop.box.surface, &drop.mesh) / laplace, 1.0, 0.01);
    sessile_drop_free(&drop);
}

/* The sharp coupling leaves the mean load out of the lattice, and its fields must put it back. */
static void a_sharp_sphere_rests_with_laplaces_pressure(void **state) {
    (void)state;
    const SessileSolver *solver = &sessile_iblb_3d_solver;
    SessileCase setup = free_drop();
    SessilePlan plan;
    SessileError error;
    assert_succeeds(sessile_run_plan(solver, &setup, &plan, &error), error);
    void *run = solver->create(&setup, &error);
    assert_succeeds(run != NULL, error);
    for (double time = 0.0; time < 2.0;) {
        assert_succeeds(solver->advance(run, 2.0, &time, &error), error);
    }
    SessileSnapshot view;
    assert_succeeds(solver->snapshot(run, &view, &error), error);
    assert_true(view.cells[0] == 15 && view.cells[2] == 30);
    float pressure[30][15], velocity[30 * 15 * 3];
    view.read_plane(view.context, 0, &pressure[0][0], velocity);
    assert_near(pressure[15][0] - pressure[15][14], 2.0, 0.01);
    for (size_t k = 0; k < sizeof velocity / sizeof *velocity; k++) {
        assert_near(velocity[k], 0.0, 1e-3); /* of sigma / mu */
    }
    solver->free(run);
}

static void mirrors_shifts_and_threads_change_nothing(void **state) {
    (void)state;
    SessileCase setup = touchdown();
    setup.drop.viscosity_ratio = 3.0;
    const double quarter = outcome_of(setup, 6.0);
    assert_between(quarter, 10.0, 19.0); /* it has sunk from 20 cells */
    omp_set_num_threads(3);
    assert_near(outcome_of(setup, 6.0), quarter, 0.0);
    omp_set_num_threads(1);
    setup.iblb.symmetry = SESSILE_SYMMETRY_NONE;
    assert_near(outcome_of(setup, 6.0) / quarter, 1.0, 1e-5);
    setup.iblb.shift = 17.0;
    assert_near(outcome_of(setup, 6.0) / quarter, 1.0, 1e-5);
}

static void a_sheared_drop_needs_only_half_its_box(void **state) {
    (void)state;
    SessileCase setup = sheared();
    const double half = outcome_of(setup, 6.0);
    assert_between(half, 0.1, 0.25);
    setup.iblb.symmetry = SESSILE_SYMMETRY_NONE;
    assert_near(outcome_of(setup, 6.0) / half, 1.0, 2e-3);
}

static void assert_breaks_down(Sessile3dDrop *drop, const char *cause) {
    SessileError error = {0};
    assert_false(drop_3d_run_until(drop, 50.0, &error));
    assert_int_equal(error.status, SESSILE_FAILED);
    assert_contains(error.message, cause);
    sessile_drop_free(drop);
}

static void a_breakdown_names_its_cause(void **state) {
    (void)state;
    Sessile3dDrop drop;
    drop_3d_start(&drop, touchdown());
    sessile_lattice_row(&drop.lattice, 16, 29)[16] = NAN; /* in the far corner */
    assert_breaks_down(&drop, "NaN");
    SessileCase setup = touchdown();
    setup.box.width = setup.box.length = 2.6;
    drop_3d_start(&drop, setup);
    assert_breaks_down(&drop, "side");
    setup = touchdown();
    setup.iblb.interface_every = 400;
    drop_3d_start(&drop, setup);
    assert_breaks_down(&drop, "half a cell");
    setup = sheared();
    setup.shear.capillary = 1.0;
    setup.box.length = 10.0;
    drop_3d_start(&drop, setup);
    assert_breaks_down(&drop, "iblb.triangles");
}

static void assert_refused(SessileCase setup, const char *cause) {
    SessilePlan plan;
    SessileError error;
    assert_false(sessile_run_plan(&sessile_iblb_3d_solver, &setup, &plan, &error) &&
                 sessile_run_fits(&plan, &error));
    assert_int_equal(error.status, SESSILE_BAD_INPUT);
    assert_contains(error.message, cause);
}

static void impossible_cases_are_refused(void **state) {
    (void)state;
    SessileCase setup = touchdown();
    setup.box.height = 2.0;
    assert_refused(setup, "box.height");
    setup = touchdown();
    setup.iblb.tau = 0.5;
    assert_refused(setup, "iblb.tau");
    setup = touchdown();
    setup.box.width = setup.box.length = setup.box.height = 1500.0;
    assert_refused(setup, "memory");
    setup = free_drop();
    setup.box.width = setup.box.length = setup.box.height = 5.0;
    setup.iblb.resolution = 2.0;
    assert_refused(setup, "kernel");
    setup = touchdown();
    setup.iblb.triangles = 100;
    assert_refused(setup, "iblb.triangles");
}

static void the_nearest_count_of_triangles_is_announced(void **state) {
    (void)state;
    SessileCase setup = touchdown();
    setup.iblb.triangles = 5003;
    SessilePlan plan;
    SessileError error;
    assert_succeeds(sessile_run_plan(&sessile_iblb_3d_solver, &setup, &plan, &error), error);
    assert_int_equal(setup.iblb.triangles, 5000);
    assert_contains(plan.remark, "5000 triangles");
}

int main(void) {
    omp_set_num_threads(1);
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_pressure_jump_is_laplaces),
                                       cmocka_unit_test(a_sharp_sphere_rests_with_laplaces_pressure),
                                       cmocka_unit_test(mirrors_shifts_and_threads_change_nothing),
                                       cmocka_unit_test(a_sheared_drop_needs_only_half_its_box),
                                       cmocka_unit_test(a_breakdown_names_its_cause),
                                       cmocka_unit_test(impossible_cases_are_refused),
                                       cmocka_unit_test(the_nearest_count_of_triangles_is_announced)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
