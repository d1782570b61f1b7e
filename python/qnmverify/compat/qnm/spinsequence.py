"""One mode along a sequence of spins."""

import bisect
import warnings
from typing import Any

import numpy as np

from ..._arguments import real
from ..._batch import warn
from ..._errors import ConvergenceError, ToleranceWarning
from ..._labels import identify
from ..._lazy import lazy
from ..._modes import Complexes, Reals, mode
from .._indices import overtone, whole
from .angular import ells

# Clients draw cubic splines through the sequence, so it is refined until a cubic is about this near the mode.
_SPLINE_ERROR = 1e-9


class KerrSpinSeq:
    """The mode (s, l, m, n) with Re ω > 0. Call it at a spin, or read the lists ``a``, ``omega``, ``A`` and ``C``.

    The lists run to ``a_max`` in steps of at most ``delta_a_max``, over the spins at which the mode exists. They are
    computed when first read. ``C`` stops at ``l_max``. The settings of qnm's root finder, such as ``tol`` and ``Nr``,
    are taken and have no effect.

    >>> from qnmverify.compat import qnm
    >>> sequence = qnm.spinsequence.KerrSpinSeq(s=0, l=1, m=1, n=0, a_max=0.5, l_max=10)
    >>> sequence.do_find_sequence()
    >>> sequence.a[-1], sequence.C[-1].shape
    (0.5, (10,))
    """

    def __init__(
        self,
        *,
        s: int = -2,
        l: int = 2,
        m: int = 2,
        n: int | str = 0,
        l_max: int = 20,
        a_max: float = 0.99,
        delta_a: float = 0.005,
        delta_a_min: float = 1e-5,
        delta_a_max: float = 4e-3,
        **root_finder: Any,
    ) -> None:
        self.s, self.l, self.m, self.n = whole(s, "s"), whole(l, "l"), whole(m, "m"), overtone(n)
        self.l_max, self.a_max = whole(l_max, "l_max"), _spin(a_max, "a_max")
        self.delta_a, self.delta_a_min, self.delta_a_max = delta_a, delta_a_min, delta_a_max
        self._id = identify((self.l, self.m, self.n), self.s)
        if self.l_max < self.l:
            raise ValueError(f"l_max must be at least l = {l}, but it is {l_max}.")
        if not (delta_a > 0 and delta_a_max > 0 and delta_a_min > 0):
            raise ValueError("The steps in a must be positive.")
        for name, value in root_finder.items():
            setattr(self, name, value)

    def __call__(
        self, a: float, store: bool = False, interp_only: bool = False, resolve_if_found: bool = False
    ) -> tuple[complex, complex, Complexes]:
        """ω, A and C at a spin, always solved in full. ``store`` adds them to the lists."""
        spin = _spin(a, "a")
        solved = mode(self._id, spin)
        found = (solved.omega, solved.A, solved.mixing(ells(self.s, self.m, self.l_max)))
        if store:
            if "_lists" in vars(self):
                self._insert(self._lists, spin, found)
            else:
                self._stored[spin] = found
        return found

    @property
    def a(self) -> list[float]:
        return self._lists[0]

    @property
    def omega(self) -> list[complex]:
        return self._lists[1]

    @property
    def A(self) -> list[complex]:
        return self._lists[2]

    @property
    def C(self) -> list[Complexes]:
        return self._lists[3]

    def do_find_sequence(self) -> None:
        """Computes the lists now."""
        vars(self).pop("_lists", None)
        _ = self._lists

    def build_interps(self) -> None:
        """Does nothing: a call needs no first guess."""

    def __repr__(self) -> str:
        return f"<KerrSpinSeq with s={self.s}, l={self.l}, m={self.m}, n={self.n}>"

    @lazy
    def _stored(self) -> dict[float, tuple[Any, ...]]:
        """What was stored before the lists were made."""
        return {}

    @lazy
    def _lists(self) -> tuple[list[Any], ...]:
        solved = mode(self._id, self._spins())
        mixing = solved.mixing(ells(self.s, self.m, self.l_max)[:, np.newaxis]).T.copy()
        lists = (solved.spin.tolist(), solved.omega.tolist(), solved.A.tolist(), list(mixing))
        while self._stored:
            self._insert(lists, *self._stored.popitem())
        return lists

    def _spins(self) -> Reals:
        steps = int(np.ceil(self.a_max / min(self.delta_a, self.delta_a_max)))
        spins = np.linspace(0, self.a_max, steps + 1)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", ToleranceWarning)
            omega = mode(self._id, spins).omega
            while len(added := _middles(spins, omega, self.delta_a_min)):
                order = np.argsort(np.concatenate([spins, added]))
                spins = np.concatenate([spins, added])[order]
                omega = np.concatenate([omega, self._omega_or_nan(added)])[order]
        # The mode may leave the imaginary axis late, or end on it.
        if len(lost := np.flatnonzero(np.isnan(omega))):
            low, high = spins.take([lost[0] - 1, lost[-1] + 1], mode="clip")
            warn(f"The mode {self._id} is missing at spins between {low:.4g} and {high:.4g}, which its lists skip.")
        kept: Reals = spins[~np.isnan(omega)]
        return kept

    def _omega_or_nan(self, spins: Reals) -> Complexes:
        try:
            return mode(self._id, spins).omega
        except ConvergenceError:
            return np.full(spins.shape, np.nan, complex)

    @staticmethod
    def _insert(lists: tuple[list[Any], ...], spin: float, found: tuple[Any, ...]) -> None:
        place = bisect.bisect_left(lists[0], spin)
        if lists[0][place : place + 1] != [spin]:
            for values, value in zip(lists, (spin, *found), strict=True):
                values.insert(place, value)


def _middles(spins: Reals, omega: Complexes, shortest: float) -> Reals:
    """The middle of each step over which a cubic spline would err, judged by fourth divided differences."""
    if len(spins) < 5:
        return np.empty(0)
    differences = omega
    for order in range(1, 5):
        differences = np.diff(differences) / (spins[order:] - spins[:-order])
    near = np.pad(abs(differences), (1, 2), mode="edge")
    steps = np.diff(spins)
    middles: Reals = (spins[:-1] + steps / 2)[(near * steps**4 / 16 > _SPLINE_ERROR) & (steps > 2 * shortest)]
    return middles


def _spin(value: float, name: str) -> float:
    spin = real(value, name)
    if not 0 <= spin < 1:
        raise ValueError(f"{name} must be at least 0 and below 1, but it is {value}.")
    return spin
