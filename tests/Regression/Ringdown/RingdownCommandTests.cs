using System.Numerics;
using QnmVerify.Data;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

public sealed class RingdownCommandTests
{
    private const string Fit = "fit --spin 0.7 --modes 220 221 440 --start 5 --end 60";
    private const string Predict = $"ringdown {Made.Arguments} --times 0:70:0.25 --harmonics 2,2 4,4 4,-4";

    [Test]
    [Category("Golden")]
    public async Task The_children_are_the_accepted_ones()
    {
        ToolRun run = Tool.RunLine(
            "ringdown 220=0.9+0.2i 2,-2,0,-1=0.3-0.5i 330=0.2i 221=-0.8+0.4i --spin 0.7 --start 5 --top 24",
            "--format",
            "csv");

        // The size is the amplitude's magnitude, which the comparer would hold to its last digit.
        int size = Array.IndexOf(run.Lines[0].Split(','), "size");
        string Kept(string line) => string.Join(',', line.Split(',').Where((_, i) => i != size && i < size + 11));
        string csv = string.Concat(run.Lines.Select(line => Kept(line) + "\n"));
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(await GoldenFile.Compare(Repository.PathOf("golden"), "ringdown", csv), Is.Null);
    }

    [TestCase("csv")]
    [TestCase("json")]
    [TestCase("h5")]
    public void A_waveform_is_fitted_back_to_its_amplitudes_through_files(string extension)
    {
        using var folder = new TemporaryFolder();
        (string waveform, string fit) = (folder[$"h.{extension}"], folder[$"fit.{extension}"]);
        Assert.That(Tool.RunLine($"{Predict} 6,6 --output", waveform).ExitCode, Is.Zero);

        ToolRun run = Tool.RunLine(Fit, waveform, "--output", fit);

        Assert.That((run.ExitCode, run.Error), Is.EqualTo((0, "")));
        IReadOnlyDictionary<ModeId, Complex> found = AmplitudeFile.Read(fit);
        Assert.That(found.Keys, Is.EqualTo(Made.Modes));
        Assert.That(Made.Gap(found.Values, Made.Amplitudes), Is.LessThan(1e-8));
    }

    [Test]
    public void The_strain_is_in_seconds_with_a_mass_and_a_distance()
    {
        ToolRun run = Tool.RunLine(
            $"ringdown {Made.Arguments} --times 0.002 --inclination 1 --phase 0.3 --mass 60 --distance 400",
            "--format",
            "csv");

        var scale = new SourceScale(60, 400);
        Complex h = scale.Strain * Made.Model.Strain([0.002 / scale.Seconds], 1, 0.3)[0];
        Assert.That(
            (run.CsvRows[0].Real("h_plus"), run.CsvRows[0].Real("h_cross")), Is.EqualTo((h.Real, -h.Imaginary)));
        Assert.That(run.Error, Does.Contain("(2,2,0) x (2,-2,0,-1)").And.Contain("branch cut"));
    }

    [Test]
    public void A_child_that_should_be_there_and_is_not_sets_the_exit_code()
    {
        ToolRun run = Tool.RunLine("ringdown 339=1 --spin 0.7 --left-out");

        Assert.That((run.ExitCode, run.Out.Contains("no_ratio", StringComparison.Ordinal)), Is.EqualTo((3, true)));
    }

