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

void sessile_bench_print(const cJSON *figures) {
    printf("Sessile %s on %s, with %s\n", text(figures, "version"), text(figures, "machine"),
           text(figures, "simd"));
    printf("iblb-3d: %.3g million cells, %.0f triangles, the interface updated every %.0f steps\n",
           1e-6 * number(figures, "cells"), number(figures, "triangles"), number(figures, "interface_every"));
    if (cJSON_HasObjectItem(figures, "by_threads")) {
        print_threads(cJSON_GetObjectItem(figures, "by_threads"));
    }
    if (cJSON_HasObjectItem(figures, "ranks")) {
        printf("\ncoupled step on %.0f ranks: %.0f MLUPS\n", number(figures, "ranks"),
               number(figures, "coupled_mlups"));
    }
    const cJSON *row = NULL;
    cJSON_ArrayForEach(row, cJSON_GetObjectItem(figures, "by_size")) {
        printf("%scoupled step on %5.1f million cells: %.0f MLUPS\n", row->prev->next == NULL ? "\n" : "",
               1e-6 * number(row, "cells"), number(row, "coupled_mlups"));
    }
    cJSON_ArrayForEach(row, cJSON_GetObjectItem(figures, "time_to_accuracy")) {
        printf("%s%-9s %s: height error %.2g in %.3g s (%.3g s of processor time)\n",
               row->prev->next == NULL ? "\n" : "", text(row, "solver"), text(row, "case"),
               number(row, "height_error"), number(row, "seconds"), number(row, "core_seconds"));
    }
}
