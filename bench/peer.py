"""Times the Python package qnm. With s, l, m, n: the seconds for a point of its sweep. With none: one mode."""

import sys
import time

import qnm


def sweep(s: int, l: int, m: int, n: int) -> float:
    sequence = qnm.spinsequence.KerrSpinSeq(s=s, l=l, m=m, n=n, a_max=0.99)
    start = time.perf_counter()
    sequence.do_find_sequence()
    return (time.perf_counter() - start) / len(sequence.a)


if len(sys.argv) > 1:
    print(min(sweep(*map(int, sys.argv[1:])) for _ in range(5)))
else:
    # The least that gives one mode in a new process: a single root search, from a good guess.
    finder = qnm.nearby.NearbyRootFinder(a=0.7, s=-2, m=2, A_closest_to=2.9 + 0.2j, l_max=20, omega_guess=0.53 - 0.08j)
    print(finder.do_solve())
