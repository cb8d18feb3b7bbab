/* Real spherical harmonics of mean square 1, up to a degree and an order.
 * - A ring is a function of the longitude. Its term 2m goes with the wave cos(m phi), and 2m + 1 with
 *   sin(m phi).
 * - A spectrum is a function on the sphere, with such a row of terms for each degree l. Those with m > l are
 * 0. Several spectra, such as the three of a vector, follow one another without a gap. */
#ifndef SESSILE_BEM_3D_HARMONICS_H
#define SESSILE_BEM_3D_HARMONICS_H

#include <math.h>
#include <string.h>

enum {
    SESSILE_BEM3D_MAX_DEGREE = 127,
    SESSILE_BEM3D_WAVE_STEP = 8, /* the lanes of the widest instruction set */
    SESSILE_BEM3D_MAX_WAVES = 80,
    SESSILE_BEM3D_MAX_TERMS = (SESSILE_BEM3D_MAX_DEGREE + 1) * SESSILE_BEM3D_MAX_WAVES
};

typedef struct {
    size_t degree;
    size_t waves; /* 2 (order + 1), and a multiple of SESSILE_BEM3D_WAVE_STEP */
} SessileBem3dSize;

static inline size_t sessile_bem3d_order(SessileBem3dSize size) {
    return size.waves / 2 - 1;
}

static inline size_t sessile_bem3d_terms(SessileBem3dSize size) {
    return (size.degree + 1) * size.waves;
}

/* P(l, m) = growth cos(theta) P(l - 1, m) - lag P(l - 2, m), from P(m, m) = first sin(theta)^m. */
typedef struct {
    SessileBem3dSize size;
    double growth[SESSILE_BEM3D_MAX_TERMS], lag[SESSILE_BEM3D_MAX_TERMS];
    double first[SESSILE_BEM3D_MAX_WAVES / 2];
} SessileBem3dHarmonics;

void sessile_bem3d_harmonics_prepare(SessileBem3dHarmonics *harmonics, SessileBem3dSize size);

/* Legendre's functions at one colatitude, laid out as a spectrum. */
static inline void sessile_bem3d_legendre(const SessileBem3dHarmonics *harmonics, double theta,
                                          double *restrict table) {
    const size_t waves = harmonics->size.waves;
    const double cosine = cos(theta), sine = sin(theta);
    double power = 1.0;
    memset(table, 0, waves * sizeof *table);
    table[0] = table[1] = 1.0;
    for (size_t l = 1; l <= harmonics->size.degree; l++) {
        const size_t row = l * waves, last = row - waves, older = l > 1 ? last - waves : last;
#pragma omp simd
        for (size_t s = 0; s < waves; s++) {
            table[row + s] = harmonics->growth[row + s] * cosine * table[last + s] -
                             harmonics->lag[row + s] * table[older + s];
        }
        if (2 * l < waves) {
            power = power > 1e-100 ? power * sine : 0.0; /* subnormal numbers are slow */
            table[row + 2 * l] = table[row + 2 * l + 1] = harmonics->first[l] * power;
        }
    }
}

/* The ring of a spectrum at the colatitude of that table. */
static inline void sessile_bem3d_ring(SessileBem3dSize size, const double *table, const double *spectrum,
                                      double *restrict ring) {
    for (size_t s = 0; s < size.waves; s += SESSILE_BEM3D_WAVE_STEP) {
        double sum[SESSILE_BEM3D_WAVE_STEP] = {0.0};
        for (size_t l = s / 2; l <= size.degree; l++) {
#pragma omp simd
            for (size_t i = 0; i < SESSILE_BEM3D_WAVE_STEP; i++) {
                sum[i] += table[l * size.waves + s + i] * spectrum[l * size.waves + s + i];
            }
        }
        for (size_t i = 0; i < SESSILE_BEM3D_WAVE_STEP; i++) {
            ring[s + i] = sum[i];
        }
    }
}

/* The ring's derivative by the longitude, in place. */
void sessile_bem3d_ring_differentiate(size_t waves, double *ring);

/* The value of each wave at one longitude. */
void sessile_bem3d_waves(size_t waves, double phi, double *values);

/* Of two spectra, this is the mean of their product over the sphere. */
double sessile_bem3d_dot(const double *a, const double *b, size_t count);

/* Cuts a vector's spectra off, or pads them with zeros. */
void sessile_bem3d_vector_resize(SessileBem3dSize from, const double *vector, SessileBem3dSize to,
                                 double *resized);

/* Fades out a vector's last degrees. A long series that is cut off sharply rings, and its ripples meet at the
 * poles, where they are ten times as high as elsewhere. A short one is left as it is. */
void sessile_bem3d_vector_taper(SessileBem3dSize size, double *vector);

/* The root mean square of a vector's terms from that degree and that order upwards. */
double sessile_bem3d_vector_tail(SessileBem3dSize size, const double *vector, size_t degree, size_t order);

#endif
