namespace QnmVerify.Solver;

/// <summary>The tetrad in which Ψ₄ is taken.</summary>
public enum Tetrad
{
    /// <summary>Kinnersley's (Eq. (2), eq:Kinnersley), in which Ψ₄ = −½ d²h/dt².</summary>
    Kinnersley,

    /// <summary>That of the numerical-relativity code SpEC, in which Ψ₄ = −d²h/dt².</summary>
    SpEC,
}
