using System.Globalization;
using System.Xml.Linq;
using QnmVerify.Cli;
using QnmVerify.Oracles.Figures;

namespace QnmVerify.Tests.Regression;

public sealed class FiguresTests : IDisposable
{
    private const string Ours = "QnmVerify";

    private readonly TemporaryFolder parent = new();
    private ToolRun run = null!;

    private static IEnumerable<string> Names => PaperFigures.All.Select(figure => figure.Name);

    private string Folder => Path.Combine(parent.Path, "not", "there yet");

    [OneTimeSetUp]
    public void DrawOnce() => run = Tool.RunLine("figures --output", Folder);

    public void Dispose() => parent.Dispose();

    [Test]
    public void Every_file_that_is_written_is_listed()
    {
        Assert.That((run.ExitCode, run.Error), Is.EqualTo((0, "")));
        Assert.That(run.Lines, Has.Length.EqualTo(22).And.EquivalentTo(Directory.GetFiles(Folder)));
    }

    [TestCaseSource(nameof(Names))]
    public void A_figure_labels_its_axes_and_every_series_of_its_data(string name)
    {
        Figure figure = PaperFigures.All.Single(f => f.Name == name);
        var texts = XDocument.Load(Path.Combine(Folder, name + ".svg")).Descendants().Select(element => element.Value);

        Assert.That(texts, Is.SupersetOf(Data(name).Select(s => s.Key).Append(figure.X.Label).Append(figure.Y.Label)));
        Assert.That(Data(name).SelectMany(s => s).Select(p => double.IsFinite(p.Y)), Is.Not.Empty.And.All.True);
    }

    [Test]
    public void The_44_child_falls_from_0_137_to_0_0965()
    {
        var curve = Data("excitation-44-amplitude")[Ours].ToList();

        Assert.That(curve.Select(p => p.Y), Is.Ordered.Descending);
        Assert.That((curve[0].X, Math.Round(curve[0].Y, 3)), Is.EqualTo((0.0, 0.137)));
        Assert.That((curve[^1].X, Math.Round(curve[^1].Y, 4)), Is.EqualTo((0.99, 0.0965)));
    }

    [Test]
    public void The_phase_of_the_44_child_peaks_near_0_92() =>
        Assert.That(Data("excitation-44-phase")[Ours].MaxBy(p => p.Y).X, Is.InRange(0.91, 0.93));

    [Test]
    public void The_54_child_rises_from_zero_where_it_has_no_phase_to_0_00643()
    {
        var curve = Data("excitation-54-amplitude")[Ours].ToList();

        Assert.That(curve.Select(p => p.Y), Is.Ordered);
        Assert.That((Math.Round(curve[0].Y, 12), Math.Round(curve[^1].Y, 5)), Is.EqualTo((0.0, 0.00643)));
        Assert.That(Data("excitation-54-phase")[Ours].First().X, Is.EqualTo(0.01));
    }

    [Test]
    public void The_papers_values_are_marked_as_printed()
    {
        Assert.That(Data("excitation-44-amplitude")["Ma & Yang"], Is.EqualTo([(0.0, 0.137), (0.99, 0.0964)]));
        Assert.That(Data("excitation-44-phase")["Ma & Yang"], Is.EqualTo([(0.0, -0.083)]));
        Assert.That(Data("excitation-54-amplitude")["Ma & Yang"], Is.EqualTo([(0.99, 0.00643)]));
    }

    [Test]
    public void The_overlaps_follow_the_papers_text()
    {
        var (to44, to54) = (Data("overlap-44-amplitude"), Data("overlap-54-amplitude"));

        Assert.That(to44["(L₂†S)²"].Select(p => p.Y), Is.Ordered.Descending);
        Assert.That(to44["S L₁†L₂†S"].Select(p => p.Y), Is.Ordered.Descending);
        Assert.That(to54.Select(curve => curve.First().Y), Is.All.LessThan(1e-12));
        Assert.That(to54.MaxBy(curve => curve.Last().Y)!.Key, Is.EqualTo("−a sinθ S L₂†S"));
    }

    [Test]
    public void The_toy_models_error_falls_as_one_over_height_at_zeroth_order()
    {
        var curves = Data("toy-model-height");

        Assert.That(curves["zeroth order"].Select(p => p.X * p.Y), Is.Not.Empty.And.All.InRange(0.95, 1.05));
        Assert.That(curves["first order"].Select(p => p.Y), Is.Not.Empty.And.All.LessThan(3e-4));
    }

    [Test]
    public void A_phase_is_unwrapped_in_the_data()
    {
        Figure phase = PaperFigures.All.First(figure => figure.Y.IsPhase);
        using var csv = new StringWriter();

        FigureWriter.WriteCsv(phase, [new Curve("turning", [(0, Math.PI), (1, -Math.PI)])], csv);

        Assert.That(csv.ToString(), Does.StartWith("series,spin,phase\n").And.Not.Contain("-"));
    }

    [TestCase("a file", "must name a folder")]
    [TestCase("a file/below", "Cannot write")]
    [TestCase("taken", "it is a folder")]
    public void A_bad_destination_is_refused_and_nothing_is_touched(string name, string cause)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["a file"], "kept");
        Directory.CreateDirectory(folder["taken/contour.svg"]);

        ToolRun refused = Tool.RunLine("figures --output", folder[name]);

        Assert.That((refused.ExitCode, refused.Out), Is.EqualTo((2, "")));
        Assert.That(refused.Error, Does.Contain(cause));
        string[] files = Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories);
        Assert.That(files.Select(File.ReadAllText), Is.EqualTo(["kept"]));
    }

    [Test]
    public void A_cancelled_run_leaves_the_old_figures()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["contour.svg"], "old");

        ToolRun cancelled = Tool.Run(["figures", "--output", folder.Path], new CancellationToken(canceled: true));

        Assert.That(cancelled.ExitCode, Is.Not.Zero);
        Assert.That(Directory.GetFiles(folder.Path).Select(File.ReadAllText), Is.EqualTo(["old"]));
    }

    // A series name that holds a comma is quoted, so a row is split from its end.
    private ILookup<string, (double X, double Y)> Data(string name) => File
        .ReadLines(Path.Combine(Folder, name + ".csv"))
        .Skip(1)
        .Select(line => line.Split(','))
        .ToLookup(cells => string.Join(',', cells[..^2]).Trim('"'), cells => (Number(cells[^2]), Number(cells[^1])));

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
