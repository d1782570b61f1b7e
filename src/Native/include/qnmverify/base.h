/* What every function shares: statuses, messages, handles and cancellation. All text is UTF-8. */
#ifndef QNMVERIFY_BASE_H
#define QNMVERIFY_BASE_H

#include <stdint.h>

#ifdef __cplusplus
#define QNM_API extern "C"
#else
#define QNM_API extern
#endif

/* The layout of C's double _Complex, C++'s std::complex<double>, Julia's ComplexF64 and Fortran's complex(8). */
typedef struct { double re, im; } qnm_complex;

/* An object that the library keeps until qnm_release. 0 is no object. */
typedef intptr_t qnm_handle;

typedef int32_t qnm_status;
enum {
    QNM_OK = 0,
    QNM_BAD_INPUT = 1,
    QNM_NO_CONVERGENCE = 2, /* The solver has no number to give. */
    QNM_CANCELLED = 3,
    QNM_FILE_ERROR = 4,
    QNM_OUT_OF_MEMORY = 5,
    QNM_BUG = 6
};

/* Null if this processor can run the library, or else why not. Ask first: on one that cannot, any other call aborts. */
QNM_API const char *qnm_processor_error(void);

/* The version, such as "0.2.0". */
QNM_API const char *qnm_version(void);

/* The cause of this thread's last failure. It lasts until the thread's next one. */
QNM_API const char *qnm_last_error(void);

/* Frees text that a function gave through a char **. */
QNM_API void qnm_free(char *text);

/* Lets go of a handle. One that is 0 or already released is ignored. */
QNM_API void qnm_release(qnm_handle handle);

/* Makes a handle for the last argument of a long call, where 0 means that nothing will stop it. */
QNM_API qnm_status qnm_cancellation(qnm_handle *cancellation);

/* Stops the calls that were given the handle. Call it from another thread, not from a signal handler. */
QNM_API qnm_status qnm_cancel(qnm_handle cancellation);

#endif
