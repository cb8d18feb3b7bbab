#include "bem/3d/surface.h"

void sessile_bem3d_surface_place(SessileBem3dSurface *surface, const double *shape) {
    const SessileBem3dGrid *grid = &surface->grid;
    sessile_bem3d_synthesise(grid, 3, shape, SESSILE_BEM3D_VALUE, surface->place);
    sessile_bem3d_synthesise(grid, 3, shape, SESSILE_BEM3D_BY_THETA, surface->by_theta);
    sessile_bem3d_synthesise(grid, 3, shape, SESSILE_BEM3D_BY_PHI, surface->by_phi);
    for (size_t p = 0; p < grid->points; p++) {
        double cross[3];
        for (size_t c = 0; c < 3; c++) {
            const size_t next = (c + 1) % 3, last = (c + 2) % 3;
            cross[c] = surface->by_theta[next].at[p] * surface->by_phi[last].at[p] -
                       surface->by_theta[last].at[p] * surface->by_phi[next].at[p];
        }
        surface->area.at[p] = sqrt(cross[0] * cross[0] + cross[1] * cross[1] + cross[2] * cross[2]);
        for (size_t c = 0; c < 3; c++) {
            surface->normal[c].at[p] = cross[c] / surface->area.at[p];
        }
    }
}

/* From the two fundamental forms. Along the normal, the sphere's Laplacian is the sum of the second
 * derivatives. */
void sessile_bem3d_surface_fit(SessileBem3dSurface *surface, const double *shape) {
    const SessileBem3dGrid *grid = &surface->grid;
    sessile_bem3d_surface_place(surface, shape);
    sessile_bem3d_synthesise(grid, 3, shape, SESSILE_BEM3D_LAPLACIAN, surface->laplacian);
    sessile_bem3d_synthesise(grid, 3, shape, SESSILE_BEM3D_BY_THETA_PHI, surface->by_theta_phi);
    sessile_bem3d_synthesise(grid, 3, shape, SESSILE_BEM3D_BY_PHI_PHI, surface->by_phi_phi);
    for (size_t p = 0; p < grid->points; p++) {
        const double around = sessile_bem3d_product(surface->normal, surface->by_phi_phi, p);
        const double down = sessile_bem3d_product(surface->normal, surface->laplacian, p) - around;
        const double twist = sessile_bem3d_product(surface->normal, surface->by_theta_phi, p);
        const double sum = down * sessile_bem3d_product(surface->by_phi, surface->by_phi, p) -
                           2.0 * twist * sessile_bem3d_product(surface->by_theta, surface->by_phi, p) +
                           around * sessile_bem3d_product(surface->by_theta, surface->by_theta, p);
        surface->curvature.at[p] = -sum / (surface->area.at[p] * surface->area.at[p]);
    }
}
