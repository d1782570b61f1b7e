"""The layout of the array ``C`` of mixing coefficients."""

import numpy as np
from numpy.typing import NDArray


def l_min(s: int, m: int) -> int:
    """The lowest l of a harmonic."""
    return max(abs(s), abs(m))


def ells(s: int, m: int, l_max: int) -> NDArray[np.int64]:
    """The l of each entry of ``C``."""
    return np.arange(l_min(s, m), l_max + 1, dtype=np.int64)
