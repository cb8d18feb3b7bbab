#include <math.h>

#include "cli/bench/measure.h"
#include "core/case_file.h"
#include "core/machine.h"
#include "core/run.h"
#include "core/shipped.h"
#include "iblb/3d/drop.h"
#include "iblb/3d/solver.h"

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

static double mlups(const SessileBenchSpeed *speed, int64_t steps, double since) {
    return 1e-6 * speed->cells * (double)steps / (sessile_wall_seconds() - since);
}

static bool time_coupled(SessileDrop *drop, int32_t steps, SessileBenchSpeed *speed, SessileError *error) {
    static const char *const names[SESSILE_PHASES] = {
        [SESSILE_PHASE_FLUID] = "fluid",   [SESSILE_PHASE_GATHER] = "interpolation",
        [SESSILE_PHASE_MOVE] = "moving",   [SESSILE_PHASE_STENCILS] = "stencils",
        [SESSILE_PHASE_FORCES] = "forces", [SESSILE_PHASE_SPREAD] = "spreading",
        [SESSILE_PHASE_RAYS] = "rays"};
    for (int32_t phase = 0; phase < SESSILE_PHASES; phase++) {
        drop->seconds[phase] = 0.0;
    }
    const double start = sessile_wall_seconds();
    while (drop->lattice.step < steps) {
        if (!sessile_drop_step(drop, error)) {
            return false;
        }
    }
    speed->coupled_mlups = mlups(speed, drop->lattice.step, start);
    for (int32_t phase = 0; phase < (drop->lattice.inside != NULL ? SESSILE_PHASES : SESSILE_PHASE_RAYS);
         phase++) {
        sessile_values_add(&speed->phases, names[phase],
                           1e3 * drop->seconds[phase] / (double)drop->lattice.step);
    }
    return true;
}

bool sessile_bench_lattice(const SessileCase *planned, int32_t steps, SessileBenchSpeed *speed,
                           SessileError *error) {
    SessileDrop drop;
    bool fine = sessile_drop_create(&drop, planned, error);
    const int32_t *cells = drop.box.lattice.cells;
    *speed = (SessileBenchSpeed){.cells = (double)cells[0] * cells[1] * cells[2]};
    fine = fine && time_coupled(&drop, steps, speed, error);
    if (fine) {
        const int32_t fluid_steps = (steps / 4 / drop.tiling.depth + 1) * drop.tiling.depth;
        const double start = sessile_wall_seconds();
        sessile_sweep(&drop.lattice, drop.tiling, fluid_steps);
        speed->fluid_mlups = mlups(speed, fluid_steps, start);
    }
    sessile_drop_free(&drop);
    return fine;
}
