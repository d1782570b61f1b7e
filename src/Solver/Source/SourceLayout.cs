namespace QnmVerify.Solver;

/// <summary>
/// <see cref="SourceFormula"/> sorted for projection. Each part is a sum over pairs (j, k) of g_j·g_k times a
/// combination of moments, where a moment is the integral over θ of an angular shape times a power of 1/Γ̄.
/// </summary>
internal sealed class SourceLayout
{
    private static readonly Lazy<SourceLayout> Unlike = new(() => new SourceLayout(identical: false));
    private static readonly Lazy<SourceLayout> Alike = new(() => new SourceLayout(identical: true));

    private readonly List<Shape> shapes = [];
    private readonly List<Moment> moments = [];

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
        (Shapes, Moments) = ([.. shapes], [.. moments]);
        MaxPower = moments.Max(moment => moment.Power);
    }

    public Shape[] Shapes { get; }

    public Moment[] Moments { get; }

    public int MaxPower { get; }

    /// <summary>Direct, mirror1 and, for unlike parents, mirror2.</summary>
    public RadialPair[][] Parts { get; }

    public static SourceLayout For(bool identicalParents) => (identicalParents ? Alike : Unlike).Value;

    private static int IndexIn<TItem>(List<TItem> list, TItem item)
    {
        if (!list.Contains(item))
        {
            list.Add(item);
        }

        return list.IndexOf(item);
    }

    /// <summary>Sorts a formula, once for each way of assigning the parents to its two potentials.</summary>
    private RadialPair[] Sort(Polynomial formula, double weight, bool[] exchanges, bool identical)
    {
        const int Orders = HertzJet.Order + 1;
        var sums = new Dictionary<int, double>?[Orders * Orders];
        foreach (bool exchange in exchanges)
        {
            foreach ((Monomial m, double coefficient) in formula.Terms)
            {
                // One of Γ and Γ̄ stands in the denominator. The other is 2r minus it, and appears at most once.
                bool overGamma = m.Gamma < 0;
                (int power, int numerator) = overGamma ? (-m.Gamma, m.GammaBar) : (-m.GammaBar, m.Gamma);
                if (m is not { Delta: 0, Cot: 0, Root2: 0, Hertz: { } first, Curvature: { } second }
                    || numerator is not (0 or 1) || power < numerator)
                {
                    throw new InvalidOperationException($"The source has a term that should have cancelled: {m}.");
                }

                (first, second) = exchange ? (second, first) : (first, second);
                (int j, int k) = identical && first.Order > second.Order
                    ? (second.Order, first.Order)
                    : (first.Order, second.Order);
                (first, second) = identical && first.Steps > second.Steps ? (second, first) : (first, second);
                int shape = IndexIn(shapes, new Shape(m.Sine, first with { Order = 0 }, second with { Order = 0 }, overGamma));
                Dictionary<int, double> sum = sums[j * Orders + k] ??= [];
                Add(sum, new Moment(shape, power), numerator, (1 + numerator) * weight * coefficient);
                if (numerator == 1)
                {
                    Add(sum, new Moment(shape, power - 1), 0, -weight * coefficient);
                }
            }
        }

        List<RadialPair> pairs = [];
        for (int i = 0; i < sums.Length; i++)
        {
            if (sums[i] is { } sum)
            {
                Term[] terms = [.. sum.Where(term => term.Value != 0).Select(term => new Term(term.Key, term.Value))];
                pairs.Add(new RadialPair(i / Orders, i % Orders, terms));
            }
        }

        return [.. pairs];
    }

    private void Add(Dictionary<int, double> sum, Moment moment, int powerOfR, double coefficient)
    {
        int slot = 2 * IndexIn(moments, moment) + powerOfR;
        sum[slot] = sum.GetValueOrDefault(slot) + coefficient;
    }

    /// <summary>(ia·sinθ)^Sine times a rung of each parent's harmonic, to be divided by powers of Γ or of Γ̄.</summary>
    public sealed record Shape(int Sine, HertzFactor First, HertzFactor Second, bool OverGamma);

    public readonly record struct Moment(int Shape, int Power);

    /// <summary>A multiple of moment i, which is slot 2i, or of r times it, which is slot 2i + 1.</summary>
    public readonly record struct Term(int Slot, double Coefficient);

    /// <summary>The terms that multiply parent 1's g_First and parent 2's g_Second.</summary>
    public sealed record RadialPair(int First, int Second, Term[] Terms);
}
