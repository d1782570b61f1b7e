namespace QnmVerify.Oracles;

/// <summary>What a subject says of a mode. Every member may be left out.</summary>
public sealed record ModeAnswer
{
    /// <summary>The complex frequency Mω.</summary>
    public Complex? Omega { get; init; }

    /// <summary>The separation constant A, which is (l − s)(l + s + 1) without spin.</summary>
    public Complex? A { get; init; }

    /// <summary>The excitation factor, in Teukolsky's form.</summary>
    public Complex? Excitation { get; init; }

    /// <summary>
    /// The absolute error that the subject states for ω and A. The check mode-errors holds it to that.
    /// </summary>
    public double? Error { get; init; }

    /// <summary>The absolute error that it states for the excitation factor.</summary>
    public double? ExcitationError { get; init; }
}

/// <summary>What a subject says of a harmonic. Every member may be left out.</summary>
public sealed record HarmonicAnswer
{
    /// <summary>The separation constant.</summary>
    public Complex? A { get; init; }

    /// <summary>S(θ) at each of the question's angles, at φ = 0.</summary>
    public IReadOnlyList<Complex>? Values { get; init; }

    /// <summary>The coefficients of the spherical harmonics sY_l′m, from l′ = max(|s|, |m|) upwards.</summary>
    public IReadOnlyList<Complex>? Coefficients { get; init; }

    /// <summary>The absolute error that the subject states for A and for each coefficient.</summary>
    public double? Error { get; init; }
}

/// <summary>What a subject says of a radial function. Every member may be left out.</summary>
public sealed record RadialAnswer
{
    /// <summary>R_s at each of the question's radii.</summary>
    public IReadOnlyList<Complex>? Values { get; init; }

    /// <summary>dR_s/dr at each.</summary>
    public IReadOnlyList<Complex>? Derivatives { get; init; }

    /// <summary>The relative error that the subject states at each.</summary>
    public IReadOnlyList<double>? Errors { get; init; }
}

/// <summary>What a subject says of a quadratic ratio. Every member may be left out.</summary>
public sealed record RatioAnswer
{
    /// <summary>The part that the two parents drive. For identical parents it is already halved.</summary>
    public Complex? Direct { get; init; }

    /// <summary>The part that the mirror partner of parent 1 drives, with parent 2.</summary>
    public Complex? Mirror1 { get; init; }

    /// <summary>The part that the mirror partner of parent 2 drives, with parent 1.</summary>
    public Complex? Mirror2 { get; init; }

    /// <summary>The sum of the three, for a solver that cannot tell them apart.</summary>
    public Complex? Total { get; init; }

    /// <summary>The absolute error that the subject states for each part.</summary>
    public double? Error { get; init; }
}
