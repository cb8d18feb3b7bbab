#include "tests/bem/blake.h"

#include <complex.h>

/* Complex, so that a step along the imaginary axis gives derivatives to rounding error. */
typedef struct {
    double complex velocity[3][3], pressure[3];
} Field;

static void add_singularities(Field *field, const double complex d[3], double sign, double h) {
    const double complex one = 1.0 / csqrt(d[0] * d[0] + d[1] * d[1] + d[2] * d[2]);
    const double complex three = one * one * one;
    const double complex five = three * one * one;
    for (int j = 0; j < 3; j++) {
        const double flip = j == 2 ? -1.0 : 1.0;
        field->pressure[j] +=
            2.0 * sign * d[j] * three - 4.0 * h * flip * ((j == 2) * three - 3.0 * d[2] * d[j] * five);
        for (int i = 0; i < 3; i++) {
            const double complex dipole = flip * ((i == j) * three - 3.0 * d[i] * d[j] * five);
            const double complex doublet = d[2] * dipole + flip * ((j == 2) * d[i] - (i == 2) * d[j]) * three;
            field->velocity[i][j] +=
                sign * ((i == j) * one + d[i] * d[j] * three) + 2.0 * h * h * dipole - 2.0 * h * doublet;
        }
    }
}

Blake blake_at(const double x[3], const double y[3], bool has_wall) {
    const double step = 1e-30;
    Blake blake = {0};
    for (int k = 0; k < 3; k++) {
        Field field = {0};
        double complex d[3] = {x[0] - y[0], x[1] - y[1], x[2] - y[2]};
        d[k] += step * I;
        add_singularities(&field, d, 1.0, 0.0);
        if (has_wall) {
            d[2] += 2.0 * y[2];
            add_singularities(&field, d, -1.0, y[2]);
        }
        for (int j = 0; j < 3; j++) {
            blake.stress[k][j][k] -= creal(field.pressure[j]);
            for (int i = 0; i < 3; i++) {
                blake.velocity[i][j] = creal(field.velocity[i][j]);
                blake.stress[i][j][k] += cimag(field.velocity[i][j]) / step;
                blake.stress[k][j][i] += cimag(field.velocity[i][j]) / step;
            }
        }
    }
    return blake;
}
