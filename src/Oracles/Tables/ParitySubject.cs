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

    public override Expectation Expect(Spin spin, Conventions conventions, RatioSource ratios)
    {
        // Labels outside the domain are refused before any sum runs over them.
        _ = new Channel(Mode(First, 0).Resolve(conventions), Mode(Second, 0).Resolve(conventions), L);
        if (int.IsOddInteger(L + First.L + Second.L - First.Parity - Second.Parity - Parity))
        {
            return new Expectation(_ => default, ParityRule);
        }

        if ((First.L, First.N) == (Second.L, Second.N) && First.Sign != Second.Sign)
        {
            throw new OutsideDomainException("The child has Re omega = 0, so it lies on the branch cut.");
        }

        (int m1, int m2, double coupling) = StrongestCoupling();
        if (coupling == 0)
        {
            return new Expectation(_ => default, "Breaks the triangle rule, |l1 - l2| <= l <= l1 + l2.");
        }

        var twin = new RatioSubject(Mode(First, m1), Mode(Second, m2), L, m1 + m2)
        {
            Kappa1 = Wigner.Parity(First.L + m1 + First.Parity),
            Kappa2 = Wigner.Parity(Second.L + m2 + Second.Parity),
        };
        var channel = new Channel(twin.First.Resolve(conventions), twin.Second.Resolve(conventions), L);
        QuadraticRatio ratio = ratios.Solve(channel, spin, HarmonicBasis.Spheroidal);
        double factor = (channel.HasIdenticalParents ? 2 : 1) / coupling;
        return new Expectation(_ => factor * conventions.Amplitude(ratio, twin.Total(ratio)));
    }

    private static ModeLabel Mode(ParityParent parent, int m) => new(parent.L, m, parent.N, parent.Sign);

    /// <summary>Of the pairs with m₁ = l₁, the one that magnifies our error least.</summary>
    private (int M1, int M2, double Coupling) StrongestCoupling() => Enumerable.Range(-Second.L, (2 * Second.L) + 1)
        .Select(m2 => (First.L, m2, Coupling: Coupling(First.L, m2)))
        .MaxBy(pair => Math.Abs(pair.Coupling));

    private double Coupling(int m1, int m2) =>
        Wigner.Parity(m1 + m2) * Wigner.ThreeJ(L, First.L, Second.L, -m1 - m2, m1, m2);
}
