using QnmVerify.Solver;

namespace QnmVerify.Data.Catalog;

/// <summary>Two parents that stand for themselves, for the two exchanged, and for the mirror images of both.</summary>
internal sealed record ParentPair(ModeId First, ModeId Second)
{
    /// <summary>Every child l from max(2, |m|) to l₁ + l₂.</summary>
    public int[] ChildLs => [.. Enumerable.Range(LowestChildL, ChildCount)];

    public int ChildCount => First.L + Second.L - LowestChildL + 1;

    /// <summary>How many ordered pairs this one stands for by exchange.</summary>
    public int Exchanges => First == Second ? 0 : 1;

    /// <summary>How many further ordered pairs it stands for as their mirror image.</summary>
    public int MirrorImages => First.Mirror == Second ? 0 : 1 + Exchanges;

    private int LowestChildL => new Channel(First, Second).L;

    /// <summary>
    /// Every pair up to the given l and n, once: the sum frequencies, then the difference frequencies.
    /// </summary>
    public static ParentPair[] UpTo(int maxL, int maxN)
    {
        ModeId[] modes =
        [
            .. from l in Enumerable.Range(2, maxL - 1)
               from m in Enumerable.Range(-l, (2 * l) + 1).Reverse()
               from n in Enumerable.Range(0, maxN + 1)
               select new ModeId(l, m, n),
        ];
        ParentPair[] sums = [.. modes.SelectMany((p, index) => modes.Skip(index).Select(q => new ParentPair(p, q)))];
        return [.. sums, .. sums.Select(sum => sum.Difference())];
    }

    // Of the two mirror images, the one whose faster parent keeps its sign, so that Re omega is mostly positive.
    private ParentPair Difference() => Second.L > First.L ? new(Second, First.Mirror) : new(First, Second.Mirror);
}
