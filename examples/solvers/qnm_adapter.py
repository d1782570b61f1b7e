"""Leo Stein's qnm, at its default settings:  qnmverify verify --solver "python qnm_adapter.py" """

import json
import sys

import numpy as np
import qnm


def pair(z: complex) -> list[float]:
    return [z.real, z.imag]


def answer(q: dict) -> dict:
    if q["ask"] not in ("mode", "harmonic") or q["s"] > 0 or (q["ask"] == "harmonic" and q["spin"] < 0):
        return {}

    # qnm has Re omega > 0 and a >= 0. The other modes are their images under the two reflections.
    m = q["m"] * q["sign"] * (-1 if q["spin"] < 0 else 1)
    sequence = qnm.modes_cache(s=q["s"], l=q["l"], m=m, n=q["n"])
    omega, constant, coefficients = sequence(a=abs(q["spin"]))
    if q["sign"] < 0:
        parity = (-1.0) ** qnm.angular.ells(q["s"], m, sequence.l_max)
        omega, constant, coefficients = -np.conj(omega), np.conj(constant), parity * np.conj(coefficients)
    if q["ask"] == "mode":
        return {"omega": pair(omega), "A": pair(constant)}
    return {"coefficients": [pair(b) for b in coefficients]}


for line in sys.stdin:
    try:
        reply = answer(json.loads(line))
    except Exception as error:
        reply = {"failed": repr(error)}
    print(json.dumps(reply), flush=True)
