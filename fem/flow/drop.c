#include "fem/flow/drop.h"

#include <stdlib.h>

#include "core/physics/membrane.h"
#include "fem/flow/breakdown.h"
#include "fem/flow/impulse.h"
#include "fem/flow/remesh.h"
#include "fem/flow/start.h"

enum {
    MOST_TRIES = 30,
    SPARE_MESHES = 3,
    USUAL_ITERATIONS = 3,
    ITERATIONS_PER_JACOBIAN = 8 /* its cost */
};

/* The formulas stay stable while each step is at most so much longer than the one before. */
static const double most_growth[FEM_HIGHEST_ORDER + 1] = {0.0, 2.0, 2.0, 1.5, 1.25, 1.12};

/* Each formula is stable for a wave whose rate of decay is this share of its frequency: the cosine of its
 * A(alpha) angle. */
static const double least_damping[FEM_HIGHEST_ORDER + 1] = {0.0, 0.0, 0.0, 0.0, 0.29, 0.62};

/* A motion of less than this, in R0, is nearly linear, and so stirs up no short waves. */
static const double linear_travel = 0.05;

/* The highest wavenumber that a quartic edge carries, times its length. */
static const double finest_wave = 64.0;

/* A cap's rim and apex move at least so far, in R0, as its angle changes by a radian. */
static const double travel_per_radian = 0.3;

/* Of the interface's nodes, in R0. */
static const double rounding = 1e-11;

/* A step's error may be this share of the tolerance, times the distance moved. */
static const double step_share = 0.3;

/* Any step counts as having moved this share of the way travelled so far, or of R0 if that is less... */
static const double least_move = 0.02;

/* ...and the drop as having travelled at least this far. */
static const double least_travel = 0.0005;

/* Once wrinkles have grown by e to this power, about a thousand, the mesh's own errors have become a few
 * tolerances. */
static const double most_wrinkling = 7.0;

static double longest_capillary_time(const SessileFemProblem *problem) {
    return fmax(sessile_fem_capillary_time(problem, FEM_INSIDE),
                sessile_fem_capillary_time(problem, FEM_OUTSIDE));
}

/* A drop that starts far from its angle will move far, so the first ripples at its rim need not be followed
 * finely. */
static double expected_travel(const SessileCase *setup) {
    const bool has_angle =
        setup->drop.start == SESSILE_START_CAP || setup->drop.start == SESSILE_START_EQUILIBRIUM;
    if (!setup->has_wall || !has_angle || setup->wall.pattern[0] != '\0') {
        return 0.0;
    }
    const SessileStaticAngles angles = sessile_static_angles(&setup->wall, setup->wall.angle);
    const double turn =
        fmax(setup->drop.start_angle - angles.advancing, angles.receding - setup->drop.start_angle);
    return travel_per_radian * turn * M_PI / 180.0;
}

static bool start(SessileFemDrop *drop, const SessileCase *setup, SessileError *error) {
    SessileFemCurve curve = {0};
    const bool fine = sessile_fem_problem_create(setup, &drop->problem, error) &&
                      sessile_fem_start(setup, &drop->problem, &curve, error) &&
                      sessile_fem_first_mesh(drop, curve, error) &&
                      sessile_fem_history_create(&drop->totals, FEM_TOTALS, error) &&
                      (setup->drop.speed == 0.0 || sessile_fem_impulse(drop, setup->drop.speed, error));
    free(curve.nodes);
    return fine;
}

SessileFemDrop *sessile_fem_drop_create(const SessileCase *setup, SessileError *error) {
    SessileFemDrop *drop = sessile_allocate(1, sizeof *drop, error);
    if (drop == NULL || !start(drop, setup, error)) {
        sessile_fem_drop_free(drop);
        return NULL;
    }
    drop->first_volume = sessile_fem_volume(&drop->problem, sessile_fem_drop_shape(drop, 0.0));
    drop->first_area = sessile_fem_area(&drop->problem, sessile_fem_drop_shape(drop, 0.0));
    drop->expected_travel = expected_travel(setup);
    drop->next_order = drop->last_order = 1;
    drop->next_step = drop->problem.tolerance * longest_capillary_time(&drop->problem);
    return drop;
}

void sessile_fem_drop_free(SessileFemDrop *drop) {
    if (drop == NULL) {
        return;
    }
    sessile_fem_problem_free(&drop->problem);
    sessile_fem_system_free(drop->system);
    free(drop->history.memory);
    free(drop->totals.memory);
    free(drop->fields);
    free(drop);
}

