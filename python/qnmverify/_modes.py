"""Linear modes on arrays of spins."""

from dataclasses import dataclass
from typing import Any, Generic, TypeAlias, TypeVar, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import ModeLike, complexes, positive, reals, thread_count
from ._batch import FEW_MODES, broadcast, compute, describe, field, truth, warn, warn_of_errors
from ._labels import ModeId, identify
from ._lazy import lazy
from ._native import COUNT, HANDLE, INT, POINTER, TEXT, Export

Complexes: TypeAlias = NDArray[np.complex128]
Reals: TypeAlias = NDArray[np.float64]
C = TypeVar("C")
R = TypeVar("R")

_mode = Export("qnm_mode", TEXT, POINTER, COUNT, POINTER, INT, HANDLE)
_excitation = Export("qnm_excitation", TEXT, POINTER, COUNT, POINTER, INT, HANDLE)
_mixing = Export("qnm_mixing", TEXT, POINTER, INT, POINTER, COUNT, POINTER, INT, HANDLE)
_harmonic = Export("qnm_harmonic", TEXT, POINTER, POINTER, POINTER, COUNT, POINTER, INT, HANDLE)
_radial = Export("qnm_radial", TEXT, POINTER, POINTER, COUNT, POINTER, INT, HANDLE)
_detector_frame = Export("qnm_detector_frame", POINTER, POINTER, POINTER, COUNT, POINTER, POINTER)

_MODE_VALUE = np.dtype([("omega", "c16"), ("A", "c16"), ("error", "f8")])
_ESTIMATE = np.dtype([("value", "c16"), ("error", "f8")])
_RADIAL_VALUE = np.dtype([("R", "c16"), ("dR", "c16"), ("y", "c16"), ("dy", "c16"), ("error", "f8")])
_EXCITATION_TOLERANCE = 1e-8


@dataclass(frozen=True, eq=False, repr=False)
class Mode(Generic[C, R]):
    """A quasinormal mode at one spin or an array of them. Its fields have the shape of ``spin``.

    The arguments of its methods broadcast against ``spin``.
    """

    id: ModeId
    spin: R
    omega: C
    """The frequency Mω, for fields that go as exp(−iωt + imφ)."""
    A: C
    """The angular separation constant, which is (l − s)(l + s + 1) without spin."""
    error: R
    """A tested estimate of the absolute error of both ω and A."""
    converged: Any
    """Whether the error is within the tolerance."""
    tolerance: float
    _threads: int

    @property
    def excitation(self) -> C:
        """The excitation factor B = A_out / (2ω dA_in/dω) of Teukolsky's equation, computed when first read.

        >>> print(f"{qv.mode('220', 0).excitation:.6f}")
        0.001599-0.001055j
        """
        return self._excitation[0]

    @property
    def excitation_error(self) -> R:
        """A tested estimate of the absolute error of ``excitation``."""
        return self._excitation[1]

    def mixing(self, l: ArrayLike) -> Complexes:
        """The coefficient b of the spherical harmonic l in the mode's harmonic. Σ|b|² = 1, and its own is positive.

        >>> print(f"{qv.mode('320', 0.7).mixing(2):.6f}")
        -0.100026+0.011223j
        """
        ls = np.asarray(l)
        if ls.size and (ls.dtype.kind not in "iu" or ls.min() < 0 or ls.max() >= 2**31):
            raise ValueError(f"l must be an integer from 0 up, or an array of them, but it is {l!r:.80}.")
        wanted, place = np.unique(ls, return_inverse=True)
        spins = self._spins
        rows, columns = broadcast(spin=np.arange(spins.size).reshape(spins.shape), l=place.reshape(ls.shape))
        values = np.empty((spins.size, wanted.size), _ESTIMATE)
        self._compute(_mixing, wanted.astype(np.int32), wanted.size, spins=spins, values=values)
        errors = values["error"]
        warn_of_errors(f"The harmonic of ({self.id})", spins.reshape(-1, 1), errors, errors > self.tolerance)
        found: Complexes = values["value"][rows, columns]
        return found

    def harmonic(self, theta: ArrayLike, phi: ArrayLike = 0) -> Complexes:
        """The spheroidal harmonic S(θ) exp(imφ), of unit norm on the sphere, for θ from 0 to π.

        >>> print(f"{qv.mode('220', 0).harmonic(0).real:.6f}")
        0.630783
        """
        values = self._at_points(_harmonic, np.dtype(complex), theta=reals(theta, "theta"), phi=reals(phi, "phi"))
        found: Complexes = values[()]
        return found

    def radial(self, r: ArrayLike, *, derivative: bool = False, reduced: bool = False) -> Complexes:
        """Teukolsky's radial function R of the mode's spin weight at a real or complex r, or its derivative in r.

        R grows exponentially with r. ``reduced`` gives y = R Δ^s / X instead, which is analytic at the horizon and
        tends to 1/r; X is Leaver's prefactor.

        >>> print(f"{abs(1e9 * qv.mode('220', 0.7).radial(1e9, reduced=True)):.6f}")
        1.000000
        """
        values = self._at_points(_radial, _RADIAL_VALUE, r=complexes(r, "r"))
        errors, name = values["error"], ("d" if derivative else "") + ("y" if reduced else "R")
        warn_of_errors(f"The radial function of ({self.id})", self._spins, errors, errors > self.tolerance)
        if (~np.isfinite(values[name]) & ~np.isnan(errors)).any():
            warn("R is not finite: it overflows at a large r, and may diverge at the horizon. Use reduced=True.")
        found: Complexes = field(values, name)
        return found

    def frequency_hz(self, mass: ArrayLike, redshift: ArrayLike = 0) -> Reals:
        """The frequency |Re ω|/2π that a detector sees, for a mass in solar masses in the source's frame.

        >>> print(f"{qv.mode('220', 0.67).frequency_hz(62, redshift=0.09):.1f}")
        248.6
        """
        return self._in_detector_frame(mass, redshift)[0]

    def damping_time_s(self, mass: ArrayLike, redshift: ArrayLike = 0) -> Reals:
        """The time in which a detector sees the amplitude fall by e."""
        return self._in_detector_frame(mass, redshift)[1]

    def __repr__(self) -> str:
        return describe(f"Mode ({self.id})", spin=self.spin, omega=self.omega, A=self.A, error=self.error)

    @property
    def _spins(self) -> Reals:
        return reals(np.asarray(self.spin), "spin")

    @lazy
    def _excitation(self) -> tuple[C, R]:
        spins = self._spins
        values = np.empty(spins.shape, _ESTIMATE)
        self._compute(_excitation, spins=spins, values=values)
        missed = values["error"] > _EXCITATION_TOLERANCE * abs(values["value"])
        warn_of_errors(f"The excitation factor of ({self.id})", spins, values["error"], missed)
        return field(values, "value"), field(values, "error")

    def _compute(self, export: Export, *args: Any, spins: Reals, values: NDArray[Any]) -> None:
        brief = spins.size <= FEW_MODES
        compute(export, str(self.id), *args, spins, spins.size, values=values, threads=self._threads, brief=brief)

    def _at_points(self, export: Export, dtype: np.dtype[Any], **points: NDArray[Any]) -> NDArray[Any]:
        spins, *coordinates = broadcast(spin=self._spins, **points)
        # The library solves the mode once for each run of equal spins.
        order = np.argsort(spins, axis=None, kind="stable")
        found, values = np.empty(spins.size, dtype), np.empty(spins.size, dtype)
        self._compute(export, *(x.ravel()[order] for x in coordinates), spins=spins.ravel()[order], values=found)
        values[order] = found
        return values.reshape(spins.shape)

    def _in_detector_frame(self, mass: ArrayLike, redshift: ArrayLike) -> tuple[Reals, Reals]:
        omegas = complexes(np.asarray(self.omega), "omega")
        arrays = broadcast(spin=omegas, mass=reals(mass, "mass"), redshift=reals(redshift, "redshift"))
        hertz, seconds = np.empty(arrays[0].shape), np.empty(arrays[0].shape)
        _detector_frame(*arrays, hertz.size, hertz, seconds)
        return hertz[()], seconds[()]


