using System.Globalization;
using System.Text.RegularExpressions;
using QnmVerify.Solver;

namespace QnmVerify.Data.Tables;

/// <summary>Reads labels from text: a mode in one cell, a title such as <c>l = m = 2</c>, or a group's name.</summary>
internal static partial class LabelText
{
    private const int LongestTitle = 400;
    private const string Index = "[+-]?[0-9]{1,3}";
    private const string Gap = "(?: ?[,;] ?| )";

    /// <summary>A mode's indices, in the order in which <see cref="Mode"/> gives them.</summary>
    public static IReadOnlyList<string> Indices { get; } = ["l", "m", "n", "sign", "s", "branch"];

    [GeneratedRegex(
        $@"^(?:(?<l>[0-9])(?<m>-?[0-9])(?<n>[0-9])(?:_(?<branch>[01])|\.0+)?|(?<l>{Index}){Gap}(?<m>{Index}){Gap}"
        + $@"(?:(?<n>{Index})(?:_(?<branch>[0-9]))?|\{{(?<n>{Index}),(?<branch>[0-9])\}})"
        + $@"(?:{Gap}(?<sign>[+-]?1|[+-]))?)(?:{Gap}s ?= ?(?<s>{Index}))?$")]
    private static partial Regex WholeMode { get; }

    [GeneratedRegex($@"^(?:(?:(?<name>[slmn])[=_]?(?<value>{Index})[_, ]?))+$")]
    private static partial Regex Keyed { get; }

    // "n = 0 is the fundamental", "l = 2..4" and "n = 0, 1, 2" are not labels.
    [GeneratedRegex(@"(?<![\w/+^-])(?:(?<name>[slmna]|ell|ℓ|chi|χ|spin|a/M) ?= ?)+(?<value>[+-]?[0-9]+(?:\.[0-9]+)?)"
        + @"(?= *(?:$|[):]|\.(?: |$)|[,;](?! *[-+0-9.]))| +(?:and +)?[\w/]+ ?=)")]
    private static partial Regex Assignment { get; }

    /// <summary>The indices in <c>220</c>, <c>(2,-2,0,-1)</c> or <c>l2m2n0</c>; null for those left out.</summary>
    public static int?[]? Mode(string cell)
    {
        string text = cell.Length > LongestTitle ? "" : cell.Replace('\u2212', '-').Trim();
        text = text is ['(' or '[' or '{', .. var inner, ')' or ']' or '}'] ? inner.Trim() : text;
        if (WholeMode.Match(text) is { Success: true } whole)
        {
            return [.. Indices.Select(
                name => whole.Groups[name].Success ? Whole(whole.Groups[name].Value) : (int?)null)];
        }

        if (Keyed.Match(text) is not { Success: true, Groups: var keyed })
        {
            return null;
        }

        var given = keyed["name"].Captures.Zip(keyed["value"].Captures).ToLookup(pair => pair.First.Value);
        return [.. Indices.Select(name => given[name].Select(pair => (int?)Whole(pair.Second.Value)).FirstOrDefault())];
    }

    public static IEnumerable<Label> InTitle(string title) =>
        title.Length > LongestTitle || !title.Contains('=', StringComparison.Ordinal)
            ? []
            : from Match match in Assignment.Matches(TeX.Plain(title).Replace('\t', ' ').Replace('\u2212', '-'))
              from Capture name in match.Groups["name"].Captures
              let value = match.Groups["value"].Value
              where name.Value is not ("s" or "l" or "m" or "n") || (value.Length < 4 && IsIndex(value))
              select new Label(name.Value == "a" ? "spin" : name.Value, value);

    /// <summary>The labels in the name of a group, a sheet or an array.</summary>
    public static IEnumerable<Label> InName(string name) => Mode(name) is { } mode
        ? Indices.Zip(mode).Where(index => index.Second is not null)
            .Select(index => new Label(index.First, index.Second!.Value.ToString(CultureInfo.InvariantCulture)))
        : InTitle(name);

    // A larger n is the number of rows, and an m with a fraction is a mass.
    private static bool IsIndex(string value) =>
        !value.Contains('.', StringComparison.Ordinal) && Math.Abs(Whole(value)) <= ModeId.MaxOvertone;

    public static int Whole(string text) =>
        int.Parse(text is "+" or "-" ? text + "1" : text, CultureInfo.InvariantCulture);
}
