namespace QnmVerify.Oracles.Tables;

/// <summary>Explains wrong values, whether they come from a table or from another solver.</summary>
internal static class Diagnosis
{
    /// <summary>The nearest explanation of the rows that differ, as sentences; none if there is none.</summary>
    public static IReadOnlyList<string> Nearest(
        IReadOnlyList<TableRow> rows, TableOptions options, CancellationToken ct = default) =>
        TableCheck.Run(rows, options, ct).Explanation is { } found
            ? [$"The differences are explained by {found.Conventions.Describe()}."]
            : [];
}
