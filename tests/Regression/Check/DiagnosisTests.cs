using System.Numerics;
using QnmVerify.Solver;
using static QnmVerify.Tests.Regression.Samples;

using Row = System.Collections.Generic.Dictionary<string, string>;

namespace QnmVerify.Tests.Regression;

/// <summary>Each table here is converted by the test's own formula, not by the code that diagnoses it.</summary>
public class DiagnosisTests
{
    private static readonly string[] Amplitudes = ["direct", "mirror1", "mirror2", "total"];

    private static readonly Lazy<string> Ratios = new(() => RatiosIn("spheroidal"));
    private static readonly Lazy<string> Frequencies = new(() => Output("mode 220 331 --spin 0.2,0.4"));

    private static readonly Dictionary<string, Action<Row>> RatioEdits = new()
    {
        ["conjugate"] = row => row.Map(Complex.Conjugate, [.. Amplitudes, "omega"]),
        ["negated"] = row => row.Map(z => -z, Amplitudes),
        ["psi4-spec"] = row => Scale(row, SpEC(row)),
        ["psi4-kinnersley"] = row => Scale(row, 2 * SpEC(row)),
        ["spheroidal"] = row => row["basis"] = "spherical",
        ["direct-is-total"] = row => row.Map(_ => row.Complex("total"), "direct"),
        ["total-is-direct"] = row => row.Map(_ => row.Complex("direct"), "total"),
        ["identical-doubled"] = row => Scale(row, row["l2"] == "2" ? 2 : 1),
        ["identical-halved"] = row => Scale(row, row["l2"] == "2" ? 0.5 : 1),
        ["units-2m"] = row => row.Map(z => 2 * z, [.. Amplitudes, "omega"]),
        ["overtones-from-1"] = row => (row["n1"], row["n2"]) = ("1", "1"),
        ["conjugate+psi4-spec"] = row => row.Map(z => Complex.Conjugate(z * SpEC(row)), Amplitudes),
        ["negated+identical-doubled"] = row => Scale(row, row["l2"] == "2" ? -2 : -1),
    };

    private static readonly Dictionary<string, Action<Row>> ModeEdits = new()
    {
        ["conjugate"] = row => row.Map(Complex.Conjugate, "omega", "A"),
        ["damping-rate"] = row => row.Map(Complex.Conjugate, "omega"),
        ["negated"] = row => row.Map(z => -z, "omega"),
        ["units-2m"] = row => row.Map(z => 2 * z, "omega"),
        ["units-2m-spin+overtones-from-1"] = row =>
        {
            row.Map(z => 2 * z, "omega");
            row.Set("spin", row.Real("spin") / 2);
            row.Set("n", row.Real("n") + 1);
        },
    };

    private static IEnumerable<string> RatioConventions => RatioEdits.Keys;

    private static IEnumerable<string> ModeConventions => ModeEdits.Keys;

    [TestCaseSource(nameof(RatioConventions))]
    public void Ratios_are_diagnosed(string name) => AssertDiagnosed(Edit(Ratios.Value, RatioEdits[name]), name);

    [TestCaseSource(nameof(ModeConventions))]
    public void Modes_are_diagnosed(string name) => AssertDiagnosed(Edit(Frequencies.Value, ModeEdits[name]), name);

    [Test]
    public void Spherical_ratios_with_no_basis_column_are_diagnosed() =>
        AssertDiagnosed(Edit(RatiosIn("spherical"), row => row.Remove("basis")), "spherical");

    [Test]
    public void Nothing_is_offered_for_a_factor_that_no_convention_has() =>
        AssertUnexplained(Edit(Ratios.Value, row => Scale(row, 1.001)));

    [Test]
    public void Nothing_is_offered_that_would_spoil_as_many_rows_as_it_mends() => AssertUnexplained(
        Edit(Frequencies.Value, row => row.Map(z => row["l"] == "2" ? z : -z, "omega")));

    [TestCase(1)]
    [TestCase(3)]
    public void A_convention_that_mends_most_rows_is_offered_and_the_rest_are_named(int factor)
    {
        var run = CheckRun.Of(Edit(
            Frequencies.Value, row => row.Map(z => row["spin"] + row["l"] == "0.22" ? factor * z : -z, "omega")));

        Assert.That(run.Convention, Is.EqualTo("negated"));
        Assert.That(run.Run.Error, Does.Contain("Most of the").And.Contain("3 agree and 1 differ: line 2."));
    }

    [Test]
    public void One_misprint_in_a_long_table_does_not_hide_its_convention()
    {
        var run = CheckRun.Of(Edit(
            Output("mode 220 --spin 0:0.6:0.02"), row => row.Map(z => row["spin"] == "0.1" ? 3 * z : -z, "omega")));

        Assert.That(run.Convention, Is.EqualTo("negated"));
        Assert.That(run.Run.Error, Does.Contain("30 agree and 1 differ"));
    }

    [Test]
    public void A_convention_is_sought_on_top_of_those_given()
    {
        var run = CheckRun.Of(Edit(Ratios.Value, RatioEdits["conjugate+psi4-spec"]), "--convention", "psi4-spec");

        Assert.That(run.Convention, Is.EqualTo("conjugate"));
        Assert.That(run.Run.Error, Does.Contain("--convention conjugate psi4-spec,"));
    }

    private static string RatiosIn(string basis) => Output($"ratio 220 220 --spin 0.3,0.7 --basis {basis}")
        + Output($"ratio 220 330 --spin 0.7 --basis {basis}").Split('\n')[1];

    // Psi4 = -h'' in SpEC's tetrad, so each amplitude gains its own omega squared.
    private static Complex SpEC(Row row)
    {
        Complex Omega(string i) => QuasinormalMode
            .Solve(ModeId.Parse(row["l" + i] + row["m" + i] + row["n" + i]), new Spin(row.Real("spin"))).Omega;
        return Complex.Pow((Omega("1") + Omega("2")) / (Omega("1") * Omega("2")), 2);
    }

    private static void Scale(Row row, Complex factor) => row.Map(z => factor * z, Amplitudes);

    private static void AssertDiagnosed(string table, string name)
    {
        var run = CheckRun.Of(table);
        Assert.That((run.ExitCode, run.Convention), Is.EqualTo((1, name)), run.Run.Error);
        Assert.That(run.Run.Error, Does.Contain($"--convention {name.Replace('+', ' ')},"));

        var again = CheckRun.Of(table, ["--convention", .. name.Split('+')]);
        Assert.That((again.ExitCode, again.Convention), Is.EqualTo((0, (string?)null)));
        Assert.That(again.Verdicts, Is.All.EqualTo("agrees"));
    }

    private static void AssertUnexplained(string table)
    {
        var run = CheckRun.Of(table);
        Assert.That((run.ExitCode, run.Convention), Is.EqualTo((1, (string?)null)));
        Assert.That(run.Run.Error, Does.Not.Contain("--convention"));
    }
}
