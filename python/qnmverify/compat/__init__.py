"""Stand-ins for the packages ``qnm`` and ``pykerr``, so that a program changes one import.

>>> from qnmverify.compat import pykerr, qnm
>>> omega, A, C = qnm.modes_cache(s=-2, l=2, m=2, n=0)(a=0.68)
>>> print(f"{omega:.8f} {pykerr.qnm.qnmomega(0.68, 2, 2, 0):.8f}")
0.52397510-0.08151262j 0.52397510-0.08151262j
"""

import sys
import warnings

from . import pykerr, qnm

__all__ = ["install", "pykerr", "qnm"]


def install() -> None:
    """Makes ``import qnm`` and ``import pykerr`` give the stand-ins, in this process and in those forked from it.

    Call it before importing the code that uses them. A process that is spawned must call it too.
    """
    for name, stand_in in (("qnm", qnm), ("pykerr", pykerr)):
        if sys.modules.get(name, stand_in) is not stand_in:
            warnings.warn(f"{name} is already imported, and code that has imported it goes on using it.", stacklevel=2)
        for loaded in [key for key in sys.modules if key.partition(".")[0] == name]:
            del sys.modules[loaded]
        for key, module in list(sys.modules.items()):
            if f"{key}.".startswith(f"{stand_in.__name__}."):
                sys.modules[key.removeprefix(f"{__name__}.")] = module
