/* Piecewise Chebyshev interpolants in spin. */
#ifndef QNMVERIFY_INTERPOLANTS_H
#define QNMVERIFY_INTERPOLANTS_H

#include "modes.h"

/*
 * From breaks[i] to breaks[i + 1] the value is the sum over k of coefficients[i * terms + k] T_k(x), where x runs
 * from -1 to 1 in proportion to the spin. It is plain data: a copy in your own memory works as well.
 */
typedef struct {
    const double *breaks;            /* pieces + 1 */
    const qnm_complex *coefficients; /* pieces * terms */
    const double *jumps;             /* jump_count: the breaks at which a ratio crosses its branch cut */
    double error;                    /* a tested estimate of the largest absolute error */
    int32_t pieces, terms, jump_count;
    int32_t converged;               /* 1 if the error is within the tolerance */
} qnm_interpolant;

/* `quantity` is "omega" (or null), "A", "excitation", or "mixing", which reads `l`. A tolerance of 0 means 1e-10. */
QNM_API qnm_status qnm_mode_interpolant(const char *label, const char *quantity, int32_t l, double low, double high,
                                        double tolerance, qnm_interpolant **built, int32_t threads,
                                        qnm_handle cancellation);

/* `kappas` is null or holds two. `part` is "total" (or null), "direct", "mirror1" or "mirror2". */
QNM_API qnm_status qnm_ratio_interpolant(const qnm_ratio_request *request, const qnm_complex *kappas, const char *part,
                                         double low, double high, qnm_interpolant **built, int32_t threads,
                                         qnm_handle cancellation);

/* Frees what one of those two built. */
QNM_API void qnm_free_interpolant(qnm_interpolant *interpolant);

/* The value at one spin, or NaN outside the range. */
QNM_API qnm_complex qnm_interpolant_at(const qnm_interpolant *interpolant, double spin);

/* The values, or their derivatives in spin. A spin outside the range is QNM_BAD_INPUT. */
QNM_API qnm_status qnm_interpolate(const qnm_interpolant *interpolant, const double *spins, int64_t count,
                                   qnm_complex *values);
QNM_API qnm_status qnm_interpolate_derivative(const qnm_interpolant *interpolant, const double *spins, int64_t count,
                                              qnm_complex *values);

#endif
