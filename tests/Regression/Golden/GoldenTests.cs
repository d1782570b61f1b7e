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
        ["modes-spin-weights"] =
        [
            "mode 000 110 2,-1,1 332 --spin 0,0.7,0.99 --spin-weight 0",
            "mode 110 100 2,-2,4 --spin 0,0.7,0.99 --spin-weight -1",
            "mode 110 3,-1,2,-1 --spin 0.7 --spin-weight 1",
            "mode 220 2,-2,3 --spin 0.7 --spin-weight 2",
        ],
        ["modes-overtones"] =
        [
            "mode 228 2,2,8_1 218 2,1,8_1 208 2,0,8_1 2,-1,8 2,-2,8 --spin 0.4,0.7",
            "mode 2,2,8_1 229 2,-2,10 3,3,13 4,-4,12 5,5,20 20,10,20 --spin 0.1,0.68,0.99",
        ],
        ["modes-extremal"] = ["mode 220 221 210 200 2,-2,0 883 843 20,12,7 --spin 0.9999,0.99999,0.999999"],
        ["modes-excitation"] =
        [
            "mode 220 221 2,-2,0,-1 225 228 552 4,3,19 --spin 0.3,0.9,-0.7 --excitation --spin-weight -2",
            "mode 000,s=0 210,s=0 111,s=-1 111,s=1 220,s=2 220 --spin 0,0.7,0.99999 --excitation",
        ],
        ["modes-mixing"] = ["mode 220 320 3,-1,2,-1 2,2,12 431,s=2 110,s=-1 200,s=0 --spin 0.7,0.99 --mixing 5"],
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

        string[] lines = [runs[0].Lines[0], .. runs.SelectMany(run => run.Lines.Skip(1))];
        await AssertAccepted(name, WithoutFurtherErrors(lines));
    }

    [Test]
    public async Task The_catalogue_is_the_accepted_one()
    {
        using var folder = new TemporaryFolder();
        ToolRun run = Tool.RunLine("catalog --max-l 2 --max-n 0 --spin 0.7 --output", folder["c.csv"]);
        Assert.That(run.ExitCode, Is.Zero, run.Error);

        await AssertAccepted("catalog", await File.ReadAllLinesAsync(folder["c.csv"]));
    }

    /// <summary>Drops columns such as <c>excitation_error</c>, which depend on rounding. Checks test them.</summary>
    private static string[] WithoutFurtherErrors(string[] lines)
    {
        bool[] kept = [.. lines[0].Split(',').Select(name => !name.EndsWith("_error", StringComparison.Ordinal))];
        return [.. lines.Select(line => string.Join(',', line.Split(',').Where((_, i) => kept[i])))];
    }

    private static async Task AssertAccepted(string name, string[] lines)
    {
        if (await GoldenFile.Compare(Repository.PathOf("golden"), name, string.Join('\n', lines) + "\n") is { } report)
        {
            Assert.Fail(report);
        }
    }
}
