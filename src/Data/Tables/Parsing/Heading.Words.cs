using System.Text;
using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

// The words and symbols of which people make headings, in lower case and without punctuation.
internal sealed partial record Heading
{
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

    [GeneratedRegex($"^(?<minus>neg|minus)?(?<mass>2?m)??(?<part>{Parts})?(?<mass>2?m)??"
        + "(?<name>omega|w|freq|frequency|a|separationconstant|sepconst|lambda|direct|mirror1mirror2|mirror[12]"
        + "|mirrorsum|total|ratio|rationl|r|kappa[12]|excitation|excitationfactor|b|mixing[0-9]{1,2}|)"
        + "(?:s?lmn?|nlm|ln|nl|qnm)?"
        + $"(?<part>{Parts}|r|i)?(?:part)?(?:m|1m)?(?<unit>deg|degrees|rad|radians|pi)?$")]
    private static partial Regex Value { get; }

    [GeneratedRegex($"^(?:(?<kind>{Kinds})?(?:{Errors})(?<kind>{Kinds})?(?:of|in|on)?(?<of>.*?)"
        + $"|(?<of>.+?)(?<kind>relative|rel|percent|pct)?(?:{Errors})(?<kind>{Kinds})?)(?<kind>percent|pct)?$")]
    private static partial Regex Uncertainty { get; }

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