@overload
def mode(
    mode: ModeLike, spin: float, s: int = ..., *, tolerance: float = ..., threads: int | None = ...
) -> Mode[complex, float]: ...
@overload
def mode(
    mode: ModeLike, spin: ArrayLike, s: int = ..., *, tolerance: float = ..., threads: int | None = ...
) -> Mode[Complexes, Reals]: ...
def mode(
    mode: ModeLike, spin: ArrayLike, s: int = -2, *, tolerance: float = 1e-10, threads: int | None = None
) -> Mode[Any, Any]:
    """Solves for a quasinormal mode of a Kerr black hole of unit mass.

    Args:
        mode: ``"220"``, ``(l, m, n)``, or ``(l, m, n, sign)`` with the sign of Re ω. n may be ``"8_1"``.
        spin: The spin a, with |a| ≤ 0.999999: a number or any array.
        s: The spin weight: 0, ±1 or ±2.
        tolerance: A larger error warns. It is absolute while |ω| is below 1, and relative above.
        threads: The most threads to use, or None for one on each core. The result does not depend on it.

    Raises:
        ValueError: An argument is outside the domain.
        ConvergenceError: The mode exists at none of the spins. If it exists at some, the others are NaN and it warns.

    >>> print(f"{qv.mode('220', 0.7).omega:.10f}")
    0.5326002436-0.0807928732j
    >>> qv.mode((2, 2, 1), np.linspace(0, 0.9, 6).reshape(2, 3)).omega.shape
    (2, 3)
    """
    id, tolerance, count = identify(mode, s), positive(tolerance, "tolerance"), thread_count(threads)
    spins = reals(spin, "spin").copy()
    values = np.empty(spins.shape, _MODE_VALUE)
    compute(_mode, str(id), spins, spins.size, values=values, threads=count, brief=spins.size <= FEW_MODES)
    omega, error = field(values, "omega"), field(values, "error")
    converged = (error <= tolerance) | (error <= tolerance * abs(omega))
    if not converged.all():
        warn_of_errors(f"({id})", spins, values["error"], ~converged)
    return Mode(id, spins[()], omega, field(values, "A"), error, truth(converged), tolerance, count)