static SessilePoint line_of(const SessileFemDrop *drop, int32_t level) {
    const SessileFemCurve curve = sessile_fem_interface(&drop->system->mesh, drop->history.states[level]);
    return curve.nodes[FEM_DEGREE * curve.edges];
}

/* In the last step. The polynomials in time would carry on some of the line's earlier motion. */
static bool was_pinned(const SessileFemDrop *drop) {
    return drop->problem.pins && drop->history.count > 1 &&
           distance(line_of(drop, 0), line_of(drop, 1)) < rounding;
}

SessileFemCurve sessile_fem_drop_shape(SessileFemDrop *drop, double time) {
    const SessileFemMesh *mesh = &drop->system->mesh;
    sessile_fem_history_at(&drop->history, drop->last_order + 1, time, mesh->first_interface_slot,
                           drop->history.past);
    const SessileFemCurve curve = sessile_fem_interface(mesh, drop->history.past);
    if (was_pinned(drop)) {
        curve.nodes[FEM_DEGREE * curve.edges] = line_of(drop, 0);
    }
    return curve;
}

/* Those of the start are found when they are first needed. */
static void find_first_totals(SessileFemDrop *drop) {
    double *totals = drop->totals.states[0];
    if (drop->totals.count == 1 && drop->steps == 0 && totals[FEM_PRESSURE_JUMP] == 0.0) {
        sessile_fem_drop_state(drop, 0.0, &(SessileError){0}); /* a step reports the same trouble */
        sessile_fem_totals(drop->system, &(SessileFemStage){.state = drop->history.next}, totals);
        totals[FEM_DISSIPATED_ENERGY] = 0.0;
    }
}

void sessile_fem_drop_totals(SessileFemDrop *drop, double time, double totals[FEM_TOTALS]) {
    find_first_totals(drop);
    sessile_fem_history_at(&drop->totals, drop->last_order + 1, time, 0, totals);
    totals[FEM_KINETIC_ENERGY] = fmax(totals[FEM_KINETIC_ENERGY], 0.0);
    totals[FEM_MAX_SPEED] = fmax(totals[FEM_MAX_SPEED], 0.0);
    if (was_pinned(drop)) {
        totals[FEM_CONTACT_SPEED] = 0.0;
    }
}

/* The start has no pressure, nor a velocity in Stokes flow. They are those of a very short step. */
bool sessile_fem_drop_state(SessileFemDrop *drop, double time, SessileError *error) {
    if (drop->history.count > 1) {
        sessile_fem_history_at(&drop->history, drop->last_order + 1, time, 0, drop->history.next);
        return true;
    }
    const double step = 1e-3 * fmin(drop->next_step, drop->problem.shortest_edge);
    const SessileFemOutcome outcome = sessile_fem_drop_try(drop, step, 1, error);
    drop->system->linearised.alpha = 0.0; /* the run must not notice */
    drop->wasted_iterations = 0;
    return outcome == FEM_SOLVED ||
           (outcome == FEM_UNSOLVED && SESSILE_FAIL(error, "no flow was found at the start"));
}

/* How far the interface of `next` lies from the polynomial through the newest levels. Only a membrane
 * can be out of place along itself. */
static double departure(SessileFemDrop *drop, int32_t levels, double time) {
    SessileFemSystem *system = drop->system;
    const SessileFemCurve curve = sessile_fem_interface(&system->mesh, drop->history.next);
    const SessilePoint *expected = sessile_fem_interface(&system->mesh, system->workspace).nodes;
    sessile_fem_history_at(&drop->history, levels, time, system->mesh.first_interface_slot,
                           system->workspace);
    sessile_fem_directions(&drop->problem, curve, system->directions);
    double most = 0.0;
    for (int32_t i = 0; i < sessile_fem_curve_nodes(curve); i++) {
        const SessilePoint miss = minus(curve.nodes[i], expected[i]);
        const double off = drop->problem.elastic ? norm(miss) : fabs(dot(miss, system->directions[i]));
        most = off > most ? off : most; /* with fmax, GCC 12 for AArch64 crashes on this loop */
    }
    return most;
}

/* The error of a step may be a share of the distance that the interface moves in it, so that the errors of a
 * run sum to about the tolerance. The floor lets a drop near rest take long steps. It follows the size of the
 * whole motion, so that a small oscillation is resolved as well as a large one. */
static double error_allowed(const SessileFemDrop *drop, double moved) {
    return step_share * drop->problem.tolerance *
               (moved + least_move * fmin(1.0, fmax(drop->travelled + least_travel, drop->expected_travel))) +
           rounding;
}

