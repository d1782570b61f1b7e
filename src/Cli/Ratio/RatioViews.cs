using System.Numerics;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Sweeps;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Cli;

/// <summary>A ratio on the screen: a line for each amplitude, since all four would not fit on one.</summary>
internal sealed class RatioTableLayout(Channel parents, RatioOptions options) : Layout<RatioRow>
{
    /// <summary>What is common to all rows, as the title of a table or a plot.</summary>
    public static string Title(Channel parents, RatioOptions options) =>
        $"({parents.First}) x ({parents.Second}), {ChoiceName.Of(options.Basis)} basis, "
        + $"kappa = {NumberSyntax.Format(options.Kappa1)} and {NumberSyntax.Format(options.Kappa2)}";

    public override RowWriter Open(Destination destination)
    {
        destination.Text.Write(Title(parents, options) + "\n");
        return destination.OpenRows(
        [
            new("spin", ColumnKind.Real, 7),
            new("l", ColumnKind.Integer, 2),
            new("m", ColumnKind.Integer, 3),
            new("omega", ColumnKind.Complex, 21, "F6"),
            new("part", ColumnKind.Text, 7),
            new("ratio", ColumnKind.Complex, 29, "F10"),
            new("magnitude", ColumnKind.Real, 11, "g6"),
            new("phase", ColumnKind.Real, 8, "F5"),
            new("error", ColumnKind.Real, 7, "0.0e+00"),
        ]);
    }

    public override void Write(RowWriter writer, RatioRow row)
    {
        Cell spin = row.Spin.Value, l = row.Channel.L, m = row.Channel.M, omega = row.Omega, error = row.Error;
        foreach ((string name, Complex value) in row.Amplitudes)
        {
            Cell phase = row.PhaseOf(value) is var angle && double.IsNaN(angle) ? default(Cell) : angle;
            writer.Write(spin, l, m, omega, name, value, value.Magnitude, phase, error);
            spin = l = m = omega = error = default;
        }
    }
}

/// <summary>
/// Magnitudes and unwrapped phases against spin. With several children, only the direct part and the total.
/// </summary>
internal sealed class RatioPlotLayout(Channel parents, RatioOptions options, bool showsMirrorParts) : Layout<RatioRow>
{
    public override RowWriter Open(Destination destination) => new SweepPlotWriter(
        destination.Text,
        RatioTableLayout.Title(parents, options),
        "magnitude of the ratio",
        "phase (rad)",
        lowerIsPhase: true);

    public override void Write(RowWriter writer, RatioRow row)
    {
        foreach ((string name, Complex value) in row.Amplitudes)
        {
            if (showsMirrorParts || name is "direct" or "total")
            {
                string curve = $"({row.Channel.L},{row.Channel.M}) {name}";
                writer.Write(curve, row.Spin.Value, value.Magnitude, row.PhaseOf(value));
            }
        }
    }
}
