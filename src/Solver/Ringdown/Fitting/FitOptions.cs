using QnmVerify.Solver.Ringdown;

namespace QnmVerify.Solver;

/// <summary>
/// The choices that go with a <see cref="RingdownFit"/>. Each property refuses a bad value with an
/// <see cref="OutsideDomainException"/>.
/// </summary>
public sealed record FitOptions
{
    /// <summary>The remnant's mass, in the waveform's unit.</summary>
    public double Mass { get; init => field = Require.Positive(value, "The remnant's mass"); } = 1;

    /// <summary>The first time fitted, in units of <see cref="Mass"/> from t = 0.</summary>
    public double Start { get; init => field = Require.Finite(value, "The start time"); }

    /// <summary>The last time fitted, in the same unit. By default, the waveform's last.</summary>
    public double End
    {
        get;
        init => field = double.IsPositiveInfinity(value) ? value : Require.Finite(value, "The end time");
    } = double.PositiveInfinity;

    /// <summary>
    /// Whether each mirror partner that is not listed is tied to its mode, as for a binary that does not precess. If
    /// not, it is silent. A partner that is listed always has an amplitude of its own.
    /// </summary>
    public bool IsSymmetric { get; init; } = true;

    /// <summary>
    /// Whether to fit the remnant's mass and spin too, from the given ones. The window stays where those put it.
    /// </summary>
    public bool FitsRemnant { get; init; }

    /// <summary>How many threads compute the ratios. The results do not depend on it.</summary>
    public int Threads { get; init => field = Require.Threads(value); } = 1;
}
