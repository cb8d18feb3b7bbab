/* Cubic splines through values at the nodes 0, 1, 2, ..., continued past both poles by reflection. */
#ifndef SESSILE_BEM_AXI_SPLINE_H
#define SESSILE_BEM_AXI_SPLINE_H

#include <stddef.h>

enum {
    SESSILE_BEM_MIN_NODES = 13,
    SESSILE_BEM_MAX_NODES = 1025
};

/* The sign that a quantity takes in the reflection. An odd one, such as r, is 0 at the poles. */
typedef enum {
    SESSILE_ODD = -1,
    SESSILE_EVEN = 1
} SessileParity;

/* The weights of the B-splines. That of node i is weight[i + 1]: there is one more past each pole. */
typedef struct {
    double weight[SESSILE_BEM_MAX_NODES + 2];
} SessileBemSpline;

/* Solves x[i] + coupling (x[i-1] - 2 x[i] + x[i+1]) = values[i] in place, for a coupling under 1/4. */
void sessile_bem_spline_solve(double *values, size_t count, double coupling, SessileParity parity);

void sessile_bem_spline_fit(SessileBemSpline *spline, const double *values, size_t count,
                            SessileParity parity);

/* The second derivative at a node, to fourth order: the spline's own is only of second order. */
double sessile_bem_spline_bend(const SessileBemSpline *spline, size_t node, size_t count,
                               SessileParity parity);

/* The least and the greatest value between the poles. */
void sessile_bem_spline_range(const SessileBemSpline *spline, size_t count, double *least, double *greatest);

/* The four B-splines that reach into an element, at the share t of the way through it. */
static inline void sessile_bem_spline_basis(double t, double basis[4]) {
    const double u = 1.0 - t;
    basis[0] = u * u * u * (1.0 / 6.0);
    basis[1] = 2.0 / 3.0 - t * t * (1.0 - 0.5 * t);
    basis[2] = 2.0 / 3.0 - u * u * (1.0 - 0.5 * u);
    basis[3] = t * t * t * (1.0 / 6.0);
}

/* Element e runs from node e to node e + 1. */
static inline double sessile_bem_spline_value(const SessileBemSpline *spline, size_t element, double t) {
    const double *weight = &spline->weight[element];
    double basis[4];
    sessile_bem_spline_basis(t, basis);
    return basis[0] * weight[0] + basis[1] * weight[1] + basis[2] * weight[2] + basis[3] * weight[3];
}

static inline double sessile_bem_spline_slope(const SessileBemSpline *spline, size_t element, double t) {
    const double *weight = &spline->weight[element];
    const double u = 1.0 - t;
    return 0.5 * u * u * (weight[1] - weight[0]) + (0.5 + t * u) * (weight[2] - weight[1]) +
           0.5 * t * t * (weight[3] - weight[2]);
}

#endif
