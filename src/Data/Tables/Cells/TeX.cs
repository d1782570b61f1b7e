using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

/// <summary>Turns a cell or a heading that was written for TeX into plain text with the same meaning.</summary>
internal static partial class TeX
{
    private const int LongestCell = 1000;

    // These make room, or a rule, and their argument is not part of the cell.
    [GeneratedRegex(@"\\(?:[hv]?phantom|[hv]space\*?|cellcolor|rowcolor|color|textcolor|label|tnote|footnote|cite[pt]?)"
        + @"(?:\[[^\]]*\])?\{[^{}]*\}")]
    private static partial Regex Invisible { get; }

    [GeneratedRegex(@"\^\{?\\circ\}?|\\(?<name>[A-Za-z]+|.)|[${}]")]
    private static partial Regex Token { get; }

    public static string Plain(string text) => text.Length > LongestCell || !text.AsSpan().ContainsAny(@"\$~{")
        ? text.Trim()
        : Token.Replace(Invisible.Replace(text, ""), Meaning).Replace('~', ' ').Trim();

    private static string Meaning(Match token) => token.Groups["name"].Value switch
    {
        "" => token.Length > 1 ? "°" : "",
        "pm" => "±",
        "times" or "cdot" => "×",
        "degree" or "textdegree" => "°",
        "textminus" => "-",
        "vert" or "lvert" or "rvert" or "textbar" => "|",
        "ast" or "star" => "*",
        "imath" => "i",
        " " or "quad" or "qquad" => " ",
        "," or ";" or ":" or "!" or "(" or ")" or "left" or "right" or "big" or "rm" or "bf" or "it" or "tt" or "sf"
            or "text" or "textrm" or "textbf" or "textit" or "texttt" or "emph" or "mathrm" or "mathbf" or "mathit"
            or "mathcal" or "mathfrak" or "mathsf" or "operatorname" or "boldsymbol" or "bm" or "mbox" or "num"
            or "ensuremath" or "underline" or "colhead" or "thead" or "makecell" or "small" or "bfseries" => "",
        var name => name,
    };
}
