/* The forces that the interface exerts on the fluid, in lattice units. */
#ifndef SESSILE_IBLB_3D_FORCE_H
#define SESSILE_IBLB_3D_FORCE_H

#include "core/wetting.h"
#include "iblb/3d/mesh.h"

typedef struct {
    double sigma;
    bool has_wall;
    SessileWetting wall; /* with xi in cells */
} SessileSurface;

/* A node, at the place where its force is held. */
typedef struct {
    double position[3];
    double force[3];
    double pressure; /* Pi(z) */
    bool wanted;     /* whether this rank needs the force */
} SessileLoad;

/* force_j = -sigma d(area)/dx_j - Pi(z_j) n_j chi_j / 3, for the wanted nodes. A node on a mirror plane gets
 * the share of this side's triangles. */
void sessile_surface_forces(const SessileSurface *surface, const Sessile3dMesh *mesh, SessileLoad *loads);

/* The pressure inside the drop that does the same work as the forces, in a dilation about its centre. */
double sessile_surface_pressure(const SessileSurface *surface, const Sessile3dMesh *mesh);

#endif
