using System.Text;

namespace QnmVerify.Tests.Regression;

/// <summary>Exit 0 means that everything in the file was judged, and was right.</summary>
public class AccountingTests
{
    private const string Head = "spin,l,m,n,omega_re,omega_im";
    private const string Row = "0.3,2,2,0,0.419527,-0.087729";
    private const string Good = Head + "\n" + Row + "\n";
    private const string Record = """{"spin": 0.3, "mode": 220, "omega_re": 0.419527, "omega_im": -0.087729}""";

    [TestCase(Good + "0.5,2,2,0,,", 3, "no value")]
    [TestCase(Head + ",A\n" + Row + ",", 3, "no value for A")]
    [TestCase("[" + Record + """, {"spin": 0.3, "mode": 220, "omega_re": 0.419527}]""", 3, "no value for omega_im")]
    [TestCase("[" + Record + """, {"spin": 0, "mode": 220}]""", 3, "no column of values")]
    [TestCase("""{"rows": [""" + Record + """], "more": [[0.5, 9.5, 9.5, 9.5]]}""", 3, "Line 1 of more")]
    [TestCase("""{"rows": [""" + Record + """], "more": [{"spin": 0, "mode": 220, "omega": 9}]}""", 1, "1 differ")]
    [TestCase("0.5\n" + Good, 2, "shaped like a row")]
    [TestCase("0.5,2,2,0,x,y\n" + Good, 2, "shaped like a row")]
    [TestCase(Head + ",by\n" + Row + ",\"a\n0.5,2,2,0,9.5,9.5,b\"", 2, "swallows the row on line 3")]
    [TestCase("spin,mode1,mode2,l,omega\n0.3,220,220,4,0.8391-0.1755i", 2, "no column of ratios")]
    [TestCase(Head + ",x\n" + Row + ",0.5", 3, "The column 'x'")]
    [TestCase(Head + ",C_re\n" + Row + ",1", 3, "The column 'C_re'")]
    [TestCase(Head + ",frequency_hz\n" + Row + ",200", 3, "The column 'frequency_hz'")]
    [TestCase(Head + ",p\n" + Row + ",-1", 3, "The column 'p'")]
    [TestCase("# n = 100\nl,m,a,omega\n2,2,0.3,0.4195-0.0877i", 2, "no column 'n'")]
    [TestCase(Head + ",runtime\n" + Row + ",0.5", 0, "Columns not checked: runtime")]
    [TestCase("M," + Head + "\n2," + Row, 2, "The mass is not 1")]
    [TestCase(Good + "0.3,2,3,0,0.4,-0.1", 1, "|m| must be at most l")]
    [TestCase(Good + "0.3,1,1,0,0.4,-0.1", 1, "at least |s|")]
    [TestCase(Good + "0.3,2,2,-1,0.4,-0.1", 1, "below the fundamental")]
    [TestCase(Good + "70,2,2,0,0.4,-0.1", 1, "spin of 70")]
    [TestCase(Good + "0.5,2,0,9,0.05,-2.3", 1, "imaginary axis")]
    [TestCase(Good + "1,2,2,0,nan,nan", 1, "not a finite number")]
    [TestCase("spin,mode1,mode2,l,total\n0.7,220,220,3,0", 1, "its l must be at least 4")]
    [TestCase("spin,mode1,mode2,l,m,total\n0.7,220,220,4,3,0.1", 1, "m1 + m2 = 4")]
    [TestCase("mode," + Head + "\n221," + Row, 2, "also gives n as 0")]
    [TestCase("| a | mode | omega |\n|-|-|-|\n| 0.3 | 220 | 0.4195-0.0877i |\n\n0.5 220 0.9 -0.9", 3, "Line 5")]
    public void What_is_not_judged_and_right_stops_a_pass(string table, int exitCode, string cause)
    {
        var run = CheckRun.Of(table);

        Assert.That(run.ExitCode, Is.EqualTo(exitCode), run.Run.Error);
        Assert.That(run.Run.Error, Does.Contain(cause));
    }

    [TestCase("s,a,omega\n0,0.3,0.4195-0.0877i", "(2,2,0,s=0)")]
    [TestCase("n,a,omega\n1,0.3,0.4195-0.0877i", "(2,2,1)")]
    [TestCase("m,a,omega\n1,0.3,0.4195-0.0877i", "(2,1,0)")]
    [TestCase("sign,a,omega\n-1,0.3,0.4195-0.0877i", "(2,2,0,-1)")]
    [TestCase("# l = m = 3\n0.3 0.4195 -0.0877", "(3,3,0)")]
    [TestCase("""{"n": 2, "rows": [{"a": 0.3, "omega": [0.4195, -0.0877]}]}""", "(2,2,2)")]
    public void A_label_in_the_file_outranks_an_option_and_a_name(string table, string label)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(table);
        foreach (CheckRun run in (CheckRun[])[CheckRun.Of(bytes, "--mode", "220"), CheckRun.Named("n1l2m2.dat", bytes)])
        {
            Assert.That((run.ExitCode, run.Column<string>("label").Single()), Is.EqualTo((1, label)));
        }
    }

    [TestCase("--ignore n")]
    [TestCase("--columns spin,l,m,-,omega_re,omega_im --mode 220")]
    public void No_option_drops_a_label(string options) =>
        Assert.That(CheckRun.Of(Good, options.Split(' ')).Run.Error, Does.Contain("no option may drop or rename it"));

    [TestCase("0,-2,2,2,0.3,0.419527,-0.087729", "--columns n,s,m,l,spin,omega_re,omega_im")]
    [TestCase("x;y;z;t\n0.3;0.419527;0.087729;9.5", "--columns a,omega_re,-omega_im,- --mode 220")]
    [TestCase("l,s,n,ωreal,ωimag\n1,-1,0,0.248263,-0.092488", "--spin 0")]
    [TestCase(Head + ",x\n" + Row + ",0.5", "--ignore x")]
    [TestCase(Good, "--spin 0.9 --mode 331")]
    public void Options_describe_what_the_table_does_not(string table, string options)
    {
        var run = CheckRun.Of(table, [.. options.Split(' '), "--strict"]);
        Assert.That(run.ExitCode, Is.Zero, run.Run.Error);
    }

    [Test]
    public void A_file_may_follow_the_conventions()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder["a.csv"], Head + "\n0.3,2,2,0,0.839053,0.175459");

        Assert.That(Tool.Run("check", "--convention", "conjugate", "units-2m", folder["a.csv"]).ExitCode, Is.Zero);
        Assert.That(Tool.Run("check", "--convention", "conjugate", folder["a.csv"]).ExitCode, Is.EqualTo(1));
        Assert.That(Tool.Run("check", "--convention", "conjugate").Error, Does.Contain("needs a FILE"));
    }
}
