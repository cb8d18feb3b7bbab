#include "bem/3d/sliding.h"

/* W = least_weight + |grad n|^2, with n blurred beyond that degree. These gave the shortest series for
 * resting drops: a sharper weight crowds the points more, but makes the map itself rough. */
static const double least_weight = 0.4;
static const double blur_degree = 5.0;

/* Leaves the spectra of the blurred normal. */
static void find_tension(SessileBem3dSliding *sliding, const SessileBem3dSurface *surface) {
    const SessileBem3dGrid *grid = &surface->grid;
    const SessileBem3dSize size = grid->harmonics.size;
    sessile_bem3d_analyse(grid, 3, surface->normal, sliding->spectra);
    for (size_t row = 0; row < 3 * (size.degree + 1); row++) {
        const double share = (double)(row % (size.degree + 1)) / blur_degree;
        const double factor = share < 6.0 ? exp(-share * share) : 0.0;
        for (size_t s = 0; s < size.waves; s++) {
            sliding->spectra[row * size.waves + s] *= factor;
        }
    }
    sessile_bem3d_synthesise(grid, 3, sliding->spectra, SESSILE_BEM3D_BY_THETA, sliding->work);
    for (size_t p = 0; p < grid->points; p++) {
        sliding->tension.at[p] = least_weight + sessile_bem3d_product(sliding->work, sliding->work, p);
    }
    sessile_bem3d_synthesise(grid, 3, sliding->spectra, SESSILE_BEM3D_BY_PHI, sliding->work);
    for (size_t p = 0; p < grid->points; p++) {
        const double weight = sliding->tension.at[p] + sessile_bem3d_product(sliding->work, sliding->work, p);
        sliding->stretch.at[p] = sessile_bem3d_product(surface->by_theta, surface->by_theta, p) +
                                 sessile_bem3d_product(surface->by_phi, surface->by_phi, p);
        sliding->tension.at[p] = log(weight * sliding->stretch.at[p]);
    }
}

/* The rotation of the sphere that turns its pole to where the normal points up, judged by the terms of
 * degree 1. That keeps the rim near one colatitude, and so the order low. */
static void find_upright(const SessileBem3dSliding *sliding, SessileBem3dSize size, double rotation[2]) {
    const double *first = sliding->spectra + 2 * sessile_bem3d_terms(size) + size.waves;
    const double length = sqrt(sessile_bem3d_dot(first, first, 4));
    rotation[0] = -first[3] / length;
    rotation[1] = first[2] / length;
}

/* With W held, the integral falls fastest along grad x . (Laplacian x + grad tension . grad x). This leaves
 * that, over the root of the stretch, in `down` and `around`. */
static void find_force(SessileBem3dSliding *sliding, const SessileBem3dSurface *surface) {
    const SessileBem3dGrid *grid = &surface->grid;
    sessile_bem3d_analyse(grid, 1, &sliding->tension, sliding->spectra);
    sessile_bem3d_synthesise(grid, 1, sliding->spectra, SESSILE_BEM3D_BY_THETA, &sliding->down);
    sessile_bem3d_synthesise(grid, 1, sliding->spectra, SESSILE_BEM3D_BY_PHI, &sliding->around);
    for (size_t p = 0; p < grid->points; p++) {
        for (size_t c = 0; c < 3; c++) {
            sliding->work[c].at[p] = surface->laplacian[c].at[p] +
                                     sliding->down.at[p] * surface->by_theta[c].at[p] +
                                     sliding->around.at[p] * surface->by_phi[c].at[p];
        }
        const double scale = 1.0 / sqrt(sliding->stretch.at[p]);
        sliding->down.at[p] = scale * sessile_bem3d_product(surface->by_theta, sliding->work, p);
        sliding->around.at[p] = scale * sessile_bem3d_product(surface->by_phi, sliding->work, p);
    }
}

/* The unit vectors of the sphere towards larger theta and phi. */
typedef struct {
    double down[3], around[3];
} Frame;

static Frame frame_at(const SessileBem3dGrid *grid, double cosine, double sine, size_t column) {
    const double x = grid->wave[2][column], y = grid->wave[3][column];
    return (Frame){{cosine * x, cosine * y, -sine}, {-y, x, 0.0}};
}

/* Solves (2 - Laplacian) v = force for each Cartesian component, so that all wavelengths relax about equally
 * fast. Leaves v in `work`. */
static void smooth_force(SessileBem3dSliding *sliding, const SessileBem3dGrid *grid) {
    const SessileBem3dSize size = grid->harmonics.size;
    for (size_t row = 0, p = 0; row < grid->rows; row++) {
        const double cosine = cos(grid->theta[row]), sine = sin(grid->theta[row]);
        for (size_t k = 0; k < grid->columns; k++, p++) {
            const Frame frame = frame_at(grid, cosine, sine, k);
            for (size_t c = 0; c < 3; c++) {
                sliding->work[c].at[p] =
                    sliding->down.at[p] * frame.down[c] + sliding->around.at[p] * frame.around[c];
            }
        }
    }
    sessile_bem3d_analyse(grid, 3, sliding->work, sliding->spectra);
    for (size_t row = 0; row < 3 * (size.degree + 1); row++) {
        const size_t l = row % (size.degree + 1);
        for (size_t s = 0; s < size.waves; s++) {
            sliding->spectra[row * size.waves + s] /= (double)(2 + l * (l + 1));
        }
    }
    sessile_bem3d_synthesise(grid, 3, sliding->spectra, SESSILE_BEM3D_VALUE, sliding->work);
}

void sessile_bem3d_sliding_find(SessileBem3dSliding *sliding, const SessileBem3dSurface *surface,
                                bool upright) {
    const SessileBem3dGrid *grid = &surface->grid;
    double rotation[3] = {0.0};
    find_tension(sliding, surface);
    if (upright) {
        find_upright(sliding, grid->harmonics.size, rotation);
    }
    find_force(sliding, surface);
    smooth_force(sliding, grid);
    for (size_t row = 0, p = 0; row < grid->rows; row++) {
        const double cosine = cos(grid->theta[row]), sine = sin(grid->theta[row]);
        for (size_t k = 0; k < grid->columns; k++, p++) {
            const Frame frame = frame_at(grid, cosine, sine, k);
            const double scale = 1.0 / sqrt(sliding->stretch.at[p]);
            double down = 0.0, around = 0.0;
            for (size_t c = 0; c < 3; c++) {
                const double shift = scale * sliding->work[c].at[p];
                down += shift * frame.down[c] + rotation[c] * frame.around[c];
                around += shift * frame.around[c] - rotation[c] * frame.down[c];
            }
            sliding->down.at[p] = down;
            sliding->around.at[p] = around;
        }
    }
}
