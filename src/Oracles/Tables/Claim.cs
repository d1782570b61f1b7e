namespace QnmVerify.Oracles.Tables;

/// <summary>What a number in a table stands for.</summary>
public enum Quantity
{
    /// <summary>The frequency ω of a mode, or of the child in a row of ratios.</summary>
    Omega,

    /// <summary>The angular separation constant A of a mode.</summary>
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

    /// <summary>mirror1 + mirror2.</summary>
    MirrorSum,

    /// <summary>The damping time 1 / |Im ω| of a mode, in units of the mass.</summary>
    DampingTime,

    /// <summary>Teukolsky's λ = A + a²ω² − 2amω of a mode.</summary>
    Lambda,

    /// <summary>The excitation factor of a mode.</summary>
    Excitation,

    /// <summary>The coefficient, in a mode's harmonic, of the spherical one with <see cref="Claim.L"/>.</summary>
    Mixing,
}

/// <summary>One number that a table states.</summary>
/// <param name="Quantity">What it stands for.</param>
/// <param name="Value">The number.</param>
/// <param name="Error">The bound that its author gives on its absolute error, if any.</param>
public readonly record struct Claim(Quantity Quantity, Complex Value, double? Error = null)
{
    /// <summary>The l of the spherical harmonic, for a mixing coefficient.</summary>
    public int L { get; init; }

    /// <summary>How finely the number was stored. The default is all the digits of a double.</summary>
    internal Precision Precision { get; init; }

    /// <summary>The name of the number's column in the files that we read and write.</summary>
    internal string Name => Quantity switch
    {
        Quantity.SeparationConstant => "A",
        Quantity.QualityFactor => "quality",
        Quantity.MirrorSum => "mirror_sum",
        Quantity.DampingTime => "tau",
        Quantity.Mixing => FormattableString.Invariant($"mixing_{L}"),
        _ => Quantity.ToString().ToLowerInvariant(),
    };
}
