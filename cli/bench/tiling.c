#include "cli/bench/measure.h"
#include "core/system/machine.h"

enum {
    SCAN_ROUNDS = 2,
    FINAL_ROUNDS = 6,
    LEAST_STEPS = 8
};

static const int32_t depths[] = {4, 8, 16};
static const double megabytes[] = {0.5, 1.0, 2.0, 4.0, 8.0};
_Static_assert(sizeof depths / sizeof *depths * sizeof megabytes / sizeof *megabytes == SESSILE_BENCH_TILINGS,
               "the scan has every pair");

/* The tilings take turns, so that a shared machine's speed drifts for all alike. */
static void race(Sessile3dLattice *lattice, SessileBenchTiling *entries, size_t count, int32_t rounds) {
    const int32_t *cells = lattice->options.cells;
    double seconds[SESSILE_BENCH_TILINGS] = {0};
    for (int32_t round = 1; round <= rounds; round++) {
        for (size_t k = 0; k < count; k++) {
            const int32_t steps =
                entries[k].tiling.depth > LEAST_STEPS ? entries[k].tiling.depth : LEAST_STEPS;
            const double start = sessile_thread_seconds();
            sessile_sweep(lattice, entries[k].tiling, steps);
            seconds[k] += sessile_thread_seconds() - start;
            entries[k].mlups = 1e-6 * cells[0] * cells[1] * cells[2] * steps * round / seconds[k];
        }
    }
}

void sessile_bench_scan(Sessile3dDrop *drop, SessileBenchScan *scan) {
    size_t count = 0;
    for (size_t d = 0; d < sizeof depths / sizeof *depths; d++) {
        for (size_t m = 0; m < sizeof megabytes / sizeof *megabytes; m++) {
            scan->all[count++].tiling =
                sessile_tiling_for_cache(&drop->lattice, depths[d], megabytes[m] * (1 << 20));
        }
    }
    race(&drop->lattice, scan->all, count, SCAN_ROUNDS);
    /* The winner of many noisy trials has been lucky too, so it is timed afresh. */
    SessileBenchTiling finalists[2] = {{.tiling = sessile_tiling_current(&drop->tiling)}, scan->all[0]};
    for (size_t k = 1; k < count; k++) {
        if (scan->all[k].mlups > finalists[1].mlups) {
            finalists[1] = scan->all[k];
        }
    }
    race(&drop->lattice, finalists, 2, FINAL_ROUNDS);
    scan->chosen = finalists[0];
    scan->best = finalists[1];
}
