using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Tables;

/// <summary>A parent of definite parity (0 even, 1 odd) at a = 0, where m plays no part.</summary>
internal readonly record struct ParityParent(int L, int N, int Parity, int Sign)
{
    public string Mode => Invariant($"({L},m,{N}{(Sign < 0 ? ",-1" : "")})");

    public override string ToString() => $"{Mode} {ParitySubject.Name(Parity)}";
}

/// <summary>
/// A Schwarzschild ratio as Bucciotti, Juliano, Kuntz and Trincherini tabulate it (arXiv:2405.06012, 2406.14611), with
/// its dependence on m divided out. For any m₁ and m₂, at κᵢ = (−1)^(lᵢ + mᵢ + pᵢ),
/// total = value · (−1)^m · 3j(l, l₁, l₂; −m, m₁, m₂) / (2 for identical parents, else 1).
/// </summary>
internal sealed record ParitySubject(ParityParent First, ParityParent Second, int L, int Parity) : Subject
{
    private const string ParityRule = "Breaks the table's own parity rule, p = (l + l1 + l2 - p1 - p2) mod 2.";

    public override string Label => Invariant($"{First} x {Second} -> ({L},m) {Name(Parity)}");

    public override IEnumerable<string> Modes => new[] { First.Mode, Second.Mode }.Distinct();

    public static string Name(int parity) => parity == 0 ? "even" : "odd";

    public override bool Has(Quantity quantity) => quantity == Quantity.Total;

    public override string? Impossibility(Conventions conventions) =>
        new ModeLabel(First.L, 0, First.N, First.Sign).Impossibility(conventions)
        ?? new ModeLabel(Second.L, 0, Second.N, Second.Sign).Impossibility(conventions)
        ?? (L < 2 ? Invariant($"No such child exists: its l must be at least 2, but it is {L}.") : null);

    public override Expectation Expect(
        Spin spin, Conventions conventions, IReadOnlyList<Claim> claims, RatioSource ratios)
    {
        // Labels outside the domain are refused before any sum runs over them.
        var labels = new Channel(Mode(First, 0), Mode(Second, 0), L);
        if (int.IsOddInteger(L + First.L + Second.L - First.Parity - Second.Parity - Parity))
        {
            return new Expectation(_ => default, ParityRule);
        }

        if (L < Math.Abs(First.L - Second.L) || L > First.L + Second.L)
        {
            return new Expectation(_ => default, "Breaks the triangle rule, |l1 - l2| <= l <= l1 + l2.");
        }

        if (labels.First == labels.Second.Mirror)
        {
            throw new OutsideDomainException("The child has Re omega = 0, so it lies on the branch cut.");
        }

        // Of the pairs with m₁ = l₁, take the one that magnifies our error least.
        Channel channel = Enumerable.Range(-Second.L, (2 * Second.L) + 1)
            .Where(m2 => Math.Abs(First.L + m2) <= L)
            .Select(m2 => new Channel(Mode(First, First.L), Mode(Second, m2), L))
            .MaxBy(candidate => Math.Abs(Wigner.Coupling(candidate)));
        QuadraticRatio ratio = ratios.Solve(channel, spin, HarmonicBasis.Spheroidal);
        Estimate total = RatioSubject.Total(ratio, Kappa(First, channel.First.M), Kappa(Second, channel.Second.M));
        return new Expectation(
            _ => 1 / Wigner.Coupling(channel) * conventions.Amplitude(ratio, total));

        ModeId Mode(ParityParent parent, int m) =>
            new ModeLabel(parent.L, m, parent.N, parent.Sign).Resolve(conventions);
    }

    private static int Kappa(ParityParent parent, int m) => Wigner.Parity(parent.L + m + parent.Parity);
}
