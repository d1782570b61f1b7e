using QnmVerify.Data;
using QnmVerify.Data.Files;

namespace QnmVerify.Tests.Regression;

/// <summary>No run replaces a file that it was not asked to write, by whatever path that file is reached.</summary>
[Platform(Exclude = "Win")]
public class NoFileLostTests
{
    private const string Mode = "qnmverify mode 220 --spin 0.7 --format csv";
    private const string Table = "spin,l,m,n,omega_re,omega_im\n0.7,2,2,0,0.532600,-0.080793\n";
    private const string LongCatalog = "catalog --max-l 8 --max-n 1 --spin 0:0.9:0.01 --threads 1 --output";

    private TemporaryFolder folder = null!;

    [SetUp]
    public void MakeFolder() => folder = new TemporaryFolder();

    [TearDown]
    public void RemoveFolder() => folder.Dispose();

    [TestCase("ln -s mine.csv latest.csv; qnmverify check latest.csv -o mine.csv")]
    [TestCase("ln -s mine.csv latest.csv; qnmverify check mine.csv -o latest.csv")]
    [TestCase("ln -s . here; qnmverify check here/mine.csv -o mine.csv")]
    [TestCase("ln -s . here; qnmverify check mine.csv --report here/here/mine.csv")]
    [TestCase("mkdir -p a/b; ln -s a/b deep; qnmverify check mine.csv -o deep/../../mine.csv")]
    [TestCase("ln mine.csv hard.csv; qnmverify check mine.csv -o hard.csv")]
    [TestCase("qnmverify check - -o mine.csv < mine.csv")]
    [TestCase("ln -s new.csv page.html; qnmverify check mine.csv -o new.csv --report page.html")]
    public void An_output_that_is_another_file_of_the_run_is_refused(string script)
    {
        File.WriteAllText(folder["mine.csv"], Table);

        ToolRun run = ToolProcess.RunScript(folder, script);

        Assert.That(run.ExitCode, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain("the same file"));
        Assert.That(File.ReadAllText(folder["mine.csv"]), Is.EqualTo(Table));
    }

    [TestCase($"echo before > log; {Mode} -o /dev/stdout >> log; echo after >> log")]
    [TestCase($"(echo before; {Mode} -o /dev/stdout; echo after) > log")]
    [TestCase($"(echo before >&2; {Mode} -o /dev/stderr; echo after >&2) 2> log")]
    [TestCase($"echo before > log; {Mode} -o /dev/fd/7 7>> log; echo after >> log")]
    [TestCase($"ln -s /dev/stdout out.csv; (echo before; {Mode} -o out.csv; echo after) > log")]
    public void An_open_stream_is_written_from_where_it_stands(string script)
    {
        ToolProcess.RunScript(folder, script);

        string rows = Tool.RunLine(Mode["qnmverify ".Length..]).Out;
        Assert.That(File.ReadAllText(folder["log"]), Is.EqualTo($"before\n{rows}after\n"));
    }

    [TestCase("linked/out.csv")]
    [TestCase("linked/../result.csv")]
    public void Two_dots_in_a_linked_folder_lead_to_its_real_parent(string output)
    {
        Directory.CreateDirectory(folder["store/run"]);
        Directory.CreateSymbolicLink(folder["linked"], "store/run");
        File.CreateSymbolicLink(folder["store/run/out.csv"], "../result.csv");
        File.WriteAllText(folder["result.csv"], "unrelated");

        ToolRun run = Tool.RunLine("mode 220 --spin 0.7 --output", folder[output]);

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(File.ReadAllText(folder["result.csv"]), Is.EqualTo("unrelated"));
        Assert.That(File.ReadAllText(folder["store/result.csv"]), Does.StartWith("spin,"));
    }

    [Test]
    public void A_circle_of_links_is_refused()
    {
        File.CreateSymbolicLink(folder["a.csv"], "b.csv");
        File.CreateSymbolicLink(folder["b.csv"], "a.csv");

        Assert.That(() => RealFile.Of(folder["a.csv"]), Throws.TypeOf<InputException>().With.Message.Contain("circle"));
    }

    [Test]
    public void A_second_catalogue_on_the_same_file_is_refused_also_through_a_link()
    {
        File.CreateSymbolicLink(folder["link.csv"], "real.csv");
        using var first = new ToolProcess(LongCatalog, folder["real.csv"]);
        first.WaitUntil(() => File.Exists(folder["real.csv.partial.tmp"]));

        ToolRun second = Tool.RunLine("catalog --max-l 2 --max-n 0 --spin 0.7 --output", folder["link.csv"]);

        Assert.That(second.ExitCode, Is.EqualTo(2));
        Assert.That(second.Error, Does.Contain("another run"));
        Assert.That(File.Exists(folder["real.csv"]), Is.False);
    }

    [Test]
    public void A_signal_leaves_no_temporary_file(
        [Values("HUP", "TERM")] string signal, [Values("out.csv", "out.h5")] string name)
    {
        if (signal == "HUP" && ToolProcess.RunScript(folder, "kill -HUP $$").ExitCode == 0)
        {
            Assert.Ignore("The tests run under nohup, so the tool rightly ignores SIGHUP.");
        }

        using var tool = new ToolProcess("ratio 220 330 --spin 0:0.99:1e-6 --threads 1 --output", folder[name]);
        tool.WaitUntil(() => folder.Names.Length > 0);

        tool.Terminate(signal);

        Assert.That(tool.Finish().ExitCode, Is.EqualTo(130));
        Assert.That(folder.Names, Is.Empty);
    }

    // Without the setting, the runtime itself maps a file that is larger than the limit.
    [Test]
    public void A_file_size_limit_is_named_as_the_cause(
        [Values("", "trap '' XFSZ;")] string trap, [Values("> log", "-o out.csv", "-o out.h5")] string output)
    {
        ToolRun run = ToolProcess.RunScript(
            folder,
            $"export DOTNET_EnableWriteXorExecute=0; {trap} ulimit -f 8; "
            + $"qnmverify mode 220 --spin 0:0.9:0.001 {output}");

        Assert.That(run.ExitCode, Is.EqualTo(2), run.Error);
        Assert.That(run.Error, Does.Contain("large").And.Not.Contain("bug"));
        Assert.That(folder.Names, Has.None.StartsWith("out"));
    }
}
