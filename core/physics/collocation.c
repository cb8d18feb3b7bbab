#include "core/physics/collocation.h"

#include <gsl/gsl_linalg.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    CONDITIONS = 3, /* at each end */
    BAND = MESH_UNKNOWNS + CONDITIONS - 1,
    BAND_WIDTH = 3 * BAND + 1, /* with the room that pivoting needs */
    MAX_ITERATIONS = 12
};

/* At a pole the two curvatures are equal. */
static void rate_at(const SessileRest *rest, double amplitude, const double *y, bool pole, double *rate) {
    const double sine = sin(y[MESH_PHI]);
    const double cosine = cos(y[MESH_PHI]);
    const double wall =
        sessile_rest_has_film(rest) ? sessile_wetting_pressure(&rest->wall, amplitude, y[MESH_Z]) : 0.0;
    const double curvature = y[MESH_PRESSURE] - wall - rest->bond * y[MESH_Z];
    const double length = y[MESH_LENGTH];
    rate[MESH_R] = length * cosine;
    rate[MESH_Z] = -length * sine;
    if (rest->planar) {
        rate[MESH_PHI] = length * curvature;
        rate[MESH_VOLUME] = length * 2.0 * y[MESH_R] * sine;
    } else {
        rate[MESH_PHI] = length * (pole ? 0.5 * curvature : curvature - sine / y[MESH_R]);
        rate[MESH_VOLUME] = length * M_PI * y[MESH_R] * y[MESH_R] * sine;
    }
    rate[MESH_PRESSURE] = 0.0;
    rate[MESH_LENGTH] = 0.0;
}

void sessile_equilibrium_rate(const SessileEquilibriumMesh *mesh, size_t node, double rate[MESH_UNKNOWNS]) {
    rate_at(&mesh->rest, sessile_wetting_amplitude(&mesh->rest.wall), mesh->nodes[node].value,
            sessile_equilibrium_is_pole(mesh, node), rate);
}

/* Hermite-Simpson collocation, of fourth order, between nodes i and i + 1. */
static void defect(const SessileEquilibriumMesh *mesh, double amplitude, size_t i, double *result) {
    const double *a = mesh->nodes[i].value;
    const double *b = mesh->nodes[i + 1].value;
    const double step = mesh->nodes[i + 1].place - mesh->nodes[i].place;
    double rate_a[MESH_UNKNOWNS], rate_b[MESH_UNKNOWNS], middle[MESH_UNKNOWNS], rate_middle[MESH_UNKNOWNS];
    rate_at(&mesh->rest, amplitude, a, i == 0, rate_a);
    rate_at(&mesh->rest, amplitude, b, sessile_equilibrium_is_pole(mesh, i + 1), rate_b);
    for (size_t k = 0; k < MESH_UNKNOWNS; k++) {
        middle[k] = 0.5 * (a[k] + b[k]) + step / 8.0 * (rate_a[k] - rate_b[k]);
    }
    rate_at(&mesh->rest, amplitude, middle, false, rate_middle);
    for (size_t k = 0; k < MESH_UNKNOWNS; k++) {
        result[k] = b[k] - a[k] - step / 6.0 * (rate_a[k] + 4.0 * rate_middle[k] + rate_b[k]);
    }
}

/* An entry of a matrix in GSL's banded form. */
static double *entry(double *matrix, size_t row, size_t column) {
    return &matrix[column * BAND_WIDTH + (size_t)2 * BAND + row - column];
}

static void assemble_ends(const SessileEquilibriumMesh *mesh, double *matrix, double *residual) {
    const size_t fixed[CONDITIONS] = {MESH_R, MESH_PHI, MESH_VOLUME};
    const bool film = sessile_rest_has_film(&mesh->rest);
    const size_t fixed_at_bottom[CONDITIONS] = {film ? MESH_R : MESH_Z, MESH_PHI, MESH_VOLUME};
    const double at_bottom[CONDITIONS] = {0.0, film ? M_PI : mesh->rest.wall.angle * M_PI / 180.0,
                                          mesh->rest.planar ? M_PI : 4.0 * M_PI / 3.0};
    const size_t last = (mesh->count - 1) * MESH_UNKNOWNS;
    for (size_t k = 0; k < CONDITIONS; k++) {
        residual[k] = mesh->nodes[0].value[fixed[k]];
        *entry(matrix, k, fixed[k]) = 1.0;
        residual[last + CONDITIONS + k] =
            mesh->nodes[mesh->count - 1].value[fixed_at_bottom[k]] - at_bottom[k];
        *entry(matrix, last + CONDITIONS + k, last + fixed_at_bottom[k]) = 1.0;
    }
}

