"""A ringdown to second order, from a spin and linear amplitudes."""

import functools
import os
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import complexes, integer, real, reals, thread_count
from ._batch import broadcast, warn
from ._lazy import lazy
from ._native import COUNT, HANDLE, INT, POINTER, REAL, TEXT, Export, Handle
from ._ringdown_terms import ByMode, Child, LeftOut, child_of, complex_of, key_of, labels, left_out_of

_create = Export("qnm_ringdown", REAL, TEXT, POINTER, COUNT, INT, REAL, REAL, INT, POINTER)
_terms = Export("qnm_ringdown_terms", HANDLE, TEXT, POINTER, HANDLE)
_h = Export("qnm_ringdown_h", HANDLE, INT, INT, POINTER, COUNT, POINTER, HANDLE)
_strain = Export("qnm_ringdown_strain", HANDLE, REAL, REAL, POINTER, COUNT, POINTER, HANDLE)
_scale = Export("qnm_source_scale", REAL, REAL, REAL, POINTER)
_read = Export("qnm_read_amplitudes", TEXT, POINTER, HANDLE)


class Ringdown:
    """Linear modes with given amplitudes, and the quadratic children that they drive.

    Times and amplitudes are in remnant masses. Amplitudes are at t = 0, in the spheroidal basis. The children of each
    m are computed when they are first needed.

    Parameters
    ----------
    spin : the remnant's spin.
    amplitudes : a complex amplitude for each mode, or the path of a table of them.
    symmetric : whether each mirror partner that is not given gets (-1)^l conj(A), as for a binary that does not
        precess. If not, it gets zero.
    start : the time at which children are ranked, and held against the threshold.
    threshold : the size below which a child is left out. With ``np.inf`` the model is linear.
    threads : how many threads compute the children. None is one for each core.

    >>> model = qv.Ringdown(0.7, {(2, 2, 0, 1): 1.0, "221": -2 + 1j}, start=10)
    >>> child = model.children[0]
    >>> child.first, child.second, child.l, round(abs(child.amplitude), 4)
    ((2, 2, 0, 1), (2, 2, 0, 1), 4, 0.1395)
    >>> model.h(4, 4, np.linspace(10, 60, 101)).shape
    (101,)
    """

    __module__ = "qnmverify"

    def __init__(
        self,
        spin: float,
        amplitudes: Mapping[Any, complex] | str | os.PathLike[str],
        symmetric: bool = True,
        *,
        start: float = 0.0,
        threshold: float = 1e-9,
        threads: int | None = None,
    ) -> None:
        if isinstance(amplitudes, str | os.PathLike):
            amplitudes = _amplitudes(_read.json({"path": os.fspath(amplitudes)}))
        if not hasattr(amplitudes, "items"):
            raise ValueError(f"amplitudes must be a dict, such as {{'220': 1.0}}, but it is {amplitudes!r:.80}.")
        given = list(amplitudes.items())
        values = complexes([value for _, value in given], "The amplitudes")
        if values.ndim != 1:
            raise ValueError("Each amplitude must be one number. For many, use a RingdownTemplate.")
        self._settings = (real(spin, "spin"), bool(symmetric), real(start, "start"), real(threshold, "threshold"))
        arguments = (labels(mode for mode, _ in given), values, values.size, *self._settings[1:], thread_count(threads))
        self._handle = Handle(functools.partial(_make, self.spin, *arguments))
        self._handle.value()
        self._judged: set[int | None] = set()

    @property
    def spin(self) -> float:
        return self._settings[0]

    @property
    def symmetric(self) -> bool:
        return self._settings[1]

    @property
    def start(self) -> float:
        return self._settings[2]

    @property
    def threshold(self) -> float:
        return self._settings[3]

    @property
    def amplitudes(self) -> ByMode[complex]:
        """The linear amplitudes by ``(l, m, n, sign)``: those given, then those that symmetry fills in."""
        return _amplitudes(self._list("amplitudes"))

    @lazy
    def children(self) -> tuple[Child, ...]:
        """Every child in the model, the largest at the start time first."""
        self._judge(None)
        return tuple(map(child_of, self._list("children")))

    @lazy
    def left_out(self) -> tuple[LeftOut, ...]:
        """What is left out, and why: the children without a ratio, then the largest of those below the threshold."""
        return tuple(map(left_out_of, self._list("left_out")))

    def h(
        self,
        l: int,
        m: int,
        t: ArrayLike,
        *,
        mass: float | None = None,
        distance: float | None = None,
        redshift: float = 0.0,
    ) -> Any:
        """h_lm(t), the coefficient of the spherical harmonic in r(h₊ − ih×), with the shape of ``t``.

        With a ``mass`` in solar masses and a luminosity ``distance`` in Mpc, ``t`` is in seconds and the result is a
        strain. The ``redshift`` multiplies the mass by 1 + z.
        """
        seconds, strain = units(mass, distance, redshift)
        times = reals(reals(t, "t") / seconds, "t")
        values = np.empty(times.shape, np.complex128)
        _h.stoppable(self._handle, integer(l, "l"), integer(m, "m"), times, times.size, values)
        self._judge(integer(m, "m"))
        return strain * values[()]

    def strain(
        self,
        t: ArrayLike,
        inclination: ArrayLike,
        phase: ArrayLike = 0.0,
        *,
        mass: float | None = None,
        distance: float | None = None,
        redshift: float = 0.0,
    ) -> Any:
        """r(h₊ − ih×) = Σ h_lm(t) ₋₂Y_lm(inclination, phase), over all harmonics. The three arguments broadcast.

        The angles are in radians. The other arguments are those of :meth:`h`.

        >>> model = qv.Ringdown(0.7, {"220": 1.0})
        >>> h = model.strain(np.arange(0, 0.02, 1 / 4096), 0.5, mass=60, distance=400)
        >>> print(f"{abs(h).max():.1e}")
        4.5e-21
        """
        seconds, strain = units(mass, distance, redshift)
        angles = broadcast(inclination=reals(inclination, "inclination"), phase=reals(phase, "phase"))
        # Each direction is one call, for all the times that go with it.
        directions = np.arange(angles[0].size).reshape(angles[0].shape)
        times, directions = broadcast(t=reals(t, "t"), angles=directions)
        order = np.argsort(directions, axis=None, kind="stable").reshape(angles[0].size, -1 if times.size else 0)
        values = np.empty(times.size, np.complex128)
        for where, theta, phi in zip(order, angles[0].flat, angles[1].flat, strict=True):
            part = np.empty(where.size, np.complex128)
            _strain.stoppable(self._handle, float(theta), float(phi), times.flat[where] / seconds, part.size, part)
            values[where] = part
        self._judge(None)
        return strain * values.reshape(times.shape)[()]

    def __repr__(self) -> str:
        modes = ", ".join(f"{mode}: {value:.6g}" for mode, value in self.amplitudes.items())
        return f"Ringdown({self.spin}, {{{modes}}}, symmetric={self.symmetric})"

    def _list(self, name: str, m: int | None = None) -> Any:
        return _terms.json({"list": name, "m": m}, self._handle)

    def _judge(self, m: int | None) -> None:
        """Warns, once, of the children of an m, or of all, that did not converge."""
        if not self._judged & {m, None}:
            for shortfall in self._list("shortfalls", m):
                warn(shortfall)
            self._judged.add(m)


def units(mass: float | None, distance: float | None, redshift: float) -> tuple[float, float]:
    """One remnant mass as a time and as a strain."""
    if mass is None and distance is None and redshift == 0:
        return 1.0, 1.0
    if mass is None or distance is None:
        raise ValueError("Physical units need both a mass, in solar masses, and a distance, in Mpc.")
    both = np.empty(2)
    _scale(real(mass, "mass"), real(distance, "distance"), real(redshift, "redshift"), both)
    return float(both[0]), float(both[1])


def _amplitudes(rows: list[dict[str, Any]]) -> ByMode[complex]:
    return ByMode((key_of(row["mode"]), complex_of(row["amplitude"])) for row in rows)


def _make(*arguments: Any) -> None:
    _create(*arguments)
