"""The door for Python: qv.verify(solver=mine), and each check as a pytest case."""

import json
import os
import signal
import subprocess
import sys
import threading
import time

import pytest

import qnmverify as qv

SMALL = {"max_l": 2, "max_n": 1, "max_spin": 0.7}
ONE_CASE = {"only": "compare-modes", "case": 1}


class Ours:
    def mode(self, s, l, m, n, sign, spin):
        return qv.mode((l, m, n, sign), spin, s=s)

    excitation = mode

    def harmonic(self, s, l, m, n, sign, spin, theta):
        return 3j * self.mode(s, l, m, n, sign, spin).harmonic(theta)

    def radial(self, s, l, m, n, sign, spin, r):
        return self.mode(s, l, m, n, sign, spin).radial(r)

    def ratio(self, first, second, l, basis, spin):
        return qv.ratio(first, second, spin, child=l, basis=basis)


def frequency(l, m, n, spin):
    return qv.mode((l, m, n), spin).omega


def test_our_solver_passes_through_the_door():
    run = qv.verify(solver=Ours(), tolerance=1e-10, **SMALL)

    assert run.passed, str(run)
    assert not [check.name for check in run.skipped if check.kind == "comparison"]
    assert {check.kind for check in run.checks.values() if check.cases} == {"identity", "published", "comparison"}


def test_a_known_disagreement_is_shown_as_one():
    run = qv.verify(only="nakano-ioka")

    assert run.passed
    assert run.checks["nakano-ioka"].verdict == "known disagreement"


def test_a_function_of_the_question_speaks_the_protocol_on_the_callers_thread():
    threads = set()

    def mine(question):
        threads.add(threading.current_thread())
        if question["ask"] != "mode":
            return {}
        omega = qv.mode([question[key] for key in ("l", "m", "n", "sign")], question["spin"], s=question["s"]).omega
        return {"omega": [omega.real, omega.imag]}

    assert qv.verify(solver=mine, only="compare-modes", **SMALL)
    assert threads == {threading.current_thread()}


def test_a_failure_is_explained_and_replays():
    def conjugated(l, m, n, spin):
        return frequency(l, m, n, spin).conjugate()

    failure = qv.verify(solver=conjugated, only="compare-modes", **SMALL).failed[0].failure

    assert failure.case == "2,2,0 --spin 0"
    assert "conjugate" in failure.explanation
    assert eval(failure.replay).failed[0].failure == failure
    assert qv.verify(solver=conjugated, only="compare-modes", convention="conjugate", **SMALL)


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (lambda: 1 / 0, "ZeroDivisionError"),
        (lambda: sys.exit(3), "SystemExit"),
        (lambda: complex("nan"), "NaN for omega"),
        (lambda: "0.5", "must be None or a dict"),
        (lambda: {"omega": [1, 2, 3]}, "must be [re, im]"),
        (lambda: {"failed": "no root"}, "no root"),
        (lambda: time.sleep(600), "no answer within 0.5 s"),
    ],
)
def test_a_mishap_names_the_question(answer, cause):
    run = qv.verify(solver=lambda question: answer(), time_limit=0.5, **ONE_CASE)

    failure = run.failed[0].failure
    assert cause in failure.cause
    assert json.loads(failure.question)["l"] == 2
    assert not run.passed


def test_an_exception_shows_its_traceback():
    def mine(l, m, n, spin):
        return [][l]

    assert "return [][l]" in "\n".join(qv.verify(solver=mine, **ONE_CASE).failed[0].failure.error_output)


def test_nothing_checked_does_not_pass():
    run = qv.verify(solver=lambda question: None, **SMALL)

    assert not run.passed
    assert "nothing was checked" in run.summary


def test_ctrl_c_stops_the_run():
    def mine(question):
        os.kill(os.getpid(), signal.SIGINT)
        time.sleep(600)

    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            qv.verify(solver=mine, **SMALL)
    finally:
        signal.signal(signal.SIGINT, handler)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"solver": "python mine.py"}, "qnmverify verify --solver"),
        ({"solver": Ours}, "an instance"),
        ({"only": "nonsense"}, "no check named"),
        ({"solver": frequency, "max_spin": 1.5}, "largest spin"),
        ({"solver": frequency, "convention": "nonsense"}, "conjugate"),
        ({"solver": frequency, "tolerance": 0}, "positive"),
    ],
)
def test_bad_input_is_a_value_error(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        qv.verify(**arguments)


def test_each_check_is_a_pytest_case(tmp_path):
    (tmp_path / "test_mine.py").write_text(
        "import qnmverify as qv\n"
        "options = dict(max_l=2, max_n=0, only=['compare-modes', 'compare-ratios'])\n"
        "test_right = qv.pytest_checks(lambda l, m, n, spin: qv.mode((l, m, n), spin), **options)\n"
        "test_wrong = qv.pytest_checks(lambda l, m, n, spin: 0.5, **options)\n"
        "test_silent = qv.pytest_checks(lambda question: {}, **options)\n"
    )

    out = subprocess.run([sys.executable, "-m", "pytest", "-q"], cwd=tmp_path, capture_output=True, text=True).stdout

    assert "2 failed, 3 passed, 4 skipped" in out
    assert "FAILED test_mine.py::test_wrong[compare-modes]" in out
    assert "FAILED test_mine.py::test_silent[something-was-checked]" in out
