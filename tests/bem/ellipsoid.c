#include "tests/bem/ellipsoid.h"

void fit_ellipsoid(const Ellipsoid *ellipsoid, SessileBem3dSize size, SessileBem3dSurface *surface,
                   double *shape) {
    const SessileBem3dGrid *grid = &surface->grid;
    SessileError error;
    assert_succeeds(sessile_bem3d_grid_prepare(&surface->grid, size, SESSILE_BEM3D_FINE, &error), error);
    for (size_t p = 0; p < grid->points; p++) {
        const double theta = grid->theta[p / grid->columns],
                     phi = 2.0 * M_PI * (double)p / (double)grid->columns;
        const double ray[3] = {sin(theta) * cos(phi) + 0.04, sin(theta) * sin(phi) - 0.05, cos(theta) + 0.08};
        const double length = sqrt(sessile_bem3d_dot(ray, ray, 3));
        const double along = ellipsoid->axes[0] * ray[0] / length,
                     across = ellipsoid->axes[2] * ray[2] / length;
        surface->place[0].at[p] =
            ellipsoid->centre[0] + along * cos(ellipsoid->lean) - across * sin(ellipsoid->lean);
        surface->place[1].at[p] = ellipsoid->centre[1] + ellipsoid->axes[1] * ray[1] / length;
        surface->place[2].at[p] =
            ellipsoid->centre[2] + along * sin(ellipsoid->lean) + across * cos(ellipsoid->lean);
    }
    sessile_bem3d_analyse(grid, 3, surface->place, shape);
    sessile_bem3d_surface_fit(surface, shape);
}
