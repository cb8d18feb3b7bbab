#include "bem/3d/resolution.h"

enum {
    TAIL_DEGREES = 3,
    TAIL_ORDERS = 2
};

static const double spare = 0.3; /* a smaller size must leave at most this share of the allowed tail */

SessileBem3dResolution sessile_bem3d_resolution_of(const SessileCase *setup) {
    const size_t waves = (sessile_case_has_meridian(setup) ? 1 : 2) * (size_t)SESSILE_BEM3D_WAVE_STEP;
    return (SessileBem3dResolution){
        {setup->has_wall ? 15 : 7, waves}, 0.25 * setup->bem.tolerance, 0.5 * setup->bem.tolerance};
}

bool sessile_bem3d_size_valid(SessileBem3dSize size) {
    if (size.waves == 0 || size.waves > SESSILE_BEM3D_MAX_WAVES ||
        size.waves % SESSILE_BEM3D_WAVE_STEP != 0) {
        return false;
    }
    return size.degree >= sessile_bem3d_order(size) && size.degree <= SESSILE_BEM3D_MAX_DEGREE;
}

static size_t choose_degree(const SessileBem3dResolution *resolution, const double *shape,
                            SessileBem3dSize size) {
    const size_t step = 2 + size.degree / 12;
    if (sessile_bem3d_vector_tail(size, shape, size.degree + 1 - TAIL_DEGREES, 0) > resolution->degree_tail) {
        const bool last_step =
            size.degree < SESSILE_BEM3D_MAX_DEGREE && size.degree + step > SESSILE_BEM3D_MAX_DEGREE;
        return last_step ? SESSILE_BEM3D_MAX_DEGREE : size.degree + step;
    }
    if (size.degree < resolution->least.degree + step) {
        return size.degree;
    }
    const double tail = sessile_bem3d_vector_tail(size, shape, size.degree - step + 1 - TAIL_DEGREES, 0);
    return tail < spare * resolution->degree_tail ? size.degree - step : size.degree;
}

/* A pattern with many repeats around the drop shows in the ripple before it shows in the shape. The ripple
 * that a lower order would leave is not known, so the order never falls. */
static size_t choose_waves(const SessileBem3dResolution *resolution, const double *shape, double ripple,
                           SessileBem3dSize size) {
    const size_t first = size.waves / 2 - TAIL_ORDERS;
    if (fmax(ripple, sessile_bem3d_vector_tail(size, shape, 0, first)) > resolution->order_tail) {
        return size.waves + SESSILE_BEM3D_WAVE_STEP;
    }
    return size.waves;
}

bool sessile_bem3d_resolution_choose(const SessileBem3dResolution *resolution, const double *shape,
                                     double ripple, SessileBem3dSize *size) {
    *size = (SessileBem3dSize){choose_degree(resolution, shape, *size),
                               choose_waves(resolution, shape, ripple, *size)};
    if (size->degree < sessile_bem3d_order(*size)) {
        size->degree = sessile_bem3d_order(*size);
    }
    return sessile_bem3d_size_valid(*size);
}
