/* Where on a meridian the rings of a mesh go, and how the triangles are shared out among them. */
#ifndef SESSILE_IBLB_3D_RING_LAYOUT_H
#define SESSILE_IBLB_3D_RING_LAYOUT_H

#include "core/profile.h"
#include "iblb/3d/mesh.h"

typedef struct {
    int32_t ring_count;
    double *fraction;  /* of the meridian's length, from the top */
    int32_t *segments; /* in a quadrant */
} SessileLayout;

/* Crowds the rings where the meridian, which is in cells, bends sharply. Free the layout even after a
 * failure. */
bool sessile_layout_create(SessileLayout *layout, const Sessile3dMesh *mesh, const SessileProfile *meridian,
                           SessileError *error);
void sessile_layout_free(SessileLayout *layout);

/* The `fraction` of a layout with a given number of rings, on a meridian from pole to pole. */
bool sessile_layout_fractions(const SessileProfile *meridian, int32_t ring_count, double *fraction,
                              SessileError *error);

#endif
