namespace QnmVerify.Tests.Regression;

/// <summary>The tool's numbers against the accepted ones in <c>golden/</c>.</summary>
[Category("Golden")]
public class GoldenTests
{
    // Each file holds the rows of its commands, under one header.
    private static readonly Dictionary<string, string[]> Commands = new()
    {
        ["modes"] =
        [
            "mode 220 221 223 210 200 2,-2,0 2,-2,0,-1 330 440 --spin 0,0.7,0.99",
            "mode 7,-3,0 771 331 2,-2,0 --spin -0.5,0,0.9",
        ],
        ["modes-hard"] = ["mode 225 226 --spin 0.897,0.95", "mode 227 --spin 0.99", "mode 220 200 --spin 0.999"],
        ["modes-in-hertz"] = ["mode 220 --spin 0.7 --mass 200", "mode 220 330 --spin 0.67 --mass 62 --redshift 0.09"],
        ["ratios-220x220"] = ["ratio 220 220 --spin 0,0.3,0.7,0.9,0.99,0.999 --child 4,5"],
        ["ratios-spherical"] = ["ratio 220 220 --spin 0,0.3,0.7,0.9,0.99 --child 4,5 --basis spherical"],
        ["ratios-other-pairs"] =
        [
            "ratio 220 221 --spin 0,0.7",
            "ratio 220 330 --spin 0.7",
            "ratio 220 200 --spin 0.7,0.999",
            "ratio 220 210 --spin 0.7",
            "ratio 2,-2,0 2,-2,0 --spin -0.7,0.7,0.99",
            "ratio 331 2,-2,0 --spin 0.9 --child 3",
            "ratio 771 7,-3,0 --spin 0 --child 6",
        ],
        ["ratios-mirror-modes"] =
        [
            "ratio 440 2,-2,0,-1 --spin 0.7",
            "ratio 330 2,-2,0,-1 --spin 0.7",
            "ratio 2,-2,0,-1 2,-2,0,-1 --spin 0.7",
        ],
        ["ratios-kappa"] = ["ratio 220 330 --spin 0.7 --kappa -1 0.6+0.8i"],
        ["ratios-hard"] =
        [
            "ratio 223 223 --spin 0.7",
            "ratio 330 2,-1,3 --spin 0.99 --child 3",
            "ratio 2,-2,3 542 --spin 0.81 --child 4",
            "ratio 8,-8,3 8,-8,3 --spin 0.99",
            "ratio 511 3,2,3,-1 --spin 0.99",
        ],
    };

    private static IEnumerable<string> Names => Commands.Keys;

    [TestCaseSource(nameof(Names))]
    public async Task Results_are_the_accepted_ones(string name)
    {
        ToolRun[] runs = [.. Commands[name].Select(command => Tool.RunLine(command + " --format csv"))];
        Assert.That(runs.Select(run => (run.ExitCode, run.Error)), Is.All.EqualTo((0, "")));

        await AssertAccepted(name, [runs[0].Lines[0], .. runs.SelectMany(run => run.Lines.Skip(1))]);
    }

    [Test]
    public async Task The_catalogue_is_the_accepted_one()
    {
        using var folder = new TemporaryFolder();
        ToolRun run = Tool.RunLine("catalog --max-l 2 --max-n 0 --spin 0.7 --output", folder["c.csv"]);
        Assert.That(run.ExitCode, Is.Zero, run.Error);

        await AssertAccepted("catalog", await File.ReadAllLinesAsync(folder["c.csv"]));
    }

    private static async Task AssertAccepted(string name, string[] lines)
    {
        if (await GoldenFile.Compare(Repository.PathOf("golden"), name, string.Join('\n', lines) + "\n") is { } report)
        {
            Assert.Fail(report);
        }
    }
}
