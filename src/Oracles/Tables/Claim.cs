namespace QnmVerify.Oracles.Tables;

/// <summary>What a number in a table stands for.</summary>
public enum Quantity
{
    /// <summary>The frequency ω of a mode, or of the child in a row of ratios.</summary>
    Omega,

    /// <summary>The angular separation constant A of a mode, for s = −2.</summary>
    SeparationConstant,

    /// <summary>|Re ω| / (2 |Im ω|) of a mode, which is π times its frequency times its damping time.</summary>
    QualityFactor,

    /// <summary>The direct part of a ratio.</summary>
    Direct,

    /// <summary>The part of a ratio that parent 1's mirror partner brings.</summary>
    Mirror1,

    /// <summary>The part of a ratio that parent 2's mirror partner brings.</summary>
    Mirror2,

    /// <summary>The whole ratio, direct + κ₁·mirror1 + κ₂·mirror2.</summary>
    Total,
}

/// <summary>One number that a table states.</summary>
/// <param name="Quantity">What it stands for.</param>
/// <param name="Value">The number.</param>
/// <param name="Error">The bound that its author gives on its absolute error, if any.</param>
public readonly record struct Claim(Quantity Quantity, Complex Value, double? Error = null)
{
    /// <summary>How finely the number was printed. The default is all the digits of a double.</summary>
    internal Rounding Rounding { get; init; }
}

/// <summary>
/// One unit in the last printed digit of each of a complex number's two parts: real and imaginary, or magnitude and
/// phase. A phase that the table leaves out has an infinite unit.
/// </summary>
internal readonly record struct Rounding(double First, double Second, bool IsPolar = false)
{
    public bool HasNoPhase => IsPolar && double.IsPositiveInfinity(Second);
}
