#include "bem/3d/start.h"

#include <gsl/gsl_spline.h>
#include <stdlib.h>

#include "core/start.h"

enum {
    PASSES = 40 /* at each size */
};

/* The closed curve of a profile and its mirror image, by the length of its chords from the top. */
typedef struct {
    gsl_spline *r, *z;
    double length; /* to the bottom */
} Meridian;

static bool trace(Meridian *meridian, const SessileProfile *profile, SessileError *error) {
    const size_t bottom = profile->count - 1, count = 2 * bottom + 1;
    double *arc = sessile_allocate(3 * count, sizeof *arc, error);
    meridian->r = gsl_spline_alloc(gsl_interp_cspline_periodic, count);
    meridian->z = gsl_spline_alloc(gsl_interp_cspline_periodic, count);
    if (arc == NULL || meridian->r == NULL || meridian->z == NULL) {
        free(arc);
        return SESSILE_FAIL(error, "out of memory");
    }
    double *r = arc + count, *z = r + count;
    for (size_t i = 0; i <= bottom; i++) {
        r[count - 1 - i] = -profile->points[i].r;
        r[i] = profile->points[i].r;
        z[i] = z[count - 1 - i] = profile->points[i].z;
    }
    for (size_t i = 1; i < count; i++) {
        arc[i] = arc[i - 1] + hypot(r[i] - r[i - 1], z[i] - z[i - 1]);
    }
    gsl_spline_init(meridian->r, arc, r, count);
    gsl_spline_init(meridian->z, arc, z, count);
    meridian->length = arc[bottom];
    free(arc);
    return true;
}

static SessilePoint point_at(const Meridian *meridian, double arc) {
    return (SessilePoint){gsl_spline_eval(meridian->r, arc, NULL), gsl_spline_eval(meridian->z, arc, NULL)};
}

/* The shape that is nearest to the one with each row of the grid at its arc. */
static void revolve(const Meridian *meridian, const double *arcs, SessileBem3dMotion *motion, double *shape) {
    const SessileBem3dGrid *grid = &motion->surface.grid;
    for (size_t row = 0, p = 0; row < grid->rows; row++) {
        const SessilePoint point = point_at(meridian, arcs[row]);
        for (size_t k = 0; k < grid->columns; k++, p++) {
            motion->work[0].at[p] = point.r * grid->wave[2][k];
            motion->work[1].at[p] = point.r * grid->wave[3][k];
            motion->work[2].at[p] = point.z;
        }
    }
    sessile_bem3d_analyse(grid, 3, motion->work, shape);
}

/* Moves each row along the meridian to where the fitted surface has it, and a little towards its place.
 * Returns the largest such step. */
static double slide(const Meridian *meridian, SessileBem3dMotion *motion, double *arcs) {
    const SessileBem3dSurface *surface = &motion->surface;
    double largest = 0.0;
    for (size_t row = 0; row < surface->grid.rows; row++) {
        const size_t p = row * surface->grid.columns;
        const SessilePoint point = point_at(meridian, arcs[row]);
        const double by_r = surface->by_theta[0].at[p], by_z = surface->by_theta[2].at[p];
        const double speed = hypot(by_r, by_z);
        const double misfit =
            (surface->place[0].at[p] - point.r) * by_r + (surface->place[2].at[p] - point.z) * by_z;
        const double step = misfit / speed + 0.3 * motion->sliding.down.at[p] * speed;
        arcs[row] = fmin(fmax(arcs[row] + step, 0.0), meridian->length);
        largest = fmax(largest, fabs(step));
    }
    return largest;
}

/* The arcs at the rows of another grid, by linear interpolation. Sliding removes the kinks. */
static void carry_arcs(const Meridian *meridian, const double *thetas, const double *known, size_t count,
                       const SessileBem3dGrid *grid, double *arcs) {
    for (size_t row = 0, i = 0; row < grid->rows; row++) {
        while (i < count && thetas[i] < grid->theta[row]) {
            i++;
        }
        const double from = i > 0 ? thetas[i - 1] : 0.0, to = i < count ? thetas[i] : M_PI;
        const double first = i > 0 ? known[i - 1] : 0.0, last = i < count ? known[i] : meridian->length;
        arcs[row] = first + (last - first) * (grid->theta[row] - from) / (to - from);
    }
}

/* Raises the degree until the shape is resolved. The order is the least that a size can have. */
static bool settle(const Meridian *meridian, const SessileCase *setup, SessileBem3dMotion *motion,
                   SessileBem3dSize *size, double *shape, SessileError *error) {
    SessileBem3dResolution resolution = sessile_bem3d_resolution_of(setup);
    const SessileBem3dGrid *grid = &motion->surface.grid;
    double arcs[SESSILE_BEM3D_MAX_ROWS] = {0.0}, thetas[SESSILE_BEM3D_MAX_ROWS],
           known[SESSILE_BEM3D_MAX_ROWS];
    size_t count = 0;
    *size = (SessileBem3dSize){resolution.least.degree, SESSILE_BEM3D_WAVE_STEP};
    do {
        resolution.least = *size;
        if (!sessile_bem3d_grid_prepare(&motion->surface.grid, *size, SESSILE_BEM3D_FINE, error)) {
            return false;
        }
        carry_arcs(meridian, thetas, known, count, grid, arcs);
        revolve(meridian, arcs, motion, shape);
        double step = INFINITY;
        for (int pass = 0; pass < PASSES && step > 0.03 * resolution.degree_tail; pass++) {
            sessile_bem3d_surface_fit(&motion->surface, shape);
            sessile_bem3d_sliding_find(&motion->sliding, &motion->surface, false);
            step = slide(meridian, motion, arcs);
            revolve(meridian, arcs, motion, shape);
        }
        for (count = 0; count < grid->rows; count++) {
            thetas[count] = grid->theta[count];
            known[count] = arcs[count];
        }
        if (!sessile_bem3d_resolution_choose(&resolution, shape, 0.0, size)) {
            return SESSILE_REFUSE(
                error,
                "drop.start needs harmonics beyond degree %d: its meridian bends too sharply or "
                "is noisy; raise bem.tolerance or wall.xi, or smooth the profile",
                SESSILE_BEM3D_MAX_DEGREE);
        }
    } while (size->degree != resolution.least.degree);
    return true;
}

bool sessile_bem3d_start(const SessileCase *setup, SessileBem3dMotion *motion, SessileBem3dSize *size,
                         double *shape, SessileError *error) {
    SessileProfile profile;
    if (!sessile_start_profile(setup, &profile, error)) {
        return false;
    }
    Meridian meridian = {0};
    const bool fine =
        trace(&meridian, &profile, error) && settle(&meridian, setup, motion, size, shape, error);
    gsl_spline_free(meridian.r);
    gsl_spline_free(meridian.z);
    sessile_profile_free(&profile);
    return fine;
}
