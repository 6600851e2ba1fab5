/* exp(x) in a form that compilers vectorise. A profile puts half of a fluid state's cost in
 * libm's exp, which they cannot. Within 3 ulp for −230 < x < 700; e^−230 below that. */
#pragma once

#include <math.h> /* defines __GLIBC__ */
#include <stdint.h>

/* On x86-64 the loader picks the copy of a function that suits the processor. GCC names the level
 * that adds fused multiply-add to AVX2 from version 12. */
#if !defined(__x86_64__) || !defined(__GLIBC__) || defined(__clang__)
#define RB_VECTORISED
#elif __GNUC__ >= 12
#define RB_VECTORISED __attribute__((target_clones("arch=x86-64-v3", "avx2", "default")))
#else
#define RB_VECTORISED __attribute__((target_clones("avx2", "default")))
#endif

static inline double rb_vector_exp(double x)
{
    const double negligible = -230; /* two such factors still multiply to a normal number */
    const double log2_e = 1.4426950408889634;
    /* ln 2 in two parts, so that k ln2_high is exact: Cody and Waite's range reduction. */
    const double ln2_high = 0x1.62e42fee00000p-1, ln2_low = 0x1.a39ef35793c76p-33;
    const double rounder = 0x1.8p52; /* adding it leaves the nearest integer in the low bits */

    x = x < negligible ? negligible : x;
    union {
        double value;
        uint64_t bits;
    } power = {x * log2_e + rounder};
    const double k = power.value - rounder;
    const double r = (x - k * ln2_high) - k * ln2_low;
    power.bits = (power.bits + 1023) << 52; /* 2^k, in the layout of IEEE 754 */

    double series = 1.0 / 479001600; /* Taylor's, to r^12, for |r| < ln(2)/2 */
    series = series * r + 1.0 / 39916800;
    series = series * r + 1.0 / 3628800;
    series = series * r + 1.0 / 362880;
    series = series * r + 1.0 / 40320;
    series = series * r + 1.0 / 5040;
    series = series * r + 1.0 / 720;
    series = series * r + 1.0 / 120;
    series = series * r + 1.0 / 24;
    series = series * r + 1.0 / 6;
    series = series * r + 0.5;
    series = series * r + 1;
    return (series * r + 1) * power.value;
}
