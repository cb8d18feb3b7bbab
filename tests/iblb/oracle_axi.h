/* The axisymmetric step straight from its equations: whole populations in double precision, two arrays, and
 * the implicit velocity found by iteration. */
#ifndef SESSILE_TESTS_ORACLE_AXI_H
#define SESSILE_TESTS_ORACLE_AXI_H

#include "iblb/axi/lattice.h"

typedef struct {
    double f[SESSILE_AXI_Q], next[SESSILE_AXI_Q];
    double tau, force[2], velocity_sum[2];
} OracleAxiCell;

typedef struct {
    SessileAxiFluid fluid;
    OracleAxiCell *cells; /* [z][r], borrowed */
} OracleAxi;

double oracle_axi_weight(int32_t q);
SessileAxiFlow oracle_axi_flow(const OracleAxi *oracle, int32_t r, int32_t z);
void oracle_axi_step(OracleAxi *oracle);

#endif
