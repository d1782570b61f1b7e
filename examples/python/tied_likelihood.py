"""Samples a ringdown's likelihood with emcee, with the quadratic mode 220×220 tied to its parent.

The data are h₂₂ and h₄₄ with white noise. In h₄₄ the child rings beside the linear mode 440. It adds no parameter:
its frequency is 2ω₂₂₀, and its amplitude is the ratio at the sampled spin times the square of the parent's.
"""

import emcee
import numpy as np

import qnmverify as qv

SPINS = (0.0, 0.95)
omega_220 = qv.mode_interpolant("220", SPINS)
omega_440 = qv.mode_interpolant("440", SPINS)
# The amplitudes here are those seen in spherical harmonics, so the ratio is too.
ratio = qv.ratio_interpolant("220", "220", SPINS, child=4, basis="spherical")

NAMES = ["mass", "spin", "Re A220", "Im A220", "Re A440", "Im A440"]
TRUTH = np.array([0.95, 0.69, 0.4, -0.2, 0.01, 0.02])
NOISE = 2e-3
t = np.linspace(0, 60, 120)


def waveform(parameters: np.ndarray, tied: bool = True) -> np.ndarray:
    """h₂₂ and h₄₄ for each row of parameters. Amplitudes are in units of the remnant's mass."""
    mass, spin, *amplitudes = parameters.T[..., np.newaxis]
    h22 = (amplitudes[0] + 1j * amplitudes[1]) * np.exp(-1j * omega_220(spin) * t / mass)
    h44 = (amplitudes[2] + 1j * amplitudes[3]) * np.exp(-1j * omega_440(spin) * t / mass)
    if tied:
        h44 += ratio(spin) * h22**2
    return mass * np.concatenate([h22, h44], axis=-1)


def log_probability(walkers: np.ndarray, data: np.ndarray, tied: bool) -> np.ndarray:
    allowed = (walkers[:, 0] > 0.5) & (walkers[:, 1] >= SPINS[0]) & (walkers[:, 1] <= SPINS[1])
    result = np.full(len(walkers), -np.inf)
    result[allowed] = -np.sum(abs(data - waveform(walkers[allowed], tied)) ** 2, axis=-1) / (2 * NOISE**2)
    return result


def sample(data: np.ndarray, tied: bool, random: np.random.Generator) -> tuple[np.ndarray, float]:
    """The posterior's samples, and the largest log likelihood among them."""
    start = TRUTH + 0.01 * random.standard_normal((24, len(TRUTH)))
    sampler = emcee.EnsembleSampler(*start.shape, log_probability, args=(data, tied), vectorize=True)
    sampler.run_mcmc(emcee.State(start, random_state=np.random.RandomState(2).get_state()), 1000)
    return sampler.get_chain(discard=400, flat=True), sampler.get_log_prob().max()


def main() -> None:
    random = np.random.default_rng(1)
    data = waveform(TRUTH) + NOISE * (random.standard_normal((2 * len(t), 2)) @ [1, 1j])
    samples, best = sample(data, True, random)
    _, best_linear = sample(data, False, random)
    for name, truth, values in zip(NAMES, TRUTH, samples.T, strict=True):
        print(f"{name:8} {values.mean():8.4f} +- {values.std():.4f}   (true {truth})")
    print(f"The child raises the log likelihood by {best - best_linear:.0f}, with no new parameter.")
    if np.any(abs(samples.mean(axis=0) - TRUTH) > 4 * samples.std(axis=0)) or best < best_linear + 10:
        raise SystemExit("The sampler did not recover what was put in.")


if __name__ == "__main__":
    main()
