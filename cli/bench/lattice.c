#include <math.h>

#include "cli/bench/measure.h"
#include "core/case_file.h"
#include "core/run.h"
#include "core/shipped.h"
#include "core/system/machine.h"
#include "iblb/3d/drop.h"
#include "iblb/3d/solver.h"
#include "iblb/3d/tiling.h"

enum {
    ROUNDS = 6
}; /* of turns among the sizes */

bool sessile_bench_case(double resolution, double viscosity_ratio, SessileCase *setup, SessilePlan *plan,
                        SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    if (!sessile_shipped_path(path, "cases/figure4.ini", error) ||
        !sessile_case_read(setup, path, NULL, 0, error)) {
        return false;
    }
    const double scale = resolution / setup->iblb.resolution;
    setup->iblb.resolution = resolution;
    setup->iblb.symmetry = SESSILE_SYMMETRY_NONE;
    setup->iblb.triangles = (int32_t)fmin(setup->iblb.triangles * scale * scale, INT32_MAX);
    setup->drop.viscosity_ratio = viscosity_ratio;
    setup->drop.reynolds *= scale;
    setup->wall.xi /= scale;
    return sessile_run_plan(&sessile_iblb_3d_solver, setup, plan, error) && sessile_run_fits(plan, error);
}

double sessile_bench_cells(const SessileCase *planned) {
    const Sessile3dBox box = sessile_box_of(planned);
    return (double)box.lattice.cells[0] * box.lattice.cells[1] * box.lattice.cells[2];
}

static double mlups(double cells, int64_t steps, double seconds) {
    return 1e-6 * cells * (double)steps / seconds;
}

/* Takes at least so many more coupled steps, and adds their time to `seconds`. */
static bool advance(Sessile3dDrop *drop, double steps, double *seconds, SessileError *error) {
    const double last = (double)drop->lattice.step + steps;
    const double start = sessile_wall_seconds();
    while ((double)drop->lattice.step < last) {
        if (!sessile_drop_step(drop, error)) {
            return false;
        }
    }
    *seconds += sessile_wall_seconds() - start;
    return true;
}

static bool time_coupled(Sessile3dDrop *drop, int32_t steps, SessileBenchSpeed *speed, SessileError *error) {
    static const char *const names[SESSILE_PHASES] = {
        [SESSILE_PHASE_FLUID] = "fluid",   [SESSILE_PHASE_GATHER] = "interpolation",
        [SESSILE_PHASE_MOVE] = "moving",   [SESSILE_PHASE_STENCILS] = "stencils",
        [SESSILE_PHASE_FORCES] = "forces", [SESSILE_PHASE_SPREAD] = "spreading",
        [SESSILE_PHASE_RAYS] = "rays"};
    for (int32_t phase = 0; phase < SESSILE_PHASES; phase++) {
        drop->seconds[phase] = 0.0;
    }
    double seconds = 0.0;
    if (!advance(drop, steps, &seconds, error)) {
        return false;
    }
    speed->coupled_mlups = mlups(speed->cells, drop->lattice.step, seconds);
    for (int32_t phase = 0; phase < (drop->lattice.inside != NULL ? SESSILE_PHASES : SESSILE_PHASE_RAYS);
         phase++) {
        sessile_values_add(&speed->phases, names[phase],
                           1e3 * drop->seconds[phase] / (double)drop->lattice.step);
    }
    return true;
}

bool sessile_bench_lattice(const SessileCase *planned, int32_t steps, SessileBenchSpeed *speed,
                           SessileError *error) {
    Sessile3dDrop drop;
    bool fine = sessile_drop_create(&drop, planned, error);
    *speed = (SessileBenchSpeed){.cells = sessile_bench_cells(planned)};
    fine = fine && time_coupled(&drop, steps, speed, error);
    if (fine) {
        const int32_t fluid_steps = (steps / 32 + 1) * 8;
        const double start = sessile_wall_seconds();
        sessile_tiling_sweep(&(SessileTilingSearch){0}, &drop.lattice, fluid_steps);
        speed->fluid_mlups = mlups(speed->cells, fluid_steps, sessile_wall_seconds() - start);
    }
    sessile_drop_free(&drop);
    return fine;
}

bool sessile_bench_sizes(const double resolutions[SESSILE_BENCH_SIZES], double updates,
                         SessileBenchSize sizes[SESSILE_BENCH_SIZES], SessileError *error) {
    Sessile3dDrop drops[SESSILE_BENCH_SIZES] = {0};
    double seconds[SESSILE_BENCH_SIZES] = {0};
    SessilePlan all = {0};
    bool fine = true;
    for (size_t k = 0; fine && k < SESSILE_BENCH_SIZES; k++) {
        SessileCase setup;
        SessilePlan plan = {0};
        fine = sessile_bench_case(resolutions[k], 1.0, &setup, &plan, error);
        all.memory_bytes += plan.memory_bytes;
        fine = fine && sessile_run_fits(&all, error) && sessile_drop_create(&drops[k], &setup, error);
        sizes[k].cells = fine ? sessile_bench_cells(&setup) : 0.0;
    }
    for (int32_t round = 0; round < ROUNDS; round++) {
        for (size_t k = 0; fine && k < SESSILE_BENCH_SIZES; k++) {
            fine = advance(&drops[k], updates / sizes[k].cells, &seconds[k], error);
            sizes[k].coupled_mlups = mlups(sizes[k].cells, drops[k].lattice.step, seconds[k]);
        }
    }
    for (size_t k = 0; k < SESSILE_BENCH_SIZES; k++) {
        sessile_drop_free(&drops[k]);
    }
    return fine;
}
