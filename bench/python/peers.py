"""Times qnm and pykerr for targets.py, and prints the seconds as JSON. They may need a Python of their own."""

import json
import timeit

import numpy as np
import pykerr
import qnm

spins = np.random.default_rng(1).uniform(0, 0.99, 20_000)
sequence = qnm.modes_cache(s=-2, l=2, m=2, n=0)


def each(call, count, calls=1):
    call()
    return min(timeit.repeat(call, number=calls, repeat=5)) / (count * calls)


print(
    json.dumps(
        {
            "qnm": each(lambda: [sequence(float(a)) for a in spins[:200]], 200),
            "pykerr one": each(lambda: pykerr.qnm.qnmomega(0.7, 2, 2, 0), 1, 5000),
            "pykerr array": each(lambda: pykerr.qnm.qnmomega(spins, 2, 2, 0), len(spins)),
        }
    )
)
