using System.Text.RegularExpressions;
using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>Accounts for the columns that nothing reads. One that may hold results stops a pass.</summary>
internal sealed partial class Leftovers
{
    private const int MostNamesKept = 12;

    private readonly Columns columns;
    private readonly ReadContext context;
    private readonly List<int> watched = [];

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

            bool isSetAside = columns.IsSetAside(column);
            if (!isSetAside && (columns[column]?.Role == Role.Value || Columns.IsIndex(columns[column])
                || (heading.Length < 200 && PartOfValue.IsMatch(heading))))
            {
                Stop(column);
            }
            else if (!isSetAside && columns[column]?.Role != Role.Error && !IsBookkeeping(heading))
            {
                watched.Add(column);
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
            if (watched[i] < row.Cells.Count && NumberText.IsFractional(row.Cells[watched[i]]))
            {
                Stop(watched[i]);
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
            heading.Length == 0 || Columns.IsIndex(columns[column]) ? "" : ", or leave it out with --ignore";
        context.Omit(
            table,
            $"{name}{(table is null ? "" : " of " + table)}, which means nothing to us here. "
            + $"Say what it is with --columns{escape}.",
            stopsPass: true);
    }
}
