"""Piecewise Chebyshev interpolants in spin."""

import ctypes
from collections.abc import Sequence
from typing import Any, Literal, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arguments import ModeLike, complexes, integer, positive, reals, thread_count
from ._batch import warn
from ._labels import identify
from ._library import library
from ._modes import Complexes, Reals
from ._native import COUNT, HANDLE, INT, POINTER, REAL, TEXT, Export
from ._ratios import Basis, Method, kappa_pair, request

# Ctrl+C is seen between blocks.
_BLOCK = 1 << 22


class _Data(ctypes.Structure):
    _fields_ = (
        ("breaks", POINTER),
        ("coefficients", POINTER),
        ("jumps", POINTER),
        ("error", REAL),
        ("pieces", INT),
        ("terms", INT),
        ("jump_count", INT),
        ("converged", INT),
    )


class _Complex(ctypes.Structure):
    _fields_ = (("re", REAL), ("im", REAL))


_of_mode = Export("qnm_mode_interpolant", TEXT, TEXT, INT, REAL, REAL, REAL, POINTER, INT, HANDLE)
_of_ratio = Export("qnm_ratio_interpolant", POINTER, POINTER, TEXT, REAL, REAL, POINTER, INT, HANDLE)
_at = Export("qnm_interpolant_at", POINTER, REAL, returns=_Complex)
_values = Export("qnm_interpolate", POINTER, POINTER, COUNT, POINTER)
_derivatives = Export("qnm_interpolate_derivative", POINTER, POINTER, COUNT, POINTER)


class Interpolant:
    """A function of spin, from ``mode_interpolant`` or ``ratio_interpolant``. Call it on a number or any array.

    From ``breaks[i]`` to ``breaks[i + 1]`` it is the Chebyshev series ``coefficients[i]``, in a variable that runs
    from −1 to 1 in proportion to the spin. So JAX or PyTensor can evaluate it in their own graphs:

    >>> f, a = qv.mode_interpolant("220"), 0.7
    >>> i = np.searchsorted(f.breaks[1:-1], a, side="right")
    >>> x = (2 * a - f.breaks[i] - f.breaks[i + 1]) / (f.breaks[i + 1] - f.breaks[i])
    >>> print(f"{np.polynomial.chebyshev.chebval(x, f.coefficients[i]):.10f} {f(a):.10f}")
    0.5326002436-0.0807928732j 0.5326002436-0.0807928732j
    """

    def __init__(
        self, name: str, breaks: ArrayLike, coefficients: ArrayLike, jumps: ArrayLike, error: float, converged: bool
    ) -> None:
        self._name = name
        self._breaks = _frozen(reals(breaks, "breaks"))
        self._coefficients = _frozen(complexes(coefficients, "coefficients"))
        self._jumps = _frozen(reals(jumps, "jumps"))
        if self._coefficients.ndim != 2 or self._breaks.shape != (len(self._coefficients) + 1,):
            raise ValueError("An interpolant needs one row of coefficients between each two breaks.")
        addresses = (array.ctypes.data for array in (self._breaks, self._coefficients, self._jumps))
        self._data = _Data(*addresses, error, *self._coefficients.shape, self._jumps.size, converged)
        self._address = ctypes.addressof(self._data)

    @property
    def error(self) -> float:
        """A tested estimate of the largest absolute error at any spin, the solver's own included."""
        return float(self._data.error)

    @property
    def converged(self) -> bool:
        """Whether the error is within the tolerance."""
        return bool(self._data.converged)

    @property
    def spins(self) -> tuple[float, float]:
        """The lowest and the highest spin. Beyond them a call raises ValueError."""
        return float(self._breaks[0]), float(self._breaks[-1])

    @property
    def breaks(self) -> Reals:
        """The ends of the pieces, in rising order. A break belongs to the piece above it."""
        return self._breaks.view()

    @property
    def coefficients(self) -> Complexes:
        """One row of Chebyshev coefficients for each piece."""
        return self._coefficients.view()

    @property
    def jumps(self) -> Reals:
        """The breaks at which a child's Re ω changes sign, so that its ratio jumps."""
        return self._jumps.view()

    @overload
    def __call__(self, spin: float) -> complex: ...
    @overload
    def __call__(self, spin: ArrayLike) -> Complexes: ...
    def __call__(self, spin: ArrayLike) -> Any:
        if isinstance(spin, float):
            value = _at.function()(self._address, spin)
            if (re := value.re) == re:
                return np.complex128(complex(re, value.im))
        return self._evaluate(_values, spin)

    @overload
    def derivative(self, spin: float) -> complex: ...
    @overload
    def derivative(self, spin: ArrayLike) -> Complexes: ...
    def derivative(self, spin: ArrayLike) -> Any:
        """The derivative in spin. ``error`` does not cover it: expect three to five digits fewer.

        >>> print(f"{qv.mode_interpolant('220').derivative(0):.6f}")
        0.125766+0.001996j
        """
        return self._evaluate(_derivatives, spin)

    def __reduce__(self) -> tuple[Any, ...]:
        return Interpolant, (self._name, self._breaks, self._coefficients, self._jumps, self.error, self.converged)

    def __repr__(self) -> str:
        low, high = self.spins
        jumps = "".join(f", a jump at {jump:.6g}" for jump in self._jumps)
        pieces = len(self._coefficients)
        return f"<Interpolant of {self._name}: spins {low} to {high}, {pieces} pieces{jumps}, error {self.error:.1e}>"

    def _evaluate(self, export: Export, spin: ArrayLike) -> Any:
        spins = reals(spin, "spin")
        values = np.empty(spins.shape, complex)
        if spins.size <= _BLOCK:
            export(self._address, spins, spins.size, values)
        else:
            for start in range(0, spins.size, _BLOCK):
                block = spins.ravel()[start : start + _BLOCK]
                export(self._address, block, block.size, values.ravel()[start:])
        return values[()]


