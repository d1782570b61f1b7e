using System.Text;
using QnmVerify.Data.Tables;
using static QnmVerify.Tests.Regression.Samples;

namespace QnmVerify.Tests.Regression;

/// <summary>
/// A table that is broken, ambiguous or beyond a limit is refused with its cause, and before any output.
/// </summary>
public class BrokenTableTests
{
    [TestCase("0.5326002", "0.53x", "Line 3, column 5 (omega_re): '0.53x' is not a number.")]
    [TestCase("0.5326002", "0.53 26", "Line 3, column 5 (omega_re): '0.53 26' is not a number.")]
    [TestCase("0.5326002", "\"1,234.5\"", "Line 3, column 5 (omega_re): '1,234.5' is not a number.")]
    [TestCase("0.5326002", "", "Line 3, column 5 (omega_re): The cell is empty")]
    [TestCase("0.5326002", "\"0.5326002", "Line 3, column 5 (omega_re): A quote opens here")]
    [TestCase("0.5326002", "0,5326002", "Line 3, column 7: The row has 7 cells between commas")]
    [TestCase(",-0.0807929", "", "Line 3, column 6 (omega_im): The row ends after 5 of its 6 cells.")]
    [TestCase("0.7,2,", "0.7,2.5,", "Line 3, column 2 (l): '2.5' is not a small whole number.")]
    [TestCase("0.7,", "#VALUE!,", "Line 3, column 1 (spin): '#VALUE!' is not a number.")]
    [TestCase("0.7,", "#N/A,", "Line 3, column 1 (spin): '#N/A' is not a number.")]
    [TestCase("0.7,", "nan,", "Line 3, column 1 (spin): 'nan' is not a finite number.")]
    [TestCase("0,2,2,0,0.3736717,-0.0889623", "a first row in words", "Line 2, column ")]
    [TestCase("omega_im", "OMEGA_RE", "Line 1, column 6 (OMEGA_RE): Column 5 already holds omega_re.")]
    [TestCase("omega_im", "other", "Line 1: There is no column 'omega_im'.")]
    [TestCase("omega_", "x_", "Line 1: There is no column of values.")]
    [TestCase("spin", "x", "Line 1: There is no column 'spin'.")]
    public void A_broken_line_is_named_with_its_column_and_cause(string good, string bad, string message) =>
        AssertRefused(CheckRun.Of(Modes.Replace(good, bad)), message);

    [TestCase("", "The file is empty.")]
    [TestCase("Dear colleague,\nhere it is.", "No table was found")]
    [TestCase("spin,l,m,n,omega\n", "The table has no rows.")]
    [TestCase("{\"rows\": []}", "The table has no rows.")]
    [TestCase("{\"rows\": [\n{\"spin\": 0.7 \"l\": 2}]}", "Line 2, column 14: This is not valid JSON.")]
    [TestCase("{\"rows\": [{\"spin\": 0, \"mode\": 220, \"omega\": 1}", "This is not valid JSON.")]
    [TestCase("[[0.7, 2, 2, 0]]", "Name its columns with --columns")]
    [TestCase("[{\"spin\": 0, \"mode\": 220, \"omega\": 1}, [1]]", "Line 1: A row must be a JSON object")]
    [TestCase("0.7 0.5326 -0.0808", "give its mode with --mode")]
    [TestCase("0.7 2 2 0 0.5326 -0.0808", "but here are 6")]
    [TestCase("spin,l,m,n,omega,error\n0,2,2,0,1,-1", "column 6 (error): '-1' is not an error")]
    [TestCase("spin,mode1,mode2,l,basis,total\n0,220,220,4,cubic,1", "'cubic' is not spheroidal or spherical")]
    [TestCase("PK\u0003\u0004", "damaged, or was cut short")]
    [TestCase("\u0089HDF\r\n\u001a\n and no more", "The HDF5 file is damaged")]
    [TestCase("abc\0\0\0", "Line 1: This is binary data.")]
    public void What_is_not_a_table_is_refused(string content, string message) =>
        AssertRefused(CheckRun.Of(Encoding.Latin1.GetBytes(content)), message);

    [Test]
    public void A_broken_first_row_is_not_taken_for_a_title() => AssertRefused(
        CheckRun.Of("0.0 0.37x -0.0890\n0.7 0.5326 -0.0808", "--mode", "220"), "Line 1, column 2 (omega_re)");

    [TestCase("--tolerance 0", "--tolerance must be above zero")]
    [TestCase("--convention backwards", "--convention takes conjugate, ")]
    [TestCase("--convention psi4-spec psi4-kinnersley", "contradict each other")]
    [TestCase("--mode two", "'two' is not a mode")]
    public void A_bad_option_is_refused(string options, string message) =>
        AssertRefused(CheckRun.Of(Modes, options.Split(' ')), message);

    [Test]
    public void A_line_may_have_64_KB_and_no_more()
    {
        Assert.That(CheckRun.Of(Modes + "#".PadRight(65536, 'x')).Verdicts, Has.Length.EqualTo(3));
        AssertRefused(
            CheckRun.Of(Modes + "#".PadRight(65537, 'x')), "Line 5: The line is longer than the limit of 64 KB.");
        AssertRefused(CheckRun.Of($"{{\"a\": \"{new string('x', 70000)}\"}}"), "longer than the limit of 64 KB.");
    }

    [Test]
    public void Json_may_nest_32_deep_and_no_more()
    {
        static string Nested(int depth) => $"{{\"x\": {new string('[', depth - 1)}{new string(']', depth - 1)}, "
            + "\"rows\": [{\"spin\": 0, \"mode\": 220, \"omega\": \"0.374-0.089i\"}]}";

        Assert.That(CheckRun.Of(Nested(32)).ExitCode, Is.Zero);
        AssertRefused(CheckRun.Of(Nested(33)), "nested deeper than the limit of 32.");
    }

    [Test]
    public void A_file_above_2_GB_is_refused()
    {
        using var folder = new TemporaryFolder();
        using (FileStream sparse = File.Create(folder["large.csv"]))
        {
            sparse.SetLength(InputFile.MaxBytes + 1);
        }

        AssertRefused(new CheckRun(Tool.Run("check", folder["large.csv"])), "larger than the limit of 2 GB.");
    }

    [Test]
    public void A_missing_file_and_a_folder_are_named()
    {
        using var folder = new TemporaryFolder();
        AssertRefused(new CheckRun(Tool.Run("check", folder["none.csv"])), "none.csv: There is no such file.");
        AssertRefused(new CheckRun(Tool.Run("check", folder.Path)), "This is a folder");
    }

    private static void AssertRefused(CheckRun run, string message)
    {
        Assert.That(run.Run.Error, Does.Contain(message));
        Assert.That((run.ExitCode, run.Run.Out), Is.EqualTo((2, "")));
    }
}
