#include "core/system/simd.h"

#include <stdlib.h>
#include <strings.h>

static SessileSimd supported(void) {
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw")) {
        return SESSILE_SIMD_AVX512;
    }
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        return SESSILE_SIMD_AVX2;
    }
#endif
    return SESSILE_SIMD_PLAIN;
}

SessileSimd sessile_simd_best(void) {
    const SessileSimd widest = supported();
    const char *wanted = getenv("SESSILE_SIMD");
    for (SessileSimd simd = SESSILE_SIMD_PLAIN; wanted != NULL && simd < widest; simd++) {
        if (strcasecmp(wanted, sessile_simd_name(simd)) == 0) {
            return simd;
        }
    }
    return widest;
}

const char *sessile_simd_name(SessileSimd simd) {
    static const char *const names[] = {"plain", "avx2", "avx512"};
    return names[simd];
}
