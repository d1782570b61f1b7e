using System.Text.Json.Nodes;
using System.Xml.Linq;
using QnmVerify.Oracles.Subjects.Protocol;

namespace QnmVerify.Tests.Regression;

/// <summary>The door for any language: programs that answer well, and in every bad way.</summary>
[Platform(Exclude = "Win")]
public class SolverCommandTests
{
    private const string OneCase = "verify --only compare-modes --case 1 --max-spin 0.7";
    private const string Question = """{"ask": "mode", "s": -2, "l": 2, "m": 2, "n": 0, "sign": 1, "spin": 0.7}""";

    private static readonly string Ours = string.Join(' ', ((string[])
    [
        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
        Path.Combine(AppContext.BaseDirectory, "qnmverify.dll"),
        "answer",
    ]).Select(CommandWords.Quote));

    [Test]
    public void Our_solver_passes_through_the_protocol()
    {
        ToolRun run =
            Tool.RunLine("verify --max-l 2 --max-n 1 --max-spin 0.7 --tolerance 1e-10 --format json --solver", Ours);

        JsonNode root = JsonNode.Parse(run.Out)!;
        var judged = root["checks"]!.AsArray().Where(check => (string?)check!["status"] != "skipped").ToList();
        Assert.That(judged.Select(check => check!["failure"]?.ToJsonString()), Is.All.Null);
        Assert.That(
            judged.Select(check => (string?)check!["kind"]).Distinct(),
            Is.EquivalentTo(["identity", "published", "comparison"]));
        Assert.That(judged.Count(check => (string?)check!["kind"] == "comparison"), Is.EqualTo(5));
        Assert.That((run.ExitCode, root["solver"]!["ignored"]!.AsArray().Count), Is.EqualTo((0, 0)));
    }

    [TestCase("echo dying >&2; exit 3", "exited with code 3")]
    [TestCase("read q; echo dying >&2; kill -KILL $$", "exited with code 137")]
    [TestCase("read q; echo dying >&2; exec sleep 600 >&-", "closed its output")]
    [TestCase("echo dying >&2; read q; echo Loading tables; read q", "not a JSON object: 'Loading tables'")]
    [TestCase("echo dying >&2; read q; echo [1, 2]; read q", "not a JSON object: '[1, 2]'")]
    [TestCase("echo dying >&2; read q; tr '\\0' x </dev/zero", "not a JSON object: 'xxxx")]
    [TestCase("""echo dying >&2; read q; echo '{"omega": [NaN, -nan]}'; read q""", "answered NaN for omega")]
    [TestCase("""echo dying >&2; read q; echo '{"omega": [null, 1]}'; read q""", "answered NaN for omega")]
    [TestCase("""echo dying >&2; read q; echo '{"A": NaN}'; read q""", "answered NaN for A")]
    [TestCase("""echo dying >&2; read q; echo '{"A": [-Infinity, 0]}'; read q""", "answered infinity for A")]
    [TestCase("""echo dying >&2; read q; echo '{"omega": "0.5-0.1j"}'; read q""", "for omega, which must be [re, im]")]
    [TestCase("""echo dying >&2; read q; echo '{"failed": "NaN at step 2"}'; read q""", "not answer: NaN at step 2")]
    public void A_mishap_names_the_question_and_shows_the_error_output(string script, string cause)
    {
        ToolRun run = Tool.RunLine($"{OneCase} --fail-fast --solver", Shell(script));

        Assert.That(run.Out, Does.Contain(cause).And.Contain($"question: {Question}").And.Contain("stderr:   dying"));
        Assert.That(run.ExitCode, Is.EqualTo(1));
    }

    [TestCase("wait", "gave no answer within 0.5 s")]
    [TestCase("exit 1", "exited with code 1")]
    [TestCase("while read q; do echo {}; done; wait", "nothing was checked")]
    public void Neither_the_program_nor_its_children_are_left_running(string ending, string cause)
    {
        using var folder = new TemporaryFolder();
        string limit = ending == "wait" ? "0.5" : "30";

        ToolRun run = Tool.RunLine($"{OneCase} --time-limit {limit} --solver", Shell(Parent(folder) + ending));

        Assert.That(run.Out, Does.Contain(cause));
        Assert.That(run.ExitCode, Is.EqualTo(1));
        AssertGone(Processes(folder));
    }

    [TestCase("TERM", 2)]
    [TestCase("KILL", 1)]
    [Platform("Linux")]
    public void The_program_ends_with_the_tool(string signal, int ended)
    {
        using var folder = new TemporaryFolder();
        string script = signal == "KILL" ? $"echo $$ > '{folder["pids"]}'; exec sleep 600" : Parent(folder) + "wait";
        using var tool = new ToolProcess($"{OneCase} --solver", Shell(script));
        tool.WaitUntil(() => File.Exists(folder["pids"]) && Processes(folder).Length == ended);

        tool.Terminate(signal);
        tool.Finish();

        AssertGone(Processes(folder));
    }

