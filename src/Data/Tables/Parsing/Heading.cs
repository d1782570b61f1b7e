using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

internal enum Role
{
    Label,
    Value,
    Error,
}

internal enum Part
{
    Whole,
    Re,
    Im,
    Abs,
    Phase,
}

/// <summary>What a heading means.</summary>
/// <param name="Role">Whether its column holds a label, a value, or a value's uncertainty.</param>
/// <param name="Name">The name that our own files use. Empty for a bare <c>phase</c> or <c>error</c>.</param>
/// <param name="Part">The part of a complex value.</param>
internal sealed partial record Heading(Role Role, string Name, Part Part = Part.Whole)
{
    private const int Longest = 120;

    /// <summary>The printed number over the one meant: −1 under a minus, 180/π for degrees, 100 for percent.</summary>
    public double Scale { get; init; } = 1;

    public bool IsConjugate { get; init; }

    /// <summary>Whether a real or an imaginary part stands between bars.</summary>
    public bool IsUnsigned { get; init; }

    /// <summary>Whether an uncertainty is a share of its value.</summary>
    public bool IsRelative { get; init; }

    public string FullName =>
        Part == Part.Whole || IsReal(Name) ? Name : $"{Name}_{Part.ToString().ToLowerInvariant()}";

    [GeneratedRegex(@"^(?:[0-9]{1,2}[:.)]\s*)(?=[^0-9\s])")]
    private static partial Regex Numbering { get; }

    [GeneratedRegex(@"(?:^|[(\[])\s*-")]
    private static partial Regex Minus { get; }

    /// <summary>
    /// The meaning, whatever the case and the punctuation that carries none; or null if we know none.
    /// </summary>
    public static Heading? Read(string heading)
    {
        if (heading.Length is 0 or > Longest || heading.Contains('=', StringComparison.Ordinal))
        {
            return null;
        }

        string text = Numbering.Replace(Spelled(TeX.Plain(heading)), "").Trim('"', '\'', ' ');
        string key = string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant()
            .Replace("ell", "l", StringComparison.Ordinal);
        bool hasBars = text.Count(c => c == '|') >= 2;
        double sign = int.IsOddInteger(Minus.Count(text)) ? -1 : 1;
        if (Labels.TryGetValue(key, out string? label))
        {
            return hasBars || (sign < 0 && label != "spin") ? null : new Heading(Role.Label, label) { Scale = sign };
        }

        if (AsValue(key) is not { } value)
        {
            return AsError(key);
        }

        bool hasStar = text.TrimEnd(')', ']', '|').EndsWith('*');
        return value with
        {
            Part = hasBars && value.Part == Part.Whole ? Part.Abs : value.Part,
            IsUnsigned = value.IsUnsigned || (hasBars && value.Part is Part.Re or Part.Im),
            IsConjugate = hasStar && value.Part == Part.Whole,
            Scale = (hasBars && text[0] == '|' ? Math.Abs(value.Scale) : sign * value.Scale)
                * (hasStar && !hasBars && value.Part is Part.Im or Part.Phase ? -1 : 1),
        };
    }

    /// <summary>Whether a value has no imaginary part.</summary>
    public static bool IsReal(string name) => Reals.ContainsKey(name);

    private static Heading? AsValue(string key)
    {
        if (Others.TryGetValue(key, out Heading? other))
        {
            return other;
        }

        if (Reals.TryGetValue(key, out string? real))
        {
            return new Heading(Role.Value, real, Part.Re);
        }

        string spelled = key is "phi" or "phideg" or "phirad" ? "phase" + key[3..] : key;
        if (Value.Match(spelled) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        (string word, string unit) = (groups["name"].Value, groups["unit"].Value);
        string[] parts = [.. groups["part"].Captures.Select(capture => capture.Value)];
        bool isUnsigned = parts is ["abs", "re" or "im" or "r" or "i" or "real" or "imag"];
        Part part = parts.Length > 0 ? PartOf(parts[^1]) : unit.Length > 0 ? Part.Phase : Part.Whole;
        string name = word.StartsWith("mixing", StringComparison.Ordinal) ? "mixing_" + LabelText.Whole(word[6..])
            : word.StartsWith("freq", StringComparison.Ordinal) ? "omega"
            : Values.GetValueOrDefault(word, "");
        bool isSound = (parts.Length < 2 || isUnsigned) && (unit.Length == 0 || part == Part.Phase)
            && (name == "omega" || !groups["mass"].Success) && groups["mass"].Captures.Count < 2
            && (word.Length > 0 || parts is [{ Length: > 1 }])
            && (!word.StartsWith("freq", StringComparison.Ordinal) || part is Part.Re or Part.Im);
        double scale = (groups["minus"].Success ? -1 : 1) * (groups["mass"].Value == "2m" ? 2 : 1)
            * (unit is "deg" or "degrees" ? 180 / Math.PI : unit is "pi" ? 1 / Math.PI : 1);
        return isSound ? new Heading(Role.Value, name, part) { Scale = scale, IsUnsigned = isUnsigned } : null;
    }

    private static Heading? AsError(string key)
    {
        if (Uncertainty.Match(key) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        string[] kinds = [.. groups["kind"].Captures.Select(capture => capture.Value)];
        bool isPercent = kinds.Any(kind => kind is "percent" or "pct");
        Heading? of = groups["of"].Length == 0 ? new Heading(Role.Error, "")
            : groups["of"].Value == "mixing" ? new Heading(Role.Error, "mixing")
            : AsValue(groups["of"].Value);
        return of is null ? null : of with
        {
            Role = Role.Error,
            IsRelative = isPercent || kinds.Any(kind => kind[0] is 'r' or 'f'),
            Scale = isPercent ? 100 : kinds.Any(kind => kind[0] is 'r' or 'f') ? 1 : Math.Abs(of.Scale),
        };
    }
}
