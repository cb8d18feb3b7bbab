/* Runs of the 3D solver's drop, without the driver. */
#ifndef SESSILE_TESTS_DROP_3D_H
#define SESSILE_TESTS_DROP_3D_H

#include "iblb/3d/drop.h"

/* Plans the case and creates its drop, which the caller frees. */
void drop_3d_start(Sessile3dDrop *drop, SessileCase setup);

bool drop_3d_run_until(Sessile3dDrop *drop, double time, SessileError *error);

#endif
