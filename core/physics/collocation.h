/* The equilibrium drop as a boundary value problem on a mesh. Private to core/physics/equilibrium.c.
 *
 * With s the arc length from the top, phi the angle of the normal from the vertical, and V the volume above:
 *   r' = cos phi,  z' = -sin phi,  phi' = P - Pi(z) - Bo z - sin(phi) / r,  V' = pi r^2 sin phi.
 * In the plane there is no sin(phi) / r, and V' = 2 r sin phi.
 * The pressure P and the whole length L are unknowns at each node too, which keeps the Jacobian banded. */
#ifndef SESSILE_CORE_PHYSICS_COLLOCATION_H
#define SESSILE_CORE_PHYSICS_COLLOCATION_H

#include "core/equilibrium.h"

enum {
    MESH_R,
    MESH_Z,
    MESH_PHI,
    MESH_VOLUME,
    MESH_PRESSURE,
    MESH_LENGTH,
    MESH_UNKNOWNS
};

typedef struct {
    double place; /* s / L */
    double value[MESH_UNKNOWNS];
} SessileMeshNode;

typedef struct {
    SessileRest rest;
    size_t count;
    SessileMeshNode *nodes; /* borrowed */
} SessileEquilibriumMesh;

static inline bool sessile_rest_has_film(const SessileRest *rest) {
    return rest->wall.slip == 0.0;
}

/* The length against which a change in z counts as large: a film's thickness, or else R0. */
static inline double sessile_rest_z_scale(const SessileRest *rest, double z) {
    return sessile_rest_has_film(rest) ? z : 1.0;
}

/* Whether this node lies on the axis. */
static inline bool sessile_equilibrium_is_pole(const SessileEquilibriumMesh *mesh, size_t node) {
    return node == 0 || (node + 1 == mesh->count && sessile_rest_has_film(&mesh->rest));
}

/* The derivative of the unknowns by `place`, at a node. */
void sessile_equilibrium_rate(const SessileEquilibriumMesh *mesh, size_t node, double rate[MESH_UNKNOWNS]);

/* Newton's method from the mesh's values, until they change by less than `tolerance`. Sets `iterations` to
 * the number used, or to 0 if they do not converge. Fails only for want of memory. */
bool sessile_equilibrium_collocate(SessileEquilibriumMesh *mesh, double tolerance, int32_t *iterations,
                                   SessileError *error);

#endif
