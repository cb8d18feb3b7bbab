/* The measurements of sessile bench. Each uses as many threads as OpenMP is set to. */
#ifndef SESSILE_CLI_BENCH_MEASURE_H
#define SESSILE_CLI_BENCH_MEASURE_H

#include "core/solver.h"

/* Bytes read plus bytes written a second, in the best of several passes that update an array in place. */
bool sessile_bench_bandwidth(size_t bytes, double *per_second, SessileError *error);

/* The case of Figure 4 in the whole box, planned. Its lattice values stay the paper's at every resolution, so
 * that only the size changes. */
bool sessile_bench_case(double resolution, double viscosity_ratio, SessileCase *setup, SessilePlan *plan,
                        SessileError *error);

double sessile_bench_cells(const SessileCase *planned);

typedef struct {
    double cells;
    double coupled_mlups;
    double fluid_mlups;   /* with the forces in place, but the interface left alone */
    SessileValues phases; /* milliseconds a step */
} SessileBenchSpeed;

/* Runs a planned case from its start for at least so many steps. Collective. */
bool sessile_bench_lattice(const SessileCase *planned, int32_t steps, SessileBenchSpeed *speed,
                           SessileError *error);

enum {
    SESSILE_BENCH_SIZES = 4
};

typedef struct {
    double cells, coupled_mlups;
} SessileBenchSize;

/* Holds a lattice of each resolution, and lets them take turns of at least so many cell updates. A shared
 * machine's speed drifts by as much as the sizes differ, and this way it drifts for all alike. */
bool sessile_bench_sizes(const double resolutions[SESSILE_BENCH_SIZES], double updates,
                         SessileBenchSize sizes[SESSILE_BENCH_SIZES], SessileError *error);

typedef struct {
    double seconds, core_seconds, height_error;
} SessileBenchAccuracy;

/* Runs the case of a shipped reference, at a resolution or with 0 at its default, without writing files. */
bool sessile_bench_accuracy(const char *solver, const char *reference, double resolution,
                            SessileBenchAccuracy *accuracy, SessileError *error);

#endif
