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

    private int LowestL => Math.Max(2, Math.Abs(M));

    public override bool Has(Quantity quantity) => quantity
        is Quantity.Omega or Quantity.Direct or Quantity.Mirror1 or Quantity.Mirror2 or Quantity.MirrorSum
        or Quantity.Total;

    public override string? Impossibility(Conventions conventions) =>
        First.Impossibility(conventions) ?? Second.Impossibility(conventions)
        ?? (M != First.M + Second.M
            ? Invariant($"No such child exists: its m is m1 + m2 = {First.M + Second.M}, not {M}.")
            : L < LowestL && First.S == -2
                ? Invariant($"No such child exists: with m = {M} its l must be at least {LowestL}, but it is {L}.")
                : null);

    public override IEnumerable<(Subject Subject, string Relation)> Neighbours()
    {
        foreach (int step in (int[])[1, -1])
        {
            yield return (this with { L = L + step }, "another child");
            yield return (this with { Second = Second with { N = Second.N + step } }, "another overtone");
            yield return (this with { First = First with { N = First.N + step } }, "another overtone");
        }

        yield return (this with { First = First.Partner, Second = Second.Partner, M = -M }, "the mirror image");
    }

    public override Expectation Expect(
        Spin spin, Conventions conventions, IReadOnlyList<Claim> claims, RatioSource ratios)
    {
        var channel = new Channel(First.Resolve(conventions), Second.Resolve(conventions), L);
        QuadraticRatio ratio = ratios.Solve(channel, spin, conventions.Basis(Basis));
        return new Expectation(claim => claim.Quantity == Quantity.Omega
            ? conventions.Frequency(new Estimate(ratio.Omega, ParentError(channel.First) + ParentError(channel.Second)))
            : conventions.Amplitude(ratio, Part(ratio, conventions.Meaning(claim.Quantity))));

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
        Quantity.MirrorSum => new Estimate(ratio.Mirror1 + ratio.Mirror2, 2 * ratio.Error),
        _ => Total(ratio, Kappa1, Kappa2),
    };
}
