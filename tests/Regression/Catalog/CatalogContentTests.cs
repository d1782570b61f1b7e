using System.Text.Json.Nodes;
using QnmVerify.Data;
using QnmVerify.Data.Catalog;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

public class CatalogContentTests
{
    private const string Small = "catalog --max-l 2 --max-n 0 --spin 0,0.7";

    [Test]
    public void Every_ordered_pair_is_stood_for_exactly_once()
    {
        ModeId[] modes = [.. Modes(4, 1)];
        var covered = new List<(ModeId, ModeId)>();
        foreach (ParentPair pair in ParentPair.UpTo(4, 1))
        {
            (ModeId p, ModeId q) = pair;
            HashSet<(ModeId, ModeId)> images = [(p, q), (q, p), (p.Mirror, q.Mirror), (q.Mirror, p.Mirror)];
            Assert.That(1 + pair.Exchanges + pair.MirrorImages, Is.EqualTo(images.Count));
            covered.AddRange(images);
        }

        Assert.That(covered, Has.Count.EqualTo(modes.Length * modes.Length));
        Assert.That(covered.ToHashSet().SetEquals(modes.SelectMany(p => modes.Select(q => (p, q)))));
    }

    [Test]
    public void Rows_and_what_was_left_out_add_up_to_all_channels()
    {
        JsonNode catalog = JsonNode.Parse(Write(Small, "c.json"))!;
        JsonArray rows = catalog["rows"]!.AsArray();
        JsonObject leftOut = catalog["left_out"]!.AsObject();
        int channels = Modes(2, 0).Sum(p => Modes(2, 0).Sum(q => 5 - Math.Max(2, Math.Abs(p.M + q.M))));

        Assert.That(rows.Count + leftOut.Sum(reason => (int)reason.Value!), Is.EqualTo(2 * channels));
        Assert.That(
            rows.Select(r => Math.Abs((double)r!["omega_re"]! / (double)r["omega_im"]!)), Is.All.GreaterThan(0.25));
        Assert.That(rows.Count(row => (int)row!["sign2"]! < 0), Is.Positive);

        // All 15 differences at zero spin (41 children), and at 0.7 the five modes with their own mirror images.
        Assert.That((int)leftOut["on_branch_cut"]!, Is.EqualTo(41 + 15));
        Assert.That((int)leftOut["near_imaginary_axis"]!, Is.Positive);
    }

    [TestCase(0, 0, 0, true)]
    [TestCase(1, 0, 0, false)]
    [TestCase(0, 1, 0, false)]
    [TestCase(0, 0, 1e-9, false)]
    public void The_limits_are_those_of_the_promised_domain(int moreL, int moreN, double moreSpin, bool isPromised)
    {
        var mode = new ModeId(CatalogPlan.MaxL + moreL, 2, CatalogPlan.MaxN + moreN);
        var spin = new Spin(CatalogPlan.MaxSpin + moreSpin);

        Assert.That(Domain.IsPromised(new Channel(mode, mode), spin), Is.EqualTo(isPromised));
    }

    [Test]
    public void A_row_is_what_ratio_prints() => Assert.That(
        Write(Small, "c.csv").Split('\n'),
        Is.SupersetOf(Tool.RunLine("ratio 220 200 --spin 0.7 --child 2:4 --format csv").Lines));

    [Test]
    public void Threads_do_not_change_the_file() =>
        Assert.That(Write(Small + " --threads 3", "c.json"), Is.EqualTo(Write(Small + " --threads 1", "c.json")));

    [Test]
    public void Shards_joined_in_order_are_the_whole()
    {
        string[] shards = [.. Enumerable.Range(1, 3).Select(i => Write($"{Small} --shard {i}/3", "c.csv"))];
        string joined = shards[0] + string.Concat(shards.Skip(1).Select(shard => shard[(shard.IndexOf('\n') + 1)..]));

        Assert.That(joined, Is.EqualTo(Write(Small, "c.csv")));
    }

    [Test]
    public void Any_number_of_shards_divides_the_jobs([Values(2, 7, 1000)] int count)
    {
        static CatalogPlan Plan(Shard shard) =>
            new(new CatalogSettings(3, 0, "0,0.5") { Shard = shard.Index, ShardCount = shard.Count });
        CatalogPlan[] shards = [.. Enumerable.Range(1, count).Select(i => Plan(new Shard(i, count)))];

        Assert.That(shards.SelectMany(shard => shard.Jobs()).SequenceEqual(Plan(Shard.Whole).Jobs()));
        Assert.That(shards.Select(s => s.Channels), Is.All.EqualTo(Plan(Shard.Whole).Channels / count).Within(5));
    }

    [Test]
    public void An_empty_shard_is_a_complete_file([Values("c.csv", "c.json", "c.h5")] string name) =>
        Assert.That(Write(Small + " --shard 2/100000", name), Does.Contain(name == "c.json" ? "rows" : "error"));

    [Test]
    public void Check_agrees_with_a_catalogue([Values("c.csv", "c.json", "c.h5")] string name)
    {
        using var folder = new TemporaryFolder();
        Tool.RunLine(Small + " --shard 1/4 --output", folder[name]);

        ToolRun run = Tool.Run("check", folder[name]);

        Assert.That(run.ExitCode, Is.Zero, run.Out + run.Error);
    }

    private static IEnumerable<ModeId> Modes(int maxL, int maxN) =>
        from l in Enumerable.Range(2, maxL - 1)
        from m in Enumerable.Range(-l, (2 * l) + 1)
        from n in Enumerable.Range(0, maxN + 1)
        from sign in (int[])[1, -1]
        select new ModeId(l, m, n, sign);

    private static string Write(string line, string name)
    {
        using var folder = new TemporaryFolder();
        ToolRun run = Tool.RunLine(line + " --output", folder[name]);
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(folder.Names, Has.Length.EqualTo(1));
        return File.ReadAllText(folder[name]);
    }
}
