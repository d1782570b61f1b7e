"""Times the installed package beside its peers in one run, and prints each target as a row of Markdown.

Every time is the least of several, on one thread.
"""

import argparse
import json
import os
import pathlib
import shutil
import subprocess
import sys
import timeit
from collections.abc import Callable

import numpy as np
from scipy.interpolate import CubicSpline

import qnmverify as qv

ONE_THREAD = {**os.environ, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


def least(call: Callable[[], object], calls: int = 1, repeat: int = 5) -> float:
    return min(timeit.repeat(call, number=calls, repeat=repeat)) / calls


def output(*command: str | pathlib.Path) -> str:
    return subprocess.check_output(command, env=ONE_THREAD, text=True)


def first_time(call: str) -> float:
    """The time of a call that is the first in its process, so that it loads the library and follows the mode."""
    program = f"import qnmverify as qv, timeit; print(timeit.timeit(lambda: {call}, number=1))"
    return min(float(output(sys.executable, "-c", program)) for _ in range(5))


def ratio_by_command(command: str) -> float:
    """The time of one more ratio in a sweep, which leaves out the start."""

    def sweep(step: float) -> float:
        arguments = ["ratio", "220", "220", "--spin", f"0:0.9:{step}", "--threads", "1", "--format", "csv"]
        return least(lambda: output(command, *arguments), repeat=3)

    return (sweep(0.9 / 8000) - sweep(0.9 / 4000)) / 4000


def seconds(value: float) -> str:
    unit, scale = next(pair for pair in (("ns", 1e-9), ("µs", 1e-6), ("ms", 1e-3), ("s", 1)) if value < 999 * pair[1])
    return f"{value / scale:.3g} {unit}"


def row(work: str, ours: float, peer: str, theirs: float, target: float) -> bool:
    met = theirs / ours >= target
    cells = [work, seconds(ours), f"{seconds(theirs)}, {peer}", f"{theirs / ours:.3g}×", f"{target:.3g}×"]
    print("|", " | ".join(cells), "|", "met" if met else "MISSED", "|", flush=True)
    return met


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", default=sys.executable, help="a Python that has qnm and pykerr")
    parser.add_argument("--command", default=shutil.which("qnmverify"), help="the qnmverify command to compare with")
    options = parser.parse_args()
    peers = json.loads(output(options.peers, pathlib.Path(__file__).with_name("peers.py")))
    qnm = peers["qnm"]

    spins = np.random.default_rng(1).uniform(-0.99, 0.99, 1_000_000)
    f = qv.mode_interpolant("220")
    knots = np.linspace(-0.99, 0.99, 1000)
    spline = CubicSpline(knots, f(knots))
    print("| Work | Ours | Baseline | Ratio | Target | Verdict |\n|---|---|---|---|---|---|")

    many, ours = "An interpolant on a million random spins, each", least(lambda: f(spins)) / len(spins)
    met = [
        row(many, ours, "CubicSpline with 1,000 knots", least(lambda: spline(spins)) / len(spins), 1),
        row(many, ours, "pykerr", peers["pykerr array"], 200),
        row("An interpolant at one spin", least(lambda: f(0.7), 50_000), "pykerr", peers["pykerr one"], 3),
    ]
    ours = first_time("qv.mode_interpolant('220', threads=1)")
    met.append(row("Building one for ω₂₂₀, first in its process", ours, "20 of qnm's frequencies", 20 * qnm, 1))
    ours = first_time("qv.ratio_interpolant('220', '220', threads=1)")
    met.append(row("The same for 220×220→44", ours, "100 of qnm's frequencies", 100 * qnm, 1))
    ours = least(lambda: qv.mode("220", abs(spins[:20_000]), threads=1)) / 20_000
    met.append(row("`mode` on an array, each", ours, "qnm", qnm, 100))

    ours = least(lambda: output(sys.executable, "-c", "import qnmverify as qv; qv.mode('220', 0.7)"))
    theirs = least(lambda: output(options.peers, "-c", "import qnm; qnm.modes_cache(-2, 2, 2, 0)(0.7)"), repeat=3)
    met.append(row("A new process: import, and one frequency", ours, "qnm", theirs, 4))

    sweep, theirs = np.linspace(0, 0.9, 4001), ratio_by_command(options.command)
    ours = least(lambda: qv.ratio("220", "220", sweep, threads=1), repeat=3) / len(sweep)
    met.append(row("`ratio` on an array, each", ours, "the command", theirs, 1 / 1.1))
    ours = least(lambda: [qv.ratio("220", "220", a) for a in sweep.tolist()], repeat=3) / len(sweep)
    met.append(row("`ratio` at one spin", ours, "the command", theirs, 1 / 1.1))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
