using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>The integral of Green's function times source over one piece of the contour.</summary>
internal struct Panel<T>
    where T : unmanaged, IScalar<T>
{
    public PartValues<T> Sum;

    /// <summary>The error that the samples carry. A finer rule does not reduce it.</summary>
    public PartValues<double> Rounding;

    /// <summary>The error of the rule, estimated by the last expansion coefficients that its nodes resolve.</summary>
    public PartValues<double> Truncation;

    /// <summary>The number of nodes if this is the horizon disc, and otherwise 0.</summary>
    public int DiscNodes;

    /// <summary>Otherwise, the part of the path that it covers.</summary>
    public (int Segment, double From, double To) Piece;
}
