using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// The radial equation for y, as zρ²·y″ + ρ·P(z)·y′ + V(ρ)·y = 0 with z = r − r₊ and ρ = r − r₋.
/// P = 2iωz² + P₁z + P₀ and V = 2iωρ² + V₁ρ + V₀.
/// </summary>
internal readonly struct ReducedEquation<T>
    where T : unmanaged, IScalar<T>
{
    public ReducedEquation(in RadialEquation<T> equation)
    {
        int s = equation.S;
        T iOmega = equation.Omega.TimesI, outer = equation.Hole.Outer;
        (Gap, TwoIOmega, Uncertainty) = (equation.Hole.Gap, 2 * iOmega, equation.Uncertainty);
        P1 = 2 - 2 * s + 4 * iOmega.TimesReal(outer);
        P0 = equation.C0.TimesReal(Gap);
        V1 = equation.CommonPotential - 2 * s + iOmega * (4 - 4 * s - 2 * outer);
        V0 = (4 * s * iOmega + 8 * equation.Omega * equation.Sigma).TimesReal(Gap);
    }

    /// <summary>ρ − z.</summary>
    public T Gap { get; }

    public T TwoIOmega { get; }

    public T P1 { get; }

    public T P0 { get; }

    public T V1 { get; }

    public T V0 { get; }

    /// <inheritdoc cref="RadialEquation{T}.Uncertainty"/>
    public double Uncertainty { get; }

    public T P(T z) => (TwoIOmega * z + P1) * z + P0;

    public T V(T rho) => (TwoIOmega * rho + V1) * rho + V0;

    /// <summary>How fast solutions can change near z.</summary>
    public LocalRates RatesAt(T z)
    {
        T rho = z + Gap;
        double zSize = z.Magnitude, rhoSize = rho.Magnitude, delta = zSize * rhoSize;
        return new(P(z).Magnitude / delta, V(rho).Magnitude / (delta * rhoSize), Math.Min(zSize, rhoSize));
    }
}
