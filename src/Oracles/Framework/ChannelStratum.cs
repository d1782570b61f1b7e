namespace QnmVerify.Oracles.Framework;

/// <summary>The m of a stratum's leading parent.</summary>
internal enum Azimuth
{
    Highest,
    Positive,
    Zero,
    Negative,
    Lowest,
}

/// <summary>How the other parent is related to the leading one.</summary>
internal enum Kinship
{
    Identical,
    OtherOvertone,
    OtherM,

    /// <summary>Of the same sign, with l and n in the same bands.</summary>
    Peer,

    /// <summary>Of the same sign, with any l and n up to those bands.</summary>
    Lower,

    /// <summary>The same, with the other sign of Re ω.</summary>
    Opposed,

    /// <summary>Another overtone of its mirror mode, which puts the child near the branch cut with m = 0.</summary>
    NearMirror,
}

/// <summary>Where the child's l lies.</summary>
internal enum ChildPlace
{
    Lowest,
    Between,

    /// <summary>From l₁ + l₂ − 1 to l₁ + l₂ + 2, the edge of what the selection rule allows at a = 0.</summary>
    NearSum,

    /// <summary>Beyond that, up to 60.</summary>
    Beyond,
}

/// <summary>
/// A region of the channels that the solver accepts, with one choice on each of the branches on which a formula could
/// be wrong. The first three members index the bands below.
/// </summary>
internal sealed record ChannelStratum(
    int SpinBand,
    int LBand,
    int NBand,
    Kinship Kinship,
    Azimuth Azimuth,
    ChildPlace Child,
    bool HasNegativeSpin,
    bool HasNegativeFrequency,
    bool LeadsSecond)
{
    /// <summary>As many strata as any check visits.</summary>
    public const int Count = 108;

    public static readonly (double Min, double Max)[] Spins =
        [(0, 0), (0.001, 0.3), (0.3, 0.9), (0.9, 0.995), (0.995, 0.9999), (0.9999, 0.999999)];

    public static readonly (int Min, int Max)[] Ls = [(2, 4), (5, 8), (9, 14), (15, 20)];

    public static readonly (int Min, int Max)[] Ns = [(0, 0), (1, 3), (4, 7)];

    /// <summary>The strata, in an order in which any first part has its choices well mixed.</summary>
    public static IReadOnlyList<ChannelStratum> All { get; } =
    [
        .. CoveringArray.Rows([Spins.Length, Ls.Length, Ns.Length, 7, 5, 4, 2, 2, 2, 3, 4, 2], Region)
            .Take(Count).Select(row => new ChannelStratum(
                row[0], row[1], row[2], (Kinship)row[3], (Azimuth)row[4], (ChildPlace)row[5],
                row[6] == 1, row[7] == 1, row[8] == 1)
            {
                Kappas = row[9],
                Tolerance = row[10] switch { 0 => 1e-5, 1 => 1e-14, _ => 1e-10 },
                AmongOthers = row[11] == 1,
            }),
    ];

    /// <summary>0 for the default κ, 1 for two of −1, 0 and 1, and 2 for complex ones.</summary>
    public int Kappas { get; init; }

    /// <summary>The tolerance to ask of our solver. The finest takes it to double-double arithmetic.</summary>
    public double Tolerance { get; init; }

    /// <summary>Whether to ask our solver for the child as one of several.</summary>
    public bool AmongOthers { get; init; }

    /// <summary>
    /// The same region with a leading parent that turns with the hole, and a child away from the cut.
    /// </summary>
    public ChannelStratum Tamed() => this with
    {
        Azimuth = HasNegativeSpin == HasNegativeFrequency ? Azimuth.Highest : Azimuth.Lowest,
        Kinship = Kinship == Kinship.NearMirror ? Kinship.Opposed : Kinship,
    };

    // Runs through every combination of the bands, since the numbers of bands of l and of n have no common divisor.
    private static int[] Region(int row)
    {
        (int round, int spin) = Math.DivRem(row, Spins.Length);
        return [spin, (round + (5 * spin)) % Ls.Length, (round + (5 * spin)) % Ns.Length];
    }
}
