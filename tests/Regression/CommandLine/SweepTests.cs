using System.Numerics;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

/// <summary>What <c>mode</c> and <c>ratio</c> compute for their options.</summary>
public class SweepTests
{
    [Test]
    public void Mode_prints_the_solvers_numbers_to_the_last_bit()
    {
        ToolRun run = Tool.RunLine("mode 2,-2,0,-1 --spin -0.7 --format csv");
        var mode = QuasinormalMode.Solve(new ModeId(2, -2, 0, -1), new Spin(-0.7));

        Assert.That(run.Lines[0], Is.EqualTo("spin,l,m,n,sign,omega_re,omega_im,A_re,A_im,error"));
        Assert.That(run.Lines[1], Does.StartWith("-0.7,2,-2,0,-1,"));
        Assert.That(run.CsvRows[0].Complex("omega"), Is.EqualTo(mode.Omega));
        Assert.That(run.CsvRows[0].Complex("A"), Is.EqualTo(mode.SeparationConstant));
    }

    [TestCase("--mass 200")]
    [TestCase("--mass 100 --redshift 1")]
    public void A_mass_adds_hertz_and_seconds(string options)
    {
        var row = Tool.RunLine($"mode 220 --spin 0.7 --format csv {options}").CsvRows.Single();

        Assert.That(row.Real("frequency_hz"), Is.EqualTo(86.048).Within(5e-4));
        Assert.That(row.Real("damping_time_s"), Is.EqualTo(0.012193).Within(5e-7));
    }

    [Test]
    public void Rows_come_spin_by_spin_in_the_order_asked() => Assert.That(
        string.Join(' ', Tool.RunLine("ratio 220 220 --spin 0.5,0.1 --child 6,4:5 --format csv")
            .CsvRows.Select(row => $"{row["spin"]}/{row["l"]}")),
        Is.EqualTo("0.5/6 0.5/4 0.5/5 0.1/6 0.1/4 0.1/5"));

    [Test]
    public void Kappa_weighs_the_mirror_parts_and_is_recorded()
    {
        var row = Tool.RunLine("ratio --kappa -1 -0.6+0.8i 220 330 --spin 0.7 --format csv").CsvRows.Single();
        Complex total =
            row.Complex("direct") - row.Complex("mirror1") + (new Complex(-0.6, 0.8) * row.Complex("mirror2"));

        Assert.That((row.Complex("total") - total).Magnitude, Is.LessThan(1e-15));
        Assert.That(row.Complex("kappa2"), Is.EqualTo(new Complex(-0.6, 0.8)));
    }

    [Test]
    public void Every_method_agrees_with_the_default_within_its_error([Values] RatioMethod method)
    {
        const string Line = "ratio 220 220 --spin 0.7 --format csv";
        ToolRun run = Tool.RunLine($"{Line} --tolerance 0.01 --method {method.ToString().ToLowerInvariant()}");
        var (row, best) = (run.CsvRows.Single(), Tool.RunLine(Line).CsvRows.Single());

        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(
            (row.Complex("total") - best.Complex("total")).Magnitude,
            Is.LessThanOrEqualTo(row.Real("error") + best.Real("error")));
    }

    [TestCase("ratio 220 220 --spin 0.7 --tolerance 1e-30")]
    [TestCase("mode 220 --spin 0.7 --tolerance 1e-30")]
    public void A_missed_tolerance_exits_3_with_the_row_written(string line)
    {
        ToolRun run = Tool.RunLine(line + " --format csv");

        Assert.That(run.ExitCode, Is.EqualTo(3));
        Assert.That(run.CsvRows.Single().Real("error"), Is.Positive);
        Assert.That(run.Error, Does.Contain("at a = 0.7").And.Contain("above the tolerance"));
    }

    [Test]
    public void One_row_that_cannot_be_computed_does_not_lose_the_others()
    {
        // At zero spin the two frequencies are equal and opposite.
        ToolRun run = Tool.RunLine("ratio 220 2,0,0,-1 --spin 0.8,0,0.9 --format csv");

        Assert.That(run.ExitCode, Is.EqualTo(3));
        Assert.That(string.Join(' ', run.CsvRows.Select(row => row["spin"])), Is.EqualTo("0.8 0.9"));
        Assert.That(run.Error, Does.Contain("branch cut").And.Contain("1 of 3 rows"));
    }

    [TestCase("mode 220 331 --spin -0.9:0.9:0.01")]
    [TestCase("ratio 220 221 --spin 0:0.9:0.1 --child 4,5")]
    public void Threads_do_not_change_the_output(string line) => Assert.That(
        Tool.RunLine(line + " --format csv --threads 3").Out,
        Is.EqualTo(Tool.RunLine(line + " --format csv --threads 1").Out).And.Not.Empty);

    [Test]
    public void Every_command_shows_examples_in_its_help()
    {
        string[] commands = Tool.Run("unknown").Error.Split("The commands are ")[1].TrimEnd('.', '\n').Split(", ");

        Assert.That(commands, Does.Contain("ratio"));
        foreach (string command in commands)
        {
            Assert.That(Tool.Run(command, "--help").Out, Does.Contain($"Examples:\n  qnmverify {command}"));
        }
    }
}
