#include "bem/axi/ring.h"

#include "bem/axi/ring_kernel.h"

SessileRingKernel *sessile_ring_kernel(SessileSimd simd) {
    return simd == SESSILE_SIMD_AVX512 ? sessile_ring_kernel_avx512
           : simd == SESSILE_SIMD_AVX2 ? sessile_ring_kernel_avx2
                                       : integrate_rings;
}
