using System.Text.Json.Nodes;
using System.Xml.Linq;
using QnmVerify.Cli;
using QnmVerify.Oracles;

namespace QnmVerify.Tests.Regression;

public class VerifyCommandTests
{
    private static readonly Check[] Registry =
    [
        new BelowCheck("passing", 1000),
        new BelowCheck("failing", 37),
        new BelowCheck("throwing", 37) { Throws = true },
    ];

    [Test]
    public void Every_check_passes()
    {
        ToolRun run = Tool.RunLine("verify --format json");

        JsonArray checks = JsonNode.Parse(run.Out)!["checks"]!.AsArray();
        Assert.That(checks.Select(check => (string?)check!["failure"]?.ToJsonString()), Is.All.Null);
        Assert.That(checks.Select(check => (string?)check!["status"]), Is.All.EqualTo("passed"));
        Assert.That(checks.Select(check => (string?)check!["name"]), Is.EqualTo(CheckRegistry.All.Select(c => c.Name)));
        Assert.That((run.ExitCode, run.Error), Is.EqualTo((0, "")));
    }

    [Test]
    public void A_known_disagreement_is_shown_as_one_in_every_format()
    {
        using var folder = new TemporaryFolder();

        ToolRun table = Tool.RunLine("verify --only nakano-ioka --report", folder["report.html"]);
        JsonNode json = JsonNode.Parse(Tool.RunLine("verify --only nakano-ioka --format json").Out)!["checks"]![0]!;
        XElement junit = XDocument.Parse(Tool.RunLine("verify --only nakano-ioka --format junit").Out).Root!;

        Assert.That(table.Out, Does.Match(@"nakano-ioka +\d+ +2\.3e-1 +- +known disagreement").And.Contain("0.153"));
        Assert.That(table.Lines[^1], Does.StartWith("0 checks passed, 1 with a known disagreement"));
        Assert.That(((string?)json["status"], (string?)json["verdict"]), Is.EqualTo(("passed", "known disagreement")));
        Assert.That((double)json["disagreements"]![0]!["distance"]!, Is.EqualTo(0.23).Within(0.005));
        Assert.That(junit.Descendants("skipped").Single().Value, Does.StartWith("Known disagreement, 2.3e-1 apart"));
        Assert.That(File.ReadAllText(folder["report.html"]), Does.Contain(">known disagreement<"));
        Assert.That(table.ExitCode, Is.Zero);
    }

    [Test]
    public void The_key_checks_come_first_then_the_stages_with_their_statements_and_last_the_verdict()
    {
        ToolRun run = Tool.RunLine("verify --only spherical-harmonics physical-units toy-model");

        Assert.That(
            run.Lines.Where(line => line.StartsWith("==", StringComparison.Ordinal)),
            Is.EqualTo(["== The five key checks ==", "== Harmonics ==", "== Linear modes =="]));
        Assert.That(run.Lines[3].Trim(), Has.Length.GreaterThan(40));
        Assert.That(CheckRegistry.Find("toy-model")!.Statement, Does.StartWith(run.Lines[3].Trim()));
        Assert.That(run.Lines[^1], Does.StartWith("3 checks passed"));
    }

    [Test]
    public void Every_check_names_its_stage_and_what_it_shares() => Assert.That(
        CheckRegistry.All.Where(check => check.Stage == CheckStage.Other || check.Shares is null), Is.Empty);

    [Test]
    public void A_failure_shows_its_smallest_case_and_a_command_that_replays_it()
    {
        ToolRun run = Verify("--only failing --seed -3 --thorough");
        string replay = run.Lines.Single(line => line.Contains("replay:")).Split("qnmverify verify ")[1];
        ToolRun again = Verify(replay);

        Assert.That((run.ExitCode, again.ExitCode), Is.EqualTo((1, 1)));
        Assert.That(run.Out, Does.Contain("smallest: 37\n"));
        Assert.That(again.Out, Does.Contain("smallest: 37\n").And.Contain("1 of 1 case."));
        Assert.That(run.Error, Does.Contain("201 of 201 cases done."));
    }