    [Test]
    public void The_report_and_the_plots_are_drawn()
    {
        using var folder = new TemporaryFolder();
        Tool.RunLine($"{Predict} --output", folder["<h>.csv"]);

        ToolRun run = Tool.RunLine(Fit, folder["<h>.csv"], "--report", folder["r.html"], "--output", folder["f.svg"]);
        ToolRun plot = Tool.RunLine($"ringdown {Made.Arguments} --output", folder["h.svg"]);

        Assert.That((run.ExitCode, plot.ExitCode), Is.EqualTo((0, 0)), run.Error);
        string page = File.ReadAllText(folder["r.html"]);
        Assert.That(page, Does.Contain("&lt;h&gt;.csv").And.Contain("Uncertainties assume").And.Not.Contain("NaN"));
        Assert.That(page, Does.Contain("data − model").And.Contain("Amplitudes at t = 0, m = 4"));
        Assert.That(page, Does.Contain("scale of the children, m = 4"));
        Assert.That(File.ReadAllText(folder["f.svg"]), Does.Contain("Residual of m = 4"));
        Assert.That(File.ReadAllText(folder["h.svg"]), Does.Contain("(4,4)"));
    }

    [TestCase("t,h_2_2_re,h_2_2_im\n0,1,0\n1,nan,0\n", "Line 3")]
    [TestCase("t,h_2_2_re,h_2_2_im\n1,1,0\n0,1,0\n", "out of order")]
    [TestCase("t,h_2_2_re,h_2_2_im\n0,1,0\n0,1,0\n", "out of order")]
    [TestCase("t,h_2_2_re,h_2_2_im\n0,1,0\n1,1,0\n", "is empty")]
    [TestCase("t,h_2_2_re,h_4_4_re,h_4_4_im\n0,1,0,0\n", "h_2_2_im is missing")]
    [TestCase("t,h_2_3_re,h_2_3_im\n0,1,0\n", "l is 2 and m is 3")]
    [TestCase("x,h_2_2_re,h_2_2_im\n0,1,0\n", "no column t")]
    [TestCase("t,h_2_2_re,h_2_2_im\n6,1,0\n7,1,0\n8,1,0\n9,1,0\n", "4,4,0 has no harmonic")]
    [TestCase("", "h.csv")]
    public void A_bad_waveform_is_refused_by_its_cause_and_leaves_no_file(string table, string cause)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["h.csv"], table);

        ToolRun run = Tool.RunLine(Fit, folder["h.csv"], "--report", folder["r.html"], "--output", folder["f.csv"]);

        Assert.That(run.ExitCode, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain(cause));
        Assert.That(folder.Names, Has.Length.EqualTo(1));
    }

    [TestCase("220=x", "amplitude of 220")]
    [TestCase("220=1 221", "220=1 221=-2+i")]
    [TestCase("220=1 2,2,0=2", "given twice")]
    [TestCase("220=1 --harmonics 2,3", "l is 2 and m is 3")]
    [TestCase("220=1 --inclination 60", "radians")]
    [TestCase("220=1 --times 5:0:1", "rising")]
    [TestCase("220=1 --times 0:1:0.1 --mass 60", "--distance")]
    [TestCase("220=1 --thresold 1", "--thresold")]
    public void Bad_arguments_are_refused_by_their_cause(string arguments, string cause)
    {
        ToolRun run = Tool.RunLine($"ringdown --spin 0.7 {arguments}");

        Assert.That((run.ExitCode, run.Out), Is.EqualTo((2, "")));
        Assert.That(run.Error, Does.Contain(cause));
    }

    [Test]
    public void No_output_replaces_the_input()
    {
        using var folder = new TemporaryFolder();
        const string Amplitudes = "l,m,n,amplitude_re,amplitude_im\n2,2,0,1,0\n";
        File.WriteAllText(folder["a.csv"], Amplitudes);
        File.CreateSymbolicLink(folder["a.html"], folder["a.csv"]);

        ToolRun[] runs =
        [
            Tool.RunLine("ringdown --spin 0.7", folder["a.csv"], "-o", folder["a.csv"]),
            Tool.RunLine(Fit, folder["a.csv"], "-o", folder["a.csv"]),
            Tool.RunLine(Fit, folder["a.csv"], "--report", folder["a.html"]),
        ];

        Assert.That(runs.Select(run => run.Error), Is.All.Contains("same file"));
        Assert.That(File.ReadAllText(folder["a.csv"]), Is.EqualTo(Amplitudes));
    }
}
