namespace QnmVerify.Solver;

/// <summary>How the child's radial equation is solved.</summary>
public enum RatioMethod
{
    /// <summary>The Green's function, by adaptive Gauss quadrature. It alone covers the whole domain.</summary>
    Spectral,
}
