using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>Each mode's frequency and damping against spin.</summary>
internal sealed class ModePlotLayout(ModeSettings settings) : Layout<ModeRow>
{
    private const string Title = "Kerr quasinormal modes";

    public override RowWriter Open(Destination destination) => settings.SolarMasses is null
        ? new SweepPlotWriter(destination.Text, Title, "frequency M Re ω", "damping −M Im ω", lowerIsPhase: false)
        : new SweepPlotWriter(destination.Text, Title, "frequency (Hz)", "damping time (s)", lowerIsPhase: false);

    public override void Write(RowWriter writer, ModeRow row)
    {
        QuasinormalMode mode = row.Mode;
        (double frequency, double damping) = settings.SolarMasses is { } mass
            ? (mode.FrequencyInHertz(mass, settings.Redshift), mode.DampingTimeInSeconds(mass, settings.Redshift))
            : (mode.Omega.Real, -mode.Omega.Imaginary);
        writer.Write($"({mode.Id})", mode.Spin.Value, frequency, damping);
    }
}
