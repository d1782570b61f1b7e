using System.Globalization;
using static QnmVerify.Tests.Regression.Samples;

namespace QnmVerify.Tests.Regression;

/// <summary>A number's allowance comes from its column, its spin and its stated uncertainty.</summary>
public class PrecisionTests
{
    // At a = 0.7 the total of 220 x 220 -> 44 is 0.13945372 - 0.00275848i: 0.1394810 at a phase of -1.1332 degrees.
    [TestCase("|total|", "0.141(2)", 0)]
    [TestCase("|total|", "0.143(2)", 1)]
    [TestCase("|total|", "0.141 ± 0.002", 0)]
    [TestCase("|total|", "0.143 +/- 0.002", 1)]
    [TestCase("|total|", "(1.41 ± 0.02)e-1", 0)]
    [TestCase("|total|", "0.1410 ± 1.5%", 0)]
    [TestCase("|total|", "0.1410 ± 0.5%", 1)]
    [TestCase("|total|", "0.13951234`4.", 0)]
    [TestCase("|total|", "0.13951234`6.", 1)]
    [TestCase("total_abs,sigma", "0.1410,0.002", 0)]
    [TestCase("total_abs,error [%]", "0.1410,1.5", 0)]
    [TestCase("total_abs,error [%]", "0.1410,0.5", 1)]
    [TestCase("total_abs,rel. error", "0.1410,0.005", 1)]
    [TestCase("total_abs,error", "0.139,1e-6", 0)]
    [TestCase("total_abs,error", "9,100", 3)]
    [TestCase("amplitude,err,phase (°),err", "0.141,0.002,-1.3,0.2", 0)]
    [TestCase("amplitude,err,phase (°),err", "0.141,0.002,-1.5,0.2", 1)]
    [TestCase("total_re,total_im,total_re_err", "0.141,-0.00276,0.002", 0)]
    [TestCase("total_re,total_im,total_re_err", "0.141,-0.00296,0.002", 1)]
    [TestCase("ratio,phase", "0.1395,-1.13°", 0)]
    [TestCase("ratio,phase", "0.1395,-1.13", 1)]
    [TestCase("Re R,-Im R", "0.1395,0.0028", 0)]
    [TestCase("Re R,-Im R", "0.1395,-0.0028", 1)]
    [TestCase("Re R,|Im R|", "0.1395,0.0028", 0)]
    [TestCase("total*", "0.1395-0.0028i", 1)]
    public void A_heading_and_an_uncertainty_keep_their_meaning(string headings, string cells, int exitCode)
    {
        var run = CheckRun.Of($"χ,mode₁,mode₂,ℓ,{headings}\n0.7,220,220,4,{cells}");
        Assert.That(run.ExitCode, Is.EqualTo(exitCode), run.Run.Error);
    }

    [TestCase("0.5326,-0.080793", "agrees")]
    [TestCase("0.53,-0.08", "differs")]
    [TestCase("1,0", "differs")]
    public void A_short_cell_has_dropped_its_zeros(string cells, string verdict) => Assert.That(
        CheckRun.Of($"a,wr,wi\n0,0.373672,-0.088962\n0.7,{cells}", "--mode", "220").Verdicts[1], Is.EqualTo(verdict));

    [Test]
    public void In_a_column_of_mixed_precision_each_cell_speaks_for_itself() => Assert.That(
        CheckRun.Of("0 0.3737 -0.0890\n0.3 0.420 -0.0877\n0.7 0.53260024 -0.08079287", "--mode", "220").ExitCode,
        Is.Zero);

    [Test]
    public void A_tiny_ratio_is_judged_as_strictly_as_a_large_one()
    {
        string table = Edit(Output("ratio 220 220 --spin 0.05 --child 4,8"), row => row.Remove("error"));
        string spoiled = Edit(table, row => row.Map(z => 1.01 * z, "direct"));

        Assert.That(CheckRun.Of(table).Verdicts, Is.All.EqualTo("agrees"));
        Assert.That(CheckRun.Of(spoiled).Verdicts, Is.All.EqualTo("differs"));
    }

    [TestCase("0.14142,0.28284,0.42426,0.70711", 4, 1, 0)]
    [TestCase("0.14142,0.28284,0.42426,0.70711", 4, 1.000001, 1)]
    [TestCase("0.14142,0.28284,0.42426,0.70711", 1, 1, 1)]
    [TestCase("0.1012,0.1022,0.1032,0.1042", 3, 1, 1)]
    public void A_rounded_spin_moves_all_of_a_row_together(string spins, int decimals, double factor, int exitCode)
    {
        var run = CheckRun.Of(Edit(Output($"mode 220 --spin {spins}"), row =>
        {
            row["spin"] = row.Real("spin").ToString($"F{decimals}", CultureInfo.InvariantCulture);
            row.Set("omega_re", row.Real("omega_re") * factor);
        }));

        Assert.That(run.ExitCode, Is.EqualTo(exitCode), run.Run.Error);
        Assert.That(run.Run.Error.Contains("rounds to the one given"), Is.EqualTo(factor == 1));
    }
}
