using System.Runtime.CompilerServices;

namespace QnmVerify.Solver.Source;

/// <summary>The working form of <see cref="Parts"/>: a sum or an error for each part, in any precision.</summary>
[InlineArray(Parts.Count)]
internal struct PartValues<TValue>
{
    private TValue direct;
}
