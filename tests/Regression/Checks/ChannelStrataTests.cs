using System.Numerics;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

public class ChannelStrataTests
{
    [Test]
    public void Every_pair_of_choices_occurs_in_some_stratum()
    {
        object[][] rows = [.. ChannelStratum.All.Select(stratum => typeof(ChannelStratum).GetProperties()
            .Where(property => property.CanWrite).Select(property => property.GetValue(stratum)!).ToArray())];
        int Distinct(int i, int j) => rows.Select(row => (row[i], row[j])).Distinct().Count();

        var factors = Enumerable.Range(0, rows[0].Length).ToList();
        Assert.That(factors, Has.Count.EqualTo(12));
        Assert.That(
            from i in factors
            from j in factors
            where i < j && Distinct(i, j) < Distinct(i, i) * Distinct(j, j)
            select (i, j),
            Is.Empty);
    }

    [Test]
    public void Every_combination_of_spin_l_and_n_is_a_stratum() => Assert.That(
        ChannelStratum.All.Select(s => (s.SpinBand, s.LBand, s.NBand)).Distinct().Count(),
        Is.EqualTo(ChannelStratum.Spins.Length * ChannelStratum.Ls.Length * ChannelStratum.Ns.Length));

    [Test]
    public void The_bands_reach_the_limits_of_the_solver() => Assert.That(
        (ChannelStratum.Spins[^1].Max, ChannelStratum.Ls[^1].Max, ChannelStratum.Ns[^1].Max),
        Is.EqualTo((Spin.Limit, ModeId.MaxL, ModeId.MaxN)));

    [TestCase(2, 2, 0.4, -0.1)]
    [TestCase(5, -3, -1.5, -0.8)]
    [TestCase(3, 0, 2, -1)]
    public void The_expanded_harmonic_equals_that_of_shooting(int l, int m, double re, double im)
    {
        var equation = new AngularTeukolsky(-2, m, new Complex(re, im));
        Complex eigenvalue = equation.EigenvalueNear(equation.FollowedEigenvalue(l));
        var expanded = ExpandedHarmonic.Followed(l, m, equation.C);

        Assert.That((expanded.A - eigenvalue).Magnitude, Is.LessThan(1e-11));
        Assert.That(
            (expanded.Ladder([Math.Cos(1.1)], 0)[0] - equation.Harmonic(l, eigenvalue)(1.1).Value).Magnitude,
            Is.LessThan(1e-11));
    }

    /// <summary>The value is from an independent calculation in 50 digits.</summary>
    [Test]
    public void The_reference_ratio_holds_near_the_extremal_limit()
    {
        ChannelCase c = ChannelCase.Of("220", "220", 4, 0.99999);
        var mode = QuasinormalMode.Solve(c.Channel.First, c.Spin);

        Complex[] parts = ReferenceRatio.Of(c.Channel, c.Spin, _ => (mode.Omega, mode.SeparationConstant)).Parts;

        Assert.That((parts[0] - new Complex(0.090434313322152, -0.002211986794082)).Magnitude, Is.LessThan(1e-10));
        Assert.That((parts[2] - new Complex(0.007545929315291, -0.001352400912831)).Magnitude, Is.LessThan(1e-10));
    }

    [Test]
    public void The_reference_ratio_does_not_accept_a_frequency_that_is_no_modes()
    {
        ChannelCase c = ChannelCase.Of("220", "220", 4, 0.7);
        var mode = QuasinormalMode.Solve(c.Channel.First, c.Spin);

        Assert.That(
            ReferenceRatio.Of(c.Channel, c.Spin, _ => (mode.Omega + 1e-5, mode.SeparationConstant)).IsSharp, Is.False);
    }

    [TestCase("mirrors exchanged", "absolute-value m-dependence published-values")]
    [TestCase("conjugate", "absolute-value paper-values published-values")]
    [TestCase("not halved", "absolute-value m-dependence paper-values published-values")]
    [TestCase("direct only", "")]
    [TestCase("total only", "")]
    public void A_solver_with_ratios_alone_is_judged(string fault, string failing)
    {
        var subject = new Examinee(new RatiosOnly(fault), new SubjectClaims { MaxL = 4, MaxN = 0, MaxSpin = 0.7 });
        Check[] checks =
        [
            new AbsoluteValueCheck(), new AzimuthalDependenceCheck(), new ParityRuleCheck(), new PaperValuesCheck(),
            new PublishedValuesCheck(),
        ];

        var results = CheckRunner.Run([.. checks.Select(check => check.For(subject))], new RunSettings { Threads = 1 });

        Assert.That(results.Select(result => result.Check.Name), Does.Contain("absolute-value"));
        Assert.That(string.Join(' ', results.Where(r => !r.Passed).Select(r => r.Check.Name)), Is.EqualTo(failing));
    }

    private sealed class RatiosOnly(string fault) : ISubject
    {
        public RatioAnswer Ratio(RatioQuestion question)
        {
            var r = QuadraticRatio.Solve(question.Channel, question.Spin, new RatioOptions { Basis = question.Basis });
            RatioAnswer Each(Func<Complex, Complex> f) =>
                new() { Direct = f(r.Direct), Mirror1 = f(r.Mirror1), Mirror2 = f(r.Mirror2) };
            return fault switch
            {
                "mirrors exchanged" => new() { Direct = r.Direct, Mirror1 = r.Mirror2, Mirror2 = r.Mirror1 },
                "conjugate" => Each(Complex.Conjugate),
                "not halved" => Each(part => question.Channel.HasIdenticalParents ? 2 * part : part),
                "direct only" => new() { Direct = r.Direct },
                _ => new() { Total = r.Total },
            };
        }
    }
}
