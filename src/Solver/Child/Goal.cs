using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>The accuracy asked of the three parts and of their total.</summary>
/// <param name="Kappa1">The weight of mirror1 in the total.</param>
/// <param name="Kappa2">The weight of mirror2.</param>
/// <param name="Tolerance">Absolute while the total is below 1, and relative above.</param>
internal readonly record struct Goal(Complex Kappa1, Complex Kappa2, double Tolerance)
{
    // A ratio that a selection rule forbids has no size of its own to measure rounding against.
    private const double Negligible = 1e-6;

    private readonly double weight1 = Kappa1.Magnitude;
    private readonly double weight2 = Kappa2.Magnitude;

    public Complex Total(Parts parts) => parts.Direct + Kappa1 * parts.Mirror1 + Kappa2 * parts.Mirror2;

    /// <summary>One error that covers each part and the total.</summary>
    public double Bound(in PartValues<double> errors) => double.IsFinite(errors[0])
        ? Math.Max(errors[0] + weight1 * errors[1] + weight2 * errors[2], Math.Max(errors[1], errors[2]))
        : double.PositiveInfinity;

    public double Allowed(Parts parts) => Tolerance * Math.Max(1, Total(parts).Magnitude);

    /// <summary>A value that is mostly error cannot widen its own tolerance.</summary>
    public bool IsMet(in Amplitudes found) =>
        Bound(found.Errors) <= Tolerance * Math.Max(1, Total(found.Values).Magnitude - Bound(found.Errors));

    /// <summary>Whether the error is already that of writing the result as a double.</summary>
    public bool IsOutOfReach(in Amplitudes found) =>
        Bound(found.Errors) <= 24 * (1 + weight1 + weight2) * DoubleComplex.Epsilon * Math.Max(found.Size, Negligible);

    public Amplitudes Better(in Amplitudes x, in Amplitudes y) => Bound(y.Errors) < Bound(x.Errors) ? y : x;
}
