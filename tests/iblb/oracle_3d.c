#include "tests/iblb/oracle_3d.h"

#include <stdlib.h>
#include <string.h>

#include "tests/support/check.h"

static int32_t cell_count(const Oracle3d *oracle) {
    return oracle->options.cells[0] * oracle->options.cells[1] * oracle->options.cells[2];
}

Oracle3dCell *oracle_3d_at(const Oracle3d *oracle, int32_t x, int32_t y, int32_t z) {
    return &oracle->cells[(z * oracle->options.cells[1] + y) * oracle->options.cells[0] + x];
}

static void copy_cell(const Sessile3dLattice *lattice, int32_t x, int32_t y, int32_t z, Oracle3dCell *cell) {
    const SessileLatticeOptions *options = &lattice->options;
    for (int32_t i = 0; i < SESSILE_Q; i++) {
        cell->f[i] = sessile_d3q19_weight(i) + sessile_lattice_row(lattice, y, z)[i * lattice->stride + x] +
                     sessile_lattice_wall_push(lattice, i, z);
    }
    for (int32_t axis = 0; axis < 3; axis++) {
        cell->force[axis] = lattice->bands[y].force[axis][sessile_band_index(&lattice->bands[y], x, z)];
    }
    const double share =
        lattice->inside == NULL
            ? 0.0
            : lattice->inside[sessile_lattice_share_index(lattice, y, z) + (size_t)x] / 255.0;
    cell->tau = 0.5 + 1.0 / (share / (options->tau_in - 0.5) + (1.0 - share) / (options->tau_out - 0.5));
}

Oracle3d oracle_3d_create(const Sessile3dLattice *lattice) {
    Oracle3d oracle = {.options = lattice->options};
    SessileError error;
    oracle.cells = sessile_allocate((size_t)cell_count(&oracle), sizeof *oracle.cells, &error);
    assert_succeeds(oracle.cells != NULL, error);
    const int32_t *n = oracle.options.cells;
    for (int32_t k = 0; k < cell_count(&oracle); k++) {
        copy_cell(lattice, k % n[0], k / n[0] % n[1], k / (n[0] * n[1]), &oracle.cells[k]);
    }
    return oracle;
}

void oracle_3d_free(Oracle3d *oracle) {
    free(oracle->cells);
}

Sessile3dFlow oracle_3d_moments(const Oracle3dCell *cell) {
    double density = 0.0;
    double momentum[3] = {0.5 * cell->force[0], 0.5 * cell->force[1], 0.5 * cell->force[2]};
    for (int32_t i = 0; i < SESSILE_Q; i++) {
        density += cell->f[i];
        for (int32_t axis = 0; axis < 3; axis++) {
            momentum[axis] += sessile_d3q19[i][axis] * cell->f[i];
        }
    }
    return (Sessile3dFlow){(density - 1.0) / 3.0,
                           {momentum[0] / density, momentum[1] / density, momentum[2] / density}};
}

static void collide(Oracle3dCell *cell, double magic) {
    const Sessile3dFlow moments = oracle_3d_moments(cell);
    const double *u = moments.velocity;
    const double density = 1.0 + 3.0 * moments.pressure;
    double excess[SESSILE_Q]; /* f - f_eq + S/2 */
    double source[SESSILE_Q];
    for (int32_t i = 0; i < SESSILE_Q; i++) {
        const int8_t *c = sessile_d3q19[i];
        const double cu = c[0] * u[0] + c[1] * u[1] + c[2] * u[2];
        const double uu = u[0] * u[0] + u[1] * u[1] + u[2] * u[2];
        source[i] = 0.0;
        for (int32_t axis = 0; axis < 3; axis++) {
            source[i] += sessile_d3q19_weight(i) * (3.0 * (c[axis] - u[axis]) + 9.0 * cu * c[axis]) *
                         cell->force[axis];
        }
        excess[i] = cell->f[i] -
                    sessile_d3q19_weight(i) * density * (1.0 + 3.0 * cu + 4.5 * cu * cu - 1.5 * uu) +
                    0.5 * source[i];
    }
    const double tau_odd = magic > 0.0 ? 0.5 + magic / (cell->tau - 0.5) : cell->tau;
    for (int32_t i = 0; i < SESSILE_Q; i++) {
        const double opposite = excess[sessile_d3q19_opposite(i)];
        cell->f[i] +=
            source[i] - 0.5 * (excess[i] + opposite) / cell->tau - 0.5 * (excess[i] - opposite) / tau_odd;
    }
    for (int32_t axis = 0; axis < 3; axis++) {
        cell->velocity_sum[axis] += u[axis];
    }
}

static void push(Oracle3d *oracle, const int32_t from[3], int32_t i) {
    const int32_t *n = oracle->options.cells;
    const int8_t *c = sessile_d3q19[i];
    Oracle3dCell *cell = oracle_3d_at(oracle, from[0], from[1], from[2]);
    int32_t to[3] = {from[0] + c[0], from[1] + c[1], from[2] + c[2]};
    if (to[2] < 0 || to[2] == n[2]) {
        const double wall = to[2] < 0 ? -oracle->options.wall_speed : oracle->options.wall_speed;
        cell->next[sessile_d3q19_opposite(i)] = cell->f[i] - 6.0 * sessile_d3q19_weight(i) * c[0] * wall;
        return;
    }
    int32_t arriving = i;
    for (int32_t axis = 0; axis < 2; axis++) {
        if (oracle->options.mirrored[axis] && (to[axis] < 0 || to[axis] == n[axis])) {
            to[axis] = from[axis];
            arriving = sessile_d3q19_mirrored(arriving, axis);
        }
        to[axis] = (to[axis] + n[axis]) % n[axis];
    }
    oracle_3d_at(oracle, to[0], to[1], to[2])->next[arriving] = cell->f[i];
}

void oracle_3d_step(Oracle3d *oracle) {
    const int32_t *n = oracle->options.cells;
    for (int32_t k = 0; k < cell_count(oracle); k++) {
        const int32_t from[3] = {k % n[0], k / n[0] % n[1], k / (n[0] * n[1])};
        collide(&oracle->cells[k], oracle->options.magic);
        for (int32_t i = 0; i < SESSILE_Q; i++) {
            push(oracle, from, i);
        }
    }
    for (int32_t k = 0; k < cell_count(oracle); k++) {
        memcpy(oracle->cells[k].f, oracle->cells[k].next, sizeof oracle->cells[k].f);
    }
}
