using QnmVerify.Solver.Reconstruction;

namespace QnmVerify.Solver.Source;

/// <summary>
/// <see cref="SourceFormula"/> sorted for projection. Each part is a sum over pairs (j, k) of g_j·g_k times a
/// combination of moments, where a moment is the integral over θ of an angular shape times a power of 1/Γ̄.
/// </summary>
internal sealed class SourceLayout
{
    /// <summary>The highest power of 1/Γ̄.</summary>
    public const int MaxPower = 7;

    private static readonly Lazy<SourceLayout> Unlike = new(() => new SourceLayout(identical: false));
    private static readonly Lazy<SourceLayout> Alike = new(() => new SourceLayout(identical: true));

    private readonly List<Shape> shapes = [];
    private readonly List<RadialPair> pairs = [];
    private readonly List<List<Term>> terms = [];

    private SourceLayout(bool identical)
    {
        // With identical parents, S[1,2] + S[2,1] halved is S[1,2], and mirror2 equals mirror1.
        PartEnds = identical
            ? [Sort(SourceFormula.Direct, 1, [false], true), Sort(SourceFormula.Mirror, 0.5, [false], true)]
            :
            [
                Sort(SourceFormula.Direct, 1, [false, true], false),
                Sort(SourceFormula.Mirror, 1, [false], false),
                Sort(SourceFormula.Mirror, 1, [true], false),
            ];
        (Shapes, Pairs, Terms) = ([.. shapes], [.. pairs], [.. terms.Select(list => list.ToArray())]);
    }

    public Shape[] Shapes { get; }

    /// <summary>The terms of each shape.</summary>
    public Term[][] Terms { get; }

    /// <summary>The pairs of direct, then of mirror1 and, for unlike parents, of mirror2.</summary>
    public RadialPair[] Pairs { get; }

    /// <summary>Where each part's pairs end.</summary>
    public int[] PartEnds { get; }

    public static SourceLayout For(bool identicalParents) => (identicalParents ? Alike : Unlike).Value;

    private static void Add(List<Term> terms, Term term)
    {
        int index = terms.FindIndex(other => other with { Coefficient = term.Coefficient } == term);
        if (index < 0)
        {
            terms.Add(term);
        }
        else
        {
            terms[index] = term with { Coefficient = term.Coefficient + terms[index].Coefficient };
        }
    }

    /// <summary>Sorts a formula, once for each way of assigning the parents to its two potentials.</summary>
    /// <returns>The number of pairs so far.</returns>
    private int Sort(Polynomial formula, double weight, bool[] exchanges, bool identical)
    {
        int start = pairs.Count;
        foreach (bool exchange in exchanges)
        {
            foreach ((Monomial m, double coefficient) in formula.Terms)
            {
                // One of Γ and Γ̄ stands in the denominator. The other is 2r minus it, and appears at most once.
                bool overGamma = m.Gamma < 0;
                (int power, int numerator) = overGamma ? (-m.Gamma, m.GammaBar) : (-m.GammaBar, m.Gamma);
                if (m is not { Delta: 0, Cot: 0, Root2: 0, Hertz: { } first, Curvature: { } second }
                    || numerator is not (0 or 1) || power is < 1 or > MaxPower)
                {
                    throw new InvalidOperationException($"The source has a term that should have cancelled: {m}.");
                }

                // Identical parents can trade their radial factors, and their angular ones.
                (first, second) = exchange ? (second, first) : (first, second);
                (int j, int k) = (first.Order, second.Order);
                (j, k) = identical && j > k ? (k, j) : (j, k);
                (first, second) = identical && first.Steps > second.Steps ? (second, first) : (first, second);
                var shape = new Shape(m.Sine, first with { Order = 0 }, second with { Order = 0 }, overGamma);
                if (!shapes.Contains(shape))
                {
                    shapes.Add(shape);
                    terms.Add([]);
                }

                if (pairs.IndexOf(new RadialPair(j, k), start) < 0)
                {
                    pairs.Add(new RadialPair(j, k));
                }

                (List<Term> list, int pair) = (terms[shapes.IndexOf(shape)], pairs.LastIndexOf(new RadialPair(j, k)));
                Add(list, new Term(pair, power, numerator == 1, (1 + numerator) * weight * coefficient));
                if (numerator == 1)
                {
                    Add(list, new Term(pair, power - 1, false, -weight * coefficient));
                }
            }
        }

        return pairs.Count;
    }

    /// <summary>(ia·sinθ)^Sine times a rung of each parent's harmonic, to be divided by powers of Γ or of Γ̄.</summary>
    public sealed record Shape(int Sine, HertzFactor First, HertzFactor Second, bool OverGamma);

    /// <summary>
    /// What a pair gains from a shape's moment with this power in the denominator, or from r times it.
    /// </summary>
    public sealed record Term(int Pair, int Power, bool TimesR, double Coefficient);

    /// <summary>Parent 1's g_First times parent 2's g_Second.</summary>
    public readonly record struct RadialPair(int First, int Second);
}
