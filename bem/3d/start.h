/* The first shape: the case's meridian, turned about the axis, with its points already in their places. */
#ifndef SESSILE_BEM_3D_START_H
#define SESSILE_BEM_3D_START_H

#include "bem/3d/motion.h"
#include "bem/3d/resolution.h"

/* Chooses the size too, and overwrites the motion's surface. Refuses a meridian that no size resolves. */
bool sessile_bem3d_start(const SessileCase *setup, SessileBem3dMotion *motion, SessileBem3dSize *size,
                         double *shape, SessileError *error);

#endif
