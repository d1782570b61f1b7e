using System.Numerics;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

/// <summary>
/// What the checks of modes make of a solver that offers less than ours, or has conventions of its own.
/// </summary>
public class OtherSolversModeTests
{
    private static readonly OurSolver Ours = AlteredSubject.Ours;
    private static readonly SubjectClaims Modest = new() { MaxL = 4, MaxN = 3, MaxSpin = 0.9 };

    private static IEnumerable<string> Identities =>
        LinearChecks.All.Where(check => check.Kind == CheckKind.Identity).Select(check => check.Name);

    [TestCase("frequencies")]
    [TestCase("mode-labels")]
    [TestCase("overtone-order")]
    [TestCase("mode-symmetries")]
    [TestCase("spin-weights")]
    public void Frequencies_alone_feed(string name)
    {
        CheckResult result = Run(name, OmegaAlone((_, omega) => omega), Modest);

        Assert.That((result.Passed, result.Cases.Count > 2), Is.EqualTo((true, true)));
    }

    [Test]
    public void A_spurious_root_is_no_root()
    {
        // What qnm 0.4 returns for 228 at a = 0.7.
        var subject = OmegaAlone((q, omega) => q.Mode == new ModeId(2, 2, 8) ? new Complex(0.00905, -2.96347) : omega);

        CheckResult result = Run("frequencies", subject, new SubjectClaims { MaxL = 2, MaxSpin = 0.7 });

        Assert.That(result.SmallestFailure!.Description, Does.StartWith("2,2,8 "));
    }

    [Test]
    public void A_drift_for_one_l_is_found_unless_it_is_claimed()
    {
        var subject = OmegaAlone((q, omega) => q.Mode.L == 3 ? omega + 1e-5 : omega);

        Assert.That(Run("frequencies", subject, Modest).SmallestFailure!.Description, Does.StartWith("3,"));
        Assert.That(Run("frequencies", subject, Modest with { Tolerance = 2e-5 }).Passed);
    }

    [TestCase("frequencies", true)]
    [TestCase("mode-labels", false)]
    [TestCase("overtone-order", false)]
    public void A_wrong_overtone_is_a_root_but_not_the_one_named(string name, bool passes)
    {
        var subject = OmegaAlone((q, _) => QuasinormalMode.Solve(
            new ModeId(q.Mode.L, q.Mode.M, q.Mode.N ^ 1, q.Mode.Sign, q.Mode.SpinWeight), q.Spin).Omega);

        Assert.That(Run(name, subject, Modest).Passed, Is.EqualTo(passes));
    }

    [TestCaseSource(nameof(Identities))]
    public void A_normalisation_of_its_own_is_no_fault(string name)
    {
        static Complex[] Scaled(IReadOnlyList<Complex>? values, int index) =>
            [.. values!.Select(value => value * Complex.FromPolarCoordinates(3 + index, index))];

        var subject = new AlteredSubject
        {
            Modes = Ours.Mode,
            Harmonics = q =>
                new HarmonicAnswer { A = Ours.Harmonic(q).A, Values = Scaled(Ours.Harmonic(q).Values, q.L) },
            Radials = q => new RadialAnswer
            {
                Values = Scaled(Ours.Radial(q).Values, q.SpinWeight + q.Mode.N),
                Derivatives = Scaled(Ours.Radial(q).Derivatives, q.SpinWeight + q.Mode.N),
            },
        };

        CheckResult result = Run(name, subject, Modest with { Tolerance = 1e-11 });

        Assert.That(result.SmallestFailure, Is.Null);
        Assert.That(result.Cases, Is.Not.Empty);
    }

    private static AlteredSubject OmegaAlone(Func<ModeQuestion, Complex, Complex> change) => new()
    {
        Modes = q => new ModeAnswer { Omega = change(q, Ours.Mode(q).Omega!.Value) },
    };

    private static CheckResult Run(string name, ISubject subject, SubjectClaims claims) => CheckRunner.Run(
        [CheckRegistry.Find(name)!.For(new Examinee(subject, claims))], new RunSettings { Threads = 1 })[0];
}
