"""A stand-in for Collin Capano's package ``pykerr``, with its conventions. docs/stand-ins.md lists the differences."""

from . import harmonics, qnm
from .harmonics import spherical, spheroidal
from .qnm import qnmfreq, qnmtau

__all__ = ["harmonics", "qnm", "qnmfreq", "qnmtau", "spherical", "spheroidal"]
__version__ = "0.2.0+qnmverify"
