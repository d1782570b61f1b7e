using System.Runtime.CompilerServices;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Radial;

/// <summary>
/// g_k = 𝒟₀†^k(Δ²R₊₂) divided by X, for k up to 6: all that the source needs of a parent's radial function.
/// On a field divided by its X, 𝒟₀† is ∂r + 2iω + 4iω/(r − r₋).
/// </summary>
internal struct HertzJet<T>
    where T : unmanaged, IScalar<T>
{
    public HertzJet.Entries<T> Values;
    public HertzJet.Entries<double> Errors;

    /// <summary>
    /// The jet from y and y′, by the Teukolsky equation (Eq. (15a), eq:Teukolsky_equation_s2) and Leibniz's rule.
    /// </summary>
    public void Set(in RadialEquation<T> equation, double uncertainty, T z, in RadialValue<T> value)
    {
        T iOmega = equation.Omega.TimesI, r = z + equation.Hole.Outer, rho = z + equation.Hole.Gap;
        T inverseDelta = 1 / (z * rho), deltaSlope = z + rho, iOmegaR = iOmega * r;

        // 2iK, written so that it keeps its digits at the horizon, where K = 2bσ₊.
        T twoIK = 2 * (iOmega * z * (rho + 2) + equation.Sigma.TimesI.TimesReal(equation.Hole.Gap));
        Values[0] = value.Y;
        Values[1] = value.Slope + 2 * iOmega * (1 + 2 * z * inverseDelta) * value.Y;

        // The same recurrence on (0, 1) shows how an error in y′ reaches each g_k.
        HertzJet.Entries<T> response = default;
        response[1] = 1;
        for (int k = 0; k + 2 <= HertzJet.Order; k++)
        {
            T next = (twoIK - (k - 1) * deltaSlope) * inverseDelta;
            T same = (equation.Lambda - k * (k - 3) + (4 * k - 6) * iOmegaR) * inverseDelta;
            T before = 2 * k * (k - 4) * iOmega * inverseDelta;
            int below = Math.Max(k - 1, 0);
            Values[k + 2] = next * Values[k + 1] + same * Values[k] + before * Values[below];
            response[k + 2] = next * response[k + 1] + same * response[k] + before * response[below];
        }

        double size = value.Size, slopeError = (value.MixingError + uncertainty) * size * value.Rate;
        Errors[0] = value.RelativeError * size;
        for (int k = 1; k <= HertzJet.Order; k++)
        {
            Errors[k] =
                slopeError * response[k].Magnitude + (value.RelativeError + k * uncertainty) * Values[k].Magnitude;
        }
    }
}

/// <summary>What the jets of both precisions share.</summary>
internal static class HertzJet
{
    /// <summary>The highest derivative in the source.</summary>
    public const int Order = ModeSolution.Derivatives;

    [InlineArray(Order + 1)]
    public struct Entries<TEntry>
    {
        private TEntry first;
    }
}
