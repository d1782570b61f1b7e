namespace QnmVerify.Data;

/// <summary>What a finished catalogue holds.</summary>
/// <param name="Rows">The rows written.</param>
/// <param name="Unconverged">Those of them whose error is above the tolerance.</param>
/// <param name="LeftOut">How many channels have no row, for each reason that the file's <c>left_out</c> names.</param>
public sealed record CatalogSummary(long Rows, long Unconverged, IReadOnlyDictionary<string, long> LeftOut)
{
    /// <summary>Whether every channel that should have a row has one, within the tolerance.</summary>
    public bool IsComplete => Unconverged == 0 && LeftOut[Catalog.LeftOut.NotComputed] == 0;
}
