#include "tests/iblb/oracle_axi.h"

#include <string.h>

typedef struct {
    double density, source, u[2], force[2];
} Macroscopic;

double oracle_axi_weight(int32_t q) {
    static const double by_speed[3] = {4.0 / 9.0, 1.0 / 9.0, 1.0 / 36.0};
    return by_speed[SESSILE_AXI_CR[q] * SESSILE_AXI_CR[q] + SESSILE_AXI_CZ[q] * SESSILE_AXI_CZ[q]];
}

static double along(int32_t q, const double vector[2]) {
    return SESSILE_AXI_CR[q] * vector[0] + SESSILE_AXI_CZ[q] * vector[1];
}

static double equilibrium(int32_t q, const Macroscopic *m) {
    const double cu = along(q, m->u);
    return oracle_axi_weight(q) *
           (m->density + 3.0 * cu + 4.5 * cu * cu - 1.5 * (m->u[0] * m->u[0] + m->u[1] * m->u[1]));
}

static Macroscopic macroscopic(const OracleAxiCell *cell, double r) {
    const int32_t *const c[2] = {SESSILE_AXI_CR, SESSILE_AXI_CZ};
    const double nu = (cell->tau - 0.5) / 3.0;
    Macroscopic m = {0};
    for (int32_t iteration = 0; iteration < 12; iteration++) {
        m.source = -m.u[0] / r;
        m.density = 0.5 * m.source;
        for (int32_t q = 0; q < SESSILE_AXI_Q; q++) {
            m.density += cell->f[q];
        }
        for (int32_t a = 1; a >= 0; a--) {
            double momentum = 0.0;
            double stress = 0.0;
            for (int32_t q = 0; q < SESSILE_AXI_Q; q++) {
                momentum += c[a][q] * cell->f[q];
                stress -= (1.0 - 0.5 / cell->tau) * c[a][q] * c[0][q] *
                          (cell->f[q] + 0.5 * oracle_axi_weight(q) * m.source - equilibrium(q, &m));
            }
            const double hoop = a == 0 ? 2.0 * nu / (r * r) : 0.0;
            const double force = cell->force[a] + (stress - m.u[a] * m.u[0]) / r;
            m.u[a] = (momentum + 0.5 * force) / (1.0 + 0.5 * hoop);
            m.force[a] = force - hoop * m.u[a];
        }
    }
    return m;
}

SessileAxiFlow oracle_axi_flow(const OracleAxi *oracle, int32_t r, int32_t z) {
    const Macroscopic m = macroscopic(&oracle->cells[z * oracle->fluid.width + r], r + 0.5);
    return (SessileAxiFlow){(m.density - 1.0) / 3.0, m.u[0], m.u[1]};
}

static int32_t direction(int32_t c_r, int32_t c_z) {
    int32_t q = 0;
    while (SESSILE_AXI_CR[q] != c_r || SESSILE_AXI_CZ[q] != c_z) {
        q++;
    }
    return q;
}

static void stream(OracleAxi *oracle, int32_t r, int32_t z, int32_t q, double value) {
    const int32_t width = oracle->fluid.width;
    const int32_t c_r = SESSILE_AXI_CR[q];
    const int32_t c_z = SESSILE_AXI_CZ[q];
    if (z + c_z < 0 || z + c_z >= oracle->fluid.height) {
        oracle->cells[z * width + r].next[direction(-c_r, -c_z)] = value;
    } else if (r + c_r < 0 || r + c_r >= width) {
        oracle->cells[(z + c_z) * width + r].next[direction(-c_r, c_z)] = value;
    } else {
        oracle->cells[(z + c_z) * width + r + c_r].next[q] = value;
    }
}

void oracle_axi_step(OracleAxi *oracle) {
    const int32_t count = oracle->fluid.width * oracle->fluid.height;
    for (int32_t k = 0; k < count; k++) {
        OracleAxiCell *cell = &oracle->cells[k];
        const int32_t r = k % oracle->fluid.width;
        const Macroscopic m = macroscopic(cell, r + 0.5);
        const double magic = oracle->fluid.magic;
        const double tau_odd = magic > 0.0 ? 0.5 + magic / (cell->tau - 0.5) : cell->tau;
        for (int32_t q = 0; q < SESSILE_AXI_Q; q++) {
            const int32_t back = direction(-SESSILE_AXI_CR[q], -SESSILE_AXI_CZ[q]);
            const double excess = cell->f[q] - equilibrium(q, &m);
            const double excess_back = cell->f[back] - equilibrium(back, &m);
            const double sources =
                (1.0 - 0.5 / cell->tau) * m.source + (1.0 - 0.5 / tau_odd) * 3.0 * along(q, m.force);
            stream(oracle, r, k / oracle->fluid.width, q,
                   cell->f[q] - 0.5 * (excess + excess_back) / cell->tau -
                       0.5 * (excess - excess_back) / tau_odd + oracle_axi_weight(q) * sources);
        }
        cell->velocity_sum[0] += m.u[0];
        cell->velocity_sum[1] += m.u[1];
    }
    for (int32_t k = 0; k < count; k++) {
        memcpy(oracle->cells[k].f, oracle->cells[k].next, sizeof oracle->cells[k].f);
    }
}