    [Test]
    public void Its_text_stays_text_in_every_report()
    {
        using var folder = new TemporaryFolder();
        string solver = Shell(@"printf '<script>\033[2J\001]]>\357\277\277\n' | tee /dev/stderr; read q; read q");

        ToolRun table = Tool.RunLine($"{OneCase} --solver", solver, "--report", folder["report.html"]);
        ToolRun junit = Tool.RunLine($"{OneCase} --format junit --solver", solver);

        Assert.That(table.Out, Does.Contain(@"<script>\u001b[2J\u0001]]>\uffff").And.Not.Match("[\u0001\u001b]"));
        Assert.That(File.ReadAllText(folder["report.html"]), Does.Contain("&lt;script&gt;").And.Not.Contain("<script"));
        Assert.That(XDocument.Parse(junit.Out).Descendants("failure").Single().Value, Does.Contain("<script>"));
    }

    [Test]
    public void A_failure_replays_and_the_report_maps_the_digits()
    {
        using var folder = new TemporaryFolder();
        string solver = Shell("""while read q; do echo '{"omega": [0.5326, -0.0808], "Omega": 1}'; done""");

        ToolRun run = Tool.RunLine(
            "verify --only compare-modes --max-l 2 --max-n 1 --tolerance 1e-4 --solver",
            solver,
            "--report",
            folder["r.html"]);
        string replay = run.Lines.First(line => line.Contains("replay:")).Split("qnmverify ", 2)[1];
        ToolRun again = Tool.Run([.. CommandWords.Split(replay)]);

        Assert.That((run.ExitCode, again.ExitCode), Is.EqualTo((1, 1)));
        Assert.That(again.Lines.Single(line => line.Contains("smallest:")), Is.AnyOf(run.Lines));
        Assert.That(run.Out, Does.Contain("the protocol has no such members: Omega"));
        Assert.That(File.ReadAllText(folder["r.html"]), Does.Contain("Digits reached").And.Contain("<td>n = 1</td>"));
    }

    [Test]
    public void Nothing_checked_is_a_failure_in_JUnit_too()
    {
        ToolRun run = Tool.RunLine($"{OneCase} --format junit --solver", Shell("while read q; do echo {}; done"));

        XElement suite = XDocument.Parse(run.Out).Root!.Element("testsuite")!;
        Assert.That(((int)suite.Attribute("failures")!, (int)suite.Attribute("skipped")!), Is.EqualTo((1, 1)));
    }

    [Test]
    public void The_command_is_given_to_no_shell() => Assert.That(
        Tool.RunLine($"{OneCase} --solver", "echo $HOME; * | cat").Out, Does.Contain("'$HOME; * | cat'"));

    [TestCase("python  'my solver.py' -x", "python|my solver.py|-x")]
    [TestCase("""a\ b "c \" \d" '\'""", """a b|c " \d|\""")]
    [TestCase("a '' b\"c d\"e", "a||bc de")]
    public void A_command_is_split_as_a_shell_would(string command, string words) =>
        Assert.That(CommandWords.Split(command), Is.EqualTo(words.Split('|')));

    [TestCase("no-such-program-here x", "no such program")]
    [TestCase("python 'x", "not closed")]
    [TestCase(" ", "is empty")]
    public void A_command_that_cannot_start_is_bad_input(string command, string cause)
    {
        ToolRun run = Tool.RunLine("verify --solver", command);

        Assert.That((run.ExitCode, run.Out), Is.EqualTo((2, "")));
        Assert.That(run.Error, Does.Contain(cause));
    }

    private static string Shell(string script) => $"sh -c {CommandWords.Quote(script)}";

    private static string Parent(TemporaryFolder folder) => $"sleep 600 & echo $$ $! > '{folder["pids"]}'; ";

    private static string[] Processes(TemporaryFolder folder) =>
        File.ReadAllText(folder["pids"]).Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A process that has ended has no command line, even while nobody has waited for it.</summary>
    private static void AssertGone(string[] processes)
    {
        static bool IsRunning(string id)
        {
            try
            {
                return File.ReadAllText($"/proc/{id}/cmdline") != "";
            }
            catch (IOException)
            {
                return false;
            }
        }

        Assert.That(processes, Is.Not.Empty);
        Assert.That(SpinWait.SpinUntil(() => !processes.Any(IsRunning), TimeSpan.FromSeconds(10)));
    }
}
