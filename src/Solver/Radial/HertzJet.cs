using System.Runtime.CompilerServices;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Radial;

/// <summary>
/// g_k = 𝒟₀†^k(Δ²R₊₂) divided by X, for k up to 6, at four points: all that the source needs of a parent's radial
/// function. On a field divided by its X, 𝒟₀† is ∂r + 2iω + 4iω/(r − r₋).
/// </summary>
internal struct HertzJet<T, TLanes>
    where T : unmanaged, IScalar<T>
    where TLanes : unmanaged, ILanes<TLanes, T>
{
    public HertzJet.Entries<TLanes> Values;
    public HertzJet.Entries<RealLanes> Sizes;
    public HertzJet.Entries<RealLanes> Errors;

    /// <summary>
    /// The jet from y and y′, by the Teukolsky equation (Eq. (15a), eq:Teukolsky_equation_s2) and Leibniz's rule.
    /// </summary>
    public void Set(in RadialEquation<T> equation, double uncertainty, TLanes z, in RadialLanes<T, TLanes> value)
    {
        TLanes iOmega = equation.Omega.TimesI, r = z + equation.Hole.Outer, rho = z + equation.Hole.Gap;
        TLanes inverseDelta = 1 / (z * rho), deltaSlope = z + rho, iOmegaR = iOmega * r;

        // 2iK, written so that it keeps its digits at the horizon, where K = 2bσ₊.
        TLanes twoIK = 2 * (iOmega * z * (rho + 2) + equation.Sigma.TimesI.TimesReal(equation.Hole.Gap));
        Values[0] = value.Y;
        Values[1] = value.Slope + 2 * iOmega * (1 + 2 * z * inverseDelta) * value.Y;

        // The same recurrence on (0, 1) shows how an error in y′ reaches each g_k.
        HertzJet.Entries<TLanes> response = default;
        response[1] = 1;
        for (int k = 0; k + 2 <= HertzJet.Order; k++)
        {
            TLanes next = (twoIK - (k - 1) * deltaSlope) * inverseDelta;
            TLanes same = (equation.Lambda - k * (k - 3) + (4 * k - 6) * iOmegaR) * inverseDelta;
            TLanes before = 2 * k * (k - 4) * iOmega * inverseDelta;
            int below = Math.Max(k - 1, 0);
            Values[k + 2] = next * Values[k + 1] + same * Values[k] + before * Values[below];
            response[k + 2] = next * response[k + 1] + same * response[k] + before * response[below];
        }

        RealLanes size = value.Size, slopeError = (value.MixingError + Lanes.All(uncertainty)) * size * value.Rate;
        (Sizes[0], Errors[0]) = (value.Y.Magnitude, value.RelativeError * size);
        for (int k = 1; k <= HertzJet.Order; k++)
        {
            Sizes[k] = Values[k].Magnitude;
            Errors[k] = slopeError * response[k].Magnitude
                + (value.RelativeError + Lanes.All(k * uncertainty)) * Sizes[k];
        }
    }
}

/// <summary>The same jet at a single point.</summary>
internal struct HertzJet<T>
    where T : unmanaged, IScalar<T>
{
    public HertzJet.Entries<T> Values;
    public HertzJet.Entries<double> Errors;

    /// <inheritdoc cref="HertzJet{T, TLanes}.Set"/>
    public void Set(in RadialEquation<T> equation, double uncertainty, T z, in RadialValue<T> value)
    {
        var work = new InOneLane(equation, uncertainty, z, value);
        T.InLanes(ref work);
        this = work.Jet;
    }

    private struct InOneLane(RadialEquation<T> equation, double uncertainty, T z, RadialValue<T> value) : ILaneWork<T>
    {
        public HertzJet<T> Jet;

        public void Run<TLanes>()
            where TLanes : unmanaged, ILanes<TLanes, T>
        {
            HertzJet<T, TLanes> four = default;
            four.Set(equation, uncertainty, z, new(value));
            for (int k = 0; k <= HertzJet.Order; k++)
            {
                (Jet.Values[k], Jet.Errors[k]) = (four.Values[k][0], four.Errors[k][0]);
            }
        }
    }
}

/// <summary>What all jets share.</summary>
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
