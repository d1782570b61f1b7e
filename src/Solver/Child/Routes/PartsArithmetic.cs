namespace QnmVerify.Solver.Child.IndependentRoutes;

/// <summary>The three parts obey the same linear equation, so the routes treat them as one vector.</summary>
internal static class PartsArithmetic
{
    public const int Count = 3;

    public static Parts Unknown { get; } = new(Complex.NaN, Complex.NaN, Complex.NaN);

    public static Parts Build(Func<int, Complex> part) => new(part(0), part(1), part(2));

    public static Complex Part(this in Parts parts, int index) => index switch
    {
        0 => parts.Direct,
        1 => parts.Mirror1,
        _ => parts.Mirror2,
    };

    /// <summary>These parts plus a real multiple of others.</summary>
    public static Parts PlusTimes(this in Parts parts, double factor, in Parts other) => new(
        parts.Direct + (factor * other.Direct),
        parts.Mirror1 + (factor * other.Mirror1),
        parts.Mirror2 + (factor * other.Mirror2));

    /// <summary>The largest magnitude of the three, or NaN if one is NaN.</summary>
    public static double Size(this in Parts parts) =>
        Math.Max(parts.Direct.Magnitude, Math.Max(parts.Mirror1.Magnitude, parts.Mirror2.Magnitude));

    public static double DistanceTo(this in Parts parts, in Parts other) => parts.PlusTimes(-1, other).Size();
}
