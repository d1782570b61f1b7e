using System.Text.Json.Nodes;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>The columns of <c>mode</c>, in a table or a file.</summary>
internal sealed class ModeLayout(ModeSettings settings) : Layout<ModeRow>
{
    private List<Extra>? extras;

    private bool HasExtras =>
        settings.HasSpinWeight || settings.HasBranch || settings.HasExcitation || settings.Mixing.Count > 0;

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
            ErrorColumn("error"),
        ];
        if (settings.SolarMasses is not null)
        {
            columns.Add(new("frequency_hz", ColumnKind.Real, TableFormat: "g8"));
            columns.Add(new("damping_time_s", ColumnKind.Real, TableFormat: "g8"));
        }

        if (HasExtras)
        {
            columns.AddRange(Extras().Select(extra => extra.Column));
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
        Cell[] cells =
        [
            mode.Spin.Value, id.L, id.M, id.N, id.Sign, mode.Omega, mode.SeparationConstant, mode.Error, hertz, seconds,
        ];
        writer.Write(HasExtras ? WithExtras(settings.SolarMasses is null ? cells[..^2] : cells, mode) : cells);
    }

    private static Column ErrorColumn(string name) => new(name, ColumnKind.Real, 7, "0.0e+00");

    private Cell[] WithExtras(Cell[] cells, QuasinormalMode mode) =>
        [.. cells, .. Extras().Select(extra => extra.Cell(mode))];

    /// <summary>The columns that options append. The values come first, and what qualifies them last.</summary>
    private List<Extra> Extras()
    {
        if (extras is not null)
        {
            return extras;
        }

        extras = [];
        Add(settings.HasSpinWeight, new("s", ColumnKind.Integer, 2), mode => mode.Id.SpinWeight);
        var excitation = new Column("excitation", ColumnKind.Complex, 37, "0.000000000e+00");
        Add(settings.HasExcitation, excitation, mode => mode.Excitation.Value);
        foreach (int l in Enumerable.Range(settings.Mixing.FirstL, settings.Mixing.Count))
        {
            string name = FormattableString.Invariant($"mixing_{l}");
            extras.Add(new(new(name, ColumnKind.Complex, 29, "F10"), mode => mode.Mixing(l)));
        }

        Add(settings.HasExcitation, ErrorColumn("excitation_error"), mode => mode.Excitation.Error);
        Add(settings.Mixing.Count > 0, ErrorColumn("mixing_error"), mode => mode.Harmonic.Error);
        Add(settings.HasBranch, new("branch", ColumnKind.Integer), mode => mode.Id.Branch);
        return extras;

        void Add(bool isWanted, Column column, Func<QuasinormalMode, Cell> cell) =>
            extras.AddRange(isWanted ? [new Extra(column, cell)] : []);
    }

    private JsonObject Header()
    {
        var described = new JsonObject { ["tolerance"] = settings.Tolerance };
        if (settings.SolarMasses is { } mass)
        {
            described["solar_masses"] = mass;
            described["redshift"] = settings.Redshift;
        }

        JsonObject header = FileHeader.ForModes(described);
        JsonNode conventions = header["conventions"]!;
        if (settings.HasSpinWeight)
        {
            conventions["A"] = "the angular separation constant for the row's s; (l - s)(l + s + 1) at zero spin";
        }

        if (settings.HasExcitation)
        {
            conventions["excitation"] =
                "A_out / (2 omega dA_in/d omega) of the Teukolsky equation, with r* -> r + 2 ln(r/2)";
        }

        if (settings.Mixing.Count > 0)
        {
            conventions["mixing"] = "mixing_L is b_L in S = sum of b_L sY_Lm; sum |b|^2 = 1, b_l real and positive";
        }

        if (settings.HasBranch)
        {
            conventions["branch"] = "1 for Cook and Zalutskiy's 8_1, the second sequence with l = 2 and n = 8; else 0";
        }

        return header;
    }

    private sealed record Extra(Column Column, Func<QuasinormalMode, Cell> Cell);
}
