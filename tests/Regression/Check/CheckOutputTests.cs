using static QnmVerify.Tests.Regression.Samples;

namespace QnmVerify.Tests.Regression;

public class CheckOutputTests
{
    private const string Hostile = "<script>\u001b[2J\u202e[red]@SUM(1)";

    [Test]
    public void The_table_shows_both_values_and_ends_with_the_summary()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["modes.csv"], Modes);

        ToolRun run = Tool.Run("check", folder["modes.csv"]);

        Assert.That(
            run.Lines[3], Does.Match(@"4 +differs +3\.0 .*0\.8701927 - 0\.0293904i +0\.87089266 - 0\.029390424i"));
        Assert.That(run.Out, Does.Contain("3 rows: 2 agree, 1 differ, 0 undecided."));
        Assert.That(run.Error, Is.Empty);
    }

    [TestCase("out.csv", "line,verdict,digits,")]
    [TestCase("out.json", "\"verdict\":\"differs\"")]
    [TestCase("out.h5", "HDF")]
    [TestCase("out.svg", "digits that agree")]
    public void Output_goes_to_a_file_in_the_format_of_its_name(string name, string expected)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["modes.csv"], Modes + "2,2,2,0,1,1");

        ToolRun run = Tool.Run("check", folder["modes.csv"], "--output", folder[name]);

        Assert.That((run.ExitCode, run.Out), Is.EqualTo((1, "")), run.Error);
        Assert.That(File.ReadAllText(folder[name]), Does.Contain(expected));
    }

    [Test]
    public void Text_from_the_file_stays_text([Values("table", "csv", "json")] string format)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["in.csv"], Modes.Replace("_im", "_im," + Hostile));

        ToolRun run = Tool.Run("check", folder["in.csv"], "--format", format, "--report", folder["page.html"]);
        string page = File.ReadAllText(folder["page.html"]);

        Assert.That(run.Out + run.Error, Does.Contain(@"<script>\u001b[2J\u202e[red]"));
        Assert.That((run.Out + run.Error + page).Any(c => c is '\u001b' or '\u202e'), Is.False);
        Assert.That(page, Does.Contain("&lt;script&gt;").And.Not.Contain("<script").And.Contain("<svg"));
    }

    [Test]
    public void A_broken_cell_is_quoted_harmlessly() =>
        Assert.That(CheckRun.Of(Modes.Replace("0.5326002", Hostile)).Run.Error, Does.Contain(@"'<script>\u001b[2J"));

    [Test]
    public void No_file_is_damaged_by_a_run_that_fails()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["in.csv"], Modes + "broken");
        File.WriteAllText(folder["out.csv"], "kept");

        Assert.That(Tool.Run("check", folder["in.csv"], "--output", folder["out.csv"]).ExitCode, Is.EqualTo(2));
        Assert.That(
            Tool.Run("check", folder["out.csv"], "--output", folder["out.csv"]).Error, Does.Contain("different"));
        Assert.That(File.ReadAllText(folder["out.csv"]), Is.EqualTo("kept"));
        Assert.That(folder.Names, Has.Length.EqualTo(2));
    }
}
