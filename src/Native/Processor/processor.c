/*
 * Tells whether the processor has the instructions that the C# was compiled for. It is C because it must run first:
 * the runtime's own test aborts the process.
 */
#include <stddef.h>

#ifdef __x86_64__
#include <cpuid.h>

static int has_level_2(void)
{
    unsigned a, b, c, d, wanted = bit_SSE3 | bit_SSSE3 | bit_SSE4_1 | bit_SSE4_2 | bit_POPCNT;
    return __get_cpuid(1, &a, &b, &c, &d) && (c & wanted) == wanted;
}

static int has_level_3(void)
{
    unsigned a, b, c, d, wanted = bit_FMA | bit_MOVBE | bit_OSXSAVE | bit_AVX | bit_F16C;
    if (!has_level_2() || !__get_cpuid(1, &a, &b, &c, &d) || (c & wanted) != wanted) {
        return 0;
    }

    /* The operating system must also save the wide registers. */
    __asm__ volatile("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
    wanted = bit_BMI | bit_AVX2 | bit_BMI2;
    return (a & 6) == 6 && __get_cpuid_count(7, 0, &a, &b, &c, &d) && (b & wanted) == wanted
        && __get_cpuid(0x80000001, &a, &b, &c, &d) && (c & bit_LZCNT);
}
#endif

const char *qnm_processor_error(void)
{
#ifdef __x86_64__
    if (!has_level_2()) {
        return "qnmverify needs a processor with SSE4.2 and POPCNT (x86-64-v2), which this one lacks.";
    }

    if (QNM_LEVEL == 3 && !has_level_3()) {
        return "This build of qnmverify needs a processor with AVX2 and FMA (x86-64-v3), which this one lacks. "
               "Install it from source, on this machine or with QNMVERIFY_INSTRUCTIONS=x86-64-v2, for a slower build.";
    }
#endif
    return NULL;
}

#ifdef QNM_COMMAND
#include <stdio.h>
#include <unistd.h>

__attribute__((constructor(101))) static void refuse_to_start(void)
{
    const char *error = qnm_processor_error();
    if (error) {
        fprintf(stderr, "%s\n", error);
        _exit(2);
    }
}
#endif
