"""Compares the stated error of seeded interpolants with their distance from the solver.

Usage: python bench/python/interpolant_study.py [MODES] [RATIOS] [SEED]
"""

import sys
import warnings

import numpy as np

import qnmverify as qv


def probes(f: qv.Interpolant, random: np.random.Generator, per_piece: int) -> np.ndarray:
    """Spins in every piece, which crowd where the function is hard, and just inside both ends of each."""
    shares = np.hstack([random.random((len(f.breaks) - 1, per_piece)), [[1e-4, 1 - 1e-4]] * (len(f.breaks) - 1)])
    return (f.breaks[:-1, None] + np.diff(f.breaks)[:, None] * shares).ravel()


def draw_mode(random: np.random.Generator, max_l: int, max_n: int) -> tuple[int, int, int, int]:
    l = int(random.integers(2, max_l + 1))
    return l, int(random.integers(-l, l + 1)), int(random.integers(0, max_n + 1)), int(random.choice([1, 1, -1]))


def mode_case(random: np.random.Generator) -> tuple[qv.Interpolant, np.ndarray, np.ndarray]:
    mode, s = draw_mode(random, 6, 7), int(random.choice([-2, -2, -1, 0]))
    spins = (-0.99, 0.99) if random.random() < 0.7 else (0, 0.9999)
    quantity = random.choice(["omega", "A", "excitation", "mixing"])
    options = {"mixing": mode[0] + 1} if quantity == "mixing" else {"quantity": quantity}
    f = qv.mode_interpolant(mode, spins, s, **options)
    at = probes(f, random, 6)
    solved = qv.mode(mode, at, s)
    return f, at, solved.mixing(mode[0] + 1) if quantity == "mixing" else getattr(solved, quantity)


def ratio_case(random: np.random.Generator) -> tuple[qv.Interpolant, np.ndarray, np.ndarray]:
    first, second = draw_mode(random, 4, 2), draw_mode(random, 4, 2)
    child = max(2, abs(first[1] + second[1])) + int(random.integers(0, 3))
    options = {"child": child, "basis": random.choice(["spheroidal", "spheroidal", "spherical"])}
    f = qv.ratio_interpolant(first, second, **options)
    at = probes(f, random, 3)
    return f, at, qv.ratio(first, second, at, tolerance=1e-12, **options).total


def main(modes: int = 300, ratios: int = 60, seed: int = 1) -> int:
    warnings.simplefilter("ignore", qv.ToleranceWarning)
    random, understated = np.random.default_rng(seed), 0
    print("| Interpolants | Built | Refused | Missed 1e-10 | With a jump | Largest true over stated error |")
    print("|---|---|---|---|---|---|")
    for name, case, count in (("Modes", mode_case, modes), ("Ratios", ratio_case, ratios)):
        shares, missed, jumping = [], 0, 0
        for _ in range(count):
            try:
                f, at, exact = case(random)
            except ValueError as refusal:
                print(f"refused: {refusal}", file=sys.stderr)
                continue
            shares.append(np.max(abs(f(at) - exact)) / f.error)
            missed, jumping = missed + (not f.converged), jumping + (len(f.jumps) > 0)
            if not (f.converged and shares[-1] <= 1):
                print(f"{f}: true over stated error {shares[-1]:.2g}", file=sys.stderr)
        understated += sum(not share <= 1 for share in shares)
        print(
            f"| {name} | {len(shares)} | {count - len(shares)} | {missed} | {jumping} | {max(shares, default=0):.2f} |"
        )
    return 1 if understated else 0


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
