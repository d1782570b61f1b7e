"""Kerr quasinormal modes and their quadratic ratios, each with its error.

Units have M = 1, and fields go as exp(−iωt + imφ). Every function runs the C# solver in this process.

>>> spin = np.linspace(0, 0.99, 100)
>>> qv.mode("220", spin).omega.shape, qv.ratio("220", "220", spin).total.shape
((100,), (100,))
"""

import importlib as _importlib
import typing as _typing

from ._catalog import *  # noqa: F403
from ._check import *  # noqa: F403
from ._errors import ConvergenceError as ConvergenceError
from ._errors import ToleranceWarning as ToleranceWarning
from ._interpolants import Interpolant as Interpolant
from ._interpolants import mode_interpolant as mode_interpolant
from ._interpolants import ratio_interpolant as ratio_interpolant
from ._labels import ModeId as ModeId
from ._library import include_path as include_path
from ._library import library_path as library_path
from ._modes import Mode as Mode
from ._modes import mode as mode
from ._native import version as _version
from ._ratios import Channel as Channel
from ._ratios import Ratio as Ratio
from ._ratios import ratio as ratio
from ._ringdown import *  # noqa: F403
from ._verify import *  # noqa: F403

__version__: str

if not _typing.TYPE_CHECKING:
    # Reading the version loads the library, which importing the package does not.
    def __getattr__(name: str) -> object:
        if name == "__version__":
            return _version()
        if name == "compat":
            return _importlib.import_module("qnmverify.compat")
        raise AttributeError(f"module 'qnmverify' has no attribute {name!r}")
