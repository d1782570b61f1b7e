namespace QnmVerify.Solver;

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
    private readonly int[] highestPowers;

    private SourceLayout(bool identical)
    {
        // With identical parents, S[1,2] + S[2,1] halved is S[1,2], and mirror2 equals mirror1.
        Parts = identical
            ? [Sort(SourceFormula.Direct, 1, [false], true), Sort(SourceFormula.Mirror, 0.5, [false], true)]
            :
            [
                Sort(SourceFormula.Direct, 1, [false, true], false),
                Sort(SourceFormula.Mirror, 1, [false], false),
                Sort(SourceFormula.Mirror, 1, [true], false),
            ];
        (Shapes, highestPowers) = ([.. shapes], new int[shapes.Count]);
        foreach (Term term in Parts.SelectMany(part => part).SelectMany(pair => pair.Terms))
        {
            highestPowers[term.Shape] = Math.Max(highestPowers[term.Shape], term.Power);
        }
    }

    public Shape[] Shapes { get; }

    /// <summary>Direct, mirror1 and, for unlike parents, mirror2.</summary>
    public RadialPair[][] Parts { get; }

    public static SourceLayout For(bool identicalParents) => (identicalParents ? Alike : Unlike).Value;

    /// <summary>The highest power that divides this shape.</summary>
    public int HighestPower(int shape) => highestPowers[shape];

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
    private RadialPair[] Sort(Polynomial formula, double weight, bool[] exchanges, bool identical)
    {
        List<RadialPair> pairs = [];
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
                }

                if (pairs.Find(known => known.First == j && known.Second == k) is not { } pair)
                {
                    pairs.Add(pair = new RadialPair(j, k, []));
                }

                double factor = weight * coefficient;
                Add(pair.Terms, new Term(shapes.IndexOf(shape), power, numerator == 1, (1 + numerator) * factor));
                if (numerator == 1)
                {
                    Add(pair.Terms, new Term(shapes.IndexOf(shape), power - 1, false, -factor));
                }
            }
        }

        return [.. pairs];
    }

    /// <summary>(ia·sinθ)^Sine times a rung of each parent's harmonic, to be divided by powers of Γ or of Γ̄.</summary>
    public sealed record Shape(int Sine, HertzFactor First, HertzFactor Second, bool OverGamma);

    /// <summary>A multiple of a shape's moment with this power in the denominator, or of r times that.</summary>
    public sealed record Term(int Shape, int Power, bool TimesR, double Coefficient);

    /// <summary>The terms that multiply parent 1's g_First and parent 2's g_Second.</summary>
    public sealed record RadialPair(int First, int Second, List<Term> Terms);
}
