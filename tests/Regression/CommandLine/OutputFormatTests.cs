using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using PureHDF;
using QnmVerify.Cli;
using QnmVerify.Data.Files;
using QnmVerify.Data.Rows;

namespace QnmVerify.Tests.Regression;

public class OutputFormatTests
{
    private const string Modes = "mode 220 330 --spin -0.5:0.5:0.25 --mass 60";
    private const string Ratios = "ratio 220 220 --spin 0:0.5:0.25 --child 4,5 --kappa 0.5 i";

    [Test]
    public void Json_holds_the_same_cells_as_csv([Values(Modes, Ratios)] string line)
    {
        var csv = Tool.RunLine(line + " --format csv").CsvRows;
        JsonArray rows = JsonNode.Parse(Tool.RunLine(line + " --format json").Out)!["rows"]!.AsArray();

        Assert.That(
            rows.Select(row => row!.AsObject().ToDictionary(cell => cell.Key, cell => cell.Value!.ToString())),
            Is.EqualTo(csv).And.Not.Empty);
    }

    [Test]
    public void Hdf5_holds_the_same_numbers_and_the_whole_header()
    {
        using var folder = new TemporaryFolder();
        var csv = Tool.RunLine(Ratios + " --format csv").CsvRows;
        Assert.That(Tool.RunLine(Ratios + " --output", folder["r.h5"]), Is.EqualTo(new ToolRun(0, "", "")));

        using var file = H5File.OpenRead(folder["r.h5"]);
        Assert.That(
            file.Dataset("total").Read<Complex[]>(),
            Is.EqualTo(csv.Select(row => row.Complex("total"))));
        Assert.That(file.Dataset("error").Read<double[]>(), Is.EqualTo(csv.Select(row => row.Real("error"))));
        Assert.That(file.Dataset("l").Read<int[]>(), Is.EqualTo(csv.Select(row => row.Real("l"))));
        Assert.That(file.Dataset("basis").Read<string[]>(), Is.All.EqualTo("spheroidal"));
        Assert.That(file.Attribute("conventions.time").Read<string>(), Is.EqualTo("exp(-i omega t + i m phi)"));
        Assert.That(file.Attribute("format_version").Read<long>(), Is.EqualTo(1));
        Assert.That(folder.Names, Has.Length.EqualTo(1));
    }

    [Test]
    public void Hdf5_keeps_the_order_of_more_rows_than_one_block()
    {
        using var folder = new TemporaryFolder();
        using (var destination = new Destination(OutputFormat.Hdf5, AtomicFile.Create(folder["n.h5"])))
        {
            using RowWriter writer = destination.OpenRows([new Column("n", ColumnKind.Integer)]);
            for (int n = 0; n < 10_000; n++)
            {
                writer.Write(n);
            }

            writer.Complete();
            destination.Commit();
        }

        using var file = H5File.OpenRead(folder["n.h5"]);
        Assert.That(file.Dataset("n").Read<int[]>(), Is.EqualTo(Enumerable.Range(0, 10_000)));
    }

    [TestCase(Modes, "frequency (Hz)", "(3,3,0)")]
    [TestCase(Ratios, "phase (rad)", "(5,4) total")]
    [TestCase("ratio 220 220 --spin 0 --child 5", "magnitude of the ratio", "(5,4) mirror1")]
    public void A_plot_has_labelled_axes_and_named_curves(string line, string axis, string curve)
    {
        using var folder = new TemporaryFolder();
        Assert.That(Tool.RunLine(line + " --output", folder["p.svg"]).ExitCode, Is.Zero);

        var texts = XDocument.Load(folder["p.svg"]).Descendants().Select(element => element.Value).ToList();
        Assert.That(texts, Does.Contain("spin a").And.Contain(axis).And.Contain(curve));
    }

    [Test]
    public void Phases_are_unwrapped_across_gaps()
    {
        double[] phases = [3, 4, double.NaN, 6, 8, 10, 7.5];
        Assert.That(Plot.Unwrap(phases.Select(p => Math.IEEERemainder(p, Math.Tau))), Is.EqualTo(phases).Within(1e-14));
    }

    [Test]
    public void A_german_locale_changes_nothing(
        [Values(Modes, Ratios)] string line, [Values("table", "csv", "json")] string format)
    {
        string command = $"{line} --format {format} --threads 1";
        CultureInfo original = CultureInfo.CurrentCulture;
        string expected = Tool.RunLine(command).Out;
        var german = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (german.NumberFormat.NumberDecimalSeparator, german.NumberFormat.NumberGroupSeparator) = (",", ".");
        try
        {
            CultureInfo.CurrentCulture = german;
            Assert.That(Tool.RunLine(command).Out, Is.EqualTo(expected).And.Not.Empty);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Test]
    public void The_table_shows_each_part_with_its_magnitude_and_phase() => Assert.That(
        Tool.RunLine("ratio 220 220 --spin 0").Lines[2],
        Does.Match(@"direct +0\.1365945547 - 0\.0114388163i +0\.137073 +-0\.08355"));

    [TestCase("=SUM(A1)", "'=SUM(A1)")]
    [TestCase(" -1+2", "' -1+2")]
    [TestCase("a,\"b\"", "\"a,\"\"b\"\"\"")]
    [TestCase("a\nb\u202e", @"a\u000ab\u202e")]
    public void Text_in_a_csv_cell_stays_text(string text, string cell) =>
        Assert.That(SafeText.ForCsv(text), Is.EqualTo(cell));
}
