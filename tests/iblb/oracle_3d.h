/* The lattice Boltzmann step as a textbook writes it: whole populations in double precision, two arrays, no
 * tricks. */
#ifndef SESSILE_TESTS_ORACLE_3D_H
#define SESSILE_TESTS_ORACLE_3D_H

#include "iblb/3d/lattice.h"

typedef struct {
    double f[SESSILE_Q], next[SESSILE_Q];
    double tau, force[3], velocity_sum[3];
} Oracle3dCell;

typedef struct {
    SessileLatticeOptions options;
    Oracle3dCell *cells;
} Oracle3d;

/* A copy of a lattice that has taken no step yet, with its band's forces and its viscosities. */
Oracle3d oracle_3d_create(const Sessile3dLattice *lattice);
void oracle_3d_free(Oracle3d *oracle);

Oracle3dCell *oracle_3d_at(const Oracle3d *oracle, int32_t x, int32_t y, int32_t z);
Sessile3dFlow oracle_3d_moments(const Oracle3dCell *cell);
void oracle_3d_step(Oracle3d *oracle);

#endif
