#include "bem/axi/spline.h"

#include <gsl/gsl_poly.h>
#include <math.h>
#include <string.h>

/* Thomas's algorithm. At a pole the neighbour counts twice if the values are even, and cancels if odd. */
void sessile_bem_spline_solve(double *values, size_t count, double coupling, SessileParity parity) {
    const double diagonal = 1.0 - 2.0 * coupling;
    const double at_pole = parity == SESSILE_EVEN ? 2.0 * coupling : 0.0;
    double upper[SESSILE_BEM_MAX_NODES];
    upper[0] = at_pole / diagonal;
    values[0] /= diagonal;
    for (size_t i = 1; i < count; i++) {
        const double lower = i + 1 == count ? at_pole : coupling;
        const double inverse = 1.0 / (diagonal - lower * upper[i - 1]);
        upper[i] = coupling * inverse;
        values[i] = (values[i] - lower * values[i - 1]) * inverse;
    }
    for (size_t i = count; i > 1; i--) {
        values[i - 2] -= upper[i - 2] * values[i - 1];
    }
}

void sessile_bem_spline_fit(SessileBemSpline *spline, const double *values, size_t count,
                            SessileParity parity) {
    memcpy(&spline->weight[1], values, count * sizeof *values);
    sessile_bem_spline_solve(&spline->weight[1], count, 1.0 / 6.0, parity);
    spline->weight[0] = (double)parity * spline->weight[2];
    spline->weight[count + 1] = (double)parity * spline->weight[count - 1];
}

static double own_bend(const SessileBemSpline *spline, size_t node) {
    return spline->weight[node] - 2.0 * spline->weight[node + 1] + spline->weight[node + 2];
}

double sessile_bem_spline_bend(const SessileBemSpline *spline, size_t node, size_t count,
                               SessileParity parity) {
    const double before = node > 0 ? own_bend(spline, node - 1) : (double)parity * own_bend(spline, 1);
    const double after = node + 1 < count ? own_bend(spline, node + 1) : (double)parity * before;
    return (before + 10.0 * own_bend(spline, node) + after) / 12.0;
}

void sessile_bem_spline_range(const SessileBemSpline *spline, size_t count, double *least, double *greatest) {
    *least = *greatest = sessile_bem_spline_value(spline, 0, 0.0);
    for (size_t e = 0; e + 1 < count; e++) {
        const double bend = own_bend(spline, e);
        double places[3] = {1.0, 1.0, 1.0};
        gsl_poly_solve_quadratic(0.5 * (own_bend(spline, e + 1) - bend), bend,
                                 sessile_bem_spline_slope(spline, e, 0.0), &places[0], &places[1]);
        for (size_t k = 0; k < 3; k++) {
            const double value = sessile_bem_spline_value(spline, e, fmin(fmax(places[k], 0.0), 1.0));
            *least = fmin(*least, value);
            *greatest = fmax(*greatest, value);
        }
    }
}
