#include "bem/3d/harmonics.h"

static double growth_of(size_t degree, size_t order) {
    const double l = (double)degree, m = (double)order;
    return degree > order ? sqrt((4.0 * l * l - 1.0) / (l * l - m * m)) : 0.0;
}

void sessile_bem3d_harmonics_prepare(SessileBem3dHarmonics *harmonics, SessileBem3dSize size) {
    harmonics->size = size;
    for (size_t i = 0; i < sessile_bem3d_terms(size); i++) {
        const size_t l = i / size.waves, m = i % size.waves / 2;
        harmonics->growth[i] = growth_of(l, m);
        harmonics->lag[i] = l > m + 1 ? growth_of(l, m) / growth_of(l - 1, m) : 0.0;
    }
    harmonics->first[0] = 1.0;
    harmonics->first[1] = sqrt(3.0);
    for (size_t m = 2; m <= sessile_bem3d_order(size); m++) {
        harmonics->first[m] = harmonics->first[m - 1] * sqrt(1.0 + 0.5 / (double)m);
    }
}

void sessile_bem3d_ring_differentiate(size_t waves, double *ring) {
    for (size_t m = 0; m < waves / 2; m++) {
        const double of_cosine = ring[2 * m];
        ring[2 * m] = (double)m * ring[2 * m + 1];
        ring[2 * m + 1] = -(double)m * of_cosine;
    }
}

void sessile_bem3d_waves(size_t waves, double phi, double *values) {
    const double cosine = cos(phi), sine = sin(phi);
    values[0] = 1.0;
    values[1] = 0.0;
    for (size_t s = 2; s < waves; s += 2) {
        values[s] = values[s - 2] * cosine - values[s - 1] * sine;
        values[s + 1] = values[s - 1] * cosine + values[s - 2] * sine;
    }
}

double sessile_bem3d_dot(const double *a, const double *b, size_t count) {
    double sum = 0.0;
    for (size_t i = 0; i < count; i++) {
        sum += a[i] * b[i];
    }
    return sum;
}

void sessile_bem3d_vector_resize(SessileBem3dSize from, const double *vector, SessileBem3dSize to,
                                 double *resized) {
    const size_t waves = from.waves < to.waves ? from.waves : to.waves;
    memset(resized, 0, 3 * sessile_bem3d_terms(to) * sizeof *resized);
    for (size_t c = 0; c < 3; c++) {
        for (size_t l = 0; l <= from.degree && l <= to.degree; l++) {
            memcpy(resized + c * sessile_bem3d_terms(to) + l * to.waves,
                   vector + c * sessile_bem3d_terms(from) + l * from.waves, waves * sizeof *resized);
        }
    }
}

void sessile_bem3d_vector_taper(SessileBem3dSize size, double *vector) {
    const size_t width = size.degree > 16 ? (size.degree - 16) / 5 : 0;
    for (size_t k = 0; k < width; k++) {
        const double share = 0.5 - 0.5 * cos(M_PI * (double)(k + 1) / (double)(width + 1));
        for (size_t c = 0; c < 3; c++) {
            for (size_t s = 0; s < size.waves; s++) {
                vector[c * sessile_bem3d_terms(size) + (size.degree - k) * size.waves + s] *= share;
            }
        }
    }
}

double sessile_bem3d_vector_tail(SessileBem3dSize size, const double *vector, size_t degree, size_t order) {
    double sum = 0.0;
    for (size_t c = 0; c < 3; c++) {
        for (size_t l = degree; l <= size.degree; l++) {
            const double *terms = vector + c * sessile_bem3d_terms(size) + l * size.waves + 2 * order;
            sum += sessile_bem3d_dot(terms, terms, size.waves - 2 * order);
        }
    }
    return sqrt(sum);
}
