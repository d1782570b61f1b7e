using QnmVerify.Data;

namespace QnmVerify.Tests.Regression;

public class MergeTests
{
    private const string Scope = "--max-l 2 --max-n 0 --spin 0.6:0:-0.3";
    private const int Shards = 4;

    private static readonly string[] Formats = ["csv", "json", "h5"];

    private TemporaryFolder folder = null!;

    [OneTimeSetUp]
    public void ComputeParts()
    {
        folder = new TemporaryFolder();
        foreach (string format in Formats)
        {
            Catalog($"{Scope} --kappa i 1", $"whole.{format}");
            for (int shard = 1; shard <= Shards; shard++)
            {
                Catalog($"{Scope} --kappa i 1 --shard {shard}/{Shards}", $"{shard}.{format}");
            }

            Catalog($"{Scope} --shard 2/{Shards}", $"kappa.{format}");
            Catalog("--max-l 2 --max-n 1 --spin 0.3 --kappa i 1 --shard 2/40", $"overtones.{format}");
            File.Copy(folder[$"2.{format}"], folder[$"copy.{format}"]);
            byte[] part = File.ReadAllBytes(folder[$"2.{format}"]);
            File.WriteAllBytes(folder[$"cut.{format}"], part[..^20]);
        }

        File.WriteAllLines(folder["short.csv"], File.ReadAllLines(folder["2.csv"])[..^1]);
        File.WriteAllText(folder["running.csv.partial"], "");
        Tool.RunLine("mode 220 --spin 0.7 --output", folder["modes.json"]);
        Tool.RunLine("ratio 220 220 --spin 0.7 --output", folder["sweep.json"]);
    }

    [OneTimeTearDown]
    public void RemoveParts() => folder.Dispose();

    [Test]
    public void Parts_in_any_order_give_the_bytes_of_an_unsharded_run(
        [Values("3.csv 1.csv 4.csv 2.csv", "4.json 3.json 2.json 1.json", "2.h5 4.h5 1.h5 3.h5",
            "4.csv 2.h5 3.json 1.csv")]
        string parts,
        [ValueSource(nameof(Formats))] string format)
    {
        ToolRun run = Merge(parts, $"merged.{format}");

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(
            File.ReadAllBytes(folder[$"merged.{format}"]), Is.EqualTo(File.ReadAllBytes(folder[$"whole.{format}"])));
    }

    [TestCase("1.json 2.json 4.json", "Shard 3/4 is missing")]
    [TestCase("1.h5 3.h5", "2 shards are missing: 2/4, 4/4")]
    [TestCase("1.csv 2.csv 4.csv", "missing between '.*2.csv' and '.*4.csv'")]
    [TestCase("2.csv 3.csv 4.csv", "missing before '.*2.csv'")]
    [TestCase("1.csv 2.csv 3.csv", "missing after '.*3.csv'")]
    [TestCase("1.h5 2.csv 4.json", "missing between '.*2.csv' and '.*4.json'")]
    [TestCase("1.csv absent.csv", "absent.csv' is missing")]
    [TestCase("1.csv 2.csv 2.csv 3.csv 4.csv", "2.csv' is doubled")]
    [TestCase("1.h5 2.h5 copy.json 3.h5 4.h5", "Shard 2/4 is doubled: .*2.h5.*copy.json")]
    [TestCase("1.csv 2.csv copy.csv 3.csv 4.csv", "doubled: '.*copy.csv' overlaps '.*2.csv'")]
    [TestCase("1.csv 2.csv 3.csv 4.csv whole.csv", "doubled: '.*whole.csv'")]
    [TestCase("1.csv cut.csv 3.csv 4.csv", "cut.csv' is unfinished")]
    [TestCase("1.json cut.json 3.json 4.json", "cut.json' is unfinished")]
    [TestCase("1.h5 cut.h5 3.h5 4.h5", "cut.h5' is unfinished")]
    [TestCase("1.csv short.csv 3.csv 4.csv", "short.csv' is unfinished")]
    [TestCase("1.csv running.csv", "running.csv' is unfinished")]
    [TestCase("1.csv running.csv.partial", "running.csv.partial' is unfinished")]
    [TestCase("kappa.csv 1.csv 3.csv 4.csv", "kappa.csv' is of another catalogue")]
    [TestCase("kappa.h5 1.h5 3.h5 4.h5", "kappa.h5' is of another catalogue")]
    [TestCase("overtones.json 1.json 3.json 4.json", "overtones.json' is of another catalogue")]
    [TestCase("1.json overtones.csv 3.json 4.json", "overtones.csv' is of another catalogue")]
    [TestCase("1.csv overtones.csv 3.csv 4.csv", @"(?s)max-n 1 \(in '.*overtones.csv'.*another catalogue")]
    [TestCase("1.json modes.json", "modes.json' is not a part")]
    [TestCase("sweep.json", "sweep.json' is not a part")]
    public void A_wrong_set_of_parts_is_refused_by_name_and_the_output_is_kept(string parts, string cause)
    {
        File.WriteAllText(folder["kept.csv"], "kept");

        ToolRun run = Merge(parts, "kept.csv");

        Assert.That(run.ExitCode, Is.EqualTo(2), run.Error);
        Assert.That(run.Error, Does.Match(cause));
        Assert.That(File.ReadAllText(folder["kept.csv"]), Is.EqualTo("kept"));
    }

    [Test]
    public void A_part_is_never_the_output()
    {
        ToolRun run = Merge("1.csv 2.csv 3.csv 4.csv", "4.csv");
        Assert.That((run.ExitCode, run.Error.Contains("the same file")), Is.EqualTo((2, true)), run.Error);
    }

    [Test]
    public void A_whole_spin_missing_from_csv_is_noticed_when_the_settings_are_given()
    {
        var settings = new CatalogSettings(2, 0, "0.2,0.1");
        string[] parts = [folder["first.csv"], folder["second.csv"]];
        long rows = parts.Index().Sum(
            part => CatalogFile.Write(part.Item, settings with { Shard = part.Index + 1, ShardCount = 2 }).Rows);

        CatalogSummary merged = CatalogFile.Merge(parts, folder["both.csv"], settings);

        Assert.That((merged.Rows, merged.IsComplete), Is.EqualTo((rows, true)));
        Assert.That(File.ReadLines(folder["both.csv"]).ElementAt(1), Does.StartWith("0.2,"));
        Assert.That(
            () => CatalogFile.Merge(parts[..1], folder["one.csv"], settings),
            Throws.TypeOf<InputException>().With.Message.Contain("missing after"));
    }

    [Test]
    public void Shards_of_the_first_release_merge([ValueSource(nameof(Formats))] string format)
    {
        string Stored(string name) => Repository.PathOf("golden", "format-1", name);

        CatalogFile.Merge([Stored($"part2.{format}"), Stored($"part1.{format}")], folder["old.csv"]);

        string[] expected = [.. File.ReadLines(Stored("part1.csv")), .. File.ReadLines(Stored("part2.csv")).Skip(1)];
        Assert.That(File.ReadLines(folder["old.csv"]), Is.EqualTo(expected));
    }

    private void Catalog(string options, string name) =>
        Assert.That(Tool.RunLine($"catalog {options} --output", folder[name]).ExitCode, Is.Zero);

    private ToolRun Merge(string parts, string output) =>
        Tool.RunLine("merge --output", [folder[output], .. parts.Split(' ').Select(name => folder[name])]);
}
