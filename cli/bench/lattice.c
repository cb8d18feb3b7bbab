#include <math.h>
#include <stdlib.h>

#include "cli/bench/measure.h"
#include "core/case_file.h"
#include "core/run.h"
#include "core/shipped.h"
#include "core/system/machine.h"
#include "iblb/3d/solver.h"

enum {
    TURNS = 6
};

bool sessile_bench_case(double resolution, double viscosity_ratio, SessileCoupling coupling,
                        SessileCase *setup, SessilePlan *plan, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    if (!sessile_shipped_path(path, "cases/figure4.ini", error) ||
        !sessile_case_read(setup, path, NULL, 0, error)) {
        return false;
    }
    const double scale = resolution / setup->iblb.resolution;
    setup->iblb.resolution = resolution;
    setup->iblb.symmetry = SESSILE_SYMMETRY_NONE;
    setup->iblb.triangles = (int32_t)fmin(setup->iblb.triangles * scale * scale, INT32_MAX);
    setup->iblb.coupling = coupling;
    setup->drop.viscosity_ratio = viscosity_ratio;
    setup->drop.reynolds *= scale;
    setup->wall.xi /= scale;
    return sessile_run_plan(&sessile_iblb_3d_solver, setup, plan, error) && sessile_run_fits(plan, error);
}

double sessile_bench_cells(const SessileCase *planned) {
    const Sessile3dBox box = sessile_box_of(planned);
    return (double)box.lattice.cells[0] * box.lattice.cells[1] * box.lattice.cells[2];
}

static double mlups_of(const Sessile3dDrop *drop, int64_t steps, double seconds) {
    const int32_t *cells = drop->lattice.options.cells;
    return 1e-6 * cells[0] * cells[1] * cells[2] * (double)steps / seconds;
}

/* Takes at least so many more coupled steps, and adds their number to `taken`. */
static bool advance(Sessile3dDrop *drop, double steps, int64_t *taken, SessileError *error) {
    const int64_t first = drop->lattice.step;
    while ((double)(drop->lattice.step - first) < steps) {
        if (!sessile_drop_step(drop, error)) {
            return false;
        }
    }
    *taken += drop->lattice.step - first;
    return true;
}

bool sessile_bench_start(Sessile3dDrop *drop, const SessileCase *planned, SessileTilingSearch *tiling,
                         SessileError *error) {
    bool fine = sessile_drop_create(drop, planned, error);
    drop->tiling = *tiling;
    while (fine && drop->tiling.count != 1) {
        fine = sessile_drop_step(drop, error);
    }
    *tiling = drop->tiling;
    return fine;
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
    int64_t taken = 0;
    const double start = sessile_wall_seconds();
    if (!advance(drop, steps, &taken, error)) {
        return false;
    }
    speed->coupled_mlups = mlups_of(drop, taken, sessile_wall_seconds() - start);
    for (int32_t phase = 0; phase < SESSILE_PHASES; phase++) {
        if (phase != SESSILE_PHASE_RAYS || drop->lattice.inside != NULL) {
            sessile_values_add(&speed->phases, names[phase], 1e3 * drop->seconds[phase] / (double)taken);
        }
    }
    return true;
}

bool sessile_bench_lattice(const SessileCase *planned, SessileTilingSearch *tiling, int32_t steps,
                           SessileBenchSpeed *speed, SessileError *error) {
    Sessile3dDrop drop;
    *speed = (SessileBenchSpeed){0};
    const bool fine =
        sessile_bench_start(&drop, planned, tiling, error) && time_coupled(&drop, steps, speed, error);
    if (fine) {
        const SessileTiling chosen = sessile_tiling_current(tiling);
        const int32_t fluid_steps = (steps / 4 / chosen.depth + 1) * chosen.depth;
        const double start = sessile_wall_seconds();
        sessile_sweep(&drop.lattice, chosen, fluid_steps);
        speed->fluid_mlups = mlups_of(&drop, fluid_steps, sessile_wall_seconds() - start);
    }
    sessile_drop_free(&drop);
    return fine;
}

bool sessile_bench_turns(Sessile3dDrop *drops, size_t count, double updates, double *mlups,
                         SessileError *error) {
    struct {
        int64_t steps;
        double seconds;
    } *sums = sessile_allocate(count, sizeof *sums, error);
    bool fine = sums != NULL;
    for (int32_t turn = 0; turn < TURNS; turn++) {
        for (size_t k = 0; fine && k < count; k++) {
            const int32_t *cells = drops[k].lattice.options.cells;
            const double start = sessile_thread_seconds();
            fine = advance(&drops[k], updates / cells[0] / cells[1] / cells[2], &sums[k].steps, error);
            sums[k].seconds += sessile_thread_seconds() - start;
            mlups[k] = mlups_of(&drops[k], sums[k].steps, sums[k].seconds);
        }
    }
    free(sums);
    return fine;
}
