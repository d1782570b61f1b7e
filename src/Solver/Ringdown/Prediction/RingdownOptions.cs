namespace QnmVerify.Solver;

/// <summary>
/// The choices that go with a <see cref="RingdownModel"/>. Each property refuses a bad value with an
/// <see cref="OutsideDomainException"/>.
/// </summary>
public sealed record RingdownOptions
{
    /// <summary>Reflection symmetry, and every child above 1e-9 at t = 0.</summary>
    public static RingdownOptions Default { get; } = new();

    /// <summary>
    /// Whether each mirror partner that is not given gets the amplitude (−1)^l conj A, as for a binary that does not
    /// precess. If not, it gets zero.
    /// </summary>
    public bool IsSymmetric { get; init; } = true;

    /// <summary>The time at which children are ranked and held against the threshold, in remnant masses.</summary>
    public double Start { get; init => field = Ringdown.Require.Finite(value, "The start time"); }

    /// <summary>The size at <see cref="Start"/> below which a child is left out. Infinity leaves out all.</summary>
    public double Threshold
    {
        get;
        init => field = value >= 0
            ? value
            : throw OutsideDomainException.Because($"The threshold must be zero or more, but it is {value}.");
    } = 1e-9;

    /// <summary>How many threads compute the children. The results do not depend on it.</summary>
    public int Threads { get; init => field = Ringdown.Require.Threads(value); } = 1;
}
