"""Keeps one sequence for each mode. Nothing is stored on disk."""

from typing import Any

from .spinsequence import KerrSpinSeq


class KerrSeqCache:
    """Gives the sequence of a mode. Every one can be computed at once, so none is ever missing."""

    def __init__(
        self, init_schw: bool = False, compute_if_not_found: bool = True, compute_pars: dict[str, Any] | None = None
    ) -> None:
        self.compute_if_not_found = compute_if_not_found
        self.compute_pars = compute_pars or {}
        self.seq_dict: dict[tuple[int, int, int, int | str], KerrSpinSeq] = {}

    def __call__(
        self,
        s: int,
        l: int,
        m: int,
        n: int | str,
        compute_if_not_found: bool | None = None,
        compute_pars: dict[str, Any] | None = None,
    ) -> KerrSpinSeq:
        """The sequence of the mode (s, l, m, n). ``compute_pars`` goes to ``KerrSpinSeq`` when it is first made."""
        if (s, l, m, n) not in self.seq_dict:
            options = self.compute_pars if compute_pars is None else compute_pars
            self.seq_dict[s, l, m, n] = KerrSpinSeq(**{**options, "s": s, "l": l, "m": m, "n": n})
        return self.seq_dict[s, l, m, n]


def download_data(overwrite: bool = False) -> None:
    """Does nothing: there is nothing to download."""
