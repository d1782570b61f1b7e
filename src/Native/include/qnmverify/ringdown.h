/* The ringdown to second order, and its fit. docs/ringdown-model.md defines the quantities. Times and amplitudes are
 * in remnant masses. `modes` holds labels with spaces between them, such as "220 221 2,-2,0,-1". `harmonics` holds
 * pairs l, m. A number of threads may be 0, for one on each core. In JSON a complex number is [re, im]. */
#ifndef QNMVERIFY_RINGDOWN_H
#define QNMVERIFY_RINGDOWN_H

#include "base.h"

/* A model with `count` modes. It leaves out the children that are below `threshold` at the time `start`. */
QNM_API qnm_status qnm_ringdown(double spin, const char *modes, const qnm_complex *amplitudes, int64_t count,
                                int32_t symmetric, double start, double threshold, int32_t threads, qnm_handle *model);

/* Answers {"list": "amplitudes" | "children" | "left_out" | "shortfalls", "m": optional} with a JSON list. A child's
 * "mixing" starts at l = max(2, |m|). "shortfalls" has a sentence for each kind of child that did not converge. */
QNM_API qnm_status qnm_ringdown_terms(qnm_handle model, const char *request, char **answer, qnm_handle cancellation);

/* h_lm at `count` times. */
QNM_API qnm_status qnm_ringdown_h(qnm_handle model, int32_t l, int32_t m, const double *times, int64_t count,
                                  qnm_complex *values, qnm_handle cancellation);

/* r (h+ - i hx) at `count` times. */
QNM_API qnm_status qnm_ringdown_strain(qnm_handle model, double inclination, double phase, const double *times,
                                       int64_t count, qnm_complex *values, qnm_handle cancellation);

/* Writes two numbers: one remnant mass in seconds, and the strain of an amplitude of one remnant mass. */
QNM_API qnm_status qnm_source_scale(double solar_masses, double megaparsecs, double redshift,
                                    double *seconds_and_strain);

/* Answers {"path": ...} with [{"mode": ..., "amplitude": ...}, ...]. */
QNM_API qnm_status qnm_read_amplitudes(const char *request, char **answer, qnm_handle cancellation);

/* Copies a waveform. `values` has `count` values for each harmonic in turn. */
QNM_API qnm_status qnm_waveform(const double *times, int64_t count, const int32_t *harmonics, int64_t harmonic_count,
                                const qnm_complex *values, qnm_handle *waveform);

/* Reads a waveform. `group` may be NULL, and a `harmonic_count` of 0 asks for all. */
QNM_API qnm_status qnm_read_waveform(const char *path, const char *group, const int32_t *harmonics,
                                     int64_t harmonic_count, qnm_handle *waveform, qnm_handle cancellation);

/* Writes two numbers: how many harmonics and how many times a waveform has. */
QNM_API qnm_status qnm_waveform_shape(qnm_handle waveform, int64_t *harmonics_and_times);

/* Fills arrays of that shape, laid out as for qnm_waveform. */
QNM_API qnm_status qnm_waveform_copy(qnm_handle waveform, double *times, int32_t *harmonics, qnm_complex *values);

/* Fits from each of `count` start times. `end` may be infinite. The request has "modes", and optionally "symmetric",
 * "fit_remnant", "origin", "peak" and "threads". The answer has "fits", "warnings", "assumptions" and "origin". */
QNM_API qnm_status qnm_fit(qnm_handle waveform, double spin, double mass, const double *starts, int64_t count,
                           double end, const char *request, char **answer, qnm_handle cancellation);

/* A model for a sampler, interpolated over the spins from `low` to `high`. */
QNM_API qnm_status qnm_template(const char *modes, const int32_t *harmonics, int64_t harmonic_count, int32_t symmetric,
                                double low, double high, double tolerance, int32_t threads, qnm_handle *model,
                                qnm_handle cancellation);

/* The error of its frequencies, mixing coefficients and ratios, and whether that met the tolerance. */
QNM_API qnm_status qnm_template_error(qnm_handle model, double *error, int32_t *converged);

/* Writes `count` values for each harmonic in turn. */
QNM_API qnm_status qnm_template_h(qnm_handle model, double spin, const qnm_complex *amplitudes, int64_t mode_count,
                                  const double *times, int64_t count, qnm_complex *values);

/* r (h+ - i hx) at `count` times, from each harmonic (l, m) of the template and its image (l, -m). */
QNM_API qnm_status qnm_template_strain(qnm_handle model, double spin, const qnm_complex *amplitudes,
                                       int64_t mode_count, const double *times, int64_t count, double inclination,
                                       double phase, qnm_complex *values);

#endif
