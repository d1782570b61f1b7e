"""A stand-in for Leo Stein's package ``qnm``, with its conventions. docs/stand-ins.md lists the differences."""

from . import angular, cached, spinsequence
from .cached import download_data

__all__ = ["angular", "cached", "download_data", "modes_cache", "spinsequence"]
__version__ = "0.4.4+qnmverify"

modes_cache = cached.KerrSeqCache()
