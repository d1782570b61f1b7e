"""What a fit and a scan of start times give."""

from collections.abc import Callable, Sequence
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from ._lazy import lazy
from ._ringdown_model import Ringdown
from ._ringdown_terms import ByMode, LeftOut, complex_of, key_of, left_out_of, real_of


class Fit:
    """The linear amplitudes that fit a waveform best, with every child tied to its parents.

    Attributes
    ----------
    amplitudes : by ``(l, m, n, sign)``, at t = 0, in remnant masses.
    uncertainties : the root mean square of each amplitude's error, under ``assumptions``.
    linear_amplitudes : those of the best fit with no children.
    confusion : the factor by which the other modes magnify each mode's error.
    spin, mass, spin_uncertainty, mass_uncertainty : the remnant, given or fitted.
    start, origin : the window's start in remnant masses, and the time of the data that counts as t = 0.
    fitted_m : the m that have a linear mode. Harmonics of any other m do not move the amplitudes.
    left_out : the pairs whose children would ring in the data's harmonics, but have no ratio.
    converged, warnings : whether the search reached a minimum, and the reasons to doubt it.
    """

    __module__ = "qnmverify"

    def __init__(self, found: dict[str, Any], run: dict[str, Any]) -> None:
        def by_mode(name: str, read: Callable[[Any], Any]) -> ByMode[Any]:
            return ByMode((key_of(mode["mode"]), read(mode[name])) for mode in found["modes"])

        self.amplitudes: ByMode[complex] = by_mode("amplitude", complex_of)
        self.uncertainties: ByMode[float] = by_mode("uncertainty", real_of)
        self.linear_amplitudes: ByMode[complex] = by_mode("linear_amplitude", complex_of)
        self.confusion: ByMode[float] = by_mode("confusion", real_of)
        self.spin, self.spin_uncertainty = real_of(found["spin"]), real_of(found["spin_uncertainty"])
        self.mass, self.mass_uncertainty = real_of(found["mass"]), real_of(found["mass_uncertainty"])
        self.start, self.origin = real_of(found["start"]), real_of(run["origin"])
        self.fitted_m: tuple[int, ...] = tuple(sector["m"] for sector in found["sectors"] if sector["fitted"])
        self.left_out: tuple[LeftOut, ...] = tuple(map(left_out_of, found["left_out"]))
        self.converged: bool = found["converged"]
        self.warnings: tuple[str, ...] = tuple(found["warnings"])
        self.assumptions: str = run["assumptions"]
        self._sectors = {sector["m"]: sector for sector in found["sectors"]}
        self._symmetric: bool = run["symmetric"]
        self._threads: int | None = run["threads"]

    @lazy
    def model(self) -> Ringdown:
        """The fitted ringdown, in remnant masses: the data are near ``mass * model.h(l, m, (t - origin) / mass)``."""
        return Ringdown(self.spin, self.amplitudes, self._symmetric, start=self.start, threads=self._threads)

    @lazy
    def linear_model(self) -> Ringdown:
        """The best fit with no children."""
        return Ringdown(self.spin, self.linear_amplitudes, self._symmetric, start=self.start, threshold=np.inf)

    def residual(self, m: int) -> float:
        """‖data − model‖/‖data‖ over the harmonics of one m."""
        return real_of(self._sector(m)["residual"])

    def linear_residual(self, m: int) -> float:
        """The same for the best fit with no children."""
        return real_of(self._sector(m)["linear_residual"])

    def scale(self, m: int) -> complex:
        """The factor on the children of one m that fits best. General relativity says 1. NaN if there are none."""
        return complex_of(self._sector(m)["scale"])

    def scale_uncertainty(self, m: int) -> float:
        """The root mean square of the scale's error, under ``assumptions`` and with the parents taken as exact."""
        return real_of(self._sector(m)["scale_uncertainty"])

    def __repr__(self) -> str:
        lines = [f"Fit from t = {self.start:g}, with spin {self.spin:.8g} and mass {self.mass:.8g}"]
        lines += [f"  {mode}: {a:.5g} +- {self.uncertainties[mode]:.1e}" for mode, a in self.amplitudes.items()]
        lines += [
            f"  m = {m}: residual {self.residual(m):.1e}, linear {self.linear_residual(m):.1e}"
            + ("" if np.isnan(self.scale(m)) else f", scale {self.scale(m):.3f} +- {self.scale_uncertainty(m):.1e}")
            + ("" if m in self.fitted_m else " (no linear mode)")
            for m in self._sectors
        ]
        return "\n".join([*lines, *(f"  Warning: {warning}" for warning in self.warnings)])

    def _sector(self, m: int) -> Any:
        if m not in self._sectors:
            raise ValueError(f"The data have no harmonic with m = {m}.")
        return self._sectors[m]


class FitScan(Sequence[Fit]):
    """A :class:`Fit` for each start time, in the order given, and their figures as arrays over the start times."""

    __module__ = "qnmverify"

    def __init__(self, fits: Sequence[Fit]) -> None:
        self._fits = tuple(fits)
        self.starts: NDArray[np.float64] = self._each(lambda fit: fit.start)
        self.spin: NDArray[np.float64] = self._each(lambda fit: fit.spin)
        self.mass: NDArray[np.float64] = self._each(lambda fit: fit.mass)
        self.amplitudes: ByMode[NDArray[np.complex128]] = self._by_mode([fit.amplitudes for fit in fits])
        self.uncertainties: ByMode[NDArray[np.float64]] = self._by_mode([fit.uncertainties for fit in fits])

    def residual(self, m: int) -> NDArray[np.float64]:
        return self._each(lambda fit: fit.residual(m))

    def linear_residual(self, m: int) -> NDArray[np.float64]:
        return self._each(lambda fit: fit.linear_residual(m))

    def scale(self, m: int) -> NDArray[np.complex128]:
        return self._each(lambda fit: fit.scale(m))

    @overload
    def __getitem__(self, index: int) -> Fit: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Fit]: ...
    def __getitem__(self, index: int | slice) -> Fit | Sequence[Fit]:
        return self._fits[index]

    def __len__(self) -> int:
        return len(self._fits)

    def __repr__(self) -> str:
        return f"<FitScan of {len(self)} start times from {self.starts.min():g} to {self.starts.max():g}>"

    def _each(self, figure: Callable[[Fit], Any]) -> NDArray[Any]:
        return np.array([figure(fit) for fit in self._fits])

    @staticmethod
    def _by_mode(each: list[ByMode[Any]]) -> ByMode[NDArray[Any]]:
        return ByMode((mode, np.array([values[mode] for values in each])) for mode in each[0])
