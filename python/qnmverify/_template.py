"""A ringdown with fixed modes, for a sampler."""

import ctypes
import functools
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import ModeLike, complexes, real, reals, thread_count
from ._batch import warn
from ._native import COUNT, HANDLE, INT, POINTER, REAL, TEXT, Export, Handle, failure
from ._ringdown_model import units
from ._ringdown_terms import ModeKey, key_of, labels
from ._waveforms import indices

_create = Export("qnm_template", TEXT, POINTER, COUNT, INT, REAL, REAL, REAL, INT, POINTER, HANDLE)
_error = Export("qnm_template_error", HANDLE, POINTER, POINTER)
_h = Export("qnm_template_h", HANDLE, REAL, POINTER, COUNT, POINTER, COUNT, POINTER)
_strain = Export("qnm_template_strain", HANDLE, REAL, POINTER, COUNT, POINTER, COUNT, REAL, REAL, POINTER)


class RingdownTemplate:
    """A ringdown with fixed modes and harmonics, evaluated at any spin and amplitudes through interpolants.

    It holds every child that rings in its harmonics, but those on the branch cut. Building it solves each ratio at
    about a hundred spins. Each other process that uses it, forked or not, builds it again, once.

    Parameters
    ----------
    modes : the linear modes, in the order of their amplitudes.
    harmonics : the spherical harmonics ``(l, m)``, in the order of the rows of :meth:`h`.
    symmetric : as for :class:`Ringdown`.
    spins : the lowest and the highest spin.
    tolerance : the error to reach in every frequency, mixing coefficient and ratio. ``error`` is what was reached.
    threads : how many threads build it. None is one for each core.

    >>> template = qv.RingdownTemplate(["220", "440"], [(2, 2), (4, 4)], spins=(0.6, 0.8))
    >>> t = np.linspace(0, 50, 251)
    >>> h22, h44 = template.h(0.7, [1.0, 0.05j], t)
    >>> bool(abs(h44 - qv.Ringdown(0.7, {"220": 1.0, "440": 0.05j}).h(4, 4, t)).max() < 1e-8)
    True
    """

    __module__ = "qnmverify"

    def __init__(
        self,
        modes: Iterable[ModeLike],
        harmonics: Iterable[tuple[int, int]],
        symmetric: bool = True,
        *,
        spins: tuple[float, float] = (-0.99, 0.99),
        tolerance: float = 1e-8,
        threads: int | None = None,
    ) -> None:
        names, rows, ends = labels(modes), indices(harmonics), reals(spins, "spins")
        if ends.shape != (2,):
            raise ValueError(f"spins must be the lowest and the highest, such as (0, 0.99), but it is {spins!r:.80}.")
        self.modes: tuple[ModeKey, ...] = tuple(map(key_of, names.split()))
        self.harmonics: tuple[tuple[int, int], ...] = tuple((l, m) for l, m in rows.tolist())
        self.spins: tuple[float, float] = (float(ends[0]), float(ends[1]))
        choices = (bool(symmetric), *self.spins, real(tolerance, "tolerance"), thread_count(threads))
        self._recipe = (names, self.harmonics, *choices)
        self._handle = _built(*self._recipe)
        self._handle.value()
        error, converged = ctypes.c_double(), ctypes.c_int32()
        _error(self._handle, ctypes.byref(error), ctypes.byref(converged))
        self.error: float = error.value
        if not converged.value:
            warn(f"The template's error, {self.error:.1e}, is above the tolerance.")

    def h(self, spin: float, amplitudes: ArrayLike, t: ArrayLike) -> NDArray[np.complex128]:
        """h_lm(t) in remnant masses: a row with the shape of ``t`` for each harmonic."""
        a, times = self._amplitudes(amplitudes), reals(t, "t")
        values = np.empty((len(self.harmonics), *times.shape), np.complex128)
        spin = spin if isinstance(spin, float) else real(spin, "spin")
        if status := _h.function()(self._handle.value(), spin, _at(a), a.size, _at(times), times.size, _at(values)):
            raise failure(status)
        return values

    def strain(
        self,
        spin: float,
        amplitudes: ArrayLike,
        t: ArrayLike,
        inclination: float,
        phase: float = 0.0,
        *,
        mass: float | None = None,
        distance: float | None = None,
        redshift: float = 0.0,
    ) -> Any:
        """As :meth:`Ringdown.strain`, from each harmonic (l, m) of the template and its image (l, -m), and no other."""
        seconds, strain = units(mass, distance, redshift)
        a, times = self._amplitudes(amplitudes), reals(t, "t")
        times = times if seconds == 1 else reals(times / seconds, "t")
        values = np.empty(times.shape, np.complex128)
        spin, theta, phi = (
            value if isinstance(value, float) else real(value, name)
            for value, name in ((spin, "spin"), (inclination, "inclination"), (phase, "phase"))
        )
        arguments = (spin, _at(a), a.size, _at(times), times.size, theta, phi, _at(values))
        if status := _strain.function()(self._handle.value(), *arguments):
            raise failure(status)
        return values[()] if strain == 1 else strain * values[()]

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_handle"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._handle = _built(*self._recipe)

    def __repr__(self) -> str:
        return f"<RingdownTemplate of {self.modes} in {self.harmonics}, spins {self.spins}, error {self.error:.1e}>"

    @staticmethod
    def _amplitudes(amplitudes: ArrayLike) -> NDArray[np.complex128]:
        values = complexes(amplitudes, "amplitudes")
        if values.ndim != 1:
            raise ValueError(f"amplitudes must be a list with one for each mode, but its shape is {values.shape}.")
        return values


def _at(array: NDArray[Any]) -> int:
    """The address of an array that the caller keeps."""
    return array.ctypes.data


@functools.lru_cache(maxsize=8)
def _built(modes: str, harmonics: tuple[tuple[int, int], ...], *choices: Any) -> Handle:
    """A pool unpickles a sampler's arguments at every step, and must not build their template each time."""
    return Handle(functools.partial(_create.stoppable, modes, indices(harmonics), len(harmonics), *choices))
