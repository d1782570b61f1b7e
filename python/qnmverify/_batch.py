"""What calculations over arrays of spins share: the call, its warnings, and how results are shown."""

import os
import sys
import warnings
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import ConvergenceError, ToleranceWarning
from ._native import Export

# For the library an array of any shape is a list, and fewer than this take less time than starting a thread does.
FEW_MODES = 16


def compute(export: Export, *args: Any, values: NDArray[Any], threads: int, brief: bool) -> None:
    """Calls ``export(args..., values, threads, cancellation)``.

    As in a sweep on the command line, entries without a value do not lose the others: they are NaN, with a warning.
    It raises if there is no value at all. A ``brief`` call is not worth making stoppable.
    """
    try:
        if brief:
            export(*args, values, threads, 0)
        else:
            export.stoppable(*args, values, threads)
    except ConvergenceError as cause:
        lost = np.isnan(values[values.dtype.names[0]] if values.dtype.names else values)
        if lost.all():
            raise
        warn(f"{np.count_nonzero(lost)} of {lost.size} values are NaN. The first: {cause}")


def warn_of_errors(what: str, spin: NDArray[Any], error: NDArray[Any], missed: NDArray[np.bool_]) -> None:
    """Warns of the entries that ``missed`` their tolerance. One that is NaN has had its warning."""
    missed = missed & ~np.isnan(error)
    if missed.any():
        worst = np.argmax(np.where(missed, error, 0))
        at = np.broadcast_to(spin, error.shape).flat[worst]
        share = f" So it is for {np.count_nonzero(missed)} of {missed.size} values." if missed.size > 1 else ""
        warn(f"{what} at a = {at}: The error, {error.flat[worst]:.1e}, is above the tolerance.{share}")


def warn(message: str) -> None:
    """Warns at the user's own line, however deep in the package this is."""
    level, frame, package = 1, sys._getframe(), os.path.dirname(__file__) + os.sep
    while frame.f_back and frame.f_code.co_filename.startswith(package):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, ToleranceWarning, stacklevel=level)


def broadcast(**arrays: NDArray[Any]) -> list[NDArray[Any]]:
    """Contiguous arrays of one shape."""
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise ValueError(f"These shapes do not broadcast together: {shapes}.") from None
    return [array if array.shape == shape else np.broadcast_to(array, shape).copy() for array in arrays.values()]


def field(values: NDArray[Any], name: str) -> Any:
    """One member of each entry, as a contiguous array, or as a number if there is one entry and no axis."""
    return values[name].copy() if values.ndim else values[name][()]


def truth(flags: Any) -> Any:
    return flags if np.ndim(flags) else bool(flags)


def describe(title: str, **fields: Any) -> str:
    """A title, and under it one field to a line."""
    width = max(map(len, fields)) + 2
    lines = [title]
    for name, value in fields.items():
        form = ".1e" if name == "error" else ".12g" if np.ndim(value) == 0 else ".6g"
        text = np.array2string(
            np.asarray(value),
            max_line_width=110,
            threshold=6,
            edgeitems=2,
            prefix=" " * (width + 2),
            formatter={"float_kind": f"{{:{form}}}".format, "complex_kind": f"{{:{form}}}".format},
        )
        lines.append(f"{name:>{width}}: {text.strip()}")
    return "\n".join(lines)
