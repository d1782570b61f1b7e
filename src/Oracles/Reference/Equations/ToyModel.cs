using QnmVerify.Solver;

namespace QnmVerify.Oracles.Reference;

/// <summary>The paper's Sec. VI A, <c>subsec:num_toy_model</c>: a source for which u = 1 + x, so that E = 2.</summary>
internal static class ToyModel
{
    public const double ExactAmplitude = 2;

    /// <summary>The relative error that the paper reports not to exceed at first order, for a = 0.</summary>
    public const double FirstOrderLimit = 3e-4;

    /// <summary>The same for spins up to 0.99.</summary>
    public const double HighSpinLimit = 2.5e-3;

    /// <summary>F = Q / (X Δ²) as a function of r.</summary>
    public static Func<Complex, Complex> Source(Spin spin, int m, Complex omega, Complex lambda)
    {
        (Complex i, double a) = (Complex.ImaginaryOne, spin.Value);
        double b = Math.Sqrt(1 - (a * a));
        Complex sigma = ((omega * (1 + b)) - (a * m / 2)) / b;

        // App. A, app:Leaver for s = −2, with c₄ corrected.
        Complex c0 = 3 - (2 * i * sigma);
        Complex c1 = -4 + (4 * i * sigma) + (4 * i * (1 + b) * omega);
        Complex c2 = 1 - (4 * i * omega) - (2 * i * sigma);
        Complex mixed = ((8 * omega) + (2 * i)) * sigma;
        Complex c3 = (8 * omega * omega * (1 + b)) - lambda - (4 * a * m * omega) + 1
            + (2 * (1 + b) * i * omega) + mixed;
        Complex c4 = -1 + (4 * i * omega) - mixed;

        // f₀ = α₀ + β₀, f₁ = β₁ + γ₁ and f₂ = γ₂.
        (Complex f0, Complex f1, Complex f2) = (c0 + c3, c1 + c3 + c4, c2 + c4);
        return r =>
        {
            Complex x = (r - 1 - b) / (r - 1 + b);
            return (f0 + (x * (f1 + (x * f2)))) / (r - 1 + b);
        };
    }
}
