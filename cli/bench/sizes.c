#include <math.h>

#include "cli/bench/measure.h"
#include "core/machine.h"
#include "core/run.h"
#include "iblb/3d/drop.h"

enum {
    ROUNDS = 6
};

static bool take_turn(SessileDrop *drop, double updates, double cells, double *seconds, SessileError *error) {
    const double last = (double)drop->lattice.step + updates / cells;
    const double start = sessile_wall_seconds();
    while ((double)drop->lattice.step < last) {
        if (!sessile_drop_step(drop, error)) {
            return false;
        }
    }
    *seconds += sessile_wall_seconds() - start;
    return true;
}

bool sessile_bench_sizes(const double resolutions[SESSILE_BENCH_SIZES], double updates,
                         SessileBenchSize sizes[SESSILE_BENCH_SIZES], SessileError *error) {
    SessileDrop drops[SESSILE_BENCH_SIZES] = {0};
    double seconds[SESSILE_BENCH_SIZES] = {0};
    SessilePlan all = {0};
    bool fine = true;
    for (size_t k = 0; fine && k < SESSILE_BENCH_SIZES; k++) {
        SessileCase setup;
        SessilePlan plan = {0};
        fine = sessile_bench_case(resolutions[k], 1.0, &setup, &plan, error);
        all.memory_bytes += plan.memory_bytes;
        fine = fine && sessile_run_fits(&all, error) && sessile_drop_create(&drops[k], &setup, error);
        const int32_t *cells = drops[k].box.lattice.cells;
        sizes[k].cells = (double)cells[0] * cells[1] * cells[2];
    }
    for (int32_t round = 0; round < ROUNDS; round++) {
        for (size_t k = 0; fine && k < SESSILE_BENCH_SIZES; k++) {
            fine = take_turn(&drops[k], updates, sizes[k].cells, &seconds[k], error);
            sizes[k].coupled_mlups = 1e-6 * sizes[k].cells * (double)drops[k].lattice.step / seconds[k];
        }
    }
    for (size_t k = 0; k < SESSILE_BENCH_SIZES; k++) {
        sessile_drop_free(&drops[k]);
    }
    return fine;
}
