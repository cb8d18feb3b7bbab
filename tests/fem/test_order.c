/* The order of the elements, on a manufactured solution, and that of the steps. */
#include <complex.h>
#include <gsl/gsl_statistics_double.h>

#include "tests/fem/drops.h"

enum {
    MESHES = 4
};

static const double BOX = 2.0;

/* The stream function over r^2, or in the plane over r. It vanishes on the unit sphere, and meets the box's
 * conditions. */
static double complex stream(double complex r, double complex z) {
    const double complex side = 1.0 - r * r / (BOX * BOX), ends = 1.0 - z * z / (BOX * BOX);
    return 0.2 * side * side * side * ends * ends * (r * r + z * z - 1.0) * cexp(0.5 * z);
}

static SessilePoint velocity(bool planar, SessilePoint at) {
    const double step = 1e-20; /* a complex step gives a slope without rounding */
    const double by_r = cimag(stream(at.r + I * step, at.z)) / step;
    const double by_z = cimag(stream(at.r, at.z + I * step)) / step;
    return (SessilePoint){-at.r * by_z, (planar ? 1.0 : 2.0) * creal(stream(at.r, at.z)) + at.r * by_r};
}

/* Without the jump. A constant does not count. */
static double pressure(SessilePoint at) {
    return cos(at.r) * (at.z - BOX);
}

/* The body force that the flow needs: rho u.grad u + grad p - laplacian u. */
static SessilePoint force(const SessileFemProblem *problem, SessilePoint place) {
    const double h = 2e-4;
    const SessilePoint at = {fmax(place.r, 2.0 * h), place.z}, u = velocity(problem->planar, at);
    SessilePoint sum = {-sin(at.r) * (at.z - BOX), cos(at.r)}, slope[2];
    for (int32_t a = 0; a < 2; a++) {
        const SessilePoint direction = {1 - a, a};
        const SessilePoint ahead = velocity(problem->planar, plus(at, h, direction));
        const SessilePoint behind = velocity(problem->planar, plus(at, -h, direction));
        slope[a] = times(0.5 / h, minus(ahead, behind));
        sum = plus(sum, -1.0 / (h * h), plus(plus(ahead, 1.0, behind), -2.0, u));
        sum = plus(sum, problem->density[FEM_INSIDE] * dot(u, direction), slope[a]);
    }
    if (!problem->planar) {
        sum = plus(sum, -1.0 / at.r, (SessilePoint){slope[0].r - u.r / at.r, slope[0].z});
    }
    return (SessilePoint){place.r == 0.0 ? 0.0 : sum.r, sum.z};
}

/* A step with alpha = 1 whose past holds the force, so that the manufactured flow is its exact answer. */
static void solve_manufactured(SessileFemDrop *drop) {
    SessileFemSystem *system = drop->system;
    const SessileFemStage stage = {1.0, drop->history.states[0], drop->history.past};
    sessile_fem_system_place(system, stage.state);
    for (int32_t slot = 0; slot < system->mesh.slot_count; slot++) {
        stage.past[slot] = -stage.state[slot];
    }
    for (int32_t node = 0; node < system->mesh.node_count; node++) {
        const SessilePoint at = system->places[node];
        sessile_fem_velocities(stage.past)[node] =
            plus(times(-1.0, velocity(drop->problem.planar, at)), -1.0 / drop->problem.density[FEM_INSIDE],
                 force(&drop->problem, at));
    }
    SessileError error;
    int32_t iterations = 0;
    for (int32_t digits = 3; digits <= 9; digits += 6) {
        assert_int_equal(sessile_fem_system_linearise(system, &stage, &error), FEM_SOLVED);
        assert_int_equal(sessile_fem_system_solve(system, &stage, pow(0.1, digits), &iterations, &error),
                         FEM_SOLVED);
    }
}

typedef struct {
    double size, velocity, pressure; /* the mean size of a cell, and root mean square errors at the nodes */
} Errors;

