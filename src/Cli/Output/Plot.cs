using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace QnmVerify.Cli;

/// <summary>An SVG figure of one or more panels, stacked over a common horizontal axis.</summary>
internal sealed class Plot
{
    private const double Width = 760;
    private const double PanelHeight = 250;
    private const double Gap = 0.07;

    // Okabe and Ito's palette, which colour-blind readers can tell apart, without its pale yellow.
    private static readonly string[] Palette =
        ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"];

    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.LongDash, LineStyle.Dash];

    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    private readonly List<Axis> panels = [];
    private readonly List<string> names = [];

    public Plot(string title, string xLabel, bool logX = false)
    {
        Model = new PlotModel
        {
            Title = title,
            TitleFontSize = 15,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            Background = OxyColors.White,
            Culture = CultureInfo.InvariantCulture,
            Padding = new OxyThickness(12),
            PlotAreaBorderThickness = new OxyThickness(0),
        };
        Model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendSymbolLength = 28,
            LegendLineSpacing = 4,
        });
        Model.Axes.Add(CreateAxis(xLabel, logX, AxisPosition.Bottom));
    }

    /// <summary>The underlying model, for whatever this class does not offer.</summary>
    public PlotModel Model { get; }

    /// <summary>Removes the jumps of 2π from a sequence of phases. NaN passes through.</summary>
    public static double[] Unwrap(IEnumerable<double> phases)
    {
        double[] unwrapped = [.. phases];
        double previous = double.NaN;
        for (int i = 0; i < unwrapped.Length; i++)
        {
            if (!double.IsNaN(previous))
            {
                unwrapped[i] -= Math.Tau * Math.Round((unwrapped[i] - previous) / Math.Tau);
            }

            previous = double.IsNaN(unwrapped[i]) ? previous : unwrapped[i];
        }

        return unwrapped;
    }

    /// <summary>Starts a panel below the others. Lines and points go to the newest panel.</summary>
    public Plot Panel(string yLabel, bool logY = false)
    {
        Axis axis = CreateAxis(yLabel, logY, AxisPosition.Left);
        axis.Key = $"panel{panels.Count}";
        panels.Add(axis);
        Model.Axes.Add(axis);
        return this;
    }

    /// <summary>Adds a curve. One name has one style and one legend entry, in every panel. NaN leaves a gap.</summary>
    public Plot Line(string name, IEnumerable<double> x, IEnumerable<double> y) => Add(name, x, y, joined: true);

    /// <summary>Adds markers with no line.</summary>
    public Plot Points(string name, IEnumerable<double> x, IEnumerable<double> y) => Add(name, x, y, joined: false);

    /// <summary>The figure as an SVG document, or as an element to put inside HTML.</summary>
    public string ToSvg(bool isDocument = true)
    {
        double share = (1 + Gap) / panels.Count;
        for (int i = 0; i < panels.Count; i++)
        {
            panels[i].EndPosition = 1 - (i * share);
            panels[i].StartPosition = Math.Max(0, panels[i].EndPosition - share + Gap);
        }

        double height = 130 + (PanelHeight * Math.Max(1.3, panels.Count));

        // The workaround places text without dominant-baseline, which only browsers honour.
        return SvgExporter
            .ExportToString(Model, Width, height, isDocument, new TextSizer(), useVerticalTextAlignmentWorkaround: true)
            .TrimStart('\uFEFF')
            .ReplaceLineEndings("\n");
    }

    private static Axis CreateAxis(string label, bool logarithmic, AxisPosition position)
    {
        Axis axis = logarithmic ? new LogarithmicAxis() : new LinearAxis();
        axis.Title = label;
        axis.Position = position;
        axis.AxislineStyle = LineStyle.Solid;
        axis.AxisTitleDistance = 12;
        axis.MinimumPadding = axis.MaximumPadding = position == AxisPosition.Left ? 0.06 : 0.02;
        axis.IntervalLength = position == AxisPosition.Left ? 40 : 60;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.FromRgb(230, 230, 230);
        return axis;
    }

    private Plot Add(string name, IEnumerable<double> x, IEnumerable<double> y, bool joined)
    {
        bool isNew = !names.Contains(name);
        if (isNew)
        {
            names.Add(name);
        }

        int style = names.IndexOf(name);
        DataPoint[] points = [.. x.Zip(y, (a, b) => double.IsFinite(b) ? new DataPoint(a, b) : DataPoint.Undefined)];
        var colour = OxyColor.Parse(Palette[style % Palette.Length]);
        var series = new LineSeries
        {
            Title = isNew ? name : null,
            YAxisKey = panels[^1].Key,
            Color = colour,
            LineStyle = joined ? Dashes[style % Dashes.Length] : LineStyle.None,
            MarkerType = joined && points.Length > 1 ? MarkerType.None : Markers[style % Markers.Length],
            MarkerFill = colour,
            MarkerSize = 4,
        };
        series.Points.AddRange(points);
        Model.Series.Add(series);
        return this;
    }

    /// <summary>
    /// The library's own estimate of a text's size is too small for most fonts, and clips the legend.
    /// </summary>
    private sealed class TextSizer() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(0.56 * fontSize * (text?.Length ?? 0), 1.1 * fontSize);
    }
}
