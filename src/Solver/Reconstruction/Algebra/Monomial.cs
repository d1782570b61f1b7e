namespace QnmVerify.Solver.Reconstruction;

/// <summary>A product of powers of the background's functions, and of up to two Hertz potentials.</summary>
internal readonly record struct Monomial
{
    /// <summary>The power of Γ = r + ia·cosθ.</summary>
    public int Gamma { get; init; }

    /// <summary>The power of Γ̄ = r − ia·cosθ.</summary>
    public int GammaBar { get; init; }

    /// <summary>The power of ia·sinθ.</summary>
    public int Sine { get; init; }

    /// <summary>The power of cotθ.</summary>
    public int Cot { get; init; }

    /// <summary>The power of Δ.</summary>
    public int Delta { get; init; }

    /// <summary>The power of √2, which is 0 or 1.</summary>
    public int Root2 { get; init; }

    /// <summary>The potential from which a first-order quantity is built.</summary>
    public HertzFactor? Hertz { get; init; }

    /// <summary>In the source, the other parent's potential, which gives the curvature.</summary>
    public HertzFactor? Curvature { get; init; }

    public static Monomial operator *(Monomial x, Monomial y) => new()
    {
        Gamma = x.Gamma + y.Gamma,
        GammaBar = x.GammaBar + y.GammaBar,
        Sine = x.Sine + y.Sine,
        Cot = x.Cot + y.Cot,
        Delta = x.Delta + y.Delta,
        Root2 = (x.Root2 + y.Root2) % 2,
        Hertz = x.Hertz ?? y.Hertz,
        Curvature = x.Curvature ?? y.Curvature,
    };
}
