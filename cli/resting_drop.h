/* What `equilibrium` and `run --dry-run` say of the drop at rest. */
#ifndef SESSILE_CLI_RESTING_DROP_H
#define SESSILE_CLI_RESTING_DROP_H

#include "core/case.h"
#include "core/equilibrium.h"

/* Solves for the case's wall, taken as level and uniform. Warns on standard error if the apparent angle is
 * far from wall.angle; that is NaN if no drop with a contact line is as high. The caller frees drop->profile.
 */
bool sessile_resting_drop(const SessileCase *setup, SessileEquilibrium *drop, double *apparent_angle,
                          SessileError *error);

#endif
