/* The choice among builds of a kernel for different instruction sets. */
#ifndef SESSILE_CORE_SYSTEM_SIMD_H
#define SESSILE_CORE_SYSTEM_SIMD_H

typedef enum {
    SESSILE_SIMD_PLAIN,
    SESSILE_SIMD_AVX2,
    SESSILE_SIMD_AVX512
} SessileSimd;

/* The widest set that this processor has. The variable SESSILE_SIMD=plain|avx2|avx512 can only lower it. */
SessileSimd sessile_simd_best(void);

const char *sessile_simd_name(SessileSimd simd);

#endif
