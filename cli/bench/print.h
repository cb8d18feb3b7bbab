/* The benchmark's figures as tables for people. */
#ifndef SESSILE_CLI_BENCH_PRINT_H
#define SESSILE_CLI_BENCH_PRINT_H

#include <cJSON.h>

/* `figures` is what bench --json prints. */
void sessile_bench_print(const cJSON *figures);

#endif
