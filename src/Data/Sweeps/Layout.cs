using QnmVerify.Data.Rows;

namespace QnmVerify.Data.Sweeps;

/// <summary>How one kind of result is laid out as the rows of a file, a table or a plot.</summary>
internal abstract class Layout<TRow>
    where TRow : ComputedRow
{
    public abstract RowWriter Open(Destination destination);

    public abstract void Write(RowWriter writer, TRow row);
}
