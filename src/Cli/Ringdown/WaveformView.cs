using System.Numerics;
using System.Text.Json.Nodes;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Waveforms;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Cli;

/// <summary>A model's harmonics or strain against time, as rows or as a plot.</summary>
internal sealed class WaveformView(RingdownModel model, WaveformRequest request, CancellationToken cancellation)
{
    // By default a child's harmonic is shown if the child reaches this share of the largest one.
    private const double Loud = 0.05;
    private const int MaxPointsDrawn = 4000;

    private readonly (int L, int M)[] harmonics =
        request.Direction is null ? request.Harmonics ?? Loudest(model, cancellation) : [];

    public void Write(Destination destination, Func<JsonObject> settings, Func<JsonObject> trailer)
    {
        if (destination.Format == OutputFormat.Svg)
        {
            destination.Text.Write(Draw().ToSvg());
            return;
        }

        const string Format = "0.000000e+00";
        Complex[][] curves = Curves(model, request.Times);
        Column[] values = request.Direction is null
            ? [.. harmonics.Select(h => new Column(WaveformTable.ColumnOf(h.L, h.M), ColumnKind.Complex, 29, Format))]
            : [new("h_plus", ColumnKind.Real, 13, Format), new("h_cross", ColumnKind.Real, 13, Format)];
        using RowWriter writer = destination.OpenRows(
            [new("t", ColumnKind.Real, 10, "g8"), .. values], () => RingdownHeader.For("waveform", settings()));
        for (int i = 0; i < request.Times.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            writer.Write(request.Direction is null
                ? [request.Times[i], .. curves.Select(curve => (Cell)curve[i])]
                : [request.Times[i], curves[0][i].Real, -curves[0][i].Imaginary]);
        }

        writer.Complete(trailer);
    }

    /// <summary>The harmonics of the modes and the loud children. With symmetry, m &lt; 0 adds nothing.</summary>
    private static (int L, int M)[] Loudest(RingdownModel model, CancellationToken cancellation)
    {
        IReadOnlyList<RingdownChild> children = model.Children(null, cancellation);
        bool isMirrored = model.Amplitudes.All(mode =>
            model.Amplitudes.TryGetValue(mode.Key.Mirror, out Complex partner)
            && partner == (mode.Key.L % 2 == 0 ? 1 : -1) * Complex.Conjugate(mode.Value));
        return
        [
            .. model.Amplitudes.Keys.Select(mode => (mode.L, mode.M))
                .Union(children.Where(child => child.Size >= Loud * children[0].Size)
                    .Select(child => (child.Channel.L, child.Channel.M)))
                .Where(h => h.M >= 0 || !isMirrored).Order(),
        ];
    }

    private Complex[][] Curves(RingdownModel of, double[] times)
    {
        double[] t = Array.ConvertAll(times, time => time / (request.Scale?.Seconds ?? 1));
        Complex[][] curves = request.Direction is var (inclination, phase)
            ? [of.Strain(t, inclination, phase, cancellation)]
            : Array.ConvertAll(harmonics, h => of.H(h.L, h.M, t, cancellation));
        return request.Scale is { } scale
            ? Array.ConvertAll(curves, curve => Array.ConvertAll(curve, value => scale.Strain * value))
            : curves;
    }

    private Plot Draw()
    {
        int stride = 1 + (request.Times.Length / MaxPointsDrawn);
        double[] t = [.. request.Times.Order().Where((_, i) => i % stride == 0)];
        Complex[][] curves = Curves(model, t);
        var plot = new Plot($"Ringdown to second order, a = {model.Spin}", request.Scale is null ? "t / M" : "t (s)");
        string unit = request.Scale is null ? " (r / M)" : "";
        if (request.Direction is not null)
        {
            Complex[] h = curves[0], children = [.. h.Zip(Curves(model.Linear(), t)[0], Complex.Subtract)];
            Plot Polarisations(Complex[] values) =>
                plot.Line("h+", t, values.Select(z => z.Real)).Line("h×", t, values.Select(z => -z.Imaginary));
            plot.Panel($"strain{unit}");
            Polarisations(h).Panel("the children's part");
            return Polarisations(children);
        }

        string[] names = Array.ConvertAll(harmonics, h => Invariant($"({h.L},{h.M})"));
        plot.Panel($"Re h{unit}");
        Array.ForEach([.. names.Zip(curves)], one => plot.Line(one.First, t, one.Second.Select(z => z.Real)));
        plot.Panel($"|h|{unit}", logY: true);
        Array.ForEach([.. names.Zip(curves)], one => plot.Line(one.First, t, Sizes(one.Second)));
        return plot;
    }

    /// <summary>Magnitudes for a logarithmic axis, which has no place for zero.</summary>
    internal static IEnumerable<double> Sizes(IEnumerable<Complex> values) =>
        values.Select(z => z.Magnitude > 1e-300 ? z.Magnitude : double.NaN);
}
