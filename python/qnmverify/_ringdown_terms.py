"""The terms of a ringdown, as Python holds them."""

import math
from collections.abc import Iterable
from typing import Any, Literal, NamedTuple, TypeAlias, TypeVar

from ._arguments import ModeLike
from ._labels import ModeId, identify

ModeKey: TypeAlias = tuple[int | str, ...]
"""``(l, m, n, sign)``. The overtone 8₁ has ``"8_1"`` for n."""

_Value = TypeVar("_Value")


def key_of(mode: ModeLike) -> ModeKey:
    one = mode if isinstance(mode, ModeId) else identify(mode)
    return (one.l, one.m, f"{one.n}_{one.branch}" if one.branch else one.n, one.sign)


def labels(modes: Iterable[ModeLike]) -> str:
    """The library's list of modes."""
    if isinstance(modes, str) or not isinstance(modes, Iterable):
        raise ValueError(f"modes must be a list, such as ['220', '440'], but it is {modes!r}.")
    return " ".join(str(mode if isinstance(mode, ModeId) else identify(mode)) for mode in modes)


def real_of(value: float | None) -> float:
    """A number of the library's JSON, in which null stands for NaN."""
    return math.nan if value is None else float(value)


def complex_of(pair: list[float | None]) -> complex:
    return complex(real_of(pair[0]), real_of(pair[1]))


class ByMode(dict[ModeKey, _Value]):
    """A dict with the keys ``(l, m, n, sign)``, in which any other form of a label finds the same entry."""

    def __missing__(self, mode: Any) -> _Value:
        if mode not in self:
            raise KeyError(mode)
        return self[key_of(mode)]

    def __contains__(self, mode: Any) -> bool:
        try:
            return super().__contains__(key_of(mode))
        except ValueError:
            return False

    def get(self, mode: Any, default: Any = None, /) -> Any:
        return self[mode] if mode in self else default  # noqa: SIM401


class Child(NamedTuple):
    """A quadratic mode: it adds ``amplitude * S(θ) * exp(i m φ - i omega t)`` to the strain.

    ``first`` and ``second`` are its parents, and ``l`` and ``m`` label its spheroidal harmonic S. ``amplitude`` is at
    t = 0, with its ``error``, and ``size`` is its magnitude at the model's start. ``harmonics`` maps each spherical
    l to its coefficient b_l in S.
    """

    first: ModeKey
    second: ModeKey
    l: int
    m: int
    omega: complex
    amplitude: complex
    error: float
    size: float
    converged: bool
    harmonics: dict[int, complex]

    def mixing(self, l: int) -> complex:
        """b_l: the child adds ``amplitude * b_l * exp(-i omega t)`` to h_lm."""
        return self.harmonics.get(l, 0j)

    def __repr__(self) -> str:
        return (
            f"<Child {self.first} x {self.second} -> ({self.l}, {self.m}): "
            f"omega={self.omega:.6g}, amplitude={self.amplitude:.6g}, error={self.error:.1e}>"
        )


class LeftOut(NamedTuple):
    """One child that a ringdown leaves out or, where ``l`` is None, all those of the pair not listed elsewhere.

    ``size`` estimates the largest of them from above, and is NaN if they have no ratio.
    """

    first: ModeKey
    second: ModeKey
    l: int | None
    m: int
    reason: Literal["below_threshold", "branch_cut", "not_converged", "no_ratio"]
    size: float
    detail: str


def child_of(row: dict[str, Any]) -> Child:
    return Child(
        key_of(row["first"]),
        key_of(row["second"]),
        row["l"],
        row["m"],
        complex_of(row["omega"]),
        complex_of(row["amplitude"]),
        real_of(row["error"]),
        real_of(row["size"]),
        row["converged"],
        dict(enumerate(map(complex_of, row["mixing"]), max(2, abs(row["m"])))),
    )


def left_out_of(row: dict[str, Any]) -> LeftOut:
    first, second = key_of(row["first"]), key_of(row["second"])
    return LeftOut(first, second, row["l"], row["m"], row["reason"], real_of(row["size"]), row["detail"])
