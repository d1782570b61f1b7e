namespace QnmVerify.Solver.Reconstruction;

/// <summary>
/// A sum of monomials. Every coefficient in the calculation is a small integer over a power of two, so arithmetic
/// in doubles is exact and terms cancel completely. This lets the formulas stand as the paper writes them.
/// </summary>
internal sealed class Polynomial
{
    private readonly Dictionary<Monomial, double> terms = [];

    public Polynomial(Monomial monomial) => terms[monomial] = 1;

    private Polynomial()
    {
    }

    public IEnumerable<KeyValuePair<Monomial, double>> Terms => terms;

    /// <summary>The complex conjugate, which also trades Ψ̄ for Ψ.</summary>
    public Polynomial Bar => Map((monomial, add) => add(
        monomial.Sine % 2 == 0 ? 1 : -1,
        monomial with { Gamma = monomial.GammaBar, GammaBar = monomial.Gamma, Hertz = monomial.Hertz?.Conjugate() }));

    public static implicit operator Polynomial(double value) => new Polynomial(default).Times(value);

    public static Polynomial operator -(Polynomial x) => x.Times(-1);

    public static Polynomial operator +(Polynomial x, Polynomial y)
    {
        Polynomial sum = x.Times(1);
        foreach ((Monomial monomial, double coefficient) in y.terms)
        {
            sum.Add(coefficient, monomial);
        }

        return sum;
    }

    public static Polynomial operator -(Polynomial x, Polynomial y) => x + -y;

    public static Polynomial operator *(Polynomial x, Polynomial y) => x.Map((left, add) =>
    {
        foreach ((Monomial right, double coefficient) in y.terms)
        {
            add(left.Root2 + right.Root2 == 2 ? 2 * coefficient : coefficient, left * right);
        }
    });

    /// <summary>Division by a single term in Γ, Γ̄, Δ and √2.</summary>
    public static Polynomial operator /(Polynomial x, Polynomial y)
    {
        (Monomial m, double coefficient) = y.terms.Single();
        var inverse = new Monomial { Gamma = -m.Gamma, GammaBar = -m.GammaBar, Delta = -m.Delta, Root2 = m.Root2 };
        return x * new Polynomial(inverse).Times(1 / (m.Root2 == 1 ? 2 * coefficient : coefficient));
    }

    public Polynomial Power(int exponent) => exponent == 0 ? 1 : this * Power(exponent - 1);

    /// <summary>The linear map that sends each monomial to the terms that the rule adds.</summary>
    public Polynomial Map(Action<Monomial, Action<double, Monomial>> rule)
    {
        var result = new Polynomial();
        double scale = 0;
        Action<double, Monomial> add = (coefficient, monomial) => result.Add(scale * coefficient, monomial);
        foreach ((Monomial monomial, double coefficient) in terms)
        {
            scale = coefficient;
            rule(monomial, add);
        }

        return result;
    }

    /// <summary>The terms that are built from one part of the Hertz potential.</summary>
    public Polynomial From(HertzPart part) =>
        Map((monomial, add) => add(monomial.Hertz?.Part == part ? 1 : 0, monomial));

    /// <summary>The same quantity, built from the other parent.</summary>
    public Polynomial OfOtherParent() =>
        Map((monomial, add) => add(1, monomial with { Hertz = null, Curvature = monomial.Hertz }));

    private Polynomial Times(double factor) => Map((monomial, add) => add(factor, monomial));

    private void Add(double coefficient, Monomial monomial)
    {
        double sum = coefficient + terms.GetValueOrDefault(monomial);
        if (sum == 0)
        {
            terms.Remove(monomial);
        }
        else
        {
            terms[monomial] = sum;
        }
    }
}
