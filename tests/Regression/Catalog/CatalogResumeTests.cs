using QnmVerify.Data.Catalog;
using QnmVerify.Data.Sweeps;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

public class CatalogResumeTests
{
    private const string Line = "catalog --max-l 2 --max-n 0 --spin 0:0.6:0.1 --threads 1 --output";

    private static readonly Lazy<string> Uninterrupted = new(() =>
    {
        using var folder = new TemporaryFolder();
        Tool.RunLine(Line, folder["c.json"]);
        return File.ReadAllText(folder["c.json"]);
    });

    [Test]
    public void A_stopped_catalogue_resumes_to_the_same_file([Values] bool kill)
    {
        Assume.That(kill || !OperatingSystem.IsWindows());
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["c.json"], "old");
        using (var tool = new ToolProcess(Line, folder["c.json"]))
        {
            tool.WaitUntil(() => new FileInfo(folder["c.json.partial"]) is { Exists: true, Length: > 1000 });
            if (kill)
            {
                tool.Kill();
            }
            else
            {
                tool.Terminate();
                Assert.That(tool.Finish().ExitCode, Is.EqualTo(130));
            }
        }

        Assert.That(File.ReadAllText(folder["c.json"]), Is.EqualTo("old"));

        ToolRun resumed = Tool.RunLine(Line, folder["c.json"]);

        Assert.That(resumed.Error, Does.Contain("Resuming"));
        Assert.That(File.ReadAllText(folder["c.json"]), Is.EqualTo(Uninterrupted.Value));
        Assert.That(folder.Names, Has.Length.EqualTo(1));
    }

    [Test]
    public void A_journal_cut_anywhere_keeps_its_whole_records_and_goes_on()
    {
        using var folder = new TemporaryFolder();
        byte[] whole = WriteJournal(folder["c.csv"], "arguments", [1, 2, 3], [4, 5]);
        for (int length = 0; length <= whole.Length; length++)
        {
            File.WriteAllBytes(folder["c.csv.partial"], whole[..length]);
            WriteJournal(folder["c.csv"], "arguments", [9]);

            // The last record takes 10 bytes with its frame.
            string expected = length == whole.Length ? "010203 0405 09"
                : length >= whole.Length - 10 ? "010203 09"
                : "09";
            Assert.That(ReadJournal(folder["c.csv"]), Is.EqualTo(expected), $"cut at {length}");
        }
    }

    [Test]
    public void A_damaged_record_is_dropped()
    {
        using var folder = new TemporaryFolder();
        byte[] bytes = WriteJournal(folder["c.csv"], "arguments", [1, 2, 3], [4, 5]);
        bytes[^1] ^= 1;
        File.WriteAllBytes(folder["c.csv.partial"], [.. bytes, .. new byte[64]]);

        Assert.That(ReadJournal(folder["c.csv"]), Is.EqualTo("010203"));
    }

    [Test]
    public void Lost_and_unconverged_rows_survive_the_journal()
    {
        var job = new CatalogJob(new Spin(0.5), new ParentPair(new ModeId(2, 2, 0), new ModeId(2, 1, 0)));
        var row = (RatioRow)job.Solve(RatioOptions.Default, CancellationToken.None).Attempts[0];
        Attempt[] attempts =
        [
            new RatioRow(row.Channel, row.Spin, row.Omega, row.Parts, row.Total, 0.1, IsConverged: false),
            new LostRow("Too hard.", WasRefused: false),
        ];

        byte[] record = JournalRecord.Encode(new JobResult(job, Exclusion.None, attempts));

        Assert.That(JournalRecord.Decode(job, record).Attempts, Is.EqualTo(attempts));
    }

    [Test]
    public void Other_work_in_the_journals_place_is_neither_mixed_in_nor_lost([Values] bool isJournal)
    {
        using var folder = new TemporaryFolder();
        byte[] other = isJournal ? WriteJournal(folder["c.csv"], "--max-l 7", [1]) : "my notes"u8.ToArray();
        File.WriteAllBytes(folder["c.csv.partial"], other);

        ToolRun run = Tool.RunLine(Line, folder["c.csv"]);

        Assert.That(run.ExitCode, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain(isJournal ? "unfinished catalogue with --max-l 7" : "in the way"));
        Assert.That(File.ReadAllBytes(folder["c.csv.partial"]), Is.EqualTo(other));
        Assert.That(folder.Names, Has.Length.EqualTo(1));
    }

    [Test]
    public void A_second_run_on_the_same_output_is_refused()
    {
        using var folder = new TemporaryFolder();
        using Journal first = Journal.Open(folder["c.csv"]);

        Assert.That(Tool.RunLine(Line, folder["c.csv"]).Error, Does.Contain("another run"));
    }

    private static byte[] WriteJournal(string output, string arguments, params byte[][] records)
    {
        using (Journal journal = Journal.Open(output))
        {
            _ = journal.Replay(arguments, "build").ToList();
            Array.ForEach(records, journal.Append);
        }

        return File.ReadAllBytes(output + ".partial");
    }

    private static string ReadJournal(string output)
    {
        using Journal journal = Journal.Open(output);
        return string.Join(' ', journal.Replay("arguments", "build").Select(record => Convert.ToHexString(record)));
    }
}
