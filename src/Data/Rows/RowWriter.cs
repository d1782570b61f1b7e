using System.Text.Json.Nodes;

namespace QnmVerify.Data.Rows;

/// <summary>Streams rows in one format.</summary>
internal abstract class RowWriter : IDisposable
{
    /// <summary>Writes one row, with a cell for each column.</summary>
    public abstract void Write(params Cell[] row);

    /// <summary>Ends the rows.</summary>
    /// <param name="trailer">Makes what JSON and HDF5 carry after the rows, such as counts.</param>
    public virtual void Complete(Func<JsonObject>? trailer = null)
    {
    }

    public virtual void Dispose()
    {
    }
}
