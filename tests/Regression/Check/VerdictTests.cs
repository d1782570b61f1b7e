using System.Numerics;
using System.Text;
using QnmVerify.Oracles.Tables;
using QnmVerify.Solver;
using static QnmVerify.Tests.Regression.Samples;

namespace QnmVerify.Tests.Regression;

public class VerdictTests
{
    private const string ParityHeader = "l,l1,l2,n1,n2,p,p1,p2,mirror1,mirror2,ReRatioNL,ImRatioNL\n";

    [Test]
    public void Our_own_output_passes(
        [Values(
            "mode 220 2,-2,1,-1 --spin -0.3,0,0.7 --mass 60",
            "mode 1,1,0,s=-1 2,2,8_1 3,3,1 --spin 0.3,0.7 --excitation --mixing 6",
            "ratio 220 330 --spin 0,0.7 --child 5,6",
            "ratio 220 221 --spin 0.5 --basis spherical --kappa 0 0.6-0.8i")] string command,
        [Values("csv", "json", "h5")] string extension)
    {
        using var folder = new TemporaryFolder();
        string path = folder["ours." + extension];
        Assert.That(Tool.RunLine(command + " --output", path).ExitCode, Is.Zero);

        var run = CheckRun.Of(File.ReadAllBytes(path));

        Assert.That(run.ExitCode, Is.Zero, run.Run.Error);
        Assert.That(run.Verdicts, Has.Length.EqualTo(new ToolRun(0, Output(command), "").CsvRows.Count));
        Assert.That(run.Verdicts, Is.All.EqualTo("agrees"));
        Assert.That(run.Run.Error, Does.Not.Contain("not checked"));
    }

    [TestCase("mode 220 --spin 0.3,0.5,0.7", "omega_re")]
    [TestCase("mode 220 --spin 0.3,0.5,0.7", "A_im")]
    [TestCase("mode 220 --spin 0.3,0.5,0.7 --mass 60", "frequency_hz")]
    [TestCase("mode 220 --spin 0.3,0.5,0.7 --excitation", "excitation_re")]
    [TestCase("mode 220 --spin 0.3,0.5,0.7 --mixing 3", "mixing_3_re")]
    [TestCase("ratio 220 220 --spin 0.3,0.5,0.7", "omega_im")]
    [TestCase("ratio 220 220 --spin 0.3,0.5,0.7", "mirror2_im")]
    [TestCase("ratio 220 220 --spin 0.3,0.5,0.7", "total_re")]
    public void A_change_in_the_sixth_digit_is_found_in_its_line_alone(string command, string column)
    {
        var run = CheckRun.Of(Edit(
            Output(command), row => row.Set(column, row.Real(column) * (row["spin"] == "0.5" ? 1 + 2e-6 : 1))));

        Assert.That((run.ExitCode, string.Join(' ', run.Verdicts)), Is.EqualTo((1, "agrees differs agrees")));
        Assert.That(run.Column<double>("digits")[1], Is.InRange(5, 8));
        Assert.That(run.Convention, Is.Null);
    }

