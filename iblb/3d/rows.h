/* One step of some rows of a plane: the kernel, built once for each instruction set. */
#ifndef SESSILE_IBLB_3D_ROWS_H
#define SESSILE_IBLB_3D_ROWS_H

#include "iblb/3d/lattice.h"

typedef struct {
    int64_t step;
    int32_t plane, z_begin, z_end;
    /* Memory that will be needed soon, which the kernel prefetches as it works. It moves the pointer on. */
    const char *ahead;
    int32_t lines_per_block; /* cache lines to prefetch for every SESSILE_BLOCK cells */
} SessileRows;

typedef void (*SessileRowKernel)(const Sessile3dLattice *lattice, SessileRows *rows);

void sessile_rows_plain(const Sessile3dLattice *lattice, SessileRows *rows);
void sessile_rows_avx2(const Sessile3dLattice *lattice, SessileRows *rows);
void sessile_rows_avx512(const Sessile3dLattice *lattice, SessileRows *rows);

#endif
