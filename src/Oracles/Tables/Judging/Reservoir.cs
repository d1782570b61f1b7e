namespace QnmVerify.Oracles.Tables;

/// <summary>A uniform sample of a stream of rows, the same on every run.</summary>
internal sealed class Reservoir(int size)
{
    private readonly Random random = new(1);
    private long seen;

    public List<TableRow> Rows { get; } = [];

    public void Offer(TableRow row)
    {
        long slot = random.NextInt64(++seen);
        if (Rows.Count < size)
        {
            Rows.Add(row);
        }
        else if (slot < size)
        {
            Rows[(int)slot] = row;
        }
    }
}