SessileFemOutcome sessile_fem_drop_try(SessileFemDrop *drop, double step, int32_t order,
                                       SessileError *error) {
    SessileFemHistory *history = &drop->history;
    const double time = history->times[0] + step;
    const SessileFemStage stage = {sessile_fem_history_rate(history, order, time), history->next,
                                   history->past};
    drop->system->line_before = dot(line_of(drop, 0), sessile_fem_along(drop->problem.box.end));
    if (!sessile_fem_system_weaken(drop->system, history->states[0], error)) {
        return FEM_BROKEN;
    }
    const double ratio = drop->system->linearised.alpha / stage.alpha;
    bool renew = ratio < 0.5 || ratio > 2.0 || drop->wasted_iterations > ITERATIONS_PER_JACOBIAN;
    for (;; renew = true) {
        sessile_fem_history_at(history, order + 1, time, 0, stage.state);
        const double accuracy = 0.1 * error_allowed(drop, departure(drop, 1, time));
        SessileFemOutcome outcome = FEM_SOLVED;
        if (renew) {
            outcome = sessile_fem_system_linearise(drop->system, &stage, error);
            drop->wasted_iterations = 0;
        }
        int32_t iterations = 0;
        if (outcome == FEM_SOLVED) {
            outcome = sessile_fem_system_solve(drop->system, &stage, accuracy, &iterations, error);
        }
        drop->wasted_iterations += iterations > USUAL_ITERATIONS ? iterations - USUAL_ITERATIONS : 0;
        if (outcome != FEM_UNSOLVED || renew) {
            return outcome;
        }
    }
}

/* The error that a formula would have made in the step to `time`, over the allowed one. */
static double error_share(SessileFemDrop *drop, int32_t order, double time, double moved) {
    const double *times = drop->history.times;
    if (drop->history.count == 1) { /* the first step's error is less than its whole motion */
        return moved / (0.05 * drop->problem.tolerance);
    }
    return departure(drop, order + 1, time) * (time - times[0]) / (time - times[order]) /
           error_allowed(drop, moved);
}

/* A formula of order 4 or 5 amplifies a capillary wave with a frequency of about 2/step, unless viscosity
 * damps it enough. In a liquid like water, the error of such waves would hold the step far below what
 * accuracy needs. The wave has omega^2 = k^3 / rho, and decays at the rate 2 mu k^2 / rho. */
static bool is_stable(const SessileFemDrop *drop, int32_t order, double step) {
    const SessileFemProblem *problem = &drop->problem;
    const double density = problem->density[FEM_INSIDE] + problem->density[FEM_OUTSIDE];
    const double viscosity = problem->viscosity[FEM_INSIDE] + problem->viscosity[FEM_OUTSIDE];
    const double wavenumber = cbrt(4.0 * density / (step * step));
    if (drop->travelled < linear_travel ||
        2.0 * viscosity * sqrt(wavenumber) >= least_damping[order] * sqrt(density)) {
        return true;
    }
    const SessileFemCurve curve = sessile_fem_interface(&drop->system->mesh, drop->history.next);
    for (int32_t i = 0; i < FEM_DEGREE * curve.edges; i += FEM_DEGREE) {
        if (wavenumber * distance(curve.nodes[i], curve.nodes[i + FEM_DEGREE]) < finest_wave) {
            return false;
        }
    }
    return true;
}

/* Chooses the order, among this one and its neighbours, that allows the longest next step. */
static void choose_next(SessileFemDrop *drop, double step, double moved) {
    const int32_t order = drop->next_order;
    const double time = drop->history.times[0] + step;
    double best = drop->history.count == 1 ? 1.0 : 0.0;
    for (int32_t other = order > 1 ? order - 1 : 1; other <= order + 1 && other < drop->history.count;
         other++) {
        if (other >= order && !is_stable(drop, other, step)) {
            continue;
        }
        const double safety = other == order ? 0.5 : 0.4;
        const double growth =
            fmin(most_growth[other], pow(safety / error_share(drop, other, time, moved), 1.0 / (other + 1)));
        if (growth > best) {
            best = growth;
            drop->next_order = other;
        }
    }
    drop->last_order = order;
    drop->next_step = step * fmin(best, 0.1 * drop->problem.coarseness / moved);
    drop->next_step = fmin(drop->next_step, 1e3 * longest_capillary_time(&drop->problem));
}

