"""Puts the protocol's questions to a user's solver, and turns whatever it does into an answer's line."""

import contextlib
import inspect
import json
import numbers
import signal
import threading
import time
import traceback
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

_HARMONIC = ("A", "values", "coefficients")
_MEMBERS = {
    "mode": ("omega", "A"),
    "excitation": ("excitation",),
    "harmonic": _HARMONIC,
    "spheroidal": _HARMONIC,
    "radial": ("values", "derivatives"),
    "ratio": ("direct", "mirror1", "mirror2", "total"),
}
_LISTS = ("values", "coefficients", "derivatives")

# A function without one of these parameters is asked only for its usual value.
_USUAL = {"s": -2, "sign": 1, "basis": "spheroidal", "n": 0}


class _TimeIsUp(BaseException):
    """Not an Exception, so that the solver's own handlers let it through."""


class Subject:
    """A function of one question, a function of a mode's indices, or an object with a method for each kind."""

    def __init__(self, solver: Any, time_limit: float) -> None:
        self.name = str(getattr(solver, "__name__", f"{type(solver).__name__}()"))
        self._time_limit = time_limit
        methods = {ask: method for ask in _MEMBERS if callable(method := getattr(solver, ask, None))}
        if isinstance(solver, type):
            raise ValueError(f"solver must be an instance, such as {self.name}(), and not the class.")
        if not methods and not callable(solver):
            raise ValueError(
                f"solver must be a function, or have one of the methods {', '.join(_MEMBERS)},"
                f" but it is {solver!r:.80}. To judge a program, use qnmverify verify --solver."
            )
        if methods:
            self._functions = {ask: _by_name(method) for ask, method in methods.items()}
        elif _takes_question(solver):
            self._functions = dict.fromkeys(_MEMBERS, solver)
        else:
            self._functions = {"mode": _by_name(solver)}

    def answer(self, line: str) -> str:
        question = json.loads(line)
        ask, start = question["ask"], time.monotonic()
        try:
            with _alarm(self._time_limit):
                members = _members(ask, self._functions[ask](question) if ask in self._functions else None)
                text = json.dumps(members)
            if time.monotonic() - start <= self._time_limit:
                return text
            raise _TimeIsUp
        except NotImplementedError:
            return "{}"
        except _TimeIsUp as error:
            return _failure(f"it gave no answer within {self._time_limit:g} s, and was stopped", error, stop=True)
        except (Exception, SystemExit) as error:
            return _failure(f"it raised {traceback.format_exception_only(error)[-1].strip()}", error, stop=False)


def _failure(why: str, error: BaseException, stop: bool) -> str:
    theirs = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename != __file__]
    return json.dumps({"failed": why, "traceback": "".join(traceback.format_list(theirs)), "stop": stop})


def _parameters(function: Callable[..., Any]) -> Mapping[str, inspect.Parameter] | None:
    try:
        return inspect.signature(function).parameters
    except ValueError:  # Compiled functions may have no signature.
        return None


def _takes_question(function: Callable[..., Any]) -> bool:
    parameters = _parameters(function)
    return parameters is None or not ("l" in parameters or _takes_any(parameters))


def _takes_any(parameters: Mapping[str, inspect.Parameter]) -> bool:
    kinds = [parameter.kind for parameter in parameters.values()]
    return kinds[-1:] == [inspect.Parameter.VAR_KEYWORD] and (len(kinds) == 1 or "l" in parameters)


def _by_name(function: Callable[..., Any]) -> Callable[[dict[str, Any]], Any]:
    """Calls a function with those members of a question that it has parameters for."""
    if _takes_question(function):
        return function
    parameters = _parameters(function) or {}
    takes_any = _takes_any(parameters)

    def call(question: dict[str, Any]) -> Any:
        given = {name: _argument(name, value) for name, value in question.items() if name != "ask"}
        if takes_any:
            return function(**given)
        if any(name not in parameters and given.get(name, usual) != usual for name, usual in _USUAL.items()):
            return None
        return function(**{name: value for name, value in given.items() if name in parameters})

    return call


def _argument(name: str, value: Any) -> Any:
    match name:
        case "c":
            return complex(*value)
        case "r":
            return np.array([complex(*pair) for pair in value])
        case "theta":
            return np.array(value, dtype=float)
        case "first" | "second":
            return tuple(value)
    return value


def _members(ask: str, answer: Any) -> dict[str, Any]:
    """A dict, an object with the members as attributes, or the bare frequency, factor or values."""
    wanted = _MEMBERS[ask]
    if answer is None:
        return {}
    if not isinstance(answer, Mapping):
        if isinstance(answer, numbers.Number | np.ndarray | list) and ask != "ratio":
            answer = {"values" if "values" in wanted else wanted[0]: answer}
        elif not (answer := {name: getattr(answer, name) for name in wanted if hasattr(answer, name)}):
            raise TypeError(f"the answer must be None or a dict with any of {', '.join(wanted)}")
    return {str(name): _member(name, value) for name, value in answer.items() if value is not None}


def _member(name: str, value: Any) -> Any:
    if name == "failed" or (name == "error" and isinstance(value, str)):
        return str(value)
    if name == "error":
        return float(value)
    # Of a member that the protocol does not have, the report shows only the name.
    return _pairs(value, name in _LISTS) if any(name in names for names in _MEMBERS.values()) else 0


def _pairs(value: Any, is_list: bool) -> Any:
    """Numbers as [re, im], unless they already are."""
    array = np.asarray(value)
    if array.dtype.kind in "iuf" and array.ndim == 1 + is_list:
        return array.astype(float).tolist()
    array = array.astype(complex)
    return np.stack([array.real, array.imag], axis=-1).tolist()


@contextlib.contextmanager
def _alarm(seconds: float) -> Iterator[None]:
    """Interrupts Python code that runs too long, where signals can: on the main thread of a Unix process."""
    if not hasattr(signal, "setitimer") or threading.current_thread() is not threading.main_thread():
        yield
        return

    # Somebody else's alarm, such as pytest-timeout's, goes first if it is due first, and is put back otherwise.
    remaining, interval = signal.getitimer(signal.ITIMER_REAL)
    if 0 < remaining < seconds or signal.getsignal(signal.SIGALRM) is None:
        yield
        return

    def ring(*_: Any) -> None:
        raise _TimeIsUp

    handler, start = signal.signal(signal.SIGALRM, ring), time.monotonic()
    try:
        signal.setitimer(signal.ITIMER_REAL, min(seconds, 1e8))
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, handler)
        if remaining:
            signal.setitimer(signal.ITIMER_REAL, max(remaining - (time.monotonic() - start), 1e-3), interval)
