namespace QnmVerify.Solver;

/// <summary>The harmonics in which the amplitudes of parents and child are measured.</summary>
public enum HarmonicBasis
{
    /// <summary>Each mode's own spheroidal harmonic, as in the paper.</summary>
    Spheroidal,

    /// <summary>Spherical harmonics, as numerical relativity measures them.</summary>
    Spherical,
}