/* The dissipated energy follows from its rate by the step's own formula. */
static void add_totals(SessileFemDrop *drop, double time) {
    SessileFemHistory *totals = &drop->totals;
    const double alpha = sessile_fem_history_rate(
        totals, drop->next_order < totals->count ? drop->next_order : totals->count, time);
    sessile_fem_totals(drop->system, &(SessileFemStage){.state = drop->history.next}, totals->next);
    totals->next[FEM_DISSIPATED_ENERGY] =
        (totals->next[FEM_DISSIPATED_ENERGY] - totals->past[FEM_DISSIPATED_ENERGY]) / alpha;
    sessile_fem_history_push(totals, time);
}

static SessileFemMembrane newest_membrane(const SessileFemDrop *drop) {
    return sessile_fem_system_membrane(drop->system,
                                       sessile_fem_interface(&drop->system->mesh, drop->history.states[0]));
}

static void accept(SessileFemDrop *drop, double step, double moved) {
    add_totals(drop, drop->history.times[0] + step);
    choose_next(drop, step, moved);
    sessile_fem_history_push(&drop->history, drop->history.times[0] + step);
    const SessilePoint *velocities = sessile_fem_velocities(drop->history.states[0]);
    for (int32_t i = 0; i <= FEM_DEGREE * drop->system->mesh.layout.interface_edges; i++) {
        drop->top_speed = fmax(drop->top_speed, norm(velocities[i]));
    }
    if (drop->problem.elastic) {
        const SessileFemMembrane membrane = newest_membrane(drop);
        drop->wrinkling = fmax(0.0, drop->wrinkling + step * sessile_fem_wrinkling_rate(&membrane));
    }
    drop->travelled += moved;
    drop->steps++;
    drop->mesh_age++;
}

/* Tries ever shorter steps on the present mesh. */
static SessileFemOutcome step_on_mesh(SessileFemDrop *drop, SessileError *error) {
    const double now = drop->history.times[0];
    for (int32_t tries = 1; tries <= MOST_TRIES && drop->next_step > 1e-13 * now; tries++) {
        const double step = drop->next_step;
        const int32_t order = drop->next_order;
        const SessileFemOutcome outcome = sessile_fem_drop_try(drop, step, order, error);
        if (outcome == FEM_BROKEN) {
            return outcome;
        }
        drop->next_step = 0.3 * step;
        if (outcome == FEM_SOLVED) {
            const double moved = departure(drop, 1, now + step);
            const double share = error_share(drop, order, now + step, moved);
            if (share <= 1.5) {
                accept(drop, step, moved);
                return outcome;
            }
            drop->next_step =
                step *
                (drop->history.count == 1 ? 0.5 / share : fmax(0.2, pow(0.4 / share, 1.0 / (order + 1))));
        }
        drop->next_order -= tries >= 2 && order > 1 ? 1 : 0;
    }
    return FEM_UNSOLVED;
}

/* If the membrane is compressed, that is the cause of a failure. */
static void name_wrinkles(const SessileFemDrop *drop, SessileError *error) {
    const SessileFemMembrane membrane = newest_membrane(drop);
    const double least = drop->problem.elastic ? sessile_fem_least_tension(&membrane) : 0.0;
    if (sessile_membrane_wrinkles(&drop->problem.membrane, least)) {
        sessile_membrane_fail_wrinkled(least, error);
    }
}

bool sessile_fem_drop_step(SessileFemDrop *drop, SessileError *error) {
    const double now = drop->history.times[0], step = drop->next_step;
    find_first_totals(drop);
    if (!sessile_fem_drop_is_whole(&drop->problem, sessile_fem_drop_shape(drop, now), error)) {
        return false;
    }
    if (drop->wrinkling > most_wrinkling) {
        const SessileFemMembrane membrane = newest_membrane(drop);
        return sessile_membrane_fail_wrinkled(sessile_fem_least_tension(&membrane), error);
    }
    SessileFemOutcome outcome =
        sessile_fem_remesh_if_due(drop, error) ? step_on_mesh(drop, error) : FEM_BROKEN;
    for (int32_t meshes = 1; outcome == FEM_UNSOLVED && meshes <= SPARE_MESHES; meshes++) {
        drop->next_step = 0.1 * step;
        outcome = sessile_fem_remesh_afresh(drop, pow(0.85, meshes), error) ? step_on_mesh(drop, error)
                                                                            : FEM_BROKEN;
    }
    if (outcome == FEM_UNSOLVED) {
        sessile_error_set(error, SESSILE_FAILED,
                          "the equations of a step could not be solved, on any of %d meshes. Another "
                          "fem.tolerance may get further",
                          SPARE_MESHES + 1);
    }
    if (outcome != FEM_SOLVED) {
        sessile_fem_name_cusp(&drop->problem, sessile_fem_drop_shape(drop, now), error);
        name_wrinkles(drop, error);
    }
    return outcome == FEM_SOLVED;
}
