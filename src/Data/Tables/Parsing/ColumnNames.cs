namespace QnmVerify.Data.Tables;

/// <summary>The names that people give to columns, each mapped to the name that our own files use.</summary>
internal static class ColumnNames
{
    private static readonly (string Name, string[] Others)[] Labels =
    [
        ("spin", ["chi", "am", "aoverm", "astar"]), ("basis", []), ("error", ["err", "uncertainty"]),
        ("mode", []), ("l", ["ell"]), ("m", []), ("n", ["overtone"]), ("sign", []),
        ("mode1", []), ("l1", ["ell1"]), ("m1", []), ("n1", []), ("sign1", []),
        ("mode2", []), ("l2", ["ell2"]), ("m2", []), ("n2", []), ("sign2", []),
        ("p", []), ("p1", []), ("p2", []), ("frequency_hz", []), ("damping_time_s", []),
    ];

    private static readonly (string Name, string[] Others)[] Values =
    [
        ("omega", ["w", "momega"]), ("A", ["alm"]), ("direct", []), ("mirror1", []), ("mirror2", []),
        ("total", ["ratio", "rationl"]), ("kappa1", []), ("kappa2", []),
    ];

    private static readonly (string Suffix, string[] Forms)[] Parts =
    [
        ("", ["*"]),
        ("_re", ["*re", "*real", "*r", "re*", "real*"]),
        ("_im", ["*im", "*imag", "*i", "im*", "imag*"]),
        ("_abs", ["*abs", "*mag", "*magnitude", "*modulus", "*amp", "*amplitude", "abs*"]),
        ("_phase", ["*phase", "*arg", "*phaserad", "*argrad", "arg*", "phase*"]),
        ("_phase_deg", ["*phasedeg", "*argdeg", "*deg"]),
    ];

    private static readonly Dictionary<string, string> Known = Labels
        .SelectMany(label => Spellings(label).Select(spelling => (spelling, label.Name)))
        .Concat(
            from value in Values
            from spelling in Spellings(value)
            from part in Parts
            from form in part.Forms
            select (form.Replace("*", spelling, StringComparison.Ordinal), value.Name + part.Suffix))
        .ToDictionary();

    /// <summary>
    /// Our name for a heading, whatever its case and punctuation, or null if it is not one that we know.
    /// </summary>
    public static string? Recognise(string heading) =>
        heading.Contains('=', StringComparison.Ordinal) ? null : Known.GetValueOrDefault(Key(heading));

    /// <summary>Whether one of our names is that of a complex value, or of a part of one.</summary>
    public static bool IsValue(string name) => Values.Any(value => value.Name == name.Split('_')[0]);

    private static IEnumerable<string> Spellings((string Name, string[] Others) column) =>
        column.Others.Prepend(Key(column.Name));

    private static string Key(string heading)
    {
        string text = heading.Trim().ToLowerInvariant()
            .Replace("ω", "omega", StringComparison.Ordinal)
            .Replace("χ", "chi", StringComparison.Ordinal);
        return (text is ['|', .., '|'] ? "abs" : "") + string.Concat(text.Where(char.IsLetterOrDigit));
    }
}
