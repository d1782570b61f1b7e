"""Holds somebody's table against our values."""

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import ModeLike, label, positive, real, thread_count
from ._native import HANDLE, POINTER, TEXT, Export
from ._ratios import kappa_pair

__all__ = ["CheckReport", "check"]

_check = Export("qnm_check", TEXT, POINTER, HANDLE)


class _Frame(Protocol):
    def reset_index(self, *args: Any, **options: Any) -> Any: ...


Table: TypeAlias = str | os.PathLike[str] | _Frame | Mapping[str, ArrayLike] | NDArray[Any]


@dataclass(frozen=True, repr=False)
class CheckReport:
    """What ``check`` found. ``pandas.DataFrame(report.rows)`` loads it, and printing it gives the summary."""

    passed: bool
    """Whether the command line would exit with 0."""
    rows: list[dict[str, Any]]
    """A verdict for each row, with the columns of ``qnmverify check --format csv``."""
    agrees: int
    differs: int
    undecided: int
    convention: str | None
    """The conventions that would explain the differences, as ``convention=`` takes them."""
    not_judged: list[str]
    """Each column, array or table that was not judged, with the reason."""
    summary: str

    def __bool__(self) -> bool:
        return self.passed

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return iter(self.rows)

    def __repr__(self) -> str:
        return self.summary.rstrip()


def check(
    table: Table,
    *,
    tolerance: float | None = None,
    convention: str | Sequence[str] | None = None,
    mode: ModeLike | None = None,
    spin: float | None = None,
    columns: str | Sequence[str] | None = None,
    ignore: str | Sequence[str] | None = None,
    only: str | None = None,
    kappa: Sequence[complex] = (1, 1),
    strict: bool = False,
    threads: int | None = None,
) -> CheckReport:
    """Recomputes every row of a table of frequencies or ratios, and says what explains a difference.

    Args:
        table: A file in any format that ``qnmverify check`` reads, a DataFrame, a dict of columns, or an array.
            The ``line`` of a row that is not from a file is its position, counted from 1.

    The other arguments are the options of ``qnmverify check``.

    Raises:
        ValueError: The table cannot be read. One that differs raises nothing.

    >>> report = qv.check({"spin": [0.0, 0.7], "omega": [0.37367 + 0.08896j, 0.53260 + 0.08079j]}, mode="220")
    >>> report.passed, report.convention, report.rows[0]["verdict"]
    (False, 'conjugate', 'differs')
    """
    request: dict[str, Any] = {
        "tolerance": None if tolerance is None else positive(tolerance, "tolerance"),
        "conventions": _names(convention),
        "mode": None if mode is None else label(mode),
        "spin": None if spin is None else real(spin, "spin"),
        "columns": _names(columns),
        "ignore": _names(ignore),
        "only": only,
        "strict": bool(strict),
        "threads": thread_count(threads),
    }
    request |= {name: str(weight) for name, weight in zip(("kappa1", "kappa2"), kappa_pair(kappa), strict=True)}
    if isinstance(table, str | os.PathLike):
        return _report(_check.json(request | {"path": os.fsdecode(table)}))

    import tempfile

    # NumPy's own format keeps each column's type, and so its precision.
    with tempfile.TemporaryDirectory() as folder:
        path = os.path.join(folder, "table.npy")
        with open(path, "wb") as file:
            np.lib.format.write_array(file, _array(table), version=(3, 0), allow_pickle=False)
        return _report(_check.json(request | {"path": path, "name": "The table"}))


def _report(answer: dict[str, Any]) -> CheckReport:
    summary = answer["summary"]
    counts = {name: summary[name] for name in ("passed", "agrees", "differs", "undecided", "not_judged")}
    return CheckReport(rows=answer["rows"], convention=answer["convention"], summary=answer["text"], **counts)


def _names(names: str | Sequence[str] | None) -> list[str] | None:
    return None if names is None else [str(n).strip() for n in (names.split(",") if isinstance(names, str) else names)]


def _array(table: Any) -> NDArray[Any]:
    if isinstance(table, np.ndarray) and table.dtype.names is None:
        return _column(table)
    if isinstance(table, np.ndarray):
        named = [(name, table[name]) for name in table.dtype.names or ()]
    elif hasattr(table, "reset_index") and hasattr(table, "columns"):
        # A named index, such as the spin, is part of the table.
        levels = [name for name in table.index.names if name is not None and name not in table.columns]
        named = list((table.reset_index(levels) if levels else table).items())
    elif isinstance(table, Mapping):
        named = list(table.items())
    else:
        raise ValueError(f"check takes a path, a DataFrame, a dict of columns or an array, not {table!r:.80}.")
    if not named:
        raise ValueError("The table has no columns.")

    arrays = np.broadcast_arrays(*(np.atleast_1d(_column(values)) for _, values in named))
    if arrays[0].ndim > 1:
        raise ValueError(f"Each column must have one dimension, but they have the shape {arrays[0].shape}.")
    if all(isinstance(name, int) for name, _ in named):
        return np.column_stack(arrays)

    # A structure's names must differ, and spaces after a heading mean nothing.
    names = [" ".join(map(str, name)) if isinstance(name, tuple) else str(name) for name, _ in named]
    unique = [(name or " ") + " " * names[:i].count(name) for i, name in enumerate(names)]
    return np.rec.fromarrays(arrays, names=None, dtype=[(n, a.dtype) for n, a in zip(unique, arrays, strict=True)])


def _column(values: Any) -> NDArray[Any]:
    """Numbers as they are, and anything else as text, in which a missing or masked entry is empty."""
    if np.ma.is_masked(values):
        return np.where(np.ma.getmaskarray(values), "", np.asarray(values).astype(str))
    array = np.asarray(values)
    if array.dtype.kind in "iufcU" and array.dtype.char not in "gG":
        return array
    texts = ["" if item is None or str(item) == "<NA>" else _text(item) for item in array.flat]
    return np.array(texts, dtype=str).reshape(array.shape)


def _text(item: object) -> str:
    return item.decode(errors="replace") if isinstance(item, bytes) else str(item)
