using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using QnmVerify.Oracles;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

/// <summary>
/// Release 7f7c08d wrote the files in <c>golden/format-1</c>. They stand for the files that users keep and for what
/// their programs rely on, so they are never accepted anew.
/// </summary>
public partial class FormatOneTests
{
    private const string Modes = "mode 220 2,-2,0,-1 --spin 0,0.7 --mass 200";
    private const string Ratios = "ratio 220 220 --spin 0,0.7 --child 4,5";

    [TestCase("modes.csv", Modes)]
    [TestCase("ratios.csv", Ratios)]
    public void Csv_still_has_the_stored_columns_and_values(string name, string command) =>
        Assert.That(GoldenComparer.Differences(Tool.RunLine(command + " --format csv").Out, Read(name)), Is.Empty);

    [TestCase("modes.json", Modes)]
    [TestCase("ratios.json", Ratios)]
    public void Json_still_has_every_stored_member(string name, string command)
    {
        JsonNode today = JsonNode.Parse(Tool.RunLine(command + " --format json").Out)!;
        JsonNode stored = JsonNode.Parse(Read(name))!;

        Assert.That(Members(today), Is.SupersetOf(Members(stored)));
        Assert.That((string?)today["format"], Is.EqualTo((string?)stored["format"]));
        Assert.That((int?)today["format_version"], Is.EqualTo(1));
    }

    [Test]
    public void Check_still_reads_the_stored_files(
        [Values("modes", "ratios", "part1", "part2")] string name, [Values("csv", "json", "h5")] string format)
    {
        ToolRun run = Tool.Run("check", Repository.PathOf("golden", "format-1", $"{name}.{format}"));
        Assert.That(run.ExitCode, Is.Zero, run.Out + run.Error);
    }

    [Test]
    public void An_interrupted_catalogue_still_resumes()
    {
        const string Catalog = "catalog --max-l 2 --max-n 1 --spin 0.5 --output";
        using var folder = new TemporaryFolder();
        File.Copy(Repository.PathOf("golden", "format-1", "catalog.csv.partial"), folder["resumed.csv.partial"]);

        ToolRun run = Tool.RunLine(Catalog, folder["resumed.csv"]);
        Tool.RunLine(Catalog, folder["fresh.csv"]);

        Assert.That(run.Error, Does.Contain("Resuming"));
        Assert.That(
            GoldenComparer.Differences(File.ReadAllText(folder["resumed.csv"]), File.ReadAllText(folder["fresh.csv"])),
            Is.Empty);
    }

    [Test]
    public void Verify_still_writes_every_stored_member() => Assert.That(
        Shape(Tool.RunLine("verify --only toy-model nakano-ioka --format json").Out),
        Is.SupersetOf(Shape(Read("verify.json"))));

    [Test]
    public void Check_still_writes_every_stored_member_and_column()
    {
        string table = Repository.PathOf("golden", "format-1", "ratios.csv");

        Assert.That(Shape(Tool.RunLine("check --format json", table).Out), Is.SupersetOf(Shape(Read("check.json"))));
        Assert.That(Tool.RunLine("check --format csv", table).Out, Does.StartWith(Read("check.csv").Split('\n')[0]));
    }

    [Test]
    public void Every_command_still_has_its_options()
    {
        foreach (string[] words in Read("options.txt").TrimEnd().Split('\n').Select(line => line.Split(' ')))
        {
            Assert.That(Tool.Run(words[0], "--help").Out.Split(' ', ','), Is.SupersetOf(words[1..]), words[0]);
        }
    }

    [Test]
    public void Every_check_still_answers_to_its_name() =>
        Assert.That(Read("checks.txt").TrimEnd().Split('\n').Where(name => CheckRegistry.Find(name) is null), Is.Empty);

    [Test]
    public void The_default_method_still_answers_to_its_old_name()
    {
        ToolRun run = Tool.RunLine(Ratios + " --method spectral --format csv");

        Assert.That(GoldenComparer.Differences(run.Out, Read("ratios.csv")), Is.Empty);
        Assert.That(RatioOptions.Default.Method, Is.EqualTo(Enum.Parse<RatioMethod>("Spectral")));
    }

    // The analyzer fails the build when a shipped member goes, unless its record withdraws the member.
    [Test]
    public void No_shipped_member_is_withdrawn()
    {
        string[] records = Directory.GetFiles(Repository.PathOf("src"), "PublicAPI.*.txt", SearchOption.AllDirectories);

        Assert.That(records, Is.Not.Empty);
        Assert.That(records.SelectMany(File.ReadLines), Has.None.StartsWith("*REMOVED*"));
    }

    /// <summary>The members of a JSON text, wherever in their arrays they stand.</summary>
    private static IEnumerable<string> Shape(string json) =>
        Members(JsonNode.Parse(json)).Select(member => ArrayIndex().Replace(member, "[]")).Distinct();

    [GeneratedRegex(@"\[\d+\]")]
    private static partial Regex ArrayIndex();

    private static string Read(string name) => File.ReadAllText(Repository.PathOf("golden", "format-1", name));

    private static IEnumerable<string> Members(JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => Members(member.Value)),
        JsonArray items => items.SelectMany(Members),
        _ => [$"{node?.GetPath()} {node?.GetValueKind()}"],
    };
}
