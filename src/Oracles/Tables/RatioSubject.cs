using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Tables;

/// <summary>A quadratic ratio: two parents and the child's (l, m).</summary>
internal sealed record RatioSubject(ModeLabel First, ModeLabel Second, int L, int M) : Subject
{
    public HarmonicBasis Basis { get; init; }

    public Complex Kappa1 { get; init; } = 1;

    public Complex Kappa2 { get; init; } = 1;

    public override string Label =>
        Invariant($"{First} x {Second} -> ({L},{M}){(Basis == HarmonicBasis.Spherical ? " spherical" : "")}");

    public override IEnumerable<string> Modes => new[] { First.ToString(), Second.ToString() }.Distinct();

    public override bool Has(Quantity quantity) =>
        quantity is Quantity.Omega or Quantity.Direct or Quantity.Mirror1 or Quantity.Mirror2 or Quantity.Total;

    public override Expectation Expect(Spin spin, Conventions conventions, RatioSource ratios)
    {
        var channel = new Channel(First.Resolve(conventions), Second.Resolve(conventions), L);
        if (M != channel.M)
        {
            throw new OutsideDomainException(Invariant($"The child's m is m1 + m2 = {channel.M}, not {M}."));
        }

        QuadraticRatio ratio = ratios.Solve(channel, spin, conventions.Basis(Basis));
        return new Expectation(quantity => quantity == Quantity.Omega
            ? conventions.Frequency(new Estimate(ratio.Omega, ParentError(channel.First) + ParentError(channel.Second)))
            : conventions.Amplitude(ratio, Part(ratio, conventions.Meaning(quantity))));

        double ParentError(ModeId parent) => QuasinormalMode.Solve(parent, spin, ratios.Cancellation).Error;
    }

    /// <summary>The total for any κ, from a ratio that was solved at κ = 1.</summary>
    public static Estimate Total(QuadraticRatio ratio, Complex kappa1, Complex kappa2) => kappa1 == 1 && kappa2 == 1
        ? new Estimate(ratio.Total, ratio.Error)
        : new Estimate(
            ratio.Direct + (kappa1 * ratio.Mirror1) + (kappa2 * ratio.Mirror2),
            (1 + kappa1.Magnitude + kappa2.Magnitude) * ratio.Error);

    private Estimate Part(QuadraticRatio ratio, Quantity quantity) => quantity switch
    {
        Quantity.Direct => new Estimate(ratio.Direct, ratio.Error),
        Quantity.Mirror1 => new Estimate(ratio.Mirror1, ratio.Error),
        Quantity.Mirror2 => new Estimate(ratio.Mirror2, ratio.Error),
        _ => Total(ratio, Kappa1, Kappa2),
    };
}
