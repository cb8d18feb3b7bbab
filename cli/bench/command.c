/* sessile bench: which measurements are made, and their names in the output. */
#include <math.h>
#include <omp.h>
#include <stdio.h>
#include <sys/resource.h>

#include "cli/bench/measure.h"
#include "cli/bench/print.h"
#include "cli/commands.h"
#include "cli/options.h"
#include "core/run.h"
#include "core/system/machine.h"
#include "core/system/ranks.h"
#include "core/system/simd.h"
#include "core/version.h"

enum {
    BYTES_PER_UPDATE = 152, /* 19 floats read and written */
    LEAST_RESOLUTION = 12
};

typedef struct {
    double resolution;
    int32_t steps, threads;
    bool json, sizes, lattice_only;
    SessileCase equal, contrast; /* viscosities */
    SessilePlan plan;
} Bench;

static cJSON *add_row(cJSON *figures, const char *table) {
    cJSON *rows = cJSON_GetObjectItem(figures, table);
    cJSON *row = cJSON_CreateObject();
    cJSON_AddItemToArray(rows != NULL ? rows : cJSON_AddArrayToObject(figures, table), row);
    return row;
}

static void add_phases(cJSON *row, const char *name, const SessileValues *phases) {
    cJSON *object = cJSON_AddObjectToObject(row, name);
    for (size_t k = 0; k < phases->count; k++) {
        cJSON_AddNumberToObject(object, phases->items[k].name, phases->items[k].value);
    }
}

static double peak_memory(void) {
    struct rusage usage = {0};
    getrusage(RUSAGE_SELF, &usage);
    return 1024.0 * (double)usage.ru_maxrss;
}

static bool measure_threads(const Bench *bench, int32_t threads, cJSON *figures, SessileError *error) {
    fprintf(stderr, "measuring with %d thread%s\n", threads, threads > 1 ? "s" : "");
    omp_set_num_threads(threads);
    const size_t bytes = (size_t)(0.9 * bench->plan.memory_bytes); /* about the populations' */
    double before = 0.0, after = 0.0;
    SessileBenchSpeed equal, contrast;
    if (!sessile_bench_bandwidth(bytes, &before, error) ||
        !sessile_bench_lattice(&bench->equal, bench->steps, &equal, error) ||
        !sessile_bench_lattice(&bench->contrast, bench->steps, &contrast, error) ||
        !sessile_bench_bandwidth(bytes, &after, error)) {
        return false;
    }
    cJSON *const row = add_row(figures, "by_threads");
    cJSON *const targets[] = {row, threads == bench->threads ? figures : NULL};
    for (size_t k = 0; k < 2 && targets[k] != NULL; k++) {
        cJSON_AddNumberToObject(targets[k], "threads", threads);
        cJSON_AddNumberToObject(targets[k], "cells", equal.cells);
        cJSON_AddNumberToObject(targets[k], "bandwidth_gbs", 1e-9 * fmax(before, after));
        cJSON_AddNumberToObject(targets[k], "roofline_mlups", 1e-6 * fmax(before, after) / BYTES_PER_UPDATE);
        cJSON_AddNumberToObject(targets[k], "fluid_mlups", equal.fluid_mlups);
        cJSON_AddNumberToObject(targets[k], "coupled_mlups", equal.coupled_mlups);
        cJSON_AddNumberToObject(targets[k], "coupled_contrast_mlups", contrast.coupled_mlups);
        cJSON_AddNumberToObject(targets[k], "bytes_per_cell", peak_memory() / equal.cells);
    }
    add_phases(row, "phases", &equal.phases);
    add_phases(row, "contrast_phases", &contrast.phases);
    return true;
}

static bool measure_ranks(const Bench *bench, cJSON *figures, SessileError *error) {
    SessileBenchSpeed speed;
    omp_set_num_threads(bench->threads);
    if (!sessile_bench_lattice(&bench->equal, bench->steps, &speed, error)) {
        return false;
    }
    cJSON_AddNumberToObject(figures, "cells", speed.cells);
    cJSON_AddNumberToObject(figures, "threads", bench->threads);
    cJSON_AddNumberToObject(figures, "ranks", sessile_ranks_count());
    cJSON_AddNumberToObject(figures, "fluid_mlups", speed.fluid_mlups);
    cJSON_AddNumberToObject(figures, "coupled_mlups", speed.coupled_mlups);
    add_phases(figures, "phases", &speed.phases);
    return true;
}

/* From 2 to 100 million cells, with the default --resolution. */
static bool measure_sizes(const Bench *bench, cJSON *figures, SessileError *error) {
    static const double scales[SESSILE_BENCH_SIZES] = {0.6, 1.0, 1.53, 2.2};
    double resolutions[SESSILE_BENCH_SIZES];
    SessileBenchSize sizes[SESSILE_BENCH_SIZES];
    for (size_t k = 0; k < SESSILE_BENCH_SIZES; k++) {
        resolutions[k] = fmax(LEAST_RESOLUTION, round(scales[k] * bench->resolution));
    }
    const double updates_a_turn = sessile_bench_cells(&bench->equal) * bench->steps / 3.0;
    fprintf(stderr, "measuring resolutions from %g to %g\n", resolutions[0],
            resolutions[SESSILE_BENCH_SIZES - 1]);
    if (!sessile_bench_sizes(resolutions, updates_a_turn, sizes, error)) {
        return false;
    }
    for (size_t k = 0; k < SESSILE_BENCH_SIZES; k++) {
        cJSON *row = add_row(figures, "by_size");
        cJSON_AddNumberToObject(row, "cells", sizes[k].cells);
        cJSON_AddNumberToObject(row, "coupled_mlups", sizes[k].coupled_mlups);
    }
    return true;
}

