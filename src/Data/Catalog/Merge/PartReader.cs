namespace QnmVerify.Data.Catalog;

/// <summary>Reads back exactly what <c>catalog</c> writes in one format. Anything else is a FormatException.</summary>
internal abstract class PartReader
{
    /// <summary>What the file says about itself, named as HDF5's attributes are, or null for nothing.</summary>
    public abstract Dictionary<string, string>? Description();

    public abstract IEnumerable<StoredRow> Rows();
}