    [Test]
    public void Json_has_the_promised_members_and_null_for_a_missing_residual()
    {
        JsonNode root = JsonNode.Parse(Verify("--format json --seed 9").Out)!;

        Assert.That((int)root["seed"]!, Is.EqualTo(9));
        Assert.That(
            root["checks"]!.AsArray().Select(c => (string?)c!["status"]), Is.EqualTo(["passed", "failed", "failed"]));
        Assert.That(
            ((int)root["checks"]![0]!["cases"]!, (double)root["checks"]![0]!["tolerance"]!), Is.EqualTo((11, 999.5)));
        Assert.That(root["checks"]![2]!["worst"], Is.Null);
    }

    [Test]
    public void JUnit_counts_the_failures_and_gives_their_causes()
    {
        XElement suite = XDocument.Parse(Verify("--format junit").Out).Root!.Element("testsuite")!;

        Assert.That(((int)suite.Attribute("tests")!, (int)suite.Attribute("failures")!), Is.EqualTo((3, 2)));
        Assert.That(suite.Descendants("failure").Last().Value, Does.Contain("Too <large>.").And.Contain("--case"));
    }

    [Test]
    public void The_report_is_written_on_failure_too_and_loads_nothing()
    {
        using var folder = new TemporaryFolder();

        Verify("--report", folder["report.html"]);

        string page = File.ReadAllText(folder["report.html"]);
        Assert.That(page.Split("<svg"), Has.Length.EqualTo(4));
        Assert.That(page, Does.Contain("&lt; 37 &amp; no more").And.Contain("Too &lt;large&gt;."));
        Assert.That(page, Does.Not.Match("<script|<link|src=|href=\"[^#]"));
    }

    [Test]
    public void Listing_runs_nothing() => Assert.That(
        Verify("--list --only THROWING,passing").Lines.Select(line => line.Split(' ')[0]), Is.EqualTo(
            ["passing", "throwing"]));

    [TestCase("--only nonsense", "no check named 'nonsense'")]
    [TestCase("--only", "--only")]
    [TestCase("--seed 1.5", "--seed must be a whole number")]
    [TestCase("--format csv", "table, json, junit")]
    [TestCase("--solver x --max-spin 1", "largest spin")]
    [TestCase("--solver x --max-l 1", "largest l")]
    [TestCase("--solver x --convention nonsense", "conjugate")]
    [TestCase("--convention conjugate", "needs --solver")]
    [TestCase("--time-limit 5", "needs --solver")]
    [TestCase("--only compare-modes", "needs --solver")]
    [TestCase("--threads 0", "--threads")]
    [TestCase("--case 2", "--case needs --only")]
    [TestCase("--only toy-model --case 99999", "toy-model has no case 99999")]
    [TestCase("--list --format junit", "--list runs nothing")]
    [TestCase("--report notes.txt", "must end in .html")]
    [TestCase("--report no-such-folder/report.html", "no-such-folder")]
    public void Bad_input_is_refused_with_its_cause(string arguments, string cause)
    {
        ToolRun run = Tool.RunLine($"verify {arguments}");

        Assert.That((run.ExitCode, run.Out), Is.EqualTo((2, "")));
        Assert.That(run.Error, Does.Contain(cause));
    }

    [Test]
    public void An_interrupted_run_keeps_the_old_report()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["report.html"], "old");

        ToolRun run = Tool.Run(["verify", "--report", folder["report.html"]], new CancellationToken(true));

        Assert.That((run.ExitCode, File.ReadAllText(folder["report.html"])), Is.EqualTo((ExitCode.Interrupted, "old")));
    }

    private static ToolRun Verify(string line, params string[] more)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        int exitCode =
            VerifyCommand.Create(new Terminal(output, error), Registry).Parse([.. line.Split(' '), .. more]).Invoke();
        return new ToolRun(exitCode, output.ToString(), error.ToString());
    }
}
