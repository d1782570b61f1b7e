using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

/// <summary>How much of a ratio a subject gives.</summary>
internal enum Offered
{
    AllParts,
    DirectOnly,

    /// <summary>The sum of the parts, which then stands in the place of the direct one.</summary>
    TotalOnly,
}

/// <summary>A ratio's parts, with the error that a check allows each of them.</summary>
/// <remarks>It does its own arithmetic on <see cref="Parts"/>, so that a fault in the solver's cannot cancel.</remarks>
internal readonly record struct RatioParts(Parts Values, double Error)
{
    /// <summary>The accuracy that our solver promises, as a share of <see cref="Scale"/>.</summary>
    public const double Promised = 1e-10;

    public Offered Offered { get; init; }

    /// <summary>What a tolerance is relative to: the largest part, or 1 if that is more.</summary>
    public double Scale => Math.Max(
        Math.Max(1, Values.Direct.Magnitude), Math.Max(Values.Mirror1.Magnitude, Values.Mirror2.Magnitude));

    public static implicit operator RatioParts(QuadraticRatio ratio) =>
        new(new(ratio.Direct, ratio.Mirror1, ratio.Mirror2), ratio.Error);

    public static RatioParts operator *(Complex factor, RatioParts p) =>
        p.Map(part => factor * part) with { Error = factor.Magnitude * p.Error };

    public static RatioParts operator +(RatioParts p, RatioParts q)
    {
        (Parts x, Parts y) = (p.Values, q.Values);
        return new(new(x.Direct + y.Direct, x.Mirror1 + y.Mirror1, x.Mirror2 + y.Mirror2), p.Error + q.Error)
        {
            Offered = Least(p, q),
        };
    }

    /// <summary>
    /// A subject's answer. Another solver is allowed its claimed tolerance. Ours is allowed the error that it states,
    /// but in the promised domain no more than the promise, so it cannot pass there by stating a large one.
    /// </summary>
    public static RatioParts Ask(Examinee subject, ChannelCase c, HarmonicBasis basis = HarmonicBasis.Spheroidal)
    {
        RatioAnswer answer = subject.Ratio(c.Channel, c.Spin, basis);
        RatioParts parts = answer switch
        {
            { Direct: { } direct, Mirror1: { } one, Mirror2: { } two } => new(new(direct, one, two), answer.Error ?? 0),
            { Total: { } total } => new(new(total, 0, 0), 0) { Offered = Offered.TotalOnly },
            _ => new(new(Examinee.Need(answer.Direct, "direct or total"), 0, 0), 0) { Offered = Offered.DirectOnly },
        };
        return !subject.IsOurs ? parts with { Error = subject.Tolerance(0, gain: parts.Scale) }
            : Domain.IsPromised(c.Channel, c.Spin) ? parts.AtMost(Promised)
            : parts;
    }

    /// <summary>The parts must agree within the sum of their errors.</summary>
    public static Outcome Compare(RatioParts actual, RatioParts expected, string? what = null)
    {
        (Parts x, Parts y, double tolerance) = (actual.Values, expected.Values, actual.Error + expected.Error);
        Outcome direct = Outcome.Absolute(x.Direct, y.Direct, tolerance, $"direct {what}".Trim());
        return Least(actual, expected) switch
        {
            Offered.TotalOnly => Outcome.Absolute(actual.Total(1, 1), expected.Total(1, 1), tolerance, "total"),
            Offered.DirectOnly => direct,
            _ => Outcome.Worst(
                direct,
                Outcome.Absolute(x.Mirror1, y.Mirror1, tolerance, $"mirror1 {what}".Trim()),
                Outcome.Absolute(x.Mirror2, y.Mirror2, tolerance, $"mirror2 {what}".Trim())),
        };
    }

    /// <summary>With an error of no more than this share of the scale.</summary>
    public RatioParts AtMost(double share) => this with { Error = Math.Min(Error, share * Scale) };

    /// <exception cref="SkippedCaseException">The subject did not give the parts that these κ need.</exception>
    public Complex Total(Complex kappa1, Complex kappa2) =>
        Offered == Offered.AllParts || (kappa1 == kappa2 && kappa1 == (Offered == Offered.TotalOnly ? 1 : 0))
            ? Values.Direct + (kappa1 * Values.Mirror1) + (kappa2 * Values.Mirror2)
            : throw new SkippedCaseException("the solver does not offer the three parts of a ratio");

    public RatioParts Conjugate() => Map(Complex.Conjugate);

    public RatioParts WithMirrors(Complex mirror1, Complex mirror2) =>
        this with { Values = new(Values.Direct, mirror1, mirror2) };

    private static Offered Least(RatioParts p, RatioParts q) => p.Offered > q.Offered ? p.Offered : q.Offered;

    private RatioParts Map(Func<Complex, Complex> f) =>
        this with { Values = new(f(Values.Direct), f(Values.Mirror1), f(Values.Mirror2)) };
}
