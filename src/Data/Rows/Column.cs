namespace QnmVerify.Data.Rows;

internal enum ColumnKind
{
    Integer,
    Real,

    /// <summary>Two columns, <c>_re</c> and <c>_im</c>, in CSV and JSON; one in a table and in HDF5.</summary>
    Complex,
    Text,
}

/// <summary>One column of results.</summary>
/// <param name="Name">Its name in every format.</param>
/// <param name="Kind">What its cells hold.</param>
/// <param name="Width">Its least width in a table, which streams and so cannot measure its cells first.</param>
/// <param name="TableFormat">How a table rounds its numbers. Files always hold every digit.</param>
internal sealed record Column(string Name, ColumnKind Kind, int Width = 0, string? TableFormat = null);
