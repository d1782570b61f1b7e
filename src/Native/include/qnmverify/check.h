#ifndef QNMVERIFY_CHECK_H
#define QNMVERIFY_CHECK_H

#include "base.h"

/* Judges a table, as `qnmverify check` does. A table that differs is an answer, not a failure.
 * Request: path; optionally tolerance, strict, spin, threads, mode, only, kappa1 and kappa2 (text, such as "0.6+0.8i"),
 * the lists conventions, columns and ignore, and name, by which messages call the file.
 * Answer: what `check --format json` prints, and the summary for people as text. */
QNM_API qnm_status qnm_check(const char *request, char **answer, qnm_handle cancellation);

#endif
