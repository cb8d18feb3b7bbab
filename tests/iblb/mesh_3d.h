/* Meshes of known shapes. */
#ifndef SESSILE_TESTS_MESH_3D_H
#define SESSILE_TESTS_MESH_3D_H

#include "iblb/3d/mesh.h"

/* A spheroid about the origin. A half mesh has its rings about y, and the others about z. The caller frees
 * it. */
Sessile3dMesh mesh_3d_spheroid(SessileMeshPart part, int32_t triangles, double across, double along);

#endif
