#include "bem/3d/gmres.h"

/* Returns the norm that the vector had. */
static double normalise(double *vector, size_t count) {
    const double norm = sqrt(sessile_bem3d_dot(vector, vector, count));
    for (size_t i = 0; norm > 0.0 && i < count; i++) {
        vector[i] /= norm;
    }
    return norm;
}

/* Arnoldi's step: adds vector k + 1 to the basis, and column k to the Hessenberg matrix. */
static void extend(SessileBem3dGmres *gmres, size_t k) {
    const size_t count = gmres->count;
    double *next = gmres->basis + (k + 1) * count;
    gmres->apply(gmres->context, next - count, next);
    for (size_t j = 0; j <= k; j++) {
        const double *earlier = gmres->basis + j * count;
        const double overlap = sessile_bem3d_dot(next, earlier, count);
        for (size_t i = 0; i < count; i++) {
            next[i] -= overlap * earlier[i];
        }
        gmres->triangle[k][j] = overlap;
    }
    gmres->triangle[k][k + 1] = normalise(next, count);
}

static void rotate(double pair[2], double cosine, double sine) {
    const double first = pair[0];
    pair[0] = cosine * first + sine * pair[1];
    pair[1] = cosine * pair[1] - sine * first;
}

/* Adds the best combination of the first vectors of the basis. */
static void correct(const SessileBem3dGmres *gmres, size_t used, double *residual, double *solution) {
    for (size_t k = used; k-- > 0;) {
        const double factor = residual[k] / gmres->triangle[k][k];
        for (size_t j = 0; j < k; j++) {
            residual[j] -= factor * gmres->triangle[k][j];
        }
        for (size_t i = 0; i < gmres->count; i++) {
            solution[i] += factor * gmres->basis[k * gmres->count + i];
        }
    }
}

/* Even a good guess gets one iteration, so that the solution follows a slow change of the equation. */
bool sessile_bem3d_gmres(SessileBem3dGmres *gmres, const double *right_side, double share, double least,
                         double *solution) {
    const size_t count = gmres->count;
    double cosines[SESSILE_BEM3D_MAX_ITERATIONS], sines[SESSILE_BEM3D_MAX_ITERATIONS];
    gmres->apply(gmres->context, solution, gmres->basis);
    for (size_t i = 0; i < count; i++) {
        gmres->basis[i] = right_side[i] - gmres->basis[i];
    }
    double residual[SESSILE_BEM3D_MAX_ITERATIONS + 1] = {normalise(gmres->basis, count)};
    if (residual[0] == 0.0) {
        return true;
    }
    const double goal = share * (sqrt(sessile_bem3d_dot(solution, solution, count)) + least);
    for (size_t k = 0; k < SESSILE_BEM3D_MAX_ITERATIONS && isfinite(residual[k]); k++) {
        double *column = gmres->triangle[k];
        extend(gmres, k);
        for (size_t j = 0; j < k; j++) {
            rotate(column + j, cosines[j], sines[j]);
        }
        const double length = hypot(column[k], column[k + 1]);
        cosines[k] = column[k] / length;
        sines[k] = column[k + 1] / length;
        column[k] = length;
        rotate(residual + k, cosines[k], sines[k]);
        if (fabs(residual[k + 1]) <= goal) {
            correct(gmres, k + 1, residual, solution);
            return true;
        }
    }
    return false;
}
