"""Times the ringdown's fit, its scan and a sampler's template, and prints each target as a row of Markdown.

Every time is the least of several, on one thread. Without --waveform it makes one of the same size as the manual's.
"""

import argparse
import pathlib
import shutil
import sys
import tempfile

import numpy as np
from targets import least, output, row

import qnmverify as qv

SPIN, MASS = 0.685153400758, 0.951341646915
MODES = ["220", "221", "222", "320", "321", "420", "440", "441", "442", "540", "541", "640"]
HARMONICS = [(2, 2), (3, 2), (4, 2), (4, 4), (5, 4), (6, 4)]

# The clock starts after qnm's import and its compilation, and each mode is followed only as far as the remnant.
FOLLOW = f"""
import time, qnm
qnm.spinsequence.KerrSpinSeq(s=-2, l=3, m=3, n=0, a_max=0.02).do_find_sequence()
start = time.perf_counter()
for l, m, n in {MODES}:
    qnm.spinsequence.KerrSpinSeq(s=-2, l=int(l), m=int(m), n=int(n), a_max={SPIN}).do_find_sequence()
print(time.perf_counter() - start)
"""


def make_waveform(path: pathlib.Path) -> None:
    t = np.linspace(-10, 100, 551)
    model = qv.Ringdown(SPIN, {mode: 0.3 ** (int(mode[0]) - 2) * (-3) ** int(mode[2]) for mode in MODES})
    noise = 1e-6 * np.random.default_rng(1).normal(size=(len(HARMONICS), t.size, 2))
    h = MASS * np.array([model.h(l, m, t / MASS) for l, m in HARMONICS])
    columns = np.hstack([t[:, None], *(np.stack([h.real, h.imag], axis=-1) + noise)])
    names = ["t", *(f"h_{l}_{m}_{part}" for l, m in HARMONICS for part in ("re", "im"))]
    np.savetxt(path, columns, fmt="%.10e", delimiter=",", header=",".join(names), comments="")


def fits(waveform: pathlib.Path, command: str, peers: str) -> list[bool]:
    follow = min(float(output(peers, "-c", FOLLOW).split()[-1]) for _ in range(2))
    line = [command, "fit", str(waveform), "--modes", *MODES]
    line += f"--spin {SPIN} --mass {MASS} --start 20 --end 90 --threads 1".split()
    one, scan = least(lambda: output(*line), repeat=3), least(lambda: output(*line, "--scan", "0:49:1"), repeat=3)

    given = {"spin": SPIN, "modes": MODES, "mass": MASS, "end": 90, "threads": 1}
    program = f"import qnmverify as qv; qv.fit({str(waveform)!r}, start=20, **{given})"
    t, h = qv.read_waveform(waveform)
    warm = least(lambda: qv.fit(t, h, SPIN, MODES, MASS, 20, 90, threads=1), repeat=3)
    warm_scan = least(lambda: qv.fit_scan(t, h, SPIN, MODES, MASS, starts=range(50), end=90, threads=1), repeat=3)
    by_qnm = "qnm following the modes"
    return [
        row("A fit of twelve modes in a new process, by the command", one, by_qnm, follow, 1),
        row("The same by Python", least(lambda: output(sys.executable, "-c", program), repeat=3), by_qnm, follow, 1),
        row("A scan of 50 start times in a new process, by the command", scan, "three fits", 3 * one, 1),
        row("The same in a running Python", warm_scan, "three fits", 3 * warm, 1),
    ]


def template(modes: list[str], harmonics: list[tuple[int, int]], count: int) -> list[bool]:
    """Against one exponential for each frequency of the harmonics, in numpy, with nothing summed."""
    model = qv.RingdownTemplate(modes, harmonics, spins=(0.6, 0.8))
    ringing, ms = qv.Ringdown(SPIN, dict.fromkeys(modes, 1.0)), {m for _, m in harmonics}
    omega = {child.omega for child in ringing.children if child.m in ms} | {qv.mode(k, SPIN).omega for k in modes}
    t, amplitudes = np.linspace(0, 80, count), np.full(len(modes), 0.3 + 0.1j)
    rates = -1j * np.array(list(omega))[:, None]
    ours = least(lambda: model.h(0.7, amplitudes, t), 200, repeat=15)
    theirs = least(lambda: np.exp(rates * t), 200, repeat=15)
    work = f"A template of {len(modes)} modes in {len(harmonics)} harmonics, at {count} times"
    return [row(work, ours, f"twice its {len(omega)} exponentials in numpy", 2 * theirs, 1)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", default=sys.executable, help="a Python that has qnm")
    parser.add_argument("--command", default=shutil.which("qnmverify"), help="the qnmverify command")
    parser.add_argument("--waveform", type=pathlib.Path, help="a table of the manual's simulation")
    options = parser.parse_args()
    print("| Work | Ours | Baseline | Ratio | Target | Verdict |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        waveform = options.waveform or pathlib.Path(folder, "waveform.csv")
        if options.waveform is None:
            make_waveform(waveform)
        met = fits(waveform, options.command, options.peers)
    met += template(["220", "440"], [(2, 2), (4, 4)], 200)
    met += template(MODES, HARMONICS, 350)
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
