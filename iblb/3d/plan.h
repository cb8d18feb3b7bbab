/* The lattice and the mesh that a case leads to. */
#ifndef SESSILE_IBLB_3D_PLAN_H
#define SESSILE_IBLB_3D_PLAN_H

#include "core/solver.h"
#include "iblb/3d/force.h"
#include "iblb/3d/lattice.h"
#include "iblb/units.h"

typedef struct {
    SessileUnits units;
    SessileLatticeOptions lattice;
    SessileSurface surface;
    SessileMeshPart part;
    int32_t axis; /* of the mesh's rings: z, or under shear y, about which the surface circulates */
    double
        origin[3]; /* of the mesh on the lattice: on the floor below the drop, or under shear at its centre */
    double reach[2]; /* from there to the box's sides */
} Sessile3dBox;

/* The `plan` of core/solver.h. */
bool sessile_box_plan(SessileCase *setup, SessilePlan *plan, SessileError *error);

/* Of a planned case. */
Sessile3dBox sessile_box_of(const SessileCase *setup);

/* The meridian that the mesh starts on, in its coordinates. The caller frees it. */
bool sessile_box_start(const Sessile3dBox *box, const SessileCase *setup, SessileProfile *meridian,
                       SessileError *error);

#endif
