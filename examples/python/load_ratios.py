"""Calls qnmverify and loads its CSV. Needs the tool on the PATH, and only Python's standard library."""

import cmath
import csv
import subprocess

command = ["qnmverify", "ratio", "220", "220", "--spin", "0:0.9:0.1", "--format", "csv"]
output = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout

for row in csv.DictReader(output.splitlines()):
    magnitude, phase = cmath.polar(complex(float(row["total_re"]), float(row["total_im"])))
    print(f"a = {float(row['spin']):.1f}: {magnitude:.6f} at phase {phase:+.5f}, error {float(row['error']):.0e}")
