"""Python and the installed command give the same numbers, to the last bit."""

import csv
import io
import os
import shutil
import subprocess
import sysconfig

import numpy as np
import pytest

import qnmverify as qv

COMMAND = shutil.which("qnmverify", path=sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"])
SPINS = [-0.5, 0, 0.7, 0.99]


def run(arguments):
    return subprocess.run([COMMAND, *arguments.split()], capture_output=True, text=True, check=False)


def table(arguments):
    done = run(f"{arguments} --format csv")
    assert done.returncode == 0, done.stderr
    rows = list(csv.DictReader(io.StringIO(done.stdout)))
    return lambda name: [
        float(row[name]) if name in row else complex(float(row[f"{name}_re"]), float(row[f"{name}_im"])) for row in rows
    ]


@pytest.mark.parametrize(("label", "s"), [("220", -2), ("3,-1,2,-1", -2), ("1,1,12", -1)])
def test_modes(label, s):
    column = table(
        f"mode {label} --spin -0.5,0,0.7,0.99 --spin-weight {s} --excitation --mixing 4 --mass 62 --redshift 0.1"
    )
    m = qv.mode(label, SPINS, s)
    for name in "omega", "A", "error", "excitation", "excitation_error":
        assert column(name) == getattr(m, name).tolist()
    assert column("mixing_4") == m.mixing(4).tolist()
    assert column("frequency_hz") == m.frequency_hz(62, 0.1).tolist()
    assert column("damping_time_s") == m.damping_time_s(62, 0.1).tolist()


@pytest.mark.parametrize("basis", ["spheroidal", "spherical"])
def test_ratios(basis):
    column = table(f"ratio 220 321 --spin -0.5,0,0.7,0.99 --child 5 --basis {basis} --kappa 0.6+0.8i -1")
    r = qv.ratio("220", "321", SPINS, child=5, basis=basis, kappa=(0.6 + 0.8j, -1))
    for name in "omega", "direct", "mirror1", "mirror2", "total", "error":
        assert column(name) == getattr(r, name).tolist()


@pytest.mark.parametrize(
    ("arguments", "build"),
    [
        ("220", lambda: qv.mode_interpolant("220")),
        ("320 --mixing 2", lambda: qv.mode_interpolant("320", mixing=2)),
        ("220 220 --spin 0:0.9 --child 5", lambda: qv.ratio_interpolant("220", "220", (0, 0.9), child=5)),
    ],
)
def test_interpolants(arguments, build):
    column, f = table(f"interpolant {arguments}"), build()
    assert column("high") == f.breaks[1:].tolist()
    np.testing.assert_array_equal([column(f"c{k}") for k in range(16)], f.coefficients.T)


@pytest.mark.parametrize(
    ("arguments", "call"),
    [
        ("mode 230 --spin 0.7", lambda: qv.mode("230", 0.7)),
        ("mode 22 --spin 0.7", lambda: qv.mode("22", 0.7)),
        ("mode 220 --spin 1.5", lambda: qv.mode("220", 1.5)),
        ("ratio 220 220 --spin 0.7 --child 3", lambda: qv.ratio("220", "220", 0.7, child=3)),
        ("ratio 220 2,-2,0,-1 --spin 0.7", lambda: qv.ratio("220", "2,-2,0,-1", 0.7)),
        ("ratio 220 2,0,0,-1 --spin 0", lambda: qv.ratio("220", "2,0,0,-1", 0)),
        ("interpolant 220 --spin 0.5:0.1", lambda: qv.mode_interpolant("220", (0.5, 0.1))),
    ],
)
def test_messages(arguments, call):
    with pytest.raises(ValueError, match=r"\w") as refusal:
        call()
    done = run(arguments)
    assert done.returncode == 2
    assert str(refusal.value) in done.stderr


def test_versions():
    assert qv.__version__ in run("--version").stdout