/* The Jacobian is taken by differences. The volume enters linearly, but is not worth a case of its own. */
static void assemble(SessileEquilibriumMesh *mesh, double *matrix, double *residual) {
    const double amplitude = sessile_wetting_amplitude(&mesh->rest.wall);
    memset(matrix, 0, mesh->count * MESH_UNKNOWNS * BAND_WIDTH * sizeof *matrix);
    assemble_ends(mesh, matrix, residual);
    for (size_t i = 0; i + 1 < mesh->count; i++) {
        const size_t row = CONDITIONS + i * MESH_UNKNOWNS;
        defect(mesh, amplitude, i, &residual[row]);
        for (size_t j = 0; j < (size_t)2 * MESH_UNKNOWNS; j++) {
            double *value = &mesh->nodes[i + j / MESH_UNKNOWNS].value[j % MESH_UNKNOWNS];
            const double kept = *value;
            const double nudge =
                1e-7 * (j % MESH_UNKNOWNS == MESH_Z ? sessile_rest_z_scale(&mesh->rest, kept) : 1.0);
            double nudged[MESH_UNKNOWNS];
            *value += nudge;
            defect(mesh, amplitude, i, nudged);
            *value = kept;
            for (size_t k = 0; k < MESH_UNKNOWNS; k++) {
                *entry(matrix, row + k, i * MESH_UNKNOWNS + j) = (nudged[k] - residual[row + k]) / nudge;
            }
        }
    }
}

/* Returns the largest change, relative for z; NaN if the drop is no longer one. */
static double correct(SessileEquilibriumMesh *mesh, const double *change) {
    double largest = 0.0;
    for (size_t i = 0; i < mesh->count; i++) {
        double *value = mesh->nodes[i].value;
        for (size_t k = 0; k < MESH_UNKNOWNS; k++) {
            const double step = change[i * MESH_UNKNOWNS + k];
            largest =
                fmax(largest, fabs(k == MESH_Z ? step / sessile_rest_z_scale(&mesh->rest, value[k]) : step));
            value[k] -= step;
        }
        const bool pole = sessile_equilibrium_is_pole(mesh, i);
        const bool touches = !pole && i + 1 == mesh->count;
        if (!((touches || value[MESH_Z] > 0.0) && value[MESH_LENGTH] > 0.0 &&
              (pole || value[MESH_R] > 0.0))) {
            return NAN;
        }
    }
    return largest;
}

static int32_t iterate(SessileEquilibriumMesh *mesh, double tolerance, double *work, unsigned int *pivots) {
    const size_t size = mesh->count * MESH_UNKNOWNS;
    gsl_matrix_view matrix = gsl_matrix_view_array(work + size, size, BAND_WIDTH);
    gsl_vector_view change = gsl_vector_view_array(work, size);
    gsl_vector_uint_view order = gsl_vector_uint_view_array(pivots, size);
    for (int32_t iteration = 1; iteration <= MAX_ITERATIONS; iteration++) {
        assemble(mesh, work + size, work);
        gsl_linalg_LU_band_decomp(size, BAND, BAND, &matrix.matrix, &order.vector);
        gsl_linalg_LU_band_svx(BAND, BAND, &matrix.matrix, &order.vector, &change.vector);
        const double largest = correct(mesh, work);
        if (!(largest < 10.0)) {
            return 0;
        }
        if (largest < tolerance) {
            return iteration;
        }
    }
    return 0;
}

bool sessile_equilibrium_collocate(SessileEquilibriumMesh *mesh, double tolerance, int32_t *iterations,
                                   SessileError *error) {
    const size_t size = mesh->count * MESH_UNKNOWNS;
    double *work = sessile_allocate(size * (BAND_WIDTH + 1), sizeof *work, error);
    unsigned int *pivots = sessile_allocate(size, sizeof *pivots, error);
    const bool allocated = work != NULL && pivots != NULL;
    if (allocated) {
        *iterations = iterate(mesh, tolerance, work, pivots);
    }
    free(work);
    free(pivots);
    return allocated;
}
