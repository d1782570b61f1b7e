"""A mode's label, as the library reads it."""

import functools
from typing import NamedTuple

import numpy as np

from ._arguments import ModeLike, integer, label
from ._native import INT, POINTER, TEXT, Export

_parse = Export("qnm_parse_mode", TEXT, INT, POINTER)


class ModeId(NamedTuple):
    """A mode's indices. ``sign`` is that of Re ω, ``s`` is the spin weight, and ``branch`` is 1 for the overtone 8₁.

    >>> qv.mode("2,-2,0,-1", 0.7).id
    ModeId(l=2, m=-2, n=0, sign=-1, s=-2, branch=0)
    """

    l: int
    m: int
    n: int
    sign: int = 1
    s: int = -2
    branch: int = 0

    def __str__(self) -> str:
        return (
            f"{self.l},{self.m},{self.n}{f'_{self.branch}' if self.branch else ''}"
            f"{'' if self.sign == 1 else f',{self.sign}'}{'' if self.s == -2 else f',s={self.s}'}"
        )


def identify(mode: ModeLike, s: int = -2) -> ModeId:
    """The indices of a valid mode. ``s`` is for a label that names no spin weight."""
    return _identify(label(mode), integer(s, "s"))


@functools.lru_cache(maxsize=4096)
def _identify(text: str, s: int) -> ModeId:
    indices = np.empty(6, np.int32)
    _parse(text, s, indices)
    return ModeId(*indices.tolist())
