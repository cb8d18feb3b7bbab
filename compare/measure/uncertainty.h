/* How far a reference can be trusted: what its folder states in uncertainty.ini. */
#ifndef SESSILE_COMPARE_MEASURE_UNCERTAINTY_H
#define SESSILE_COMPARE_MEASURE_UNCERTAINTY_H

#include "compare/measure/side.h"

/* Reads the uncertainty in one measure of the reference at `path`, a folder or a file in one. It is NaN if
 * none is stated. Refuses an uncertainty.ini with a mistake in any line. */
bool sessile_uncertainty_read(const char *path, const char *measure, double *uncertainty,
                              SessileError *error);

/* That of a side's files; NaN for a run, or if none is stated. */
double sessile_side_uncertainty(const SessileSide *side, const char *measure);

/* Fails, with the text of a warning, on a limit below the uncertainty. If that is NaN, the tolerance of a
 * reference that an exact solver ran stands in for it. `reference` may be NULL. */
bool sessile_limit_meaningful(double limit, double uncertainty, const SessileSide *reference,
                              SessileError *warning);

#endif
