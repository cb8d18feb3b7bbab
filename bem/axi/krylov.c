/* The equation is of the second kind, so generalised conjugate residuals converge in a few dozen products
 * with the matrix, at a fraction of the cost of GSL's LU decomposition. That remains for when they do not. */
#include "bem/axi/krylov.h"

#include <gsl/gsl_linalg.h>
#include <math.h>
#include <string.h>

enum {
    PARTIAL_SUMS = 8
};

static const double reduction = 1e-10; /* of the residual */

static double dot(const double *a, const double *b, size_t size) {
    double sums[PARTIAL_SUMS] = {0.0};
    const size_t whole = size - size % PARTIAL_SUMS;
    for (size_t i = 0; i < whole; i += PARTIAL_SUMS) {
#pragma omp simd
        for (size_t k = 0; k < PARTIAL_SUMS; k++) {
            sums[k] += a[i + k] * b[i + k];
        }
    }
    double sum = 0.0;
    for (size_t k = 0; k < PARTIAL_SUMS; k++) {
        sum += sums[k] + (whole + k < size ? a[whole + k] * b[whole + k] : 0.0);
    }
    return sum;
}

static void add(double *sum, double factor, const double *term, size_t size) {
    for (size_t i = 0; i < size; i++) {
        sum[i] += factor * term[i];
    }
}

/* Each direction is the spline through the residual, less what makes its image orthogonal to the others'. */
static bool iterate(SessileBemSystem *system, size_t nodes) {
    const size_t size = 2 * nodes;
    double residual[SESSILE_BEM_MAX_UNKNOWNS];
    double solution[SESSILE_BEM_MAX_UNKNOWNS] = {0.0};
    double squares[SESSILE_BEM_MAX_DIRECTIONS];
    memcpy(residual, system->values, size * sizeof *residual);
    const double goal = reduction * reduction * dot(residual, residual, size);
    for (size_t k = 0; !(dot(residual, residual, size) <= goal); k++) {
        if (k == SESSILE_BEM_MAX_DIRECTIONS) {
            return false;
        }
        double *direction = system->directions[k];
        double *image = system->images[k];
        memcpy(direction, residual, size * sizeof *residual);
        sessile_bem_spline_solve(direction, nodes, 1.0 / 6.0, SESSILE_ODD);
        sessile_bem_spline_solve(direction + nodes, nodes, 1.0 / 6.0, SESSILE_EVEN);
        for (size_t i = 0; i < size; i++) {
            image[i] = dot(&system->matrix[i * size], direction, size);
        }
        for (size_t j = 0; j < k; j++) {
            const double overlap = dot(image, system->images[j], size) / squares[j];
            add(image, -overlap, system->images[j], size);
            add(direction, -overlap, system->directions[j], size);
        }
        squares[k] = dot(image, image, size);
        const double length = dot(residual, image, size) / squares[k];
        add(solution, length, direction, size);
        add(residual, -length, image, size);
    }
    memcpy(system->values, solution, size * sizeof *solution);
    return true;
}

void sessile_bem_system_solve(SessileBemSystem *system, size_t nodes) {
    if (iterate(system, nodes)) {
        return;
    }
    const size_t size = 2 * nodes;
    size_t pivots[SESSILE_BEM_MAX_UNKNOWNS];
    gsl_matrix_view matrix = gsl_matrix_view_array(system->matrix, size, size);
    gsl_vector_view values = gsl_vector_view_array(system->values, size);
    gsl_permutation order = {size, pivots};
    int sign;
    gsl_linalg_LU_decomp(&matrix.matrix, &order, &sign);
    if (isfinite(gsl_linalg_LU_lndet(&matrix.matrix))) { /* or else GSL would call its error handler */
        gsl_linalg_LU_svx(&matrix.matrix, &order, &values.vector);
    } else {
        gsl_vector_set_all(&values.vector, NAN);
    }
}
