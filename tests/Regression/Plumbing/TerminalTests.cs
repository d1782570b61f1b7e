using QnmVerify.Cli;

namespace QnmVerify.Tests.Regression;

public class TerminalTests
{
    [TestCase(100, 10, "Rows: 60% (600 of 1,000), 40 s left")]
    [TestCase(100, 100, "Rows: 60% (600 of 1,000), 6 min 40 s left")]
    [TestCase(1, 10, "Rows: 50% (501 of 1,000), 1 h 23 min left")]
    public void Time_left_counts_only_this_runs_work(int units, int seconds, string expected)
    {
        using var progress = new ProgressLine(new Terminal(TextWriter.Null, TextWriter.Null), "Rows", 1000, 500);
        Assert.That(progress.Describe(units, TimeSpan.FromSeconds(seconds)), Is.EqualTo(expected));
    }

    [Test]
    public void Progress_is_drawn_on_a_screen_only([Values] bool isScreen)
    {
        using var error = new StringWriter();
        var terminal = new Terminal(TextWriter.Null, error) { ErrorIsScreen = isScreen };
        using var progress = new ProgressLine(terminal, "Rows", 2);
        Thread.Sleep(300);
        progress.Advance();

        Assert.That(error.ToString(), isScreen ? Does.Contain("Rows: 50%") : Is.Empty);
    }

    [Test]
    public void A_message_first_clears_the_progress_line()
    {
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(TextWriter.Null, error);
        terminal.Status("50%");
        terminal.Message("Hello.");

        Assert.That(error.ToString(), Is.EqualTo("\r50%\r\r   \rqnmverify: Hello.\n"));
    }

    [Test]
    public void A_bug_is_one_line_and_its_own_exit_code()
    {
        using var error = new StringWriter();
        var bug = new AggregateException(new InvalidOperationException("Oops."));

        Assert.That(Failures.Report(bug, new Terminal(TextWriter.Null, error)), Is.EqualTo(70));
        Assert.That(error.ToString().TrimEnd(), Does.EndWith("InvalidOperationException: Oops.").And.Not.Contain("\n"));
    }

    [Test]
    public void An_interrupted_sweep_leaves_no_file()
    {
        using var folder = new TemporaryFolder();
        ToolRun run = Tool.Run(["mode", "220", "--spin", "0,0.5", "-o", folder["m.csv"]], new CancellationToken(true));

        Assert.That(run.ExitCode, Is.EqualTo(130));
        Assert.That(folder.Names, Is.Empty);
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void A_closed_pipe_ends_a_sweep_quietly()
    {
        using var tool = new ToolProcess("mode 220 --spin 0:0.9:1e-6 --format csv");
        Assert.That(tool.Out.ReadLine(), Does.StartWith("spin,"));
        tool.Out.Close();

        Assert.That(tool.Finish(), Is.EqualTo(new ToolRun(141, "", "")));
    }
}
