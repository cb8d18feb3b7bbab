#include "cli/bench/print.h"

#include <stdbool.h>
#include <stdio.h>

static double number(const cJSON *object, const char *key) {
    return cJSON_GetNumberValue(cJSON_GetObjectItem(object, key));
}

static const char *text(const cJSON *object, const char *key) {
    return cJSON_GetStringValue(cJSON_GetObjectItem(object, key));
}

static void print_row(const cJSON *columns, const char *label, const char *key, bool with_share) {
    printf("%-36s", label);
    const cJSON *column = NULL;
    cJSON_ArrayForEach(column, columns) {
        printf("%8.0f", number(column, key));
        if (with_share) {
            printf(" (%3.0f%%)", 100.0 * number(column, key) / number(column, "roofline_mlups"));
        } else {
            printf("%7s", "");
        }
    }
    putchar('\n');
}

static void print_threads(const cJSON *columns) {
    puts("Speeds are in million cell updates a second (MLUPS), and as shares of the roofline.\n");
    print_row(columns, "threads", "threads", false);
    print_row(columns, "memory bandwidth in place, GB/s", "bandwidth_gbs", false);
    print_row(columns, "roofline at 152 bytes an update", "roofline_mlups", false);
    print_row(columns, "fluid alone", "fluid_mlups", true);
    print_row(columns, "coupled step", "coupled_mlups", true);
    print_row(columns, "coupled step, viscosity ratio 10", "coupled_contrast_mlups", true);
    print_row(columns, "bytes a cell, whole process", "bytes_per_cell", false);
    puts("\nphase, in ms a step");
    const cJSON *phase = NULL;
    cJSON_ArrayForEach(phase, cJSON_GetObjectItem(cJSON_GetArrayItem(columns, 0), "phases")) {
        printf("  %-34s", phase->string);
        const cJSON *column = NULL;
        cJSON_ArrayForEach(column, columns) {
            printf("%8.3f%7s", number(cJSON_GetObjectItem(column, "phases"), phase->string), "");
        }
        putchar('\n');
    }
}

static void print_tiling(const cJSON *tiling) {
    const cJSON *chosen = cJSON_GetObjectItem(tiling, "chosen"), *best = cJSON_GetObjectItem(tiling, "best");
    printf("\ntiling: the chosen one (%.0f steps, %.0f rows) has %.0f%% of the speed of the best of a scan "
           "(%.0f "
           "steps, %.0f rows)\n",
           number(chosen, "depth"), number(chosen, "rows"), 100.0 * number(tiling, "chosen_over_best"),
           number(best, "depth"), number(best, "rows"));
}

static void print_coupling(const cJSON *coupling) {
    printf("\nsharp coupling: %.0f MLUPS, or %.0f%% of the plain one's, in %.1f bytes a cell\n",
           number(coupling, "sharp_mlups"), 100.0 * number(coupling, "sharp_over_plain"),
           number(coupling, "sharp_bytes_per_cell"));
}

static void print_runs(const cJSON *runs) {
    printf("\n%-58s %9s %7s %9s %9s %7s\n", "", "height", "wall", "processor", "estimate", "memory");
    printf("%-58s %9s %7s %9s %9s %7s\n", "whole runs", "error", "s", "s", "over that", "MB");
    const cJSON *run = NULL;
    cJSON_ArrayForEach(run, runs) {
        printf("%-9s%-49s %8.2g%% %7.1f %9.1f %9.2f %7.0f\n", text(run, "solver"), text(run, "case"),
               100.0 * number(run, "height_error"), number(run, "seconds"), number(run, "core_seconds"),
               number(run, "estimated_over_real"), 1e-6 * number(run, "peak_memory_bytes"));
    }
}

static void print_target(const cJSON *target) {
    const cJSON *plain = cJSON_GetObjectItem(target, "plain"), *sharp = cJSON_GetObjectItem(target, "sharp");
    printf("\nprocessor time of iblb-3d for a height error of %g%% on %s\n",
           100.0 * number(target, "height_error"), text(target, "case"));
    printf("  sharp: %.1f s at resolution %.0f, run whole\n", number(sharp, "core_seconds"),
           number(sharp, "resolution"));
    printf("  plain: %.0f s at resolution %.0f, not run whole: the resolution follows from the order %.2f of "
           "the "
           "runs above,\n         and the time is scaled from %g%% of the steps\n",
           number(plain, "core_seconds"), number(plain, "resolution"), number(plain, "order"),
           100.0 * number(plain, "timed_share"));
    printf("  plain over sharp: %.1f\n", number(target, "plain_over_sharp"));
}

static void print_sizes(const cJSON *sizes) {
    putchar('\n');
    const cJSON *size = NULL;
    cJSON_ArrayForEach(size, sizes) {
        printf("coupled step on %5.1f million cells: %.0f MLUPS\n", 1e-6 * number(size, "cells"),
               number(size, "coupled_mlups"));
    }
}

static void print_fem(const cJSON *ratio) {
    printf("fem takes %.0f%% of the processor time of iblb-axi\n", 100.0 * cJSON_GetNumberValue(ratio));
}

void sessile_bench_print(const cJSON *figures) {
    static const struct {
        const char *key;
        void (*print)(const cJSON *item);
    } sections[] = {{"by_threads", print_threads},    {"tiling", print_tiling},
                    {"coupling", print_coupling},     {"by_size", print_sizes},
                    {"time_to_accuracy", print_runs}, {"fem_over_iblb_axi", print_fem},
                    {"time_to_target", print_target}};
    printf("Sessile %s on %s, with %s\n", text(figures, "version"), text(figures, "machine"),
           text(figures, "simd"));
    printf("iblb-3d: %.3g million cells, %.0f triangles, the interface updated every %.0f steps\n",
           1e-6 * number(figures, "cells"), number(figures, "triangles"), number(figures, "interface_every"));
    if (cJSON_HasObjectItem(figures, "ranks")) {
        printf("\ncoupled step on %.0f ranks: %.0f MLUPS\n", number(figures, "ranks"),
               number(figures, "coupled_mlups"));
    }
    for (size_t k = 0; k < sizeof sections / sizeof *sections; k++) {
        if (cJSON_HasObjectItem(figures, sections[k].key)) {
            sections[k].print(cJSON_GetObjectItem(figures, sections[k].key));
        }
    }
}
