using QnmVerify.Solver;

namespace QnmVerify.Oracles;

/// <summary>Where a subject says that it works, and how well. It is asked nothing outside this domain.</summary>
public sealed record SubjectClaims
{
    /// <summary>The largest l of a mode or of a ratio's parent.</summary>
    /// <exception cref="OutsideDomainException">The value is below 2.</exception>
    public int MaxL
    {
        get;
        init => field = value >= 2
            ? value
            : throw OutsideDomainException.Because($"The largest l must be 2 or more, but it is {value}.");
    } = 8;

    /// <summary>The largest overtone number.</summary>
    /// <exception cref="OutsideDomainException">The value is negative.</exception>
    public int MaxN
    {
        get;
        init => field = value >= 0
            ? value
            : throw OutsideDomainException.Because($"The largest n must be 0 or more, but it is {value}.");
    } = 8;

    /// <summary>The largest size of the spin.</summary>
    /// <exception cref="OutsideDomainException">The value is not in [0, 1).</exception>
    public double MaxSpin
    {
        get;
        init => field = value is >= 0 and < 1
            ? value
            : throw OutsideDomainException.Because($"The largest spin must be from 0 to below 1, but it is {value}.");
    } = 0.99;

    /// <summary>The error that an answer may have: absolute while it is below 1, and relative above.</summary>
    /// <exception cref="OutsideDomainException">The value is not between 0 and 1.</exception>
    public double Tolerance
    {
        get;
        init => field = value is > 0 and < 1
            ? value
            : throw OutsideDomainException.Because($"The tolerance must be above 0 and below 1, but it is {value}.");
    } = 1e-8;

    /// <summary>All that our own solver accepts, at no tolerance beyond each check's own.</summary>
    internal static SubjectClaims Everything { get; } = new()
    {
        MaxL = int.MaxValue,
        MaxN = int.MaxValue,
        MaxSpin = Math.BitDecrement(1),
        Tolerance = double.Epsilon,
        HasSecondBranch = true,
    };

    /// <summary>Whether the label 8_1 is claimed. The protocol has no word for it, as few codes do.</summary>
    internal bool HasSecondBranch { get; init; }

    /// <summary>
    /// Whether the domain is smaller than the default one, so that it leaves out most of a check's cases.
    /// </summary>
    internal bool IsNarrow => new SubjectClaims() is var usual
        && (MaxL < usual.MaxL || MaxN < usual.MaxN || MaxSpin < usual.MaxSpin);

    /// <summary>The claims of which a user has given some, or null if none.</summary>
    internal static SubjectClaims? Given(bool isOurs, int? maxL, int? maxN, double? maxSpin, double? tolerance)
    {
        SubjectClaims usual = isOurs ? Everything : new();
        return (maxL, maxN, maxSpin, tolerance) is (null, null, null, null) ? null : usual with
        {
            MaxL = maxL ?? usual.MaxL,
            MaxN = maxN ?? usual.MaxN,
            MaxSpin = maxSpin ?? usual.MaxSpin,
            Tolerance = tolerance ?? usual.Tolerance,
        };
    }

    /// <summary>Whether a mode at a spin is within the claimed domain.</summary>
    public bool Covers(ModeId mode, Spin spin) =>
        mode.L <= MaxL && mode.N <= MaxN && Math.Abs(spin.Value) <= MaxSpin && (mode.Branch == 0 || HasSecondBranch);
}
