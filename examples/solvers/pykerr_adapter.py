"""Collin Capano's pykerr:  qnmverify verify --solver "python pykerr_adapter.py" --max-l 7 --max-n 7"""

import json
import math
import sys

import pykerr


def pair(z: complex) -> list[float]:
    return [complex(z).real, complex(z).imag]


def answer(q: dict) -> dict:
    if q["ask"] not in ("mode", "harmonic") or q["s"] != -2:
        return {}

    # In pykerr Re omega has the sign of m, or of the spin if m = 0. Turning the hole upside down reverses both,
    # which reaches the other half of the modes.
    m, spin = q["m"], q["spin"]
    if m == 0 and spin == 0 and q["sign"] < 0:
        return {}
    upside_down = (m or spin) * q["sign"] < 0
    if upside_down:
        m, spin = -m, -spin

    label = (spin, q["l"], m, q["n"])
    if q["ask"] == "mode":
        return {"omega": pair(pykerr.qnm.qnmomega(*label)), "A": pair(pykerr.harmonics.kerr_alm(*label))}
    angles = [math.pi - theta if upside_down else theta for theta in q["theta"]]
    return {"values": [pair(pykerr.spheroidal(theta, *label)) for theta in angles]}


for line in sys.stdin:
    try:
        reply = answer(json.loads(line))
    except Exception as error:
        reply = {"failed": repr(error)}
    print(json.dumps(reply), flush=True)
