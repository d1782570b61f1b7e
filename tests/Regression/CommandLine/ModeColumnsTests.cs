namespace QnmVerify.Tests.Regression;

public class ModeColumnsTests
{
    private const string Always = "spin,l,m,n,sign,omega_re,omega_im,A_re,A_im,error";

    [TestCase("220", "")]
    [TestCase("110 --spin-weight -1", ",s")]
    [TestCase("220 0,0,0,s=0", ",s")]
    [TestCase("228 2,2,8_1 --mass 10", ",frequency_hz,damping_time_s,branch")]
    [TestCase(
        "220 --mixing 3 --excitation --spin-weight 2",
        ",s,excitation_re,excitation_im,mixing_2_re,mixing_2_im,mixing_3_re,mixing_3_im,excitation_error,mixing_error")]
    public void Options_append_their_columns(string arguments, string appended)
    {
        ToolRun run = Tool.RunLine($"mode {arguments} --spin 0.7 --format csv");
        using (Assert.EnterMultipleScope())
        {
            Assert.That((run.ExitCode, run.Lines[0]), Is.EqualTo((0, Always + appended)), run.Error);
            Assert.That(run.Lines.Select(line => line.Count(',')), Is.All.EqualTo(run.Lines[0].Count(',')));
        }
    }

    [TestCase("110 --spin-weight 2", "l from 2 to 20")]
    [TestCase("220 --spin-weight 3", "--spin-weight must be")]
    [TestCase("22 --spin-weight 0", "is not a mode")]
    [TestCase("2,2,8_1 --spin-weight 0", "no overtone 8_1")]
    [TestCase("220 --mixing 1", "--mixing must be")]
    public void Bad_options_are_refused_with_their_cause(string arguments, string cause)
    {
        ToolRun run = Tool.RunLine($"mode {arguments} --spin 0.7");
        Assert.That((run.ExitCode, run.Out, run.Error.Contains(cause)), Is.EqualTo((2, "", true)), run.Error);
    }

    [Test]
    public void A_plot_does_not_drop_a_quantity_in_silence()
    {
        using var folder = new TemporaryFolder();
        ToolRun run = Tool.RunLine("mode 220 --spin 0,0.7 --excitation --output", folder["modes.svg"]);
        Assert.That((run.ExitCode, File.Exists(folder["modes.svg"])), Is.EqualTo((2, false)));
    }

    [Test]
    public void A_sweep_past_the_end_of_a_sequence_keeps_the_rows_before_it()
    {
        ToolRun run = Tool.RunLine("mode 2,0,9 --spin 0.2,0.3,0.4 --format csv");
        Assert.That((run.ExitCode, run.CsvRows.Count, run.Error.Contains("imaginary axis")), Is.EqualTo((3, 2, true)));
    }
}
