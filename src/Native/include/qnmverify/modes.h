/*
 * Modes and quadratic ratios, on arrays of spins. M = 1, and fields go as exp(-i omega t + i m phi).
 *
 * A label is text, as on the command line: "220", "2,-2,0,-1", "2,2,8_1" or "1,1,0,s=-1". Every array has `count`
 * entries. `threads` is the most threads to use, or 0 for one on each core; the results do not depend on it.
 * Where the solver has no value, the entry is NaN, the others are still computed, and the status is QNM_NO_CONVERGENCE.
 */
#ifndef QNMVERIFY_MODES_H
#define QNMVERIFY_MODES_H

#include "base.h"

typedef struct { int32_t l, m, n, sign, s, branch; } qnm_mode_id;

/* `error` is a tested estimate of the absolute error of both numbers. */
typedef struct { qnm_complex omega, A; double error; } qnm_mode_value;

typedef struct { qnm_complex value; double error; } qnm_estimate;

/* R and dR/dr; then y and dy/dr, where y is R without its behaviour at the horizon and its growth at infinity. */
typedef struct { qnm_complex value, derivative, reduced, reduced_derivative; double relative_error; } qnm_radial_value;

/* Any member after the parents may be zero, for its default. */
typedef struct {
    const char *first, *second;
    const char *basis;  /* "spheroidal" or "spherical" */
    const char *method; /* "green", "shooting", "collocation" or "paper" */
    double tolerance;   /* 1e-10 */
    int32_t child_l;    /* the lowest, max(2, |m1 + m2|) */
} qnm_ratio_request;

/* total = direct + kappa1 mirror1 + kappa2 mirror2. `converged` is 1 if `error` is within the tolerance. */
typedef struct { qnm_complex omega, direct, mirror1, mirror2, total; double error; int64_t converged; } qnm_ratio_value;

/* Reads a label. `s` is the spin weight for one that names none. */
QNM_API qnm_status qnm_parse_mode(const char *label, int32_t s, qnm_mode_id *id);

QNM_API qnm_status qnm_mode(const char *label, const double *spins, int64_t count, qnm_mode_value *values,
                            int32_t threads, qnm_handle cancellation);

QNM_API qnm_status qnm_excitation(const char *label, const double *spins, int64_t count, qnm_estimate *values,
                                  int32_t threads, qnm_handle cancellation);

/* values[i * l_count + j] is the coefficient of the spherical harmonic ls[j] at spins[i]. */
QNM_API qnm_status qnm_mixing(const char *label, const int32_t *ls, int32_t l_count, const double *spins,
                              int64_t count, qnm_estimate *values, int32_t threads, qnm_handle cancellation);

/* The spheroidal harmonic, of unit norm on the sphere. Neighbouring entries of one spin share a solve. */
QNM_API qnm_status qnm_harmonic(const char *label, const double *thetas, const double *phis, const double *spins,
                                int64_t count, qnm_complex *values, int32_t threads, qnm_handle cancellation);

QNM_API qnm_status qnm_spherical_harmonic(int32_t s, int32_t l, int32_t m, const double *thetas, const double *phis,
                                          int64_t count, qnm_complex *values, qnm_handle cancellation);

/* Teukolsky's radial function of the mode's spin weight. Neighbouring entries of one spin share a solve. */
QNM_API qnm_status qnm_radial(const char *label, const qnm_complex *radii, const double *spins, int64_t count,
                              qnm_radial_value *values, int32_t threads, qnm_handle cancellation);

/* The frequency and damping time that a detector sees. Masses are in solar masses, in the source's frame. */
QNM_API qnm_status qnm_detector_frame(const qnm_complex *omegas, const double *masses, const double *redshifts,
                                      int64_t count, double *hertz, double *seconds);

/* `kappas` is null for kappa = 1, or holds kappa1 and kappa2 for each spin in turn. */
QNM_API qnm_status qnm_ratio(const qnm_ratio_request *request, const qnm_complex *kappas, const double *spins,
                             int64_t count, qnm_ratio_value *values, int32_t threads, qnm_handle cancellation);

#endif
