using System.Numerics;
using QnmVerify.Solver;

namespace QnmVerify.Data.Sweeps;

/// <summary>
/// The numbers of one channel at one spin, fresh from the solver or read back from a catalogue's journal.
/// </summary>
internal sealed record RatioRow(
    Channel Channel, Spin Spin, Complex Omega, Parts Parts, Complex Total, double Error, bool IsConverged)
    : ComputedRow(Error, IsConverged)
{
    public override string Label => $"{Channel} at a = {Spin}";

    /// <summary>The four amplitudes, by the names that they have in files.</summary>
    public (string Name, Complex Value)[] Amplitudes =>
        [("direct", Parts.Direct), ("mirror1", Parts.Mirror1), ("mirror2", Parts.Mirror2), ("total", Total)];

    /// <summary>One attempt for each child. One that fails does not lose the others.</summary>
    public static Attempt[] Solve(
        ModeId first, ModeId second, int[] childLs, Spin spin, RatioOptions options, CancellationToken cancellation)
    {
        try
        {
            return [.. QuadraticRatio.SolveChildren(first, second, childLs, spin, options, cancellation).Select(From)];
        }
        catch (Exception failure) when (LostRow.IsCausedBy(failure))
        {
            return childLs.Length == 1
                ? [new LostRow(failure)]
                : [.. childLs.SelectMany(l => Solve(first, second, [l], spin, options, cancellation))];
        }
    }

    /// <summary>An amplitude's phase, or NaN where it cannot be told from zero and its phase is noise.</summary>
    public double PhaseOf(Complex amplitude) => amplitude.Magnitude > Error ? amplitude.Phase : double.NaN;

    private static RatioRow From(QuadraticRatio ratio) => new(
        ratio.Channel,
        ratio.Spin,
        ratio.Omega,
        new Parts(ratio.Direct, ratio.Mirror1, ratio.Mirror2),
        ratio.Total,
        ratio.Error,
        ratio.IsConverged);
}
