"""Waveforms: from files, from dicts of arrays, and from the objects of the ``sxs`` package."""

import functools
import os
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import complexes, integer, reals
from ._native import COUNT, HANDLE, POINTER, TEXT, Export, Handle

_create = Export("qnm_waveform", POINTER, COUNT, POINTER, COUNT, POINTER, POINTER)
_read = Export("qnm_read_waveform", TEXT, TEXT, POINTER, COUNT, POINTER, HANDLE)
_shape = Export("qnm_waveform_shape", HANDLE, POINTER)
_copy = Export("qnm_waveform_copy", HANDLE, POINTER, POINTER, POINTER)


def read_waveform(
    path: str | os.PathLike[str], harmonics: Iterable[tuple[int, int]] | None = None, *, group: str | None = None
) -> tuple[NDArray[np.float64], dict[tuple[int, int], NDArray[np.complex128]]]:
    """The times and the harmonics of a file, as :func:`fit` takes them.

    The file is a table with the columns ``t``, ``h_L_M_re`` and ``h_L_M_im``, or HDF5 with SXS's ``Y_lL_mM.dat``.
    ``harmonics`` reads only those. ``group`` is that of an SXS file: by default the only one, or Extrapolated_N2.dir.

    >>> _ = open("h.csv", "w").write("t,h_2_2_re,h_2_2_im\\n0,1,0\\n0.5,0.9,-0.2\\n")
    >>> t, h = qv.read_waveform("h.csv")
    >>> h[2, 2].tolist()
    [(1+0j), (0.9-0.2j)]
    """
    wanted = np.empty((0, 2), np.int32) if harmonics is None else indices(harmonics)
    held = Handle(functools.partial(_read.stoppable, os.fspath(path), group, wanted, len(wanted)))
    held.value()
    shape = np.empty(2, np.int64)
    _shape(held, shape)
    t, found, values = np.empty(shape[1]), np.empty((shape[0], 2), np.int32), np.empty(tuple(shape), np.complex128)
    _copy(held, t, found, values)
    return t, {(l, m): row for (l, m), row in zip(found.tolist(), values, strict=True)}


def indices(harmonics: Iterable[Any]) -> NDArray[np.int32]:
    """Pairs (l, m), as the library takes them."""
    pairs = [_pair(harmonic) for harmonic in harmonics]
    if not pairs:
        raise ValueError("There are no harmonics.")
    return np.array(pairs, np.int32)


def is_waveform(value: object) -> bool:
    """Whether this carries its own times: a path, or an object such as ``sxs.WaveformModes``."""
    return isinstance(value, str | os.PathLike) or _has_modes(value)


def held(t: Any, h: Any, harmonics: Iterable[tuple[int, int]] | None) -> Handle:
    """The library's copy of a waveform, or of some of its harmonics. Without ``t``, ``h`` has its own times."""
    wanted = None if harmonics is None else [(l, m) for l, m in indices(harmonics).tolist()]
    if isinstance(h, str | os.PathLike):
        own, h = read_waveform(h, wanted)
        t = own if t is None else t
    elif _has_modes(h):
        t, h = h.t if t is None else t, _modes_of(h)
    if not hasattr(h, "items"):
        raise ValueError(f"h must be a dict such as {{(2, 2): h22}}, or a waveform of sxs, but it is {h!r:.80}.")

    rows = [(_pair(key), values) for key, values in h.items()]
    if missing := set(wanted or ()) - {key for key, _ in rows}:
        raise ValueError(f"The data have no harmonic {min(missing)}.")
    rows = [(key, values) for key, values in rows if wanted is None or key in wanted]
    times = reals(t, "t")
    if times.ndim != 1:
        raise ValueError(f"t must be one list of times, but it has the shape {times.shape}.")
    keys, block = indices(key for key, _ in rows), np.array([_row(key, values, times.size) for key, values in rows])
    handle = Handle(functools.partial(_create, times, times.size, keys, len(keys), block))
    handle.value()
    return handle


def _pair(harmonic: Any) -> tuple[int, int]:
    try:
        l, m = harmonic
        pair = integer(l, "l"), integer(m, "m")
    except (TypeError, ValueError):
        pair = None
    if pair is None or max(map(abs, pair)) >= 2**31:
        raise ValueError(f"{harmonic!r} is not a harmonic. Write (l, m), in integers.")
    return pair


def _row(key: tuple[int, int], values: ArrayLike, count: int) -> NDArray[np.complex128]:
    row = complexes(values, f"The harmonic {key}")
    if row.shape != (count,):
        raise ValueError(f"The harmonic {key} has the shape {row.shape}, but the length of t is {count}.")
    return row


def _has_modes(value: object) -> bool:
    return hasattr(value, "LM") or hasattr(value, "ell_max")


def _modes_of(waveform: Any) -> dict[tuple[int, int], NDArray[Any]]:
    """The harmonics of a ``WaveformModes``. Its other quantities and frames have the same form, and would fit badly."""
    # scri's objects have these in other words.
    quantity = getattr(waveform, "data_type_string", None) or getattr(waveform, "data_type", None)
    frame = getattr(waveform, "frame_type_string", None) or getattr(waveform, "frame_type", None)
    if isinstance(quantity, str) and quantity.lower() not in {"h", "strain", "unknown", "unknowndatatype"}:
        raise ValueError(f"The fit needs the strain h, but this waveform holds '{quantity}'.")
    if isinstance(frame, str) and frame.lower() not in {"inertial", "unknown", "unknownframetype"}:
        raise ValueError(f"The fit needs an inertial frame, but this one is '{frame}'. Call to_inertial_frame().")
    data = np.asarray(waveform if isinstance(waveform, np.ndarray) else waveform.data)
    if data.ndim != 2:
        raise ValueError(f"The waveform must have one axis of times and one of modes, but its shape is {data.shape}.")
    columns = data if getattr(waveform, "modes_axis", 1) == 0 else data.T
    if hasattr(waveform, "LM"):
        order = waveform.LM
    else:
        order = [(l, m) for l in range(waveform.ell_min, waveform.ell_max + 1) for m in range(-l, l + 1)]
    return {(int(l), int(m)): column for (l, m), column in zip(order, columns, strict=True) if l >= 2}
