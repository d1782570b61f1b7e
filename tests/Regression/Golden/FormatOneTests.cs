using System.Text.Json.Nodes;

namespace QnmVerify.Tests.Regression;

/// <summary>
/// The files in <c>golden/format-1</c> stand for those that users keep, so they are never accepted anew.
/// </summary>
public class FormatOneTests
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

    private static string Read(string name) => File.ReadAllText(Repository.PathOf("golden", "format-1", name));

    private static IEnumerable<string> Members(JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => Members(member.Value)),
        JsonArray items => items.SelectMany(Members),
        _ => [$"{node?.GetPath()} {node?.GetValueKind()}"],
    };
}
