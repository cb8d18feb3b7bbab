/* A vector of floats as wide as the instruction set that the including file is built for. */
#ifndef SESSILE_IBLB_LANES_H
#define SESSILE_IBLB_LANES_H

#include <stdint.h>
#include <string.h>

#if defined(__AVX512F__)
#include <immintrin.h>
#define LANES 16
#elif defined(__AVX2__)
#include <immintrin.h>
#define LANES 8
#else
#define LANES 4
#endif

#define LANES_INLINE static inline __attribute__((always_inline))

typedef float Lanes __attribute__((vector_size(4 * LANES)));

LANES_INLINE Lanes lanes_all(float value) {
    return value - (Lanes){0};
}

#if LANES == 8
LANES_INLINE __m256i lanes_mask(int32_t count) {
    return _mm256_cmpgt_epi32(_mm256_set1_epi32(count), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
}
#endif

/* The first `count` floats at any alignment; the other lanes are 0. A constant count of LANES is a plain
 * load. */
LANES_INLINE Lanes lanes_load(const float *from, int32_t count) {
    Lanes value = {0};
    if (__builtin_constant_p(count) && count == LANES) {
        memcpy(&value, from, sizeof value);
        return value;
    }
#if LANES == 16
    value = _mm512_maskz_loadu_ps((__mmask16)((1U << count) - 1U), from);
#elif LANES == 8
    value = _mm256_maskload_ps(from, lanes_mask(count));
#else
    memcpy(&value, from, (size_t)count * sizeof(float));
#endif
    return value;
}

LANES_INLINE void lanes_store(float *to, Lanes value, int32_t count) {
    if (__builtin_constant_p(count) && count == LANES) {
        typedef float Unaligned __attribute__((vector_size(4 * LANES), aligned(4)));
        *(Unaligned *)to = value;
        return;
    }
#if LANES == 16
    _mm512_mask_storeu_ps(to, (__mmask16)((1U << count) - 1U), value);
#elif LANES == 8
    /* In pieces of 8, 4, 2 and 1: a masked store takes over twenty cycles on AMD's processors before Zen 4.
     * In C the branches would split the caller's arithmetic, and change which products the compiler fuses. */
    __asm__ inline("testb $8, %b3; jz 1f; vmovups %1, (%0)\n"
                   "1: testb $4, %b3; jz 2f; vmovups %x1, (%0); vextractf128 $1, %1, %x1; add $16, %0\n"
                   "2: testb $2, %b3; jz 3f; vmovlps %x1, (%0); vmovhlps %x1, %x1, %x1; add $8, %0\n"
                   "3: testb $1, %b3; jz 4f; vmovss %x1, (%0)\n"
                   "4:"
                   : "+&r"(to), "+x"(value), "+m"(*(float(*)[LANES])to)
                   : "r"(count)
                   : "cc");
#else
    memcpy(to, &value, (size_t)count * sizeof(float));
#endif
}

/* LANES bytes, as floats. */
LANES_INLINE Lanes lanes_load_bytes(const uint8_t *from) {
#if LANES == 16
    return _mm512_cvtepi32_ps(_mm512_cvtepu8_epi32(_mm_loadu_si128((const __m128i *)from)));
#elif LANES == 8
    return _mm256_cvtepi32_ps(_mm256_cvtepu8_epi32(_mm_loadl_epi64((const __m128i *)from)));
#else
    return (Lanes){from[0], from[1], from[2], from[3]};
#endif
}

#endif
