using QnmVerify.Data.Sweeps;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>The options of <c>mode</c> that shape its rows.</summary>
internal sealed record ModeSettings(double Tolerance, double? SolarMasses, double Redshift)
{
    public bool HasSpinWeight { get; init; }

    public bool HasBranch { get; init; }

    public bool HasExcitation { get; init; }

    /// <summary>The l of the first mixing coefficient, and how many there are.</summary>
    public (int FirstL, int Count) Mixing { get; init; }
}

/// <summary>One mode at one spin. Its error is that of the quantity that missed the tolerance, if one did.</summary>
internal sealed record ModeRow(QuasinormalMode Mode, double Error, bool IsConverged, string Quantity = "")
    : ComputedRow(Error, IsConverged)
{
    // Near the extremal limit the rounding of the spin alone moves B by 1e-9 of its size.
    private const double ExcitationTolerance = 1e-8;

    public override string Label => $"{Quantity}({Mode.Id}) at a = {Mode.Spin}";

    /// <summary>Computes all that the row will show, so that writing it cannot fail or take long.</summary>
    public static Attempt Solve(ModeId id, Spin spin, ModeSettings settings, CancellationToken cancellation)
    {
        try
        {
            var mode = QuasinormalMode.Solve(id, spin, cancellation);
            double allowed = settings.Tolerance * Math.Max(1, mode.Omega.Magnitude);
            var row = new ModeRow(mode, mode.Error, mode.Error <= allowed);
            if (settings.Mixing.Count > 0 && mode.Harmonic.Error > allowed && row.IsConverged)
            {
                row = new ModeRow(mode, mode.Harmonic.Error, false, "the mixing coefficients of ");
            }

            return settings.HasExcitation && mode.Excitation is var factor && row.IsConverged
                && factor.Error > Math.Max(settings.Tolerance, ExcitationTolerance) * factor.Value.Magnitude
                ? new ModeRow(mode, factor.Error, false, "the excitation factor of ")
                : row;
        }
        catch (Exception failure) when (LostRow.IsCausedBy(failure))
        {
            return new LostRow(failure);
        }
    }
}
