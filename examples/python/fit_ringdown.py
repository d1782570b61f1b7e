"""Makes a ringdown with noise, and finds its quadratic modes again. It writes ringdown.csv and ringdown.png."""

import matplotlib.pyplot as plt
import numpy as np

import qnmverify as qv

# Amplitudes like those of an equal-mass merger, at its peak. The data are in units of the binary's mass.
SPIN, MASS, NOISE = 0.685, 0.951, 2e-6
AMPLITUDES = {"220": -0.72 - 0.75j, "221": -1.1 + 4.3j, "320": 0.04j, "440": -0.03 - 0.03j, "441": -0.1 + 0.4j}
HARMONICS = [(2, 2), (3, 2), (4, 4), (5, 4)]

random = np.random.default_rng(0)
t = np.cumsum(random.uniform(0.1, 0.3, 500))
made = qv.Ringdown(SPIN, AMPLITUDES)
h = {
    (l, m): MASS * made.h(l, m, t / MASS) + NOISE * (random.normal(size=t.size) + 1j * random.normal(size=t.size))
    for l, m in HARMONICS
}

# The same waveform for the command line.
names = ["t", *(f"h_{l}_{m}_{part}" for l, m in h for part in ("re", "im"))]
columns = [t, *(part for values in h.values() for part in (values.real, values.imag))]
np.savetxt("ringdown.csv", np.transpose(columns), delimiter=",", header=",".join(names), comments="")

fit = qv.fit(t, h, SPIN, modes=list(AMPLITUDES), mass=MASS, start=20, end=90)
print(fit)
assert fit.residual(4) < fit.linear_residual(4) / 10
assert abs(fit.scale(4) - 1) < 4 * fit.scale_uncertainty(4)

scan = qv.fit_scan(t, h, SPIN, modes=list(AMPLITUDES), mass=MASS, starts=np.arange(5, 55), end=90)
figure, (left, right) = plt.subplots(1, 2, figsize=(9, 3.5), layout="constrained")
late = t / MASS > fit.start
times, data = t[late] / MASS, h[4, 4][late] / MASS
left.semilogy(times, abs(data), label="data")
left.semilogy(times, abs(data - fit.linear_model.h(4, 4, times)), label="data - linear fit")
left.semilogy(times, abs(data - fit.model.h(4, 4, times)), label="data - model")
left.set(xlabel="t / M", ylabel="|h_44|")
left.legend()
right.errorbar(scan.starts, abs(scan.scale(4)), [one.scale_uncertainty(4) for one in scan])
right.set(xlabel="start of the fit, t / M", ylabel="scale of the children")
figure.savefig("ringdown.png")
