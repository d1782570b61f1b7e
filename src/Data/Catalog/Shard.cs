using QnmVerify.Data.Syntax;

namespace QnmVerify.Data.Catalog;

/// <summary>Part <paramref name="Index"/> of <paramref name="Count"/>, counted from 1.</summary>
internal readonly record struct Shard(int Index, int Count)
{
    private const int MaxCount = 1_000_000;

    public static Shard Whole => new(1, 1);

    public static Shard Of(int index, int count) => index >= 1 && index <= count && count <= MaxCount
        ? new Shard(index, count)
        : throw new InputException($"There is no shard {index} of {count}: both count from 1, up to {MaxCount}.");

    public static Shard Parse(string text)
    {
        if (text.Split('/') is not [string index, string count])
        {
            throw new InputException($"--shard takes I/N, as in 3/8 for the third of eight parts, not '{text}'.");
        }

        int parts = NumberSyntax.ParseInteger(count, "N in --shard I/N", 1, MaxCount);
        return new Shard(NumberSyntax.ParseInteger(index, "I in --shard I/N", 1, parts), parts);
    }

    public override string ToString() => $"{Index}/{Count}";
}
