"""Quadratic ratios on arrays of spins."""

import ctypes
import functools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal, NamedTuple, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import ModeLike, complexes, integer, label, positive, reals, thread_count
from ._batch import broadcast, compute, describe, field, truth, warn_of_errors
from ._labels import ModeId, identify
from ._modes import C, Complexes, R, Reals
from ._native import COUNT, HANDLE, INT, POINTER, REAL, TEXT, Export, failure

Basis: TypeAlias = Literal["spheroidal", "spherical"]
Method: TypeAlias = Literal["green", "shooting", "collocation", "paper"]

_ratio = Export("qnm_ratio", POINTER, POINTER, POINTER, COUNT, POINTER, INT, HANDLE)

_AMPLITUDES = ("omega", "direct", "mirror1", "mirror2", "total")
_RATIO_VALUE = np.dtype([*((name, "c16") for name in _AMPLITUDES), ("error", "f8"), ("converged", "i8")])
_RatioValue = ctypes.c_int64 * (_RATIO_VALUE.itemsize // 8)
_SYMMETRIC = (1, 1)


class _Request(ctypes.Structure):
    _fields_ = (
        ("first", TEXT),
        ("second", TEXT),
        ("basis", TEXT),
        ("method", TEXT),
        ("tolerance", REAL),
        ("child_l", INT),
    )


class Channel(NamedTuple):
    """Two parents, and the harmonic (l, m) of their child."""

    first: ModeId
    second: ModeId
    l: int
    m: int

    def __str__(self) -> str:
        return f"({self.first}) x ({self.second}) -> ({self.l},{self.m})"


@dataclass(frozen=True, eq=False, repr=False)
class Ratio(Generic[C, R]):
    """The strain amplitude of a quadratic mode over the product of its parents'. Fields have the shape of ``spin``."""

    channel: Channel
    basis: str
    spin: R
    omega: C
    """The child's frequency, ω₁ + ω₂."""
    direct: C
    """The part that the two parents drive by themselves. It is the ratio of Ma & Yang."""
    mirror1: C
    """The part that needs the first parent's mirror partner, for κ₁ = 1."""
    mirror2: C
    """The same for the second parent."""
    total: C
    """direct + κ₁ mirror1 + κ₂ mirror2."""
    error: R
    """A tested estimate of the absolute error of each part and of the total."""
    converged: Any
    """Whether the error is within the tolerance."""

    def __repr__(self) -> str:
        fields = {name: getattr(self, name) for name in ("spin", *_AMPLITUDES, "error", "converged")}
        return describe(f"Ratio {self.channel}, {self.basis}", **fields)


@overload
def ratio(
    first: ModeLike,
    second: ModeLike,
    spin: float,
    child: int | None = ...,
    basis: Basis = ...,
    kappa: Sequence[complex] = ...,
    tolerance: float = ...,
    *,
    method: Method = ...,
    threads: int | None = ...,
) -> Ratio[complex, float]: ...
@overload
def ratio(
    first: ModeLike,
    second: ModeLike,
    spin: ArrayLike,
    child: int | None = ...,
    basis: Basis = ...,
    kappa: Sequence[ArrayLike] = ...,
    tolerance: float = ...,
    *,
    method: Method = ...,
    threads: int | None = ...,
) -> Ratio[Complexes, Reals]: ...
def ratio(
    first: ModeLike,
    second: ModeLike,
    spin: ArrayLike,
    child: int | None = None,
    basis: Basis = "spheroidal",
    kappa: Sequence[ArrayLike] = _SYMMETRIC,
    tolerance: float = 1e-10,
    *,
    method: Method = "green",
    threads: int | None = None,
) -> Ratio[Any, Any]:
    """Computes the amplitude of the quadratic mode that two gravitational modes drive, over the product of theirs.

    Args:
        first: A parent with n ≤ 7, written as for ``mode``.
        second: The other parent.
        spin: The spin a: a number or any array.
        child: The child's l. The default is the lowest, max(2, |m₁ + m₂|).
        basis: The harmonics that the amplitudes refer to. Simulations use ``"spherical"``.
        kappa: The weight of each parent's mirror partner: 1 with reflection symmetry, and 0 for a mode by itself.
            Each may be an array, which broadcasts against ``spin``.
        tolerance: The error to reach: absolute while the total is below 1, and relative above. A miss warns.
        method: The others are slower, and cross-check the Green's function.
        threads: The most threads to use, or None for one on each core. The result does not depend on it.

    Raises:
        ValueError: An argument is outside the domain.
        ConvergenceError: There is a ratio at none of the spins, as for a child with Re ω = 0. If there is one at some,
            the others are NaN and it warns.

    >>> r = qv.ratio("220", "220", 0.7)
    >>> print(f"{r.direct:.6f}", r.converged)
    0.123248-0.001215j True
    >>> abs(qv.ratio("220", "220", [0, 0.9], child=5, basis="spherical").total).round(4).tolist()
    [0.0, 0.0245]
    """
    channel, asked = request(first, second, child, basis, method, tolerance)
    if isinstance(spin, float) and kappa is _SYMMETRIC and threads is None and method == "green":
        return _one_ratio(channel, basis, asked, spin)
    spins, kappas = reals(spin, "spin").copy(), None
    if kappa is not _SYMMETRIC:
        kappa1, kappa2 = kappa_pair(kappa)
        spins, kappa1, kappa2 = broadcast(spin=spins, kappa1=kappa1, kappa2=kappa2)
        kappas = np.ascontiguousarray(np.stack([kappa1, kappa2], axis=-1))
    values = np.empty(spins.shape, _RATIO_VALUE)
    brief = spins.size <= 2 and method == "green"
    compute(_ratio, asked, kappas, spins, spins.size, values=values, threads=thread_count(threads), brief=brief)
    converged = truth(field(values, "converged") != 0)
    if converged is not True:
        warn_of_errors(str(channel), spins, values["error"], values["converged"] == 0)
    omega, direct, mirror1, mirror2, total = [field(values, name) for name in _AMPLITUDES]
    return Ratio(channel, basis, spins[()], omega, direct, mirror1, mirror2, total, field(values, "error"), converged)


def _one_ratio(channel: Channel, basis: str, asked: Any, spin: float) -> Ratio[Any, Any]:
    """The commonest call, without the arrays, which would add a tenth to its time."""
    value = _RatioValue()
    if status := _ratio.function()(asked, None, ctypes.byref(REAL(spin)), 1, value, 1, 0):
        raise failure(status)
    omega, direct, mirror1, mirror2, total, last = np.frombuffer(value, complex)
    error, converged = last.real, value[-1] != 0
    if not converged:
        warn_of_errors(str(channel), np.array(spin), np.array(error), np.array(True))
    return Ratio(channel, basis, np.float64(spin), omega, direct, mirror1, mirror2, total, error, converged)


def kappa_pair(kappa: Sequence[ArrayLike]) -> tuple[Complexes, Complexes]:
    try:
        first, second = kappa
    except (TypeError, ValueError):
        raise ValueError(f"kappa takes two values, one for each parent, but it is {kappa!r:.80}.") from None
    return complexes(first, "kappa"), complexes(second, "kappa")


def request(
    first: ModeLike, second: ModeLike, child: int | None, basis: str, method: str, tolerance: float
) -> tuple[Channel, Any]:
    """The channel, and a pointer to its ``qnm_ratio_request``."""
    child = None if child is None else integer(child, "child")
    return _request(label(first), label(second), child, str(basis), str(method), positive(tolerance, "tolerance"))


@functools.lru_cache(maxsize=4096)
def _request(
    first: str, second: str, child: int | None, basis: str, method: str, tolerance: float
) -> tuple[Channel, Any]:
    one, other = identify(first), identify(second)
    m = one.m + other.m
    l = max(2, abs(m)) if child is None else child
    # To the library 0 means the lowest child.
    if l == 0 or abs(l) >= 2**31:
        raise ValueError(f"The child has m = {m}, so its l must be from {max(2, abs(m))} to 60, but it is {l}.")
    texts = (text.encode() for text in (first, second, basis, method))
    return Channel(one, other, l, m), ctypes.pointer(_Request(*texts, tolerance, l))
