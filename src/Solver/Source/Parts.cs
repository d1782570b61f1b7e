namespace QnmVerify.Solver;

/// <summary>The three parts of a second-order quantity, whose total is direct + κ₁·mirror1 + κ₂·mirror2.</summary>
/// <param name="Direct">The part that the two parents drive by themselves; the paper computes this one.</param>
/// <param name="Mirror1">The part that parent 1's mirror partner adds at κ₁ = 1.</param>
/// <param name="Mirror2">The part that parent 2's mirror partner adds at κ₂ = 1.</param>
public readonly record struct Parts(Complex Direct, Complex Mirror1, Complex Mirror2)
{
    // The three parts obey the same linear equation, so the solver treats them as one vector.
    internal const int Count = 3;

    internal static Parts Unknown => new(Complex.NaN, Complex.NaN, Complex.NaN);

    internal static Parts Build(Func<int, Complex> part) => new(part(0), part(1), part(2));

    internal Complex Part(int index) => index switch
    {
        0 => Direct,
        1 => Mirror1,
        _ => Mirror2,
    };

    internal Parts Times(Complex factor) => new(Direct * factor, Mirror1 * factor, Mirror2 * factor);

    internal Parts Plus(in Parts other) => PlusTimes(1, other);

    /// <summary>These parts plus a real multiple of others.</summary>
    internal Parts PlusTimes(double factor, in Parts other) =>
        new(Direct + factor * other.Direct, Mirror1 + factor * other.Mirror1, Mirror2 + factor * other.Mirror2);

    /// <summary>The largest magnitude of the three, or NaN if one is NaN.</summary>
    internal double Size() => Math.Max(Direct.Magnitude, Math.Max(Mirror1.Magnitude, Mirror2.Magnitude));

    internal double DistanceTo(in Parts other) => PlusTimes(-1, other).Size();
}
