"""Catalogues of ratios, whole or in shards."""

import os
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

from numpy.typing import ArrayLike

from ._arguments import integer, positive, reals, thread_count
from ._errors import ToleranceWarning
from ._native import HANDLE, POINTER, TEXT, Export
from ._ratios import Basis, Method, kappa_pair

__all__ = ["Catalog", "catalog", "merge"]

Path: TypeAlias = str | os.PathLike[str]

_catalog = Export("qnm_catalog", TEXT, POINTER, HANDLE)
_merge = Export("qnm_merge", TEXT, POINTER, HANDLE)


@dataclass(frozen=True)
class Catalog:
    """What a catalogue's file holds."""

    path: str
    rows: int
    unconverged: int
    """The rows whose error is above the tolerance."""
    complete: bool
    """Whether every channel that should have a row has one, within the tolerance."""
    left_out: dict[str, int]
    """How many channels have no row, for each reason."""
    messages: list[str]
    """What the command line would have said."""


def catalog(
    path: Path,
    max_l: int,
    max_n: int,
    spin: ArrayLike,
    *,
    basis: Basis = "spheroidal",
    kappa: Sequence[complex] = (1, 1),
    tolerance: float = 1e-10,
    method: Method = "green",
    shard: tuple[int, int] = (1, 1),
    threads: int | None = None,
) -> Catalog:
    """Writes the ratio of every channel whose parents have l ≤ max_l and n ≤ max_n. The same call resumes.

    Args:
        path: A ``.csv``, ``.json`` or ``.h5`` file.
        spin: Spins with |a| ≤ 0.99: numbers, or a text such as ``"0:0.9:0.1"``.
        shard: (i, n) computes part i of n, counted from 1, for ``merge`` to join.

    The other arguments are those of ``ratio``.

    >>> qv.catalog("catalog.csv", 2, 0, [0.7]).rows
    62
    """
    request = _settings(max_l, max_n, spin, tolerance, method)
    for name, weight in zip(("kappa1", "kappa2"), kappa_pair(kappa), strict=True):
        request[name] = str(weight)
    try:
        index, count = shard
    except (TypeError, ValueError):
        raise ValueError(f"shard takes (i, n), as in (3, 8) for the third of eight parts, not {shard!r}.") from None
    request |= {"shard": integer(index, "shard"), "shards": integer(count, "shard")}
    return _write(_catalog, path, request | {"basis": basis, "threads": thread_count(threads)})


def merge(
    parts: Iterable[Path],
    path: Path,
    max_l: int | None = None,
    max_n: int | None = None,
    spin: ArrayLike | None = None,
    *,
    tolerance: float = 1e-10,
    method: Method = "green",
) -> Catalog:
    """Joins the shards of a catalogue, in any order and of any formats, into the file of an unsharded run.

    Parts in CSV do not record the arguments of ``catalog``. Repeat them, to have the parts held against them.

    Raises:
        ValueError: A part is missing, doubled, unfinished or of another catalogue.

    >>> parts = [qv.catalog(f"part{i}.h5", 2, 0, 0.7, shard=(i, 2)).path for i in (2, 1)]
    >>> qv.merge(parts, "whole.csv").rows
    62
    """
    names = [os.fspath(part) for part in ([parts] if isinstance(parts, str | os.PathLike) else parts)]
    if max_l is not None and max_n is not None and spin is not None:
        return _write(_merge, path, {"parts": names} | _settings(max_l, max_n, spin, tolerance, method))
    if (max_l, max_n, spin is None, tolerance, method) != (None, None, True, 1e-10, "green"):
        raise ValueError("To describe the catalogue, give all of max_l, max_n and spin.")
    return _write(_merge, path, {"parts": names})


def _settings(max_l: int, max_n: int, spin: ArrayLike, tolerance: float, method: str) -> dict[str, Any]:
    return {
        "max_l": integer(max_l, "max_l"),
        "max_n": integer(max_n, "max_n"),
        "spin": spin if isinstance(spin, str) else ",".join(map(repr, reals(spin, "spin").ravel().tolist())),
        "tolerance": positive(tolerance, "tolerance"),
        "method": method,
    }


def _write(export: Export, path: Path, request: dict[str, Any]) -> Catalog:
    written = Catalog(os.fspath(path), **export.json(request | {"path": os.fspath(path)}))
    if not written.complete:
        warnings.warn(" ".join(written.messages), ToleranceWarning, stacklevel=3)
    return written
