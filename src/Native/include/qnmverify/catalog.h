#ifndef QNMVERIFY_CATALOG_H
#define QNMVERIFY_CATALOG_H

#include "base.h"

/* Writes a catalogue, as `qnmverify catalog` does.
 * Request: path, max_l, max_n, spin (text, as --spin takes it); optionally basis, method, tolerance, kappa1 and kappa2
 * (text, such as "0.6+0.8i"), shard, shards and threads.
 * Answer: rows, unconverged, complete, left_out and messages. */
QNM_API qnm_status qnm_catalog(const char *request, char **answer, qnm_handle cancellation);

/* Joins the shards of a catalogue, as `qnmverify merge` does.
 * Request: path and parts; optionally the settings above, which CSV does not record. The answer is as above. */
QNM_API qnm_status qnm_merge(const char *request, char **answer, qnm_handle cancellation);

#endif
