"""Harmonics, in pykerr's phase and normalisation."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..._arguments import reals
from ..._batch import broadcast
from ..._labels import ModeId
from ..._modes import Reals, mode
from ..._native import COUNT, HANDLE, INT, POINTER, Export
from .._indices import whole
from ._modes import for_each_mode

_spherical = Export("qnm_spherical_harmonic", INT, INT, INT, POINTER, POINTER, COUNT, POINTER, HANDLE)

# Near enough to θ = π that a harmonic is its leading power to the last digit.
_SOUTH = np.pi - 1e-8


def spheroidal(
    theta: ArrayLike,
    spin: ArrayLike,
    l: ArrayLike,
    m: ArrayLike,
    n: ArrayLike,
    s: ArrayLike = -2,
    phi: ArrayLike = 0.0,
    tol: float | None = None,
    maxtol: float | None = None,
    max_recursion: int | None = None,
    normalize: bool = True,
    use_cache: bool = True,
) -> Any:
    """The spheroidal harmonic, of unit norm on the sphere. The settings of pykerr's series have no effect.

    With x = cos θ it is ± exp(aωx + imφ) (1 + x)^(|m − s|/2) (1 − x)^(|m + s|/2) times a series that is positive at
    x = −1, and 1 there without ``normalize``. The sign is that of the spherical harmonic near that pole.

    >>> from qnmverify.compat import pykerr
    >>> print(f"{pykerr.spheroidal(0.3, 0.7, 2, 2, 0):.5f}")
    0.64687-0.01375j
    """

    def compute(id: ModeId, spins: Reals, thetas: Reals, phis: Reals) -> Any:
        solved = mode(id, spins)
        sign = np.sign(spherical(_SOUTH, id.l, id.m, id.s).real)
        powers = (2 * np.cos(_SOUTH / 2) ** 2) ** (abs(id.m - id.s) / 2) * 2 ** (abs(id.m + id.s) / 2)
        series = sign * solved.harmonic(_SOUTH) * np.exp(spins * solved.omega) / powers
        return solved.harmonic(_folded(thetas), phis) / (series / abs(series) if normalize else series)

    return for_each_mode(compute, spin, l, m, n, s, theta=theta, phi=phi)


def spherical(theta: ArrayLike, l: int, m: int, s: int = -2, phi: ArrayLike = 0.0) -> Any:
    """The spin-weighted spherical harmonic. It does not need LAL."""
    s, l, m = whole(s, "s"), whole(l, "l"), whole(m, "m")
    thetas, phis = broadcast(theta=reals(theta, "theta"), phi=reals(phi, "phi"))
    values = np.empty(thetas.shape, complex)
    call = _spherical.stoppable if values.size > 10_000 else lambda *args: _spherical(*args, 0)
    call(s, l, m, _folded(thetas), phis, values.size, values)
    # Over a pole the harmonic goes on as an odd or an even function.
    return values * np.where(np.sin(thetas) < 0, (-1.0) ** (m + s), 1)


def kerr_alm(spin: ArrayLike, l: ArrayLike, m: ArrayLike, n: ArrayLike, s: ArrayLike = -2) -> Any:
    """The angular separation constant A."""
    return for_each_mode(lambda id, spins: mode(id, spins).A, spin, l, m, n, s)


def _folded(theta: Reals) -> Reals:
    """The angle from 0 to π with the same cosine."""
    turned = abs(theta) % (2 * np.pi)
    return np.asarray(np.minimum(turned, 2 * np.pi - turned), order="C")
