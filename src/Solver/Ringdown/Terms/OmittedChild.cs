namespace QnmVerify.Solver;

/// <summary>Why a ringdown has no term for a child.</summary>
public enum OmissionReason
{
    /// <summary>The child is smaller than the threshold.</summary>
    BelowThreshold,

    /// <summary>The child has Re ω = 0. It lies on the branch cut, and has no ratio.</summary>
    BranchCut,

    /// <summary>The solver gave no ratio, or one that is mostly error.</summary>
    NotConverged,

    /// <summary>A parent is a higher overtone than ratios are computed for.</summary>
    NoRatio,
}

/// <summary>One child, or the rest of a pair's children, that a ringdown leaves out.</summary>
/// <param name="First">Parent 1.</param>
/// <param name="Second">Parent 2.</param>
/// <param name="L">The child's l, or null for every child of the pair that is listed nowhere else.</param>
/// <param name="Reason">Why it is left out.</param>
/// <param name="Size">An estimate from above of the largest one's size at the start time, or NaN if unknown.</param>
/// <param name="Detail">The reason in words.</param>
public sealed record OmittedChild(
    ModeId First, ModeId Second, int? L, OmissionReason Reason, double Size, string Detail)
{
    /// <summary>The child's azimuthal index.</summary>
    public int M => First.M + Second.M;

    /// <summary>The parents, and the child's l if it is one child.</summary>
    public override string ToString() =>
        L is { } l ? new Channel(First, Second, l).ToString() : $"({First}) x ({Second})";
}
