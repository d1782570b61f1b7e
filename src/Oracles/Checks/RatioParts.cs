using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

/// <summary>The three parts of a ratio and the bound on each, for comparing ratios that a symmetry relates.</summary>
internal readonly record struct RatioParts(Complex Direct, Complex Mirror1, Complex Mirror2, double Error)
{
    // Each of two ratios may be off by the promised 1e-10.
    private const double Ceiling = 2e-10;

    public static implicit operator RatioParts(QuadraticRatio ratio) =>
        new(ratio.Direct, ratio.Mirror1, ratio.Mirror2, ratio.Error);

    public static RatioParts operator *(Complex factor, RatioParts p) =>
        new(factor * p.Direct, factor * p.Mirror1, factor * p.Mirror2, factor.Magnitude * p.Error);

    public static RatioParts operator +(RatioParts p, RatioParts q) =>
        new(p.Direct + q.Direct, p.Mirror1 + q.Mirror1, p.Mirror2 + q.Mirror2, p.Error + q.Error);

    /// <summary>What the solver's tolerance is relative to.</summary>
    public double Scale =>
        Math.Max(Math.Max(1, Direct.Magnitude), Math.Max(Mirror1.Magnitude, Mirror2.Magnitude));

    /// <summary>The parts must agree within their stated errors, and within the promised accuracy as well.</summary>
    public static Outcome Compare(RatioParts actual, RatioParts expected, string? what = null, double ceiling = Ceiling)
    {
        double tolerance = Math.Min(actual.Error + expected.Error, ceiling * expected.Scale);
        return Outcome.Worst(
            Outcome.Absolute(actual.Direct, expected.Direct, tolerance, $"direct {what}".Trim()),
            Outcome.Absolute(actual.Mirror1, expected.Mirror1, tolerance, $"mirror1 {what}".Trim()),
            Outcome.Absolute(actual.Mirror2, expected.Mirror2, tolerance, $"mirror2 {what}".Trim()));
    }

    public RatioParts Conjugate() =>
        new(Complex.Conjugate(Direct), Complex.Conjugate(Mirror1), Complex.Conjugate(Mirror2), Error);
}
