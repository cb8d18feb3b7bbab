/* The interface as a map from the unit sphere, whose shape is the spectra of x, y and z. Its geometry is
 * found on the fine grid, so that products and the wall's pressure are not aliased. */
#ifndef SESSILE_BEM_3D_SURFACE_H
#define SESSILE_BEM_3D_SURFACE_H

#include "bem/3d/grid.h"

typedef struct {
    SessileBem3dGrid grid;
    SessileBem3dField place[3];
    SessileBem3dField by_theta[3], by_phi[3];
    SessileBem3dField normal[3]; /* outward */
    SessileBem3dField area;      /* per area of the sphere */

    SessileBem3dField laplacian[3], by_theta_phi[3], by_phi_phi[3];
    SessileBem3dField curvature; /* the total curvature */
} SessileBem3dSurface;

/* The scalar product of two vectors at a point. */
static inline double sessile_bem3d_product(const SessileBem3dField a[3], const SessileBem3dField b[3],
                                           size_t p) {
    return a[0].at[p] * b[0].at[p] + a[1].at[p] * b[1].at[p] + a[2].at[p] * b[2].at[p];
}

/* Fills in the fields up to `area`, for a shape of the grid's size. */
void sessile_bem3d_surface_place(SessileBem3dSurface *surface, const double *shape);

/* Fills in all fields. */
void sessile_bem3d_surface_fit(SessileBem3dSurface *surface, const double *shape);

/* The area that a point stands for. */
static inline double sessile_bem3d_surface_element(const SessileBem3dSurface *surface, size_t p) {
    return 4.0 * M_PI * surface->grid.weight[p / surface->grid.columns] * surface->area.at[p];
}

#endif
