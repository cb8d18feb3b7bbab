/* New rings for a drop that keeps no axis. The number of triangles stays the same. */
#ifndef SESSILE_IBLB_3D_RECUT_H
#define SESSILE_IBLB_3D_RECUT_H

#include "iblb/3d/mesh.h"

/* Lays the rings around the vertical through the drop's centroid, on the smooth surface through the present
 * nodes. They crowd at the rim on each meridian, however far out it lies, and the nodes of a ring are evenly
 * spaced. Velocities move along. The drop is then scaled to `volume`, which must be within 1% of its own.
 * Fails unless each half-plane around that vertical cuts the drop in one piece. */
bool sessile_mesh_recut(Sessile3dMesh *mesh, double volume, SessileError *error);

#endif
