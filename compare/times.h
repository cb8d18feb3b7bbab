/* Which times of two results are compared. */
#ifndef SESSILE_COMPARE_TIMES_H
#define SESSILE_COMPARE_TIMES_H

#include "core/result.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The times to compare, both ends included. */
typedef struct {
    double from, until;
} SessileWindow;

/* Returns the window that leaves no time out. */
SessileWindow sessile_window_all(void);

/* Says whether a time is in the window, allowing for the rounding of a file's digits. An unknown time is. */
bool sessile_window_holds(SessileWindow window, double time);

enum {
    SESSILE_MAX_TIMES = 64
};

/* The times at which shapes are compared. {0} names none, and leaves the choice to the reference. */
typedef struct {
    size_t count;
    double values[SESSILE_MAX_TIMES];
} SessileTimes;

/* Reads times that have blanks, commas or semicolons between them. Refuses a list that is empty or too long.
 */
bool sessile_times_parse(SessileTimes *times, const char *text, SessileError *error);

/* Finds the result's frame that is compared with the reference's frame of that index; or NULL. Two single
 * frames match if the time of either is unknown. */
const SessileFrame *sessile_matching_frame(const SessileResult *result, const SessileResult *reference,
                                           size_t index);

#ifdef __cplusplus
}
#endif

#endif