    // The frequency of 220 at a = 0 is 0.37367168441804 - 0.08896231568894i.
    [TestCase("0.3737,-0.0890,", "", "agrees", "last digit")]
    [TestCase("0.3738,-0.0890,", "", "differs", "last digit")]
    [TestCase("0.4,-0.0891,", "", "differs", "last digit")]
    [TestCase("0.37367168941804,-0.08896231568894,", "", "agrees", "last digit")]
    [TestCase("0.37367169941804,-0.08896231568894,", "", "differs", "last digit")]
    [TestCase("0.3738,-0.0890,1e-3", "", "agrees", "error column")]
    [TestCase("0.3737,-0.0890,1e-6", "", "agrees", "error column")]
    [TestCase("0.3736,-0.0890,1e-6", "", "differs", "error column")]
    [TestCase("0.37367168941804,-0.08896231568894,1e-10", "", "differs", "error column")]
    [TestCase("0.373671684,-0.088962316,1e-14", "", "agrees", "error column")]
    [TestCase("0.3738,-0.0890,1e-3", "--tolerance 1e-5", "differs", "--tolerance")]
    [TestCase("0.3738,-0.0890,1e-9", "--tolerance 1e-3", "agrees", "--tolerance")]
    [TestCase("0.3736716844180418,-0.0889623156889357,", "--tolerance 1e-20", "undecided", "--tolerance")]
    [TestCase("0.3736717,0,", "", "differs", "last digit")]
    [TestCase("NaN,-0.0890,", "", "differs", "last digit")]
    [TestCase("1e5,-0.0890,", "", "differs", "last digit")]
    public void The_tolerance_is_the_option_or_the_error_or_the_last_digit(
        string cells, string options, string verdict, string source)
    {
        var run = CheckRun.Of(
            "spin,l,m,n,omega_re,omega_im,error\n0,2,2,0," + cells,
            options.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.That(run.Verdicts.Single(), Is.EqualTo(verdict));
        Assert.That((string?)run.Json["summary"]!["tolerance"], Does.Contain(source));
    }

    [Test]
    public void Rounding_noise_is_a_zero()
    {
        var run = CheckRun.Of(
            "spin,mode1,mode2,l,direct\n0,220,220,5,-2.78e-27+1.1e-28i\n0,220,220,4,-2.78e-27+1.1e-28i");

        Assert.That(string.Join(' ', run.Verdicts), Is.EqualTo("agrees differs"));
        Assert.That(run.Column<double>("digits")[0], Is.GreaterThan(9));
    }

    [TestCase("1,2,2,0,1,2,2,0,1,4,4,0.1", "The spin must be")]
    [TestCase("0.7,2,2,9,1,2,2,0,1,4,4,0.1", "overtone number")]
    [TestCase("0.7,2,2,0,1,2,-2,0,-1,2,0,0.1", "branch cut")]
    public void A_row_that_we_cannot_judge_is_undecided_and_no_success(string row, string reason)
    {
        string table = $"spin,l1,m1,n1,sign1,l2,m2,n2,sign2,l,m,direct\n{row}\n";
        var alone = CheckRun.Of(table);
        var withAnother = CheckRun.Of(table += "0.7,2,2,0,1,2,2,0,1,4,4,0.1232-0.0012i");

        Assert.That((alone.ExitCode, alone.Verdicts.Single()), Is.EqualTo((3, "undecided")));
        Assert.That(alone.Column<string>("reason").Single(), Does.Contain(reason));
        Assert.That((withAnother.ExitCode, (int?)withAnother.Json["summary"]!["agrees"]), Is.EqualTo((0, 1)));
        Assert.That(CheckRun.Of(table, "--strict").ExitCode, Is.EqualTo(1));
    }

    [TestCase("n1l2m2.dat", "", "agrees")]
    [TestCase("N1L2M2 (copy).DAT", "", "agrees")]
    [TestCase("n2l2m2.dat", "", "differs")]
    [TestCase("n1l2mm2.dat", "", "differs")]
    [TestCase("n2l2m2.dat", "220", "agrees")]
    [TestCase("renamed.txt", "2,2,0", "agrees")]
    public void A_table_without_a_header_takes_its_mode_from_its_name(string name, string mode, string verdict)
    {
        // One row of Berti, Cardoso and Starinets, arXiv:0905.2975.
        byte[] table = Encoding.ASCII.GetBytes(
            "Kerr frequencies\n0.9900000000E+00 0.8708926587E+00 -.2939042421E-01 0.1119644928E+01 0.1179539206E+00\n");

        Assert.That(
            CheckRun.Named(name, table, mode == "" ? [] : ["--mode", mode]).Verdicts.Single(), Is.EqualTo(verdict));
    }

    // Values from Bucciotti et al., arXiv:2405.06012 and 2406.14611.
    [TestCase("4,2,2,0,0,0,0,0,0,0,0.919,-0.0627", "agrees")]
    [TestCase("2,2,2,0,0,0,0,0,0,0,0.0544,0.221", "agrees")]
    [TestCase("3,2,3,0,0,0,0,0,0,0,-0.0102,-0.166", "agrees")]
    [TestCase("8,4,4,0,0,1,0,1,0,0,1.69,-0.426", "agrees")]
    [TestCase("3,2,2,0,0,1,1,1,0,0,-9.89e-29,2.78e-28", "agrees")]
    [TestCase("4,2,2,0,0,0,1,1,0,0,0.919,-0.0627", "differs")]
    [TestCase("2,2,2,0,0,0,0,0,0,1,-0.135,-2.78e-27", "undecided")]
    public void Ratios_by_parity_are_converted(string row, string verdict) =>
        Assert.That(CheckRun.Of(ParityHeader + row).Verdicts.Single(), Is.EqualTo(verdict));

    [Test]
    public void A_row_that_breaks_the_parity_rule_is_named()
    {
        var run = CheckRun.Of(ParityHeader + "4,2,2,0,0,1,0,0,0,0,0.919,-0.0627");

        Assert.That(run.ExitCode, Is.EqualTo(1));
        Assert.That(run.Run.Error, Does.Contain("Line 2 (differs): Breaks the table's own parity rule"));
    }

    [Test]
    public void The_summary_says_where_the_differences_lie()
    {
        string table = Output("ratio 220 330 --spin 0.2,0.7 --child 5,6");
        var run = CheckRun.Of(Edit(table, row => row.Map(z => row["spin"] + row["l"] == "0.26" ? 3 * z : z, "direct")));
        string Groups(string by) => string.Join("; ", run.Json["differences"]![by]!.AsArray()
            .Select(group => $"{group!["name"]}: {group["differs"]} of {group["rows"]}"));

        Assert.That(Groups("by_spin"), Is.EqualTo("0.2: 1 of 2"));
        Assert.That(Groups("by_mode"), Is.EqualTo("(2,2,0): 1 of 4; (3,3,0): 1 of 4"));
        Assert.That(Groups("by_channel"), Is.EqualTo("(2,2,0) x (3,3,0) -> (6,5): 1 of 2"));
    }

    [Test]
    public void The_library_judges_and_diagnoses_numbers_in_memory()
    {
        var claim = new Claim(Quantity.Omega, new Complex(0.3736717, 0.0889623), 1e-6);
        TableRow[] rows = [TableRow.ForMode(ModeId.Parse("220"), default, claim)];

        TableReport report = TableCheck.Run(rows);

        Assert.That((report.Passed, report.Diagnosis), Is.EqualTo((false, Conventions.Conjugate)));
        Assert.That(TableCheck.Run(rows, new TableOptions { Conventions = report.Diagnosis }).Passed);
        Assert.That(TableCheck.Run([]).Passed, Is.False);
        Assert.That(() => TableRow.ForMode(default, default, new Claim(Quantity.Total, 1)), Throws.ArgumentException);
    }
}
