/* What an axisymmetric run shows of itself, in the case's units. See core/solver.h. */
#ifndef SESSILE_IBLB_AXI_OUTPUT_H
#define SESSILE_IBLB_AXI_OUTPUT_H

#include "core/solver.h"

/* `state` is a SessileAxiDrop. */
void sessile_axi_observe(void *state, double time, SessileValues *row);
bool sessile_axi_profile(void *state, double time, SessileProfile *profile, SessileError *error);
bool sessile_axi_snapshot(void *state, SessileSnapshot *snapshot, SessileError *error);

#endif
