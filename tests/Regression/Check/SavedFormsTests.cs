using System.Text;
using System.Text.RegularExpressions;
using static QnmVerify.Tests.Regression.Samples;

namespace QnmVerify.Tests.Regression;

/// <summary>However a table was saved, it gets the verdicts, the values and the tolerances of the clean file.</summary>
public class SavedFormsTests
{
    private const string Title = "Fréquences für Kerr, 2024\n";

    private static readonly string[] Compared = ["spin", "digits", "theirs_re", "theirs_im", "tolerance"];

    private static readonly string Json = "{\"rows\": [\n" + string.Join(",\n", new ToolRun(0, Modes, "").CsvRows
        .Select(row => $"{{{string.Join(", ", row.Select(cell => $"\"{cell.Key}\": {cell.Value}"))}}}")) + "]}";

    private static readonly Dictionary<string, string> Texts = new()
    {
        ["CRLF"] = Modes.Replace("\n", "\r\n"),
        ["CR"] = Modes.Replace('\n', '\r'),
        ["no final newline"] = Modes.TrimEnd(),
        ["semicolons"] = Modes.Replace(',', ';'),
        ["tabs"] = Modes.Replace(',', '\t'),
        ["spaces"] = Modes.Replace(",", "   "),
        ["a space after each comma"] = Modes.Replace(",", ", "),
        ["padded header"] = Modes.Replace("spin,l,m,n,omega_re,omega_im", "spin ,l ,m ,n ,omega_re ,omega_im "),
        ["Markdown fence"] = $"```csv\n{Modes}```",
        ["commas and spaces"] = Modes.Replace(",", " , "),
        ["decimal comma"] = Modes.Replace(',', ';').Replace('.', ','),
        ["decimal comma and spaces"] = Modes.Replace(',', ' ').Replace('.', ','),
        ["quoted cells"] = Swap(Modes, "[^,\n]+", "\"$0\""),
        ["quoted decimal comma"] = Swap(Modes, "[^,\n]+", "\"$0\"").Replace('.', ','),
        ["quoted note over two lines"] = Swap(Modes, @"(?<=\d)\n", ",\"a, \"\"b\"\"\nc\"\n").Replace("_im", "_im,note"),
        ["upper case"] = Modes.ToUpperInvariant(),
        ["other headings"] = Modes.Replace("spin", "a").Replace("omega_re", "Re(ω)").Replace("omega_im", "Im(ω)"),
        ["title"] = Title + "220 x 220\n\n" + Modes,
        ["title that names columns"] = "omega, spin\n" + Modes,
        ["comments"] = "# l, m, n and omega\n% 1 2 3\n" + Modes.Replace("\n0.7", "\n# 0.5,2,2,0,1,1\n0.7"),
        ["header in a comment"] = "# " + Modes.Replace(',', ' '),
        ["another header in a comment"] = "# spin,l,m,n,sign,omega_re,omega_im,error\n" + Modes,
        ["separator line"] = "sep=;\n" + Modes.Replace(',', ';'),
        ["empty rows"] = "\n" + Modes.Replace("\n", "\n\n,,,,,\n  \n"),
        ["trailing separators"] = Modes.Replace("\n", ",,\n"),
        ["repeated header"] = Modes.Replace("\n0.7", "\n\uFEFFspin,l,m,n,omega_re,omega_im\n0.7"),
        ["columns reversed"] =
            string.Join('\n', Modes.Split('\n').Select(l => string.Join(',', l.Split(',').Reverse()))),
        ["index column"] = "," + Swap(Modes, @"\n(?=\d)", "\n7,"),
        ["indices as reals"] = Modes.Replace(",2,2,0,", ",2.0,2.0,0.0,"),
        ["mode in one cell"] = Modes.Replace("l,m,n", "mode").Replace("2,2,0,", "220,"),
        ["Fortran D"] = Swap(Modes, @"0\.(\d)(\d{6})", "$1.$2D-1"),
        ["Fortran without the zero"] = Swap(Modes, @"-0\.0(\d+)", "-.$1E-01"),
        ["Mathematica"] = Swap(Modes, @"-0\.0(\d)(\d+)", "-$1.$2*^-2"),
        ["Mathematica precision mark"] = Swap(Modes, @"\d{7}", "$0`7."),
        ["Unicode minus"] = Modes.Replace('-', '\u2212'),
        ["1+2i"] = OneCell("$1-$2i"),
        ["1+2j"] = OneCell("$1-$2j"),
        ["(1+2j)"] = OneCell("($1-$2j)"),
        ["1 + 2im"] = OneCell("$1 - $2im"),
        ["1+2*I"] = OneCell("$1-$2*I"),
        ["1+-2j"] = OneCell("($1+-$2j)"),
        ["Fortran pair"] = OneCell("\"($1,-$2)\""),
        ["1 + 2im between spaces"] = OneCell("$1 - $2im").Replace(',', ' '),
        ["1 + 2 I between spaces"] = OneCell("$1 - $2 I").Replace(',', ' '),
        ["1,5+2,5i"] = OneCell("$1-$2i").Replace(',', ';').Replace('.', ','),
        ["JSON"] = Json,
        ["JSON on one line"] = Json.Replace("\n", ""),
        ["JSON array"] = Json[9..^1],
        ["JSON lines"] = Json[10..^2].Replace("},", "}"),
        ["JSON with comments"] = "// Kerr\n" + Json.Replace("}]", "}, /* end */]"),
        ["JSON strings"] = Swap(Json, @": ([-\d.]+)", ": \"$1\""),
        ["JSON pairs"] = Swap(Json, "\"omega_re\": (.*), \"omega_im\": ([^}]*)", "\"omega\": [$1, $2]"),
        ["JSON objects"] =
            Swap(Json, "\"omega_re\": (.*), \"omega_im\": ([^}]*)", "\"omega\": {\"im\": $2, \"re\": $1}"),
    };

    private static readonly Dictionary<string, Func<string, byte[]>> Encodings = new()
    {
        ["UTF-8 with a mark"] = text => Encoding.UTF8.GetBytes("\uFEFF" + text),
        ["UTF-16 LE"] = text => Encoding.Unicode.GetBytes("\uFEFF" + text),
        ["UTF-16 BE"] = text => Encoding.BigEndianUnicode.GetBytes("\uFEFF" + text),
        ["UTF-16 without a mark"] = Encoding.Unicode.GetBytes,
        ["UTF-32"] = text => Encoding.UTF32.GetBytes("\uFEFF" + text),
        ["Windows-1252"] = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes,
    };

    private static IEnumerable<string> TextNames => Texts.Keys;

    private static IEnumerable<string> EncodingNames => Encodings.Keys;

    [TestCaseSource(nameof(TextNames))]
    public void A_way_of_writing_changes_nothing(string name)
    {
        Assert.That(Texts[name], Is.Not.EqualTo(Modes));
        AssertSameAsClean(CheckRun.Of(Texts[name]));
    }

    [TestCaseSource(nameof(EncodingNames))]
    public void An_encoding_changes_nothing(string name)
    {
        AssertSameAsClean(CheckRun.Of(Encodings[name](Modes)));
        AssertSameAsClean(CheckRun.Of(Encodings[name](Title + Modes.Replace('-', '\u2013'))));
        AssertSameAsClean(CheckRun.Of(Encodings[name](Json.Replace("{\"rows", "{\"by\": \"Zoë\", \"rows"))));
    }

    [TestCase("omega_abs,omega_phase", "0.538693,-0.150547", "agrees")]
    [TestCase("omega_abs,omega_phase", "0.538693,6.132638", "agrees")]
    [TestCase("omega_abs,omega_phase", "0.538693,-0.150557", "differs")]
    [TestCase("omega_abs,omega_phase", "0.538683,-0.15", "differs")]
    [TestCase("omega_mag,omega_arg_deg", "0.5387,-8.626", "agrees")]
    [TestCase("|omega|", "0.5387", "agrees")]
    [TestCase("|omega|", "0.5326", "differs")]
    public void Magnitude_and_phase_each_have_their_own_last_digit(string columns, string cells, string verdict) =>
        Assert.That(CheckRun.Of($"spin,l,m,n,{columns}\n0.7,2,2,0,{cells}").Verdicts.Single(), Is.EqualTo(verdict));

    [Test]
    public void Lines_are_counted_as_an_editor_counts_them()
    {
        Assert.That(string.Join(' ', CheckRun.Of(Texts["comments"]).Column<int>("line")), Is.EqualTo("4 6 7"));
        Assert.That(string.Join(' ', CheckRun.Of(Texts["CRLF"]).Column<int>("line")), Is.EqualTo("2 3 4"));
        Assert.That(string.Join(' ', CheckRun.Of("\n" + Json).Column<int>("line")), Is.EqualTo("3 4 5"));
    }

    [Test]
    public void What_was_passed_over_is_said()
    {
        Assert.That(CheckRun.Of(Texts["comments"]).Run.Error, Does.Contain("3 lines were read as titles or comments"));
        Assert.That(CheckRun.Of(Texts["quoted note over two lines"]).Run.Error, Does.Contain("not checked: note."));
    }

    private static void AssertSameAsClean(CheckRun run)
    {
        Assert.That(run.ExitCode, Is.EqualTo(1), run.Run.Error);
        Assert.That(string.Join(' ', run.Verdicts), Is.EqualTo("agrees agrees differs"));
        CheckRun clean = CheckRun.Of(Modes);
        foreach (string column in Compared)
        {
            Assert.That(run.Column<double>(column), Is.EqualTo(clean.Column<double>(column)), column);
        }
    }

    private static string OneCell(string form) =>
        Swap(Modes.Replace("omega_re,omega_im", "omega"), @"([\d.]+),-([\d.]+)", form);

    private static string Swap(string text, string pattern, string replacement) =>
        Regex.Replace(text, pattern, replacement);
}
