using static System.FormattableString;

namespace QnmVerify.Oracles.Tables;

/// <summary>A count of rows, which remembers the first few so that a reader can find them.</summary>
internal sealed class RowList
{
    private const int MostNamed = 8;

    private readonly List<TableRow> first = [];

    public long Count { get; private set; }

    public TableRow First => first[0];

    public RowList Add(TableRow row)
    {
        if (Count++ < MostNamed && row.Table == first.FirstOrDefault(row).Table)
        {
            first.Add(row);
        }

        return this;
    }

    /// <summary>Such as "Lines 2, 3 and 40 more", with the given first letter.</summary>
    public string Name(char initial)
    {
        string lines = string.Join(", ", first.Select(row => row.Line));
        string table = First.Table is null ? "" : $" of {First.Table}";
        string more = Count > first.Count ? Invariant($" and {Count - first.Count} more") : "";
        return $"{initial}ine{(first.Count == 1 ? "" : "s")} {lines}{table}{more}";
    }
}
