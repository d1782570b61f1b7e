using System.Text.RegularExpressions;
using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>Accounts for the columns that nothing reads. One that may hold results stops a pass.</summary>
internal sealed partial class Leftovers
{
    private const int MostNamesKept = 12;

    private readonly Columns columns;
    private readonly ReadContext context;
    private readonly List<(int Column, Func<string, bool> IsResult)> watched = [];

    /// <param name="columns">The table, once its layout has taken what it reads.</param>
    /// <param name="context">Where to account for them.</param>
    /// <param name="names">The names of all such columns in the file, which these join.</param>
    public Leftovers(Columns columns, ReadContext context, List<string> names)
    {
        (this.columns, this.context) = (columns, context);
        foreach (int column in columns.Unused)
        {
            string heading = columns.Header.Headings[column];
            string name = heading == "-" ? Invariant($"{column + 1}") : Place.Excerpt(heading);
            if (name.Length > 0 && !names.Contains(name) && names.Count < MostNamesKept)
            {
                names.Add(name);
            }

            Heading? meaning = columns[column];
            if (columns.IsSetAside(column) || meaning?.Role == Role.Error)
            {
                continue;
            }

            if (meaning?.Role == Role.Value || Columns.IsIndex(meaning))
            {
                Stop(column);
            }
            else if (meaning?.Name == "p")
            {
                // Some codes mark a prograde mode by p = 1, and a retrograde one otherwise.
                watched.Add((column, cell => cell is not ("1" or "+1" or "1.0")));
            }
            else if (PartOfValue.IsMatch(heading))
            {
                watched.Add((column, NumberText.IsNumber));
            }
            else if (!IsBookkeeping(heading))
            {
                watched.Add((column, NumberText.IsFractional));
            }
        }
    }

    [GeneratedRegex(@"^-?(?:re|im|real|imag)[ _(]|[ _](?:re|im|real|imag)$", RegexOptions.IgnoreCase)]
    private static partial Regex PartOfValue { get; }

    [GeneratedRegex(
        @"(?<![a-z])(?:(?:run|wall|cpu)?time|timestamp|seconds|secs|cpu|elapsed|duration|iter[a-z]*|steps"
        + @"|residual|tol|tolerance|id|index|row|year|date|version|mass(?:es)?|mf|redshift|distance|notes?"
        + @"|comments?|source|ref|reference|arxiv|doi|resolution|digits|precision|memory|cost|weight)(?![a-z])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Bookkeeping { get; }

    [GeneratedRegex("damp|decay|tau|freq|omega|ratio(?!n)|amp(?!$)|phase", RegexOptions.IgnoreCase)]
    private static partial Regex Physics { get; }

    public void Observe(RawRow row)
    {
        for (int i = watched.Count - 1; i >= 0; i--)
        {
            (int column, Func<string, bool> isResult) = watched[i];
            if (column < row.Cells.Count && isResult(row.Cells[column]))
            {
                Stop(column);
                watched.RemoveAt(i);
            }
        }
    }

    private static bool IsBookkeeping(string heading) =>
        heading is "M" or "z" || (Bookkeeping.IsMatch(heading) && !Physics.IsMatch(heading));

    private void Stop(int column)
    {
        string? table = columns.Header.Place.Table;
        string heading = Place.Excerpt(columns.Header.Headings[column]);
        string name = heading.Length == 0 ? Invariant($"Column {column + 1}") : $"The column '{heading}'";
        string escape =
            heading.Length == 0 || !columns.MayDrop(column) ? "" : ", or leave it out with --ignore";
        context.Omit(
            table,
            $"{name}{(table is null ? "" : " of " + table)}, which means nothing to us here. "
            + $"Say what it is with --columns{escape}.",
            stopsPass: true);
    }
}
