"""Measures `qnmverify check` on ten times the rows, in every format, and on input that it must refuse quickly.

Usage: python bench/table_scaling.py [--tool COMMAND] [--rows N]. It needs pandas, h5py and openpyxl.
"""

import argparse
import gzip
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

MOST_TIME_RATIO = 11.0
MOST_MEMORY_RATIO = 1.25
MOST_SECONDS_TO_REFUSE = 2.0


def writers() -> dict[str, Callable[[Any, Path], object]]:
    import numpy as np

    def lines(frame: Any, separator: str) -> list[str]:
        return str(frame.to_csv(index=False)).replace(",", separator).splitlines()

    def markdown(frame: Any, path: Path) -> None:
        head, *rows = lines(frame, " | ")
        path.write_text("".join(f"| {line} |\n" for line in [head, "|".join("-" * frame.shape[1]), *rows]))

    def latex(frame: Any, path: Path) -> None:
        path.write_text("\\begin{tabular}{c}\n" + " \\\\\n".join(lines(frame, " & ")) + "\n\\end{tabular}\n")

    def mathematica(frame: Any, path: Path) -> None:
        head = ", ".join(f'"{name}"' for name in frame)
        path.write_text("{{" + "},\n{".join([head, *lines(frame, ", ")[1:]]) + "}}\n")

    def hdf5(frame: Any, path: Path) -> None:
        import h5py  # type: ignore[import-untyped]

        with h5py.File(path, "w") as file:
            for name in frame:
                file[name] = frame[name]

    return {
        "table.csv": lambda frame, path: frame.to_csv(path),
        "table.csv.gz": lambda frame, path: frame.to_csv(path),
        "records.json": lambda frame, path: frame.to_json(path, orient="records"),
        "columns.json": lambda frame, path: frame.to_json(path),
        "split.json": lambda frame, path: frame.to_json(path, orient="split"),
        "table.md": markdown,
        "table.tex": latex,
        "table.m": mathematica,
        "table.h5": hdf5,
        "table.npy": lambda frame, path: np.save(path, frame.to_records()),
        "table.npz": lambda frame, path: np.savez_compressed(path, **{name: frame[name] for name in frame}),
        "table.xlsx": lambda frame, path: frame.to_excel(path),
    }


def write_tables(tool: str, rows: int, folder: Path) -> None:
    import h5py
    import pandas as pd

    sweep = folder / "sweep.csv"
    subprocess.run([tool, "mode", "220", "--spin", "0:0.999:0.001", "--output", sweep], check=True)
    frame = pd.read_csv(sweep)[["spin", "l", "m", "n", "omega_re", "omega_im"]]
    for size in (rows, 10 * rows):
        (folder / str(size)).mkdir()
        for name, write in writers().items():
            write(frame.sample(size, replace=True, random_state=1, ignore_index=True), folder / str(size) / name)

    refused = folder / "refused"
    refused.mkdir()
    (refused / "a cell of 60,000 blanks").write_text("a,mode,omega\n0,220,1" + " " * 60_000 + "x\n")
    (refused / "gzip of 3 GB").write_bytes(gzip.compress(b"0" * 2**24) * 192)
    with h5py.File(refused / "HDF5 that declares 2e9 rows", "w") as file:
        for column in frame:
            file.create_dataset(column, (2_000_000_000,), "f8", chunks=(1024,))


def measure(tool: str, path: Path, expected: int) -> tuple[float, float]:
    """The CPU seconds and the peak megabytes of one run."""
    command = [tool, "check", str(path), "--threads", "1", "--format", "csv"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if os.waitstatus_to_exitcode(status) != expected:
        sys.exit(f"{path.name} gave the exit code {os.waitstatus_to_exitcode(status)}, not {expected}.")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def row(work: str, ours: float, baseline: float, unit: str, most: float) -> None:
    verdict = "met" if ours <= most * baseline else "missed"
    print(f"| {work} | {ours:.3g} {unit} | {baseline:.3g} {unit} | {ours / baseline:.2f} | ≤ {most:g} | {verdict} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tool", default="qnmverify")
    parser.add_argument("--rows", type=int, default=10_000)
    parser.add_argument("--write", type=Path, help=argparse.SUPPRESS)
    asked = parser.parse_args()
    if asked.write:
        write_tables(asked.tool, asked.rows, asked.write)
        return

    with tempfile.TemporaryDirectory() as name:
        # A child starts with its parent's peak memory, so pandas stays out of this process.
        subprocess.run([sys.executable, *sys.argv, "--write", name], check=True)
        print("| work | ours | baseline | ratio | target | verdict |\n|---|---|---|---|---|---|")
        for small in sorted(Path(name, str(asked.rows)).iterdir()):
            few = measure(asked.tool, small, 0)
            many = measure(asked.tool, Path(name, str(10 * asked.rows), small.name), 0)
            work = f"`check {small.name}`, {10 * asked.rows} rows over {asked.rows}"
            row(f"{work}: CPU time", many[0], few[0], "s", MOST_TIME_RATIO)
            row(f"{work}: memory", many[1], few[1], "MB", MOST_MEMORY_RATIO)
        for path in sorted(Path(name, "refused").iterdir()):
            row(f"`check` refuses {path.name}", measure(asked.tool, path, 2)[0], MOST_SECONDS_TO_REFUSE, "s", 1)


if __name__ == "__main__":
    main()
