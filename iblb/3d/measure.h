/* Measurements of a mesh, in cells, for the whole drop. */
#ifndef SESSILE_IBLB_3D_MEASURE_H
#define SESSILE_IBLB_3D_MEASURE_H

#include "core/profile.h"
#include "iblb/3d/mesh.h"

/* A point on the rings' axis, midway between the poles. */
void sessile_mesh_centre(const Sessile3dMesh *mesh, double centre[3]);

/* The azimuthal mean: one point for each ring. The caller frees it. */
bool sessile_mesh_meridian(const Sessile3dMesh *mesh, SessileProfile *meridian, SessileError *error);

/* The largest distance of a node from that mean, along its normal. */
double sessile_mesh_asymmetry(const Sessile3dMesh *mesh);

/* Along the axis and away from it, over all nodes. */
SessileExtent sessile_mesh_extent(const Sessile3dMesh *mesh);

/* The least and the largest of each coordinate. */
typedef struct {
    double low[3], high[3];
} SessileBounds;

SessileBounds sessile_mesh_bounds(const Sessile3dMesh *mesh);

/* The centre of the volume. */
void sessile_mesh_centroid(const Sessile3dMesh *mesh, double centroid[3]);

double sessile_mesh_volume(const Sessile3dMesh *mesh);
double sessile_mesh_longest_edge(const Sessile3dMesh *mesh);

/* Of the ellipsoid with the drop's second moments, in the plane of x and z. Not for a quarter mesh. */
typedef struct {
    double deformation; /* (a - b)/(a + b) */
    double angle;       /* of the long axis above x, in degrees */
} SessileEllipse;

SessileEllipse sessile_mesh_ellipse(const Sessile3dMesh *mesh);

#endif