def mode_interpolant(
    mode: ModeLike,
    spins: Sequence[float] = (-0.99, 0.99),
    s: int = -2,
    *,
    quantity: Literal["omega", "A", "excitation"] = "omega",
    mixing: int | None = None,
    tolerance: float = 1e-10,
    threads: int | None = 1,
) -> Interpolant:
    """Interpolates a mode's frequency in spin, or another of its quantities.

    Args:
        mode: The mode, written as for ``mode``.
        spins: The lowest and the highest spin.
        s: The spin weight.
        quantity: The field of ``Mode`` to interpolate.
        mixing: An l, to interpolate ``Mode.mixing(l)`` instead.
        tolerance: The error to reach: absolute while the function stays below 1, and else relative to its peak.
            A miss warns.
        threads: The most threads that build it, or None for one on each core.

    Raises:
        ValueError: An argument is outside the domain.
        ConvergenceError: The mode does not exist at all of these spins.

    >>> f = qv.mode_interpolant("225")
    >>> bool(abs(f(0.897) - qv.mode("225", 0.897).omega) < f.error < 1e-10)
    True
    >>> print(f"{qv.mode_interpolant('320', mixing=2)(0.7):.6f}")
    -0.100026+0.011223j
    """
    id = identify(mode, s)
    if mixing is None:
        if str(quantity).lower() == "mixing":
            raise ValueError("For a mixing coefficient, give its l as mixing=l.")
        name, asked = str(quantity), (str(quantity), 0)
    elif quantity != "omega" or integer(mixing, "mixing") < 0:
        raise ValueError("mixing must be an l from 0 up, and goes with no other quantity.")
    else:
        name, asked = f"mixing({mixing})", ("mixing", int(mixing))
    arguments = (str(id), *asked, *_range(spins), positive(tolerance, "tolerance"))
    return _build(f"{name} of ({id})", _of_mode, arguments, threads)


def ratio_interpolant(
    first: ModeLike,
    second: ModeLike,
    spins: Sequence[float] = (-0.99, 0.99),
    child: int | None = None,
    basis: Basis = "spheroidal",
    kappa: Sequence[complex] = (1, 1),
    tolerance: float = 1e-10,
    *,
    part: Literal["total", "direct", "mirror1", "mirror2"] = "total",
    method: Method = "green",
    threads: int | None = None,
) -> Interpolant:
    """Interpolates a ratio's ``total`` in spin, or another ``part``. The other arguments are those of ``ratio``.

    Where the child's Re ω changes sign the ratio jumps. The interpolant has a break there, listed in ``jumps``.

    Raises:
        ValueError: An argument is outside the domain, or the child has Re ω = 0 at every spin.
        ConvergenceError: There is no ratio at some of these spins, or it is not smooth for another reason.

    >>> g = qv.ratio_interpolant("220", "220")
    >>> bool(abs(g(0.7) - qv.ratio("220", "220", 0.7).total) < g.error < 1e-10)
    True
    """
    channel, asked = request(first, second, child, basis, method, tolerance)
    pair = kappa_pair(kappa)
    if pair[0].ndim or pair[1].ndim:
        raise ValueError("An interpolant takes one kappa for each parent. To vary them, interpolate each part.")
    arguments = (asked, np.array(pair), str(part), *_range(spins))
    return _build(f"{part} of {channel}, {basis}", _of_ratio, arguments, threads)


def _range(spins: Sequence[float]) -> list[float]:
    ends = reals(spins, "spins")
    if ends.shape != (2,):
        raise ValueError(f"spins must be the lowest and the highest spin, but it is {spins!r:.80}.")
    return [float(end) for end in ends]


def _build(name: str, export: Export, arguments: tuple[Any, ...], threads: int | None) -> Interpolant:
    pointer = ctypes.POINTER(_Data)()
    export.stoppable(*arguments, ctypes.byref(pointer), thread_count(threads))
    try:
        data = pointer.contents
        built = Interpolant(
            name,
            np.frombuffer(ctypes.string_at(data.breaks, 8 * (data.pieces + 1))),
            np.frombuffer(ctypes.string_at(data.coefficients, 16 * data.pieces * data.terms), complex).reshape(
                data.pieces, data.terms
            ),
            np.frombuffer(ctypes.string_at(data.jumps, 8 * data.jump_count)),
            data.error,
            data.converged,
        )
    finally:
        library().qnm_free_interpolant(pointer)
    if not built.converged:
        warn(f"The interpolant of {name}: The error, {built.error:.1e}, is above the tolerance.")
    return built


def _frozen(array: NDArray[Any]) -> NDArray[Any]:
    copy = array.copy()
    copy.flags.writeable = False
    return copy