static Errors manufactured_errors(SessileGeometry geometry, double tolerance) {
    SessileCase setup = fem_free_case(tolerance);
    setup.drop.reynolds = 5.0;
    setup.box.radius = BOX;
    setup.box.height = 2.0 * BOX;
    setup.box.geometry = geometry;
    SessileFemDrop *drop = fem_drop_of(&setup);
    solve_manufactured(drop);
    const SessileFemSystem *system = drop->system;
    const bool planar = drop->problem.planar;
    double *state = drop->history.states[0], squares[2] = {0.0, 0.0}, offset = 0.0;
    for (int32_t node = 0; node < system->mesh.node_count; node++) {
        squares[0] +=
            pow(distance(sessile_fem_velocities(state)[node], velocity(planar, system->places[node])), 2.0);
    }
    for (int32_t index = 0; index < system->mesh.cell_count; index++) {
        const SessileFemCell *cell = &system->mesh.cells[index];
        const double jump = cell->fluid == FEM_OUTSIDE ? 0.0 : 2.0 - planar;
        SessilePoint nodes[FEM_NODES];
        sessile_fem_gather(cell, system->places, nodes);
        const SessilePoint middle =
            combine(FEM_NODES, sessile_fem_element()->at_pressure_nodes[FEM_PRESSURES - 1].value, nodes);
        const double miss = state[cell->pressures[FEM_PRESSURES - 1]] - pressure(middle) - jump;
        squares[1] += miss * miss;
        offset += miss / system->mesh.cell_count;
    }
    const Errors errors = {1.0 / sqrt(system->mesh.cell_count), sqrt(squares[0] / system->mesh.node_count),
                           sqrt(squares[1] / system->mesh.cell_count - offset * offset)};
    sessile_fem_drop_free(drop);
    return errors;
}

/* Unstructured meshes scatter about the trend, so it is fitted to several. */
static double fitted_slope(const double x[MESHES], const double y[MESHES]) {
    return gsl_stats_covariance(x, 1, y, 1, MESHES) / gsl_stats_variance(x, 1, MESHES);
}

static void velocity_is_of_fifth_order_and_pressure_of_fourth(void **state) {
    (void)state;
    for (int32_t geometry = 0; geometry <= SESSILE_GEOMETRY_PLANAR; geometry++) {
        double sizes[MESHES], velocities[MESHES], pressures[MESHES];
        for (int32_t k = 0; k < MESHES; k++) {
            const Errors errors = manufactured_errors((SessileGeometry)geometry, pow(10.0, -4.0 - k));
            sizes[k] = log(errors.size);
            velocities[k] = log(errors.velocity);
            pressures[k] = log(errors.pressure);
        }
        const double of_velocity = fitted_slope(sizes, velocities),
                     of_pressure = fitted_slope(sizes, pressures);
        print_message("orders %.2f and %.2f\n", of_velocity, of_pressure);
        assert_between(of_velocity, 4.5, 6.0);
        assert_between(of_pressure, 3.5, 6.0);
    }
}

/* The steps grow from nearly 0, so that the first ones, which have lower orders, do no harm. */
static SessileFemDrop *stepped(const SessileCase *setup, int32_t order, int32_t steps) {
    const double end = 6.0;
    SessileFemDrop *drop = fem_drop_of(setup);
    drop->problem.tolerance = 1e-9; /* for the iteration alone: the mesh is kept */
    SessileError error;
    for (int32_t k = 1; k <= steps; k++) {
        const double time = end * pow((double)k / steps, 3.0);
        assert_int_equal(
            sessile_fem_drop_try(drop, time - drop->history.times[0], k < order ? k : order, &error),
            FEM_SOLVED);
        sessile_fem_history_push(&drop->history, time);
    }
    return drop;
}

/* The root of the summed squares, over all nodes, of the error in the velocity. */
static double error_after(const SessileCase *setup, int32_t order, int32_t steps,
                          const SessileFemDrop *converged) {
    SessileFemDrop *drop = stepped(setup, order, steps);
    double sum = 0.0;
    for (int32_t slot = 0; slot < 2 * drop->system->mesh.node_count; slot++) {
        sum += pow(drop->history.states[0][slot] - converged->history.states[0][slot], 2.0);
    }
    sessile_fem_drop_free(drop);
    return sqrt(sum);
}

static void each_formula_has_its_order(void **state) {
    (void)state;
    SessileCase setup = fem_free_case(1e-3);
    setup.drop.reynolds = 10.0;
    setup.drop.density_ratio = setup.drop.viscosity_ratio = 3.0;
    setup.box.radius = BOX;
    setup.box.height = 2.0 * BOX;
    fem_start_from(&setup, fem_second_mode, 0.2);
    SessileFemDrop *converged = stepped(&setup, FEM_HIGHEST_ORDER, 300);
    for (int32_t order = 1; order <= FEM_HIGHEST_ORDER; order++) {
        const double observed =
            log2(error_after(&setup, order, 50, converged) / error_after(&setup, order, 100, converged));
        print_message("order %d: %.2f\n", order, observed);
        assert_near(observed, order, 0.5);
    }
    sessile_fem_drop_free(converged);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(velocity_is_of_fifth_order_and_pressure_of_fourth),
        scratch_test(each_formula_has_its_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