static bool measure_accuracy(cJSON *figures, SessileError *error) {
    static const struct {
        const char *solver, *reference, *label;
        double resolution;
    } runs[] = {{"iblb-axi", "basilisk/spread45", "basilisk/spread45 at resolution 120", 120.0},
                {"bem", "stokes/spread60", "stokes/spread60", 0.0}};
    for (size_t k = 0; k < sizeof runs / sizeof *runs; k++) {
        SessileBenchAccuracy accuracy;
        fprintf(stderr, "running %s on %s\n", runs[k].solver, runs[k].label);
        if (!sessile_bench_accuracy(runs[k].solver, runs[k].reference, runs[k].resolution, &accuracy,
                                    error)) {
            return false;
        }
        cJSON *row = add_row(figures, "time_to_accuracy");
        cJSON_AddStringToObject(row, "solver", runs[k].solver);
        cJSON_AddStringToObject(row, "case", runs[k].label);
        cJSON_AddNumberToObject(row, "seconds", accuracy.seconds);
        cJSON_AddNumberToObject(row, "core_seconds", accuracy.core_seconds);
        cJSON_AddNumberToObject(row, "height_error", accuracy.height_error);
    }
    return true;
}

static bool measure(Bench *bench, cJSON *figures, SessileError *error) {
    if (!sessile_bench_case(bench->resolution, 10.0, &bench->contrast, &bench->plan, error) ||
        !sessile_bench_case(bench->resolution, 1.0, &bench->equal, &bench->plan, error)) {
        return false;
    }
    cJSON_AddStringToObject(figures, "version", sessile_version());
    cJSON_AddStringToObject(figures, "machine", sessile_machine().processor);
    cJSON_AddStringToObject(figures, "simd", sessile_simd_name(sessile_simd_best()));
    cJSON_AddNumberToObject(figures, "triangles", bench->equal.iblb.triangles);
    cJSON_AddNumberToObject(figures, "interface_every", bench->equal.iblb.interface_every);
    if (sessile_ranks_count() > 1) {
        return measure_ranks(bench, figures, error);
    }
    return (bench->threads == 1 || measure_threads(bench, 1, figures, error)) &&
           measure_threads(bench, bench->threads, figures, error) &&
           (!bench->sizes || measure_sizes(bench, figures, error)) &&
           (bench->lattice_only || measure_accuracy(figures, error));
}

static bool print(const cJSON *figures, bool json, SessileError *error) {
    if (!json) {
        sessile_bench_print(figures);
        return true;
    }
    char *text = cJSON_Print(figures);
    if (text == NULL) {
        return SESSILE_FAIL(error, "out of memory");
    }
    puts(text);
    cJSON_free(text);
    return true;
}

bool sessile_command_bench(int argc, char **argv, SessileError *error) {
    Bench bench = {.resolution = 60.0, .steps = 480};
    const SessileOption options[] = {
        {"json", NULL, "print one JSON object, which 'sessile validate --bench' draws", .flag = &bench.json},
        {"threads", "N", "the threads to measure beside one (all cores)", .count = &bench.threads},
        {"steps", "N", "the steps to time (480)", .count = &bench.steps},
        {"resolution", "R", "cells per R0, from 12 on (60: the paper's 250 x 250 x 150)",
         .number = &bench.resolution},
        {"sizes", NULL, "also time lattices of 2 to 100 million cells, in 13 GB", .flag = &bench.sizes},
        {"lattice-only", NULL, "leave out the axisymmetric solver and the BEM", .flag = &bench.lattice_only},
        {0}};
    const SessileSyntax syntax = {.usage = "[OPTIONS]",
                                  .description = "Measures the memory bandwidth, the 3D solver against the "
                                                 "roofline that follows from it, and the other\n"
                                                 "solvers' time to a known accuracy. Use an idle machine. "
                                                 "Under mpirun it times the 3D solver alone.",
                                  .options = options};
    SessileArguments operands;
    if (!sessile_options_parse(&syntax, argc, argv, &operands, error)) {
        return false;
    }
    if (bench.resolution < LEAST_RESOLUTION) {
        return SESSILE_REFUSE(error, "--resolution is %g, but the drop needs %d or more", bench.resolution,
                              LEAST_RESOLUTION);
    }
    bench.threads = sessile_run_threads(bench.threads);
    cJSON *figures = cJSON_CreateObject();
    const bool fine =
        measure(&bench, figures, error) && (sessile_rank() != 0 || print(figures, bench.json, error));
    cJSON_Delete(figures);
    return fine;
}
