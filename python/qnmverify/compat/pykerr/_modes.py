"""pykerr's labels, in which every argument may be an array."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..._arguments import reals
from ..._batch import broadcast
from ..._labels import ModeId, identify
from ..._modes import Complexes
from .._indices import overtone, whole


def label(l: Any, m: Any, n: Any, s: Any, spin_is_negative: bool) -> ModeId:
    """In pykerr m < 0 is the mirror image of m > 0, so Re ω < 0. So is m = 0 at a negative spin."""
    m = whole(m, "m")
    sign = -1 if m < 0 or (m == 0 and spin_is_negative) else 1
    return identify((whole(l, "l"), m, overtone(n), sign), whole(s, "s"))


def for_each_mode(
    compute: Callable[..., Any], spin: ArrayLike, l: Any, m: Any, n: Any, s: Any, **more: ArrayLike
) -> Any:
    """Broadcasts the arguments, and calls ``compute(mode, spins, *more)`` once for each mode among them."""
    arrays = {name: reals(values, name) for name, values in {"spin": spin, **more}.items()}
    indices = {"l": np.asarray(l), "m": np.asarray(m), "n": np.asarray(n), "s": np.asarray(s)}
    if not any(index.ndim for index in indices.values()):
        negative = arrays["spin"] < 0
        if m != 0 or negative.all() or not negative.any():
            l, m, n, s = (index.item() for index in indices.values())
            return compute(label(l, m, n, s, bool(negative.any())), *arrays.values())

    *columns, ls, ms, ns, ss = broadcast(**arrays, **indices)
    groups: dict[tuple[Any, ...], list[int]] = {}
    for place, key in enumerate(zip(*(x.ravel().tolist() for x in (ls, ms, ns, ss, columns[0] < 0)), strict=True)):
        groups.setdefault(key, []).append(place)
    values: Complexes = np.empty(ls.shape, complex)
    for key, places in groups.items():
        values.flat[places] = compute(label(*key), *(column.flat[places] for column in columns))
    return values[()]
