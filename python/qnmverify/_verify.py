"""The named checks, on our solver or on yours."""

import functools
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from ._arguments import integer, positive, real, thread_count
from ._native import HANDLE, POINTER, TEXT, Export

__all__ = ["CheckOutcome", "Finding", "Verification", "pytest_checks", "verify"]

_verify = Export("qnm_verify", POINTER, POINTER, TEXT, POINTER, HANDLE)
_checks = Export("qnm_checks", TEXT, POINTER, HANDLE)


class Finding(NamedTuple):
    """A case that failed."""

    case: str
    cause: str
    explanation: str | None
    """The nearest explanation of the solver's values, such as another overtone or a convention."""
    question: str | None
    """The question that the solver did not answer, if that was the failure."""
    error_output: list[str]
    replay: str


class CheckOutcome(NamedTuple):
    """What one check found."""

    name: str
    verdict: str
    """``passed``, ``failed``, ``skipped`` or ``known disagreement``."""
    kind: str
    stage: str
    statement: str
    cases: int
    worst: float | None
    tolerance: float | None
    note: str | None
    """Why it was skipped, or what it disagrees with."""
    failure: Finding | None
    """The smallest case that fails."""
    differences: list[Finding]
    """For a comparison with our solver: the worst case of each mode or channel that differs."""


class Verification:
    """A finished run. ``print`` gives the command line's report, and ``assert`` its verdict."""

    def __init__(self, report: dict[str, Any]) -> None:
        self._text: str = report.pop("text")
        self.passed: bool = report["status"] == "passed"
        """Whether something was checked and nothing failed."""
        self.summary: str = report["summary"]
        self.checks = {check["name"]: _outcome(check) for check in report["checks"]}
        """Each check's outcome, by its name."""
        self.json = report
        """What ``qnmverify verify --format json`` prints."""

    @property
    def failed(self) -> list[CheckOutcome]:
        return [check for check in self.checks.values() if check.verdict == "failed"]

    @property
    def skipped(self) -> list[CheckOutcome]:
        return [check for check in self.checks.values() if check.verdict == "skipped"]

    def __bool__(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<Verification: {self.summary}>"


def verify(
    solver: Any = None,
    *,
    max_l: int | None = None,
    max_n: int | None = None,
    max_spin: float | None = None,
    tolerance: float | None = None,
    convention: str | Iterable[str] = (),
    time_limit: float = 60,
    only: str | Iterable[str] = (),
    seed: int = 1,
    thorough: bool = False,
    case: int | None = None,
    fail_fast: bool = False,
    threads: int | None = None,
) -> Verification:
    """Runs the named checks on our solver, or on yours. The options are those of ``qnmverify verify``.

    ``solver`` is an object with any of the methods ``mode``, ``excitation``, ``harmonic``, ``spheroidal``, ``radial``
    and ``ratio``; or the function ``mode`` alone; or one function from a question of the protocol, as a dict, to its
    answer. It is called on this thread. It claims l ≤ 8, n ≤ 8, |a| ≤ 0.99 and 1e-8 unless you say otherwise.

    >>> qv.verify(only="toy-model").passed
    True
    >>> def mine(l, m, n, spin):
    ...     return qv.mode((l, m, n), spin).omega + (1e-5 if l == 3 else 0)
    >>> run = qv.verify(solver=mine, max_l=3, max_n=0, only="compare-modes")
    >>> run.passed, run.failed[0].failure.case
    (False, '3,3,0 --spin 0')
    """
    request = {
        "max_l": None if max_l is None else integer(max_l, "max_l"),
        "max_n": None if max_n is None else integer(max_n, "max_n"),
        "max_spin": None if max_spin is None else _finite(max_spin, "max_spin"),
        "tolerance": None if tolerance is None else positive(tolerance, "tolerance"),
        "convention": _names(convention, "convention"),
        "only": _names(only, "only"),
        "seed": integer(seed, "seed"),
        "thorough": bool(thorough),
        "case": None if case is None else integer(case, "case"),
        "fail_fast": bool(fail_fast),
        "threads": thread_count(threads),
    }
    if solver is None:
        return Verification(_verify.json(request, None, None))

    from ._conversation import converse
    from ._subject import Subject

    subject = Subject(solver, positive(time_limit, "time limit"))
    return Verification(converse(_verify, request | {"name": subject.name}, subject.answer))


def pytest_checks(solver: Any = None, **options: Any) -> Callable[[str], None]:
    """A test function with one pytest case for each check. The options are those of `verify`.

    Give it a name that pytest collects: ``test_my_solver = qv.pytest_checks(mine, max_l=4)``. A check that the solver
    cannot feed is skipped, a known disagreement is an expected failure, and a last case fails if nothing was checked.
    """
    import pytest

    last = "something-was-checked"
    only = _names(options.pop("only", ()), "only")
    listed = _checks.json({"solver": solver is not None})["checks"]
    names = [name.strip().lower() for name in only.split(",")] if only else [check["name"] for check in listed]

    @functools.cache
    def run(name: str) -> Verification:
        return verify(solver, only=name, **options)

    def test(check: str) -> None:
        if check == last:
            if all(run(name).skipped for name in names):
                pytest.fail("Nothing was checked: the solver could feed no check.", pytrace=False)
            return
        outcome = run(check).checks[check]
        if outcome.verdict == "skipped":
            pytest.skip(str(outcome.note))
        if not run(check).passed:
            pytest.fail(str(run(check)), pytrace=False)
        if outcome.verdict == "known disagreement":
            pytest.xfail(f"known disagreement: {outcome.note}")

    return pytest.mark.parametrize("check", [*names, last])(test)


def _finite(value: Any, name: str) -> float:
    number = real(value, name)
    if number - number != 0:
        raise ValueError(f"{name} must be finite, but it is {number}.")
    return number


def _names(names: str | Iterable[str] | None, option: str) -> str | None:
    try:
        return (names if isinstance(names, str) else ",".join(names or ())) or None
    except TypeError:
        raise ValueError(f"{option} must be a name or a list of names, but it is {names!r}.") from None


def _finding(finding: dict[str, Any]) -> Finding:
    case = finding["smallest_case" if "smallest_case" in finding else "case"]
    return Finding(case, *(finding[name] for name in Finding._fields[1:]))


def _outcome(check: dict[str, Any]) -> CheckOutcome:
    failure = check["failure"]
    known = " ".join(disagreement["description"] for disagreement in check.get("disagreements", []))
    return CheckOutcome(
        **{name: check[name] for name in CheckOutcome._fields[:-3]},
        note=check.get("reason", known or None),
        failure=failure and _finding(failure),
        differences=[_finding(other) for other in failure["differences"]] if failure else [],
    )
