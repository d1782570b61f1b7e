using QnmVerify.Data.Sweeps;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>The options of <c>mode</c> that shape its rows.</summary>
internal sealed record ModeSettings(double Tolerance, double? SolarMasses, double Redshift);

/// <summary>One mode at one spin.</summary>
internal sealed record ModeRow(QuasinormalMode Mode, bool IsConverged) : ComputedRow(Mode.Error, IsConverged)
{
    public override string Label => $"({Mode.Id}) at a = {Mode.Spin}";

    public static Attempt Solve(ModeId id, Spin spin, ModeSettings settings, CancellationToken cancellation)
    {
        try
        {
            var mode = QuasinormalMode.Solve(id, spin, cancellation);
            return new ModeRow(mode, mode.Error <= settings.Tolerance * Math.Max(1, mode.Omega.Magnitude));
        }
        catch (Exception failure) when (LostRow.IsCausedBy(failure))
        {
            return new LostRow(failure);
        }
    }
}
