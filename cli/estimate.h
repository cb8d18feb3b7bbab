/* How long one run will take on this machine. */
#ifndef SESSILE_CLI_ESTIMATE_H
#define SESSILE_CLI_ESTIMATE_H

#include "core/solver.h"

/* In seconds by the clock, with so many threads on each rank. A solver that adapts its steps and its mesh
 * cannot know its work in advance, so it is timed at a looser tolerance, for a few seconds at most. */
double sessile_estimate_seconds(const SessileSolver *solver, const SessileCase *planned,
                                const SessilePlan *plan, int32_t threads);

#endif
