"""Loads the native library, and loads it afresh in a forked child.

A child inherits the memory of the library's runtime but none of its threads. A lock there may be held for ever, the
collector may be half way through, and its list of threads points into stacks that libc will use again. Waiting for
calls to end before a fork would mend only the first two, and would hold the fork up. So a child never enters the
runtime that it inherited: it loads a copy of the library, which starts a runtime of its own.
"""

import contextlib
import ctypes
import os
import sys
import threading
from collections.abc import Iterator

_NAME = {"win32": "qnmverify.dll", "darwin": "libqnmverify.dylib"}.get(sys.platform, "libqnmverify.so")
_HEAP_SETTING = "DOTNET_GCRegionRange"
_LEAST_HEAP = 128 << 20

_loaded: ctypes.CDLL | None = None
_loading = threading.Lock()
_started = 0  # The runtimes in this process's memory, its ancestors' included.


def library_path() -> str:
    """The shared library, for C, Julia and Fortran. ``QNMVERIFY_LIBRARY`` names another build of it."""
    return os.environ.get("QNMVERIFY_LIBRARY") or os.path.join(os.path.dirname(__file__), "lib", _NAME)


def include_path() -> str:
    """The folder of ``qnmverify.h``, for a C compiler's ``-I``."""
    return os.path.join(os.path.dirname(__file__), "include")


def library() -> ctypes.CDLL:
    """This process's library. Whatever came from another, such as a handle or a function, must not be used."""
    global _loaded
    if _loaded is None:
        with _loading:
            if _loaded is None:
                _loaded = _load()
    return _loaded


def is_current(candidate: ctypes.CDLL | None) -> bool:
    return candidate is not None and candidate is _loaded


def _load() -> ctypes.CDLL:
    global _started
    path = library_path()
    if not os.path.exists(path):
        raise ImportError(f"qnmverify's native library is not at {path}. Install with pip, which builds it.")
    loaded = _load_copy(path) if _started else ctypes.CDLL(path)
    loaded.qnm_processor_error.restype = ctypes.c_char_p
    if refusal := loaded.qnm_processor_error():
        raise ImportError(refusal.decode())
    with _heap_that_fits():
        _started += 1
        # The first call starts the runtime. It keeps the GIL, so that no fork comes while libc's loader is locked.
        ctypes.PYFUNCTYPE(ctypes.c_char_p)(ctypes.cast(loaded.qnm_version, ctypes.c_void_p).value or 0)()
    return loaded


@contextlib.contextmanager
def _heap_that_fits() -> Iterator[None]:
    """Under ``ulimit -v`` the runtime would reserve half of the limit, and abort if that much is no longer free."""
    free = _free_addresses()
    if free is None or _HEAP_SETTING in os.environ:
        yield
        return
    if free < 3 * _LEAST_HEAP:
        raise MemoryError(
            f"qnmverify needs {3 * _LEAST_HEAP >> 20} MB of address space. ulimit -v leaves {free >> 20}."
        )
    os.putenv(_HEAP_SETTING, f"{max(_LEAST_HEAP, min(free // 4, 1 << 36)) // _LEAST_HEAP * _LEAST_HEAP:x}")
    try:
        yield
    finally:
        os.unsetenv(_HEAP_SETTING)


def _free_addresses() -> int | None:
    """The bytes of address space that are left, or None if there is no limit."""
    if sys.platform != "linux":
        return None
    import resource

    limit = resource.getrlimit(resource.RLIMIT_AS)[0]
    if limit == resource.RLIM_INFINITY or not os.path.exists("/proc/self/statm"):
        return None
    with open("/proc/self/statm") as sizes:
        return limit - int(sizes.read().split()[0]) * resource.getpagesize()


def _load_copy(path: str) -> ctypes.CDLL:
    import shutil
    import tempfile

    # A file in memory needs no writable folder, and works where /tmp forbids execution.
    if sys.platform == "linux" and hasattr(os, "memfd_create"):
        with contextlib.suppress(OSError), open(os.memfd_create(_NAME), "wb") as copy, open(path, "rb") as original:
            shutil.copyfileobj(original, copy)
            copy.flush()
            # The loader knows a library by its name, so each generation spells the path in its own way.
            return ctypes.CDLL(f"/proc/self/fd/{'./' * _started}{copy.fileno()}")
    with tempfile.TemporaryDirectory() as folder:
        return ctypes.CDLL(shutil.copy(path, folder))


def _forget() -> None:
    global _loaded, _loading
    _loaded, _loading = None, threading.Lock()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_forget)
