/* Assertions about result folders and their files. */
#ifndef SESSILE_TESTS_RESULTS_H
#define SESSILE_TESTS_RESULTS_H

#include "tests/support/check.h"

void assert_file_contains(const char *path, const char *part);

/* Series, profiles and fields are the same, byte for byte, and no half-written file is left. */
void assert_same_result(const char *folder, const char *expected);

/* The tables that exist hold whole rows from the start of the expected ones, and fields.xdmf names only
 * snapshots that are there and as expected. */
void assert_start_of_result(const char *folder, const char *expected);

/* One column of a CSV file with a header; returns the number of rows. */
size_t results_column(const char *path, size_t column, double *values, size_t capacity);

/* Inverts one bit. A negative offset counts from the end. */
void results_damage(const char *path, long offset);

/* Files of this process, and of those it starts, then fail to grow past this size, as on a full disk. 0 lifts
 * the limit. */
void results_limit_file_size(size_t bytes);

#endif
