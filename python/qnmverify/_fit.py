"""Fits linear modes to a waveform, with every child tied to its parents."""

import warnings
from collections.abc import Iterable
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import ModeLike, real, reals, thread_count
from ._fit_results import Fit, FitScan
from ._native import COUNT, HANDLE, POINTER, REAL, TEXT, Export
from ._ringdown_terms import labels
from ._waveforms import held, is_waveform

_fit = Export("qnm_fit", HANDLE, REAL, REAL, POINTER, COUNT, REAL, TEXT, POINTER, HANDLE)


class FitWarning(UserWarning):
    """A reason to doubt a fit, such as modes that cannot be told apart."""

    __module__ = "qnmverify"


def fit(
    t: Any,
    h: Any = None,
    spin: Any = None,
    modes: Iterable[ModeLike] | None = None,
    mass: float = 1.0,
    start: float = 0.0,
    end: float | None = None,
    *,
    symmetric: bool = True,
    fit_remnant: bool = False,
    origin: float | Literal["peak"] = 0.0,
    harmonics: Iterable[tuple[int, int]] | None = None,
    threads: int | None = None,
) -> Fit:
    """Finds the linear amplitudes by least squares over all the harmonics at once. The children add no parameter.

    Parameters
    ----------
    t, h : rising times, which may be uneven, and a dict from ``(l, m)`` to r·h_lm, both in one unit of mass. ``h`` may
        be a waveform of the ``sxs`` package. Such a waveform, or the path of a file, may also stand for the two:
        ``fit(waveform, spin, modes=...)``.
    spin, mass : the remnant's spin, and its mass in the data's unit.
    modes : the linear modes.
    start, end : the window, in remnant masses from t = 0. By default it ends with the data.
    symmetric : whether each mirror partner that is not listed is tied to its mode. If not, it is silent.
    fit_remnant : whether to fit the mass and the spin too, from those given.
    origin : the time of the data that counts as t = 0, or ``"peak"`` for its loudest sample.
    harmonics : the harmonics to use. By default, all.
    threads : how many threads compute the ratios. None is one for each core.

    It gives a :class:`FitWarning` for each reason to doubt the result. One start time can mislead: see
    :func:`fit_scan`.

    >>> t = np.linspace(0, 80, 401)
    >>> made = qv.Ringdown(0.7, {"220": 1.0, "440": 0.05j})
    >>> fit = qv.fit(t, {(2, 2): made.h(2, 2, t), (4, 4): made.h(4, 4, t)}, 0.7, modes=["220", "440"], start=10)
    >>> round(fit.amplitudes[4, 4, 0, 1].imag, 6), round(abs(fit.scale(4)), 6), fit.linear_residual(4) > 0.1
    (0.05, 1.0, True)
    """
    starts = [real(start, "start")]
    return _solve(t, h, spin, modes, mass, starts, end, symmetric, fit_remnant, origin, harmonics, threads)[0]


def fit_scan(
    t: Any,
    h: Any = None,
    spin: Any = None,
    modes: Iterable[ModeLike] | None = None,
    mass: float = 1.0,
    *,
    starts: ArrayLike,
    end: float | None = None,
    symmetric: bool = True,
    fit_remnant: bool = False,
    origin: float | Literal["peak"] = 0.0,
    harmonics: Iterable[tuple[int, int]] | None = None,
    threads: int | None = None,
) -> FitScan:
    """:func:`fit` from each of the ``starts``. With a given remnant, fifty cost little more than one.

    >>> t = np.linspace(0, 80, 401)
    >>> h22 = qv.Ringdown(0.7, {"220": 1.0, "221": -2.0}).h(2, 2, t)
    >>> scan = qv.fit_scan(t, {(2, 2): h22}, 0.7, modes=["220"], starts=[10, 20, 40])
    >>> abs(scan.amplitudes["220"]).round(2)
    array([0.81, 0.96, 1.  ])
    """
    return FitScan(_solve(t, h, spin, modes, mass, starts, end, symmetric, fit_remnant, origin, harmonics, threads))


def _solve(
    t: Any,
    h: Any,
    spin: Any,
    modes: Any,
    mass: float,
    starts: ArrayLike,
    end: float | None,
    symmetric: bool,
    fit_remnant: bool,
    origin: float | str,
    harmonics: Iterable[tuple[int, int]] | None,
    threads: int | None,
) -> list[Fit]:
    if is_waveform(t):
        # The waveform stands for two arguments, so those that follow it came one place early.
        given = [value for value in (h, spin, modes) if value is not None]
        if len(given) > 2:
            raise ValueError("After a waveform or a path, give the spin and the modes, and the rest by keyword.")
        t, h, spin, modes = [None, t, *given, None, None][:4]
    if spin is None or modes is None:
        raise ValueError("A fit needs the remnant's spin and a list of modes.")
    is_peak = isinstance(origin, str) and origin == "peak"
    request = {
        "modes": labels(modes),
        "symmetric": bool(symmetric),
        "fit_remnant": bool(fit_remnant),
        "peak": is_peak,
        "origin": 0.0 if is_peak else real(origin, "origin, unless it is 'peak',"),
        "threads": thread_count(threads),
    }
    times, last = reals(starts, "starts"), np.inf if end is None else real(end, "end")
    waveform = held(t, h, harmonics)
    answer = _fit.json(request, waveform, real(spin, "spin"), real(mass, "mass"), times, times.size, last)
    for warning in answer["warnings"]:
        warnings.warn(warning, FitWarning, stacklevel=3)
    run = {**answer, "symmetric": bool(symmetric), "threads": threads}
    return [Fit(found, run) for found in answer["fits"]]
