namespace QnmVerify.Oracles;

/// <summary>What a check found in one case.</summary>
/// <param name="Residual">How far the statement is from holding. NaN fails.</param>
/// <param name="Tolerance">The largest residual that passes. One that is not finite fails.</param>
public readonly record struct Outcome(double Residual, double Tolerance)
{
    /// <summary>Which part of the statement the residual measures, or the values that were compared.</summary>
    public string? Detail { get; init; }

    /// <summary>
    /// Set if the case is a known disagreement. The residual then tells whether our own value has moved, and a
    /// residual within the tolerance is reported as the disagreement, not as a pass.
    /// </summary>
    public Disagreement? Disagreement { get; init; }

    /// <summary>Whether the residual is within the tolerance.</summary>
    public bool Passed => Residual >= 0 && Residual <= Tolerance && double.IsFinite(Tolerance);

    /// <summary>The residual in units of the tolerance: at most 1 for a pass, infinite where it has no value.</summary>
    public double Severity => Passed
        ? (Residual == 0 ? 0 : Residual / Tolerance)
        : (Residual > Tolerance && Tolerance > 0 ? Residual / Tolerance : double.PositiveInfinity);

    /// <summary>Compares two numbers by the size of their difference.</summary>
    public static Outcome Absolute(Complex actual, Complex expected, double tolerance, string? detail = null) =>
        new((actual - expected).Magnitude, tolerance) { Detail = detail };

    /// <summary>Compares two numbers by their difference over the size of the expected one.</summary>
    public static Outcome Relative(Complex actual, Complex expected, double tolerance, string? detail = null) =>
        new((actual - expected).Magnitude / expected.Magnitude, tolerance) { Detail = detail };

    /// <summary>A part of a statement that is true or false: the residual is 0 or 1, and only 0 passes.</summary>
    public static Outcome Holds(bool condition, string detail) => new(condition ? 0 : 1, 0) { Detail = detail };

    /// <summary>The outcome of a statement with several parts: the part of greatest severity.</summary>
    /// <exception cref="InvalidOperationException">There is no part.</exception>
    public static Outcome Worst(params IEnumerable<Outcome> parts)
    {
        Outcome[] all = [.. parts];
        Outcome worst = all.MaxBy(part => part.Severity);
        return worst with { Disagreement = all.Select(part => part.Disagreement).FirstOrDefault(d => d is not null) };
    }
}
