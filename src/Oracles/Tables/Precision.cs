namespace QnmVerify.Oracles.Tables;

/// <summary>How finely one real part of a number is known. The default is all the digits of a double.</summary>
/// <param name="Unit">One unit in the last digit that its column keeps. Infinite if the table leaves it out.</param>
internal readonly record struct PartPrecision(double Unit)
{
    public static PartPrecision Absent => new(double.PositiveInfinity);

    /// <summary>One unit in the last digit that the cell itself shows, which may be fewer than its column.</summary>
    public double OwnUnit { get; init; }

    /// <summary>The uncertainty stated for this part alone.</summary>
    public double? Stated { get; init; }

    /// <summary>Whether the table gives the part without its sign.</summary>
    public bool IsUnsigned { get; init; }

    public bool IsAbsent => double.IsPositiveInfinity(Unit);
}

/// <summary>The precision of a complex number's parts: real and imaginary, or magnitude and phase.</summary>
internal readonly record struct Precision(PartPrecision First, PartPrecision Second, bool IsPolar = false)
{
    /// <summary>Our value as the table would give it: with only the parts, and the signs, that the table has.</summary>
    public Complex Project(Complex ours) => !IsPolar ? new(Part(First, ours.Real), Part(Second, ours.Imaginary))
        : Second.IsAbsent ? ours.Magnitude
        : First.IsAbsent ? Complex.FromPolarCoordinates(1, ours.Phase)
        : ours;

    private static double Part(PartPrecision part, double value) =>
        part.IsAbsent ? 0 : part.IsUnsigned ? Math.Abs(value) : value;
}

/// <summary>Whether a printed spin is a rounding of the one that was used.</summary>
internal enum SpinRounding
{
    /// <summary>It has too few digits, or lies on an even grid. Rounding may explain a row, but not pass it.</summary>
    Unlikely,

    /// <summary>The table as a whole must show that it is.</summary>
    Possible,

    /// <summary>It was stored as the values were.</summary>
    Likely,
}

/// <summary>One unit in a spin's last digit, and what to make of it. The default is an exact spin.</summary>
internal readonly record struct SpinPrecision(double Unit, SpinRounding Rounding);
