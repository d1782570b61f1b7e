/* Runs the named checks on our solver or on yours. docs/your-solver.md has the protocol. */
#ifndef QNMVERIFY_VERIFY_H
#define QNMVERIFY_VERIFY_H

#include "base.h"

/* Returns the line of JSON that answers a question's line. The text stays yours, and must last until the next call.
   Calls come one at a time, from any thread. NULL cancels the run. */
typedef const char *(*qnm_solver)(void *context, const char *question);

/* Runs the checks on a solver, or on ours if it is NULL. Every member of the request is optional: "only" and
   "convention" (names joined by commas), "seed", "thorough", "case", "fail_fast", "threads", "max_l", "max_n",
   "max_spin", "tolerance", and the solver's "name". The answer is that of `qnmverify verify --format json`, with the
   printed report in "text". A check that fails is no error of the call: read "status". */
QNM_API qnm_status qnm_verify(
    qnm_solver solver, void *context, const char *request, char **answer, qnm_handle cancellation);

/* Lists the checks, as `qnmverify verify --list --format json` does.
   With {"solver": true}, it lists those that can judge yours. */
QNM_API qnm_status qnm_checks(const char *request, char **answer, qnm_handle cancellation);

#endif
