namespace QnmVerify.Solver;

/// <summary>How the child's radial equation is solved.</summary>
public enum RatioMethod
{
    /// <summary>The Green's function, by adaptive Gauss quadrature. It alone covers the whole domain.</summary>
    Green,

    /// <summary>Chebyshev collocation from the horizon to infinity, in doubles. A cross-check of the default.</summary>
    Collocation,

    /// <summary>Runge–Kutta shooting round the horizon, in doubles: good to 1e-8 when n₁ + n₂ ≤ 1.</summary>
    Shooting,

    /// <summary>Ma and Yang's own shooting and search, on their contour: good to about 0.1% for their modes.</summary>
    Paper,

    /// <summary>Another name for <see cref="Green"/>.</summary>
    Spectral = Green,
}
