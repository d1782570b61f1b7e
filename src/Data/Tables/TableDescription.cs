using System.Numerics;
using QnmVerify.Solver;

namespace QnmVerify.Data.Tables;

/// <summary>What a table does not say about itself. What it does say always holds.</summary>
public sealed record TableDescription
{
    /// <summary>The mode, for the indices that the table leaves out. It takes the place of the file's name.</summary>
    public ModeId? Mode { get; init; }

    /// <summary>The spin of a table that gives none.</summary>
    public double? Spin { get; init; }

    /// <summary>A heading for each column in turn, in place of the table's own. A dash leaves a column out.</summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>The headings of columns to leave out.</summary>
    public IReadOnlyList<string> Ignored { get; init; } = [];

    /// <summary>Text that the name of a sheet, a group or an array must hold for it to be judged.</summary>
    public string? Only { get; init; }

    /// <summary>The weight of mirror1 in totals that have no such column.</summary>
    public Complex Kappa1 { get; init; } = 1;

    /// <summary>The weight of mirror2 in totals that have no such column.</summary>
    public Complex Kappa2 { get; init; } = 1;
}
