"""Turns what users pass into what the library takes."""

import math
import operator
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

ModeLike: TypeAlias = str | Sequence[int | str]
"""``"220"``, ``"2,-2,0,-1"``, ``(2, 2, 0)``, ``(2, -2, 0, -1)``, or ``(2, 2, "8_1")``."""


def label(mode: ModeLike) -> str:
    """A mode as the command line writes it. The library judges the text."""
    if isinstance(mode, str):
        return mode
    if hasattr(mode, "branch"):  # A ModeId, whose last two indices have a syntax of their own.
        return str(mode)
    try:
        if isinstance(mode, bytes | set | frozenset | dict):
            raise TypeError
        return ",".join(index if isinstance(index, str) else str(operator.index(index)) for index in mode)
    except TypeError:
        raise ValueError(f"{mode!r} is not a mode. Write '220', (l, m, n) or (l, m, n, sign), in integers.") from None


def reals(values: ArrayLike, name: str) -> NDArray[np.float64]:
    """Real numbers of any shape, stride and type, as contiguous doubles of that shape."""
    return _numbers(values, name, np.float64, "iuf", "real numbers")


def complexes(values: ArrayLike, name: str) -> NDArray[np.complex128]:
    return _numbers(values, name, np.complex128, "iufc", "numbers")


def real(value: Any, name: str) -> float:
    array = reals(value, name)
    if array.ndim:
        raise ValueError(f"{name} must be one number, but it has the shape {array.shape}.")
    return float(array)


def positive(value: Any, name: str) -> float:
    number = value if type(value) is float else real(value, name)
    if not 0 < number < math.inf:
        raise ValueError(f"The {name} must be a positive number, but it is {value}.")
    return number


def integer(value: Any, name: str) -> int:
    try:
        return operator.index(value)
    except TypeError:
        raise ValueError(f"{name} must be an integer, but it is {value!r}.") from None


def thread_count(threads: int | None) -> int:
    """The library's argument for ``threads``, where None asks for every core."""
    if threads is not None and integer(threads, "threads") < 1:
        raise ValueError(f"threads must be at least 1, or None for every core, but it is {threads}.")
    return 0 if threads is None else int(threads)


def _numbers(values: ArrayLike, name: str, dtype: type, kinds: str, wanted: str) -> NDArray[Any]:
    # A masked entry holds a number that means nothing.
    mask = getattr(values, "_mask", None) if isinstance(values, np.ndarray) else None
    if mask is not None and np.any(mask):
        raise ValueError(f"{name} has masked entries. Fill them, or leave them out.")
    array = np.asarray(values)
    if array.dtype.kind in kinds or (array.dtype.kind == "O" and not any(map(_is_no_number, array.flat))):
        try:
            converted: NDArray[Any] = np.asarray(array, dtype=dtype, order="C")
        except (TypeError, ValueError, OverflowError):
            pass
        else:
            return converted if converted.flags.aligned else converted.copy()
    raise ValueError(f"{name} must be {wanted}, but it is {values!r:.80}.")


def _is_no_number(value: object) -> bool:
    return value is None or isinstance(value, str | bytes)
