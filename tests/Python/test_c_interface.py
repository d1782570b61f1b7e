import ctypes
import pathlib
import re
import shutil
import subprocess
import sys

import pytest

import qnmverify as qv
from qnmverify._library import library

ROOT = pathlib.Path(__file__).parents[2]
NATIVE = ROOT / "src/Native"


def read(pattern):
    return "\n".join(path.read_text(encoding="utf-8") for path in NATIVE.rglob(pattern))


def count(parameters):
    """A callback's own parameters are not counted."""
    outer = re.sub(r"<[^<>]*>|\([^()]*\)", "", parameters).strip()
    return 0 if outer in ("", "void") else outer.count(",") + 1


DECLARED = {name: count(rest) for name, rest in re.findall(r"\nQNM_API [^;(]*?(qnm_\w+)\(([^;]*)\);", read("*.h"))}


def test_the_headers_declare_what_the_library_exports():
    exports = re.findall(r'EntryPoint = "(\w+)"\)\][^(]*\(([^)]*)\)', read("*.cs"))
    assert {name: count(rest) for name, rest in exports} == DECLARED
    assert all(library()[name] for name in DECLARED)


@pytest.mark.parametrize("name", sorted(set(DECLARED) - {"qnm_interpolant_at"}))
def test_null_arguments_do_not_end_the_process(name):
    # Zeros are null pointers, empty handles and zero counts alike.
    status = library()[name](*[ctypes.c_void_p()] * DECLARED[name])
    returns_status = re.search(rf"qnm_status {name}\(", read("*.h"))
    assert not returns_status or status in (0, 1)


@pytest.mark.skipif(sys.platform == "win32" or not shutil.which("cc"), reason="It needs a Unix C compiler.")
def test_the_c_example_gives_pythons_numbers(tmp_path):
    folder, program = pathlib.Path(qv.library_path()).parent, tmp_path / "ratio"
    flags = ["-std=c99", "-Wall", "-Wextra", "-Werror", f"-I{qv.include_path()}", f"-L{folder}", f"-Wl,-rpath,{folder}"]
    subprocess.run(["cc", ROOT / "examples/c/ratio.c", *flags, "-lqnmverify", "-o", program], check=True)
    rows = [line.split() for line in subprocess.check_output([program, "0.7"], text=True).splitlines()]
    omega, total, interpolated = (complex(float(row[1]), float(row[2])) for row in rows)
    assert (omega, total) == (qv.mode("220", 0.7).omega, qv.ratio("220", "220", 0.7, basis="spherical").total)
    assert interpolated == pytest.approx(total, abs=1e-10)
    assert "but it is 2" in subprocess.run([program, "2"], capture_output=True, text=True, check=False).stderr
