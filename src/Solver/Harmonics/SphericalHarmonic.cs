using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver;

/// <summary>Spin-weighted spherical harmonics, sY_lm = (−1)^s √((2l+1)/4π) d^l_{m,−s}(θ) e^{imφ}.</summary>
public static class SphericalHarmonic
{
    private const int MaxL = 200;

    /// <summary>Takes a polar function from ∫|S|² d(cosθ) = 1 to ∫|S|² dΩ = 1.</summary>
    internal static double AzimuthalNormalisation => 1 / Math.Sqrt(2 * Math.PI);

    /// <summary>The harmonic at φ = 0, where it is real.</summary>
    /// <param name="s">The spin weight.</param>
    /// <param name="l">The polar index, from max(|s|, |m|) to 200.</param>
    /// <param name="m">The azimuthal index.</param>
    /// <param name="theta">The polar angle, from 0 to π.</param>
    /// <exception cref="OutsideDomainException">An argument is out of its range.</exception>
    public static double Evaluate(int s, int l, int m, double theta)
    {
        RequireIndices(s, l, m);
        var angles = PolarAngles<DoubleComplex>.WithReflection(theta);
        using var arena = Arena.Rent();
        Span<DoubleComplex> coefficients = arena.Take<DoubleComplex>(l - LowestL(s, m) + 1);
        Span<DoubleComplex> values = arena.TakeUninitialised<DoubleComplex>(angles.Count);
        coefficients[^1] = AzimuthalNormalisation;
        SphericalBasis<DoubleComplex, ComplexLanes>.Sum(s, m, coefficients, angles, values, arena);
        return values[0].Re;
    }

    internal static int LowestL(int s, int m) => Math.Max(Math.Abs(s), Math.Abs(m));

    internal static void RequireIndices(int s, int l, int m)
    {
        if (l is < 0 or > MaxL || s < -l || s > l || m < -l || m > l)
        {
            throw OutsideDomainException.Because(
                $"A harmonic needs max(|s|, |m|) <= l <= {MaxL}, but s is {s}, l is {l} and m is {m}.");
        }
    }
}
