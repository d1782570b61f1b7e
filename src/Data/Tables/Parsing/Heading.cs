using System.Text;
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
    private const string Parts = "re|real|im|imag|imaginary|abs|mag|magnitude|modulus|amp|amplitude|arg|phase";
    private const string Errors = "errorbar|error|err|sigma|uncertainty|unc|stddev|stderr|std|sd|pm";
    private const string Kinds = "relative|rel|fractional|frac|percent|pct|absolute|abs";

    private static readonly Dictionary<string, string> Labels = Table(
        "spin chi am aoverm astar af chif jm2", "basis", "mode lmn", "mode1 parent1", "mode2 parent2", "s spinweight",
        "l", "m", "n overtone", "sign", "branch", "l1", "m1", "n1", "sign1", "l2", "m2", "n2", "sign2",
        "p", "p1", "p2");

    private static readonly Dictionary<string, string> Values = Table(
        "omega w", "A a separationconstant sepconst", "lambda", "direct", "mirror1", "mirror2",
        "mirror_sum mirrorsum mirror1mirror2", "total ratio rationl r", "kappa1", "kappa2",
        "excitation b excitationfactor");

    private static readonly Dictionary<string, string> Reals = Table(
        "tau taum dampingtime dampingtimem", "quality q qualityfactor", "frequency_hz frequencyhz fhz freqhz",
        "damping_time_s dampingtimes taus");

    private static readonly Dictionary<string, Heading> Others = new (string Keys, Heading Meaning)[]
    {
        ("gamma mgamma dampingrate decayrate 1tau mtau", new(Role.Value, "omega", Part.Im) { Scale = -1 }),
        ("taums dampingtimems", new(Role.Value, "damping_time_s", Part.Re) { Scale = 1e3 }),
        ("fkhz", new(Role.Value, "frequency_hz", Part.Re) { Scale = 1e-3 }),
    }.SelectMany(entry => entry.Keys.Split(' ').Select(key => (key, entry.Meaning))).ToDictionary();

    private static readonly string[] SymbolNames =
        "omega omega chi tau sigma kappa lambda gamma phi phi pi deg deg percent pm re im".Split(' ');

    /// <summary>The printed number over the one meant: −1 under a minus, 180/π for degrees, 100 for percent.</summary>
    public double Scale { get; init; } = 1;

    public bool IsConjugate { get; init; }

    /// <summary>Whether a real or an imaginary part stands between bars.</summary>
    public bool IsUnsigned { get; init; }

    /// <summary>Whether an uncertainty is a share of its value.</summary>
    public bool IsRelative { get; init; }

    public string FullName =>
        Part == Part.Whole || IsReal(Name) ? Name : $"{Name}_{Part.ToString().ToLowerInvariant()}";

    [GeneratedRegex($"^(?<minus>neg|minus)?(?<mass>2?m)??(?<part>{Parts})?(?<mass>2?m)??"
        + "(?<name>omega|w|freq|frequency|a|separationconstant|sepconst|lambda|direct|mirror1mirror2|mirror[12]"
        + "|mirrorsum|total|ratio|rationl|r|kappa[12]|excitation|excitationfactor|b|mixing[0-9]{1,2}|)"
        + "(?:s?lmn?|nlm|ln|nl|qnm)?"
        + $"(?<part>{Parts}|r|i)?(?:part)?(?:m|1m)?(?<unit>deg|degrees|rad|radians|pi)?$")]
    private static partial Regex Value { get; }

    [GeneratedRegex($"^(?:(?<kind>{Kinds})?(?:{Errors})(?<kind>{Kinds})?(?:of|in|on)?(?<of>.*?)"
        + $"|(?<of>.+?)(?<kind>relative|rel|percent|pct)?(?:{Errors})(?<kind>{Kinds})?)(?<kind>percent|pct)?$")]
    private static partial Regex Uncertainty { get; }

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

    private static Part PartOf(string word) => word switch
    {
        "r" or "re" or "real" => Part.Re,
        "i" or "im" or "imag" or "imaginary" => Part.Im,
        "arg" or "phase" => Part.Phase,
        _ => Part.Abs,
    };

    private static string Spelled(string text)
    {
        var spelled = new StringBuilder();
        foreach (char c in new StringBuilder(text).Replace("+/-", "±").Replace("+-", "±").ToString())
        {
            int at = "ωΩχτσκλγφϕπ°º%±ℜℑ".IndexOf(c, StringComparison.Ordinal);
            int small = "₀₁₂₃₄₅₆₇₈₉²³ₗₘₙᵢᵣℓ\u2212\u2013".IndexOf(c, StringComparison.Ordinal);
            spelled.Append(
                at >= 0 ? SymbolNames[at]
                : small >= 0 ? "012345678923lmnirl--"[small].ToString()
                : c.ToString());
        }

        return spelled.ToString();
    }

    /// <summary>Each entry is our name, and then the other spellings.</summary>
    private static Dictionary<string, string> Table(params string[] entries) => entries
        .Select(entry => entry.Split(' '))
        .SelectMany(words => words.Select(word => KeyValuePair.Create(word, words[0])))
        .ToDictionary();
}
