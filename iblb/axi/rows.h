/* One step of one row of cells, built for each instruction set from row_body.h. */
#ifndef SESSILE_IBLB_AXI_ROWS_H
#define SESSILE_IBLB_AXI_ROWS_H

#include "iblb/axi/lattice.h"

/* An odd step streams from the neighbours and back to them; an even one stays in the cell. */
typedef void SessileAxiRowStep(const SessileAxiLattice *lattice, int32_t z, bool odd);

SessileAxiRowStep sessile_axi_row_plain, sessile_axi_row_avx2, sessile_axi_row_avx512;

#endif
