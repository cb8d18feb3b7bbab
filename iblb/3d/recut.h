/* New rings for a drop that keeps no axis. The volume and the number of triangles stay the same. */
#ifndef SESSILE_IBLB_3D_RECUT_H
#define SESSILE_IBLB_3D_RECUT_H

#include "iblb/3d/mesh.h"

/* Lays the rings around the vertical through the drop's centroid, on the smooth surface through the present
 * nodes. They crowd at the rim on each meridian, however far out it lies, and the nodes of a ring are evenly
 * spaced. Velocities move along. Fails unless each half-plane around that vertical cuts the drop in one
 * piece. */
bool sessile_mesh_recut(Sessile3dMesh *mesh, SessileError *error);

#endif
