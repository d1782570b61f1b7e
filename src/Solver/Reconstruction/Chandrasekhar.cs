namespace QnmVerify.Solver.Reconstruction;

/// <summary>The functions of the Kerr background, and Chandrasekhar's operators on polynomials in them.</summary>
internal static class Chandrasekhar
{
    /// <summary>Γ = r + ia·cosθ.</summary>
    public static readonly Polynomial G = new(new Monomial { Gamma = 1 });

    /// <summary>Γ̄.</summary>
    public static readonly Polynomial GBar = G.Bar;

    public static readonly Polynomial Sigma = G * GBar;

    public static readonly Polynomial R = (G + GBar) / 2;

    /// <summary>Δ = r² − 2r + a².</summary>
    public static readonly Polynomial KerrDelta = new(new Monomial { Delta = 1 });

    /// <summary>ia·sinθ.</summary>
    public static readonly Polynomial IASin = new(new Monomial { Sine = 1 });

    public static readonly Polynomial Cot = new(new Monomial { Cot = 1 });

    public static readonly Polynomial Root2 = new(new Monomial { Root2 = 1 });

    /// <summary>𝒟ₙ†.</summary>
    public static LinearOperator DDagger(int n) => new LinearOperator(Radial) + 2 * n * (R - 1) / KerrDelta;

    /// <summary>ℒₙ†.</summary>
    public static LinearOperator LDagger(int n) => new LinearOperator(f => Polar(f, 1)) + n * Cot;

    /// <summary>ℒₙ.</summary>
    public static LinearOperator L(int n) => new LinearOperator(f => Polar(f, -1)) + n * Cot;

    /// <summary>𝒟₀† by the product rule (Eq. (8), eq:commutation_relation_D_L), with dΔ/dr = Γ + Γ̄ − 2.</summary>
    private static Polynomial Radial(Polynomial field) => field.Map((m, add) =>
    {
        add(m.Gamma, m with { Gamma = m.Gamma - 1 });
        add(m.GammaBar, m with { GammaBar = m.GammaBar - 1 });
        add(m.Delta, m with { Delta = m.Delta - 1, Gamma = m.Gamma + 1 });
        add(m.Delta, m with { Delta = m.Delta - 1, GammaBar = m.GammaBar + 1 });
        add(-2 * m.Delta, m with { Delta = m.Delta - 1 });
        if (m.Hertz is { } first)
        {
            add(1, m with { Hertz = first with { Order = first.Order + 1 } });
        }

        if (m.Curvature is { } second)
        {
            add(1, m with { Curvature = second with { Order = second.Order + 1 } });
        }
    });

    /// <summary>ℒ₀† for direction 1 and ℒ₀ for −1. A rung of spin weight s steps by ℒ†₋ₛ or ℒₛ.</summary>
    private static Polynomial Polar(Polynomial field, int direction) => field.Map((m, add) =>
    {
        add(-m.Gamma, m with { Gamma = m.Gamma - 1, Sine = m.Sine + 1 });
        add(m.GammaBar, m with { GammaBar = m.GammaBar - 1, Sine = m.Sine + 1 });
        add(-m.Cot, m with { Cot = m.Cot - 1 });
        int spinWeight = (m.Hertz?.SpinWeight ?? 0) + (m.Curvature?.SpinWeight ?? 0);
        add(m.Sine - m.Cot + direction * spinWeight, m with { Cot = m.Cot + 1 });
        if (m.Hertz is { } first)
        {
            add(1, m with { Hertz = Step(first, direction) });
        }

        if (m.Curvature is { } second)
        {
            add(1, m with { Curvature = Step(second, direction) });
        }
    });

    private static HertzFactor Step(HertzFactor factor, int direction) => factor.Steps * direction >= 0
        ? factor with { Steps = factor.Steps + direction }
        : throw new InvalidOperationException("A harmonic's ladder cannot turn back.");
}
