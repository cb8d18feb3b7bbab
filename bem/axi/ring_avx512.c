#include "bem/axi/ring_kernel.h"

void sessile_ring_kernel_avx512(const SessileRingQuery *query, SessileRings *rings) {
    integrate_rings(query, rings);
}
