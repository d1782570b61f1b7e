"""Frequencies and damping times. Every argument broadcasts. Beyond pykerr, each function takes a spin weight."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..._arguments import reals
from ..._modes import mode
from ._modes import for_each_mode

MTSUN = 4.925491025543576e-06
"""pykerr's solar mass in seconds, which is 1.6e-8 of itself above the IAU's nominal one."""

MAX_SPIN = 0.999999


def qnmomega(spin: ArrayLike, l: ArrayLike, m: ArrayLike, n: ArrayLike, s: ArrayLike = -2) -> Any:
    """The complex frequency Mω. Its real part is negative for m < 0, and for m = 0 at a negative spin."""
    return for_each_mode(lambda id, spins: mode(id, spins).omega, spin, l, m, n, s)


def qnmfreq(mass: ArrayLike, spin: ArrayLike, l: ArrayLike, m: ArrayLike, n: ArrayLike, s: ArrayLike = -2) -> Any:
    """The frequency in hertz, with the sign of Re ω, for a mass in solar masses.

    >>> from qnmverify.compat import pykerr
    >>> print(f"{pykerr.qnmfreq(60, 0.7, 2, -2, 0):.5f}")
    -286.82745
    """
    return qnmomega(spin, l, m, n, s).real / (2 * np.pi * MTSUN * reals(mass, "mass"))


def qnmtau(mass: ArrayLike, spin: ArrayLike, l: ArrayLike, m: ArrayLike, n: ArrayLike, s: ArrayLike = -2) -> Any:
    """The damping time in seconds, for a mass in solar masses."""
    return -MTSUN * reals(mass, "mass") / qnmomega(spin, l, m, n, s).imag
