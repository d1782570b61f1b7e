using System.Text.Json.Nodes;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>The columns of <c>mode</c>, in a table or a file.</summary>
internal sealed class ModeLayout(ModeSettings settings) : Layout<ModeRow>
{
    public override RowWriter Open(Destination destination)
    {
        List<Column> columns =
        [
            new("spin", ColumnKind.Real, 7),
            new("l", ColumnKind.Integer, 2),
            new("m", ColumnKind.Integer, 3),
            new("n", ColumnKind.Integer),
            new("sign", ColumnKind.Integer),
            new("omega", ColumnKind.Complex, 33, "F12"),
            new("A", ColumnKind.Complex, 34, "F12"),
            new("error", ColumnKind.Real, 7, "0.0e+00"),
        ];
        if (settings.SolarMasses is not null)
        {
            columns.Add(new("frequency_hz", ColumnKind.Real, TableFormat: "g8"));
            columns.Add(new("damping_time_s", ColumnKind.Real, TableFormat: "g8"));
        }

        return destination.OpenRows(columns, Header);
    }

    public override void Write(RowWriter writer, ModeRow row)
    {
        QuasinormalMode mode = row.Mode;
        Cell hertz = default, seconds = default;
        if (settings.SolarMasses is { } mass)
        {
            hertz = mode.FrequencyInHertz(mass, settings.Redshift);
            seconds = mode.DampingTimeInSeconds(mass, settings.Redshift);
        }

        ModeId id = mode.Id;
        writer.Write(
            mode.Spin.Value, id.L, id.M, id.N, id.Sign, mode.Omega, mode.SeparationConstant, mode.Error,
            hertz, seconds);
    }

    private JsonObject Header()
    {
        var described = new JsonObject { ["tolerance"] = settings.Tolerance };
        if (settings.SolarMasses is { } mass)
        {
            described["solar_masses"] = mass;
            described["redshift"] = settings.Redshift;
        }

        return FileHeader.ForModes(described);
    }
}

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
