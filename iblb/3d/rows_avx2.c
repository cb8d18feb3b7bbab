#include "iblb/3d/rows_body.h"

void sessile_rows_avx2(const Sessile3dLattice *lattice, SessileRows *rows) {
    update_rows(lattice, rows);
}
