/* The two sides of a comparison, as gate and study files describe them. */
#ifndef SESSILE_COMPARE_MEASURE_SIDE_READ_H
#define SESSILE_COMPARE_MEASURE_SIDE_READ_H

#include "compare/measure/merged_keys.h"

/* Whether a key is a setting of a case: SECTION.KEY or reference.SECTION.KEY. */
bool sessile_is_setting(const char *key);

/* Whether a key gives a number that says how to read a side's files, as length_unit does. */
bool sessile_is_reading_number(const char *key);

/* Refuses a key that is no setting, describes neither side, and is not in `own`, which ends with NULL. */
bool sessile_sides_check_keys(const SessileEntries *entries, const char *const *own, SessileError *error);

/* A file that is missing is no error here, but its side's problem: only what needs it fails. */
bool sessile_sides_read(const SessileEntries *entries, SessileSide *result, SessileSide *reference,
                        SessileError *error);

#endif
