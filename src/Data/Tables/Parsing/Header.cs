using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>A table's headings, and the column that holds each thing that we know by name.</summary>
internal sealed class Header
{
    private readonly Dictionary<string, int> columns = [];
    private readonly HashSet<int> used = [];

    public Header(Place place, IReadOnlyList<string> headings)
    {
        (Place, Headings) = (place, headings);
        string?[] names = [.. headings.Select(ColumnNames.Recognise)];

        // Letter case does not count, so a lone `a` is the separation constant only when the spin has another column.
        if (!names.Contains("spin") && Array.IndexOf(names, "A") is >= 0 and var spin)
        {
            names[spin] = "spin";
        }

        for (int i = 0; i < names.Length; i++)
        {
            if (names[i] is { } name && !columns.TryAdd(name, i))
            {
                throw Broken(place, i, Invariant($"Column {columns[name] + 1} already holds {name}. Remove one."));
            }
        }
    }

    public Place Place { get; }

    public IReadOnlyList<string> Headings { get; }

    /// <summary>The headings that nothing has asked for.</summary>
    public IEnumerable<string> Unused => Headings.Where((heading, i) => !used.Contains(i) && heading.Length > 0);

    public bool Has(string name) => columns.ContainsKey(name);

    /// <summary>The index of a column, if the table has it.</summary>
    public int? Find(string name)
    {
        if (!columns.TryGetValue(name, out int column))
        {
            return null;
        }

        used.Add(column);
        return column;
    }

    public int Require(string name, string hint = "") =>
        Find(name) ?? throw Place.Broken($"There is no column '{name}'.{hint}");

    /// <summary>The error for a cell of this table.</summary>
    public InputException Broken(Place row, int column, string cause) => row.Broken(
        cause,
        column < Headings.Count ? Invariant($"{column + 1} ({Place.Excerpt(Headings[column])})") : $"{column + 1}");
}
