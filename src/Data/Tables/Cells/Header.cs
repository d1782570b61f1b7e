using QnmVerify.Oracles.Tables;
using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>How a file keeps a column's numbers.</summary>
internal enum Storage
{
    Text,
    Double,
    Single,
    Half,

    /// <summary>Whole numbers, perhaps with a scale, that were never rounded.</summary>
    Exact,
}

/// <summary>What a file says of all the rows of a table, in a title, an attribute or a name, such as n = 1.</summary>
internal readonly record struct Label(string Name, string Text);

/// <summary>A table's headings, and what else its file says about it. Rows that share one are read alike.</summary>
internal sealed record Header(Place Place, IReadOnlyList<string> Headings)
{
    /// <summary>False for a table without headings, which are then empty.</summary>
    public bool IsNamed { get; init; } = true;

    /// <summary>Tells apart the tables of a file that does not name them.</summary>
    public long Part { get; init; }

    /// <summary>How each column is kept. Empty for text.</summary>
    public IReadOnlyList<Storage> Storage { get; init; } = [];

    /// <summary>The labels, which are read as further columns. Of two for one thing, the earlier holds.</summary>
    public IReadOnlyList<Label> Labels { get; init; } = [];

    /// <summary>Whose layout this is, if it is a published one.</summary>
    public string? Source { get; init; }

    /// <summary>The conventions that come with that layout.</summary>
    public Conventions Implied { get; init; }

    public static Header Unnamed(Place place, int columns) =>
        new(place, [.. Enumerable.Repeat("", columns)]) { IsNamed = false };

    /// <summary>The error for a cell of this table.</summary>
    public InputException Broken(Place row, int column, string cause) => row.Broken(
        cause,
        column < Headings.Count && Headings[column].Length > 0
            ? Invariant($"{column + 1} ({Place.Excerpt(Headings[column])})")
            : Invariant($"{column + 1}"));
}
