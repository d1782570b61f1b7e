namespace QnmVerify.Oracles.Tables;

/// <summary>The name and the meaning of each convention, and which of them cannot hold together.</summary>
internal static class ConventionNames
{
    private static readonly Conventions[] Exclusive =
    [
        Conventions.Psi4Kinnersley | Conventions.Psi4SpEC,
        Conventions.Spherical | Conventions.Spheroidal,
        Conventions.IdenticalDoubled | Conventions.IdenticalHalved,
        Conventions.Units2M | Conventions.Units2MWithSpin,
        Conventions.MirrorModes | Conventions.MirrorModesOppositeM,
        Conventions.NameFromZero | Conventions.OvertonesFromOne,
    ];

    /// <summary>Every convention. Of two that explain a table equally well, the earlier is offered.</summary>
    public static IReadOnlyList<(Conventions Flag, string Name, string Meaning)> All { get; } =
    [
        (Conventions.Conjugate, "conjugate", "the opposite sign of time (a conjugate)"),
        (Conventions.Negated, "negated", "an overall sign"),
        (Conventions.Psi4Kinnersley, "psi4-kinnersley", "Psi4 in place of the strain (Kinnersley tetrad)"),
        (Conventions.Psi4SpEC, "psi4-spec", "Psi4 in place of the strain (SpEC's tetrad)"),
        (Conventions.Spherical, "spherical", "the spherical basis in every row"),
        (Conventions.Spheroidal, "spheroidal", "the spheroidal basis in every row"),
        (Conventions.DirectIsTotal, "direct-is-total", "the total in the column of the direct part"),
        (Conventions.TotalIsDirect, "total-is-direct", "the direct part in the column of the total"),
        (Conventions.IdenticalDoubled, "identical-doubled", "a factor 2 for identical parents"),
        (Conventions.IdenticalHalved, "identical-halved", "a factor 1/2 for identical parents"),
        (Conventions.Units2M, "units-2m", "units of 2M = 1 (with the spin as a/M)"),
        (Conventions.Units2MWithSpin, "units-2m-spin", "units of 2M = 1 (for the spin too)"),
        (Conventions.OvertonesFromOne, "overtones-from-1", "overtones counted from 1"),
        (Conventions.DampingRate, "damping-rate", "Im omega listed as a positive damping rate"),
        (Conventions.MirrorsExchanged, "mirrors-exchanged", "mirror1 and mirror2 exchanged"),
        (Conventions.MirrorModes, "mirror-modes", "the mirror mode (l,m,n,-1) wherever Re omega < 0"),
        (Conventions.MirrorModesOppositeM, "mirror-modes-opposite-m",
            "the mirror mode (l,-m,n,-1) wherever Re omega < 0"),
        (Conventions.NameFromZero, "name-from-0", "a file name that counts overtones from 0"),
        (Conventions.Overtone8Twice, "overtone-8-twice", "the overtone 8_1 counted as n = 9"),
        (Conventions.MixingPhase, "mixing-phase", "another overall phase of the mixing coefficients"),
    ];

    public static string Name(this Conventions conventions, string joint = "+") =>
        string.Join(joint, All.Where(one => conventions.HasFlag(one.Flag)).Select(one => one.Name));

    public static string Describe(this Conventions conventions) =>
        string.Join(" and ", All.Where(one => conventions.HasFlag(one.Flag)).Select(one => one.Meaning));

    /// <summary>Reads names that are joined by spaces, commas or plus signs.</summary>
    /// <exception cref="FormatException">A name is unknown, or two contradict each other.</exception>
    public static Conventions Parse(IEnumerable<string> arguments)
    {
        Conventions all = Conventions.None;
        foreach (string name in arguments.SelectMany(argument => argument.Split('+', ',', ' ')))
        {
            Conventions flag = Find(name);
            all |= flag != Conventions.None
                ? flag
                : throw new FormatException($"--convention takes {Names}; not '{name}'.");
        }

        return all.Contradiction() is var pair && pair == Conventions.None
            ? all
            : throw new FormatException($"The conventions {pair.Name(" and ")} contradict each other.");
    }

    public static string Names => string.Join(", ", All.Select(one => one.Name));

    /// <summary>The convention of this name, or none.</summary>
    public static Conventions Find(string name) =>
        All.FirstOrDefault(one => one.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Flag;

    /// <summary>Whether a convention changes which mode a row is about, and none of its numbers.</summary>
    public static bool Relabels(Conventions flag) => flag
        is Conventions.OvertonesFromOne or Conventions.NameFromZero or Conventions.Overtone8Twice
        or Conventions.MirrorModes or Conventions.MirrorModesOppositeM;

    /// <summary>Two of the conventions that contradict each other, or none.</summary>
    public static Conventions Contradiction(this Conventions conventions) =>
        Exclusive.FirstOrDefault(pair => conventions.HasFlag(pair));
}
