"""Calls the C interface: statuses become exceptions, and long calls stop on Ctrl+C."""

import ctypes
import threading
from collections.abc import Callable
from typing import Any

import numpy as np

from ._errors import ConvergenceError
from ._library import is_current, library

INT = ctypes.c_int32
COUNT = ctypes.c_int64
REAL = ctypes.c_double
TEXT = ctypes.c_char_p
POINTER = ctypes.c_void_p
HANDLE = ctypes.c_ssize_t

_EXCEPTIONS: dict[int, type[Exception]] = {1: ValueError, 2: ConvergenceError, 4: OSError, 5: MemoryError}
_SECONDS_TO_STOP = 2.0


class Export:
    """A function of the library that returns a status. Calls release the GIL.

    An argument may be a str for TEXT, a C-contiguous array of the right dtype for POINTER, or a Handle for HANDLE.
    """

    def __init__(self, name: str, *argtypes: Any, returns: Any = INT) -> None:
        self._name, self._argtypes, self._returns = name, argtypes, returns
        self._bound: tuple[ctypes.CDLL | None, Any] = (None, None)

    def function(self) -> Any:
        """The bare ctypes function, for a caller that counts microseconds. It must not be kept."""
        source, function = self._bound
        if not is_current(source):
            source = library()
            function = source[self._name]
            function.argtypes, function.restype = self._argtypes, self._returns
            self._bound = (source, function)
        return function

    def __call__(self, *args: Any) -> None:
        """Calls on this thread. Ctrl+C waits for the call to end."""
        if status := self.function()(*map(self._converted, args, self._argtypes)):
            raise failure(status)

    def stoppable(self, *args: Any) -> None:
        """Calls a function whose last parameter is a cancellation handle, which this supplies and Ctrl+C cancels."""
        if threading.current_thread() is not threading.main_thread():
            self(*args, 0)
            return

        # Python handles a signal only on the main thread and between bytecodes, so that thread must be free to wait.
        cancellation = Handle(_cancellation)
        done = threading.Event()
        failures: list[BaseException] = []

        def work() -> None:
            try:
                self(*args, cancellation)
            except BaseException as error:
                failures.append(error)
            finally:
                done.set()

        cancellation.value()
        try:
            threading.Thread(target=work, name="qnmverify", daemon=True).start()
            while not done.wait(0.1):  # Windows does not interrupt a wait.
                pass
        except BaseException:
            _cancel(cancellation)
            done.wait(_SECONDS_TO_STOP)
            raise
        if failures:
            raise failures.pop()

    def json(self, request: dict[str, Any], *args: Any) -> Any:
        """Calls ``f(args..., const char *request, char **answer, qnm_handle cancellation)``, stoppably."""
        import json

        answer = ctypes.c_void_p()
        try:
            text = json.dumps(request, allow_nan=False, default=_plain)
        except ValueError:
            raise ValueError(f"A number is not finite in {request!r:.300}.") from None
        self.stoppable(*args, text, ctypes.byref(answer))
        try:
            return json.loads(ctypes.string_at(answer))
        finally:
            library().qnm_free(answer)

    @staticmethod
    def _converted(argument: Any, argtype: Any) -> Any:
        if isinstance(argument, str):
            if "\0" in argument:
                raise ValueError(f"{argument!r} has a null character.")
            return argument.encode()
        if isinstance(argument, np.ndarray):
            if not (argument.flags.c_contiguous and argument.flags.aligned):
                raise TypeError("The library takes only contiguous, aligned arrays.")
            return argument.ctypes.data
        if isinstance(argument, Handle):
            return argument.value()
        # ctypes would drop the high bits without a word.
        if argtype is INT and not -(2**31) <= argument < 2**31:
            raise ValueError(f"{argument} is out of range.")
        return argument


class Handle:
    """An object in the library, made on first use by ``make(out)``, where ``out`` is a ``qnm_handle *``.

    A forked child makes its own. So does a process that unpickles it, if ``make`` can be pickled.
    """

    def __init__(self, make: Callable[[Any], None]) -> None:
        self._make = make
        self._made: _Made | None = None
        self._spares: list[_Made] = []

    def value(self) -> int:
        made = self._made
        if made is None or not is_current(made.source):
            made = _Made()
            self._make(ctypes.byref(made.number))
            # Two threads may both have made one, and each is about to use its own.
            self._spares.append(made)
            self._made = made
        return made.number.value

    def __reduce__(self) -> tuple[Any, ...]:
        return Handle, (self._make,)


class _Made:
    def __init__(self) -> None:
        self.number = HANDLE()
        self.source: ctypes.CDLL | None = None
        self.source = library()

    def __del__(self, is_current: Callable[[ctypes.CDLL | None], bool] = is_current) -> None:
        if self.source is not None and is_current(self.source):
            self.source.qnm_release(self.number)


def failure(status: int) -> Exception:
    """The exception for a status that this thread has just been given."""
    return _EXCEPTIONS.get(status, RuntimeError)(_last_error.function()().decode())


def version() -> str:
    return str(_version.function()().decode())


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, complex):
        return [value.real, value.imag]
    raise TypeError(f"{value!r} is not a number, a text or a list of them.")


_cancellation = Export("qnm_cancellation", POINTER)
_cancel = Export("qnm_cancel", HANDLE)
_last_error = Export("qnm_last_error", returns=TEXT)
_version = Export("qnm_version", returns=TEXT)
