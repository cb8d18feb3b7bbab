#include "iblb/axi/rows_body.h"

void sessile_axi_row_plain(const SessileAxiLattice *lattice, int32_t z, bool odd) {
    step_row(lattice, z, odd);
}
