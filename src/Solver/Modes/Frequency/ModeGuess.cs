namespace QnmVerify.Solver.Modes;

/// <summary>Where to start the search for a mode with Re ω &gt; 0, and what found it at a nearby spin.</summary>
/// <param name="Omega">The estimate of ω.</param>
/// <param name="A">The estimate of the separation constant.</param>
/// <param name="Depth">The least number of rows of the continued fraction.</param>
/// <param name="Inversion">The row at which to invert it.</param>
internal readonly record struct ModeGuess(Complex Omega, Complex A, int Depth, int Inversion)
{
    /// <summary>The shape of the <see cref="MatchingPath"/> to try before the fraction, if any.</summary>
    public int? Shape { get; init; }

    /// <summary>How far from the estimate of ω a root may lie and still be this mode.</summary>
    public double Radius { get; init; }

    /// <summary>The larger of the slopes of ω and A against arcsin a, roughly.</summary>
    public double AngleSlope { get; init; }
}
