using System.Text.RegularExpressions;
using QnmVerify.Solver;
using static QnmVerify.Tests.Regression.Samples;

namespace QnmVerify.Tests.Regression;

public class ExplanationTests
{
    [TestCase("mode,a,omega\n220,0.7,0.5212-0.2442i", "another overtone, (2,2,1), not (2,2,0)")]
    [TestCase("mode,a,omega\n220,0.7,0.4260-1.0913i", "spurious root")]
    [TestCase("mode,a,omega\n220,0.7,-0.5326-0.0808i", "the mirror mode (l,-m,n,-1)")]
    [TestCase("mode,a,omega\n220,0.7,0.5326", "its real part")]
    [TestCase("mode,a,omega\n220,0.7,0.5387", "its magnitude")]
    [TestCase("mode,a,omega\n220,0.7,-0.0808+0.5326i", "The two parts of omega are exchanged")]
    [TestCase("mode,a,lambda\n220,0.7,2.9032+0.1832i", "The number under lambda is A")]
    [TestCase("mode,a,omega\n220,0.7,0.9-0.08i", "No convention that we know")]
    [TestCase("mode,a,omega\n229,0.7,0.4238608-1.6862637i", "--convention overtone-8-twice")]
    public void A_difference_gets_its_nearest_explanation(string table, string explanation)
    {
        var run = CheckRun.Of(table);
        Assert.That(run.ExitCode, Is.EqualTo(1));
        Assert.That(run.Run.Error, Does.Contain(explanation));
    }

    [Test]
    public void The_tolerance_that_is_offered_passes_the_table()
    {
        Match offer = Regex.Match(CheckRun.Of(Modes).Run.Error, @"to 3\.0 digits or more, so --tolerance (\S+) would");
        Assert.That(CheckRun.Of(Modes, "--tolerance", offer.Groups[1].Value).ExitCode, Is.Zero);
    }

    // Four rows of n6l4m2.dat, from Berti, Cardoso and Starinets, arXiv:0905.2975, rounded to seven decimals.
    [Test]
    public void Our_labels_hold_through_the_avoided_crossing_at_which_Berti_s_change()
    {
        var run = CheckRun.Of(
            "0.9938 1.0544562 -0.3420023\n0.9939 1.0516495 -0.3430779\n"
            + "0.9940 1.0530656 -0.3477513\n0.9942 1.0560134 -0.3479379",
            "--mode", "425");

        Assert.That(string.Join(' ', run.Verdicts), Is.EqualTo("agrees agrees differs differs"));
        Assert.That(run.Run.Error, Does.Contain("Lines 3, 4 (differs): This is another overtone, (4,2,6)"));

        // Continuity decides who is right: in steps of 1e-6 each of our two modes moves far less than they lie apart.
        var spins = Enumerable.Range(0, 201).Select(i => new Spin(0.9939 + (i * 1e-6))).ToArray();
        var fifth = spins.Select(spin => QuasinormalMode.Solve(new ModeId(4, 2, 5), spin).Omega).ToArray();
        var sixth = spins.Select(spin => QuasinormalMode.Solve(new ModeId(4, 2, 6), spin).Omega).ToArray();
        Assert.That(
            fifth.Zip(fifth.Skip(1), (x, y) => (x - y).Magnitude).Max(),
            Is.LessThan(fifth.Zip(sixth, (x, y) => (x - y).Magnitude).Min() / 10));
    }
}
