using System.Numerics;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Oracles.Tables;
using QnmVerify.Solver;
using static QnmVerify.Tests.Regression.AlteredSubject;

namespace QnmVerify.Tests.Regression;

/// <summary>
/// Solvers with the faults that people commit must fail, at their smallest case and for the right reason.
/// </summary>
public class WrongSubjectTests
{
    private static readonly SubjectClaims Small = new() { MaxL = 3, MaxN = 1, MaxSpin = 0.7 };

    private static readonly AlteredSubject Conjugated = new()
    {
        Modes = q => Ours.Mode(q) is var a ? new() { Omega = Conj(a.Omega), A = Conj(a.A) } : null,
    };

    private static readonly AlteredSubject Unhalved = WithRatios((q, a) => q.Channel.HasIdenticalParents
        ? new() { Direct = 2 * a.Direct, Mirror1 = 2 * a.Mirror1, Mirror2 = 2 * a.Mirror2 }
        : a);

    [Test]
    public void Overtones_exchanged_in_one_region_are_named()
    {
        static ModeId Exchanged(ModeId mode, Spin spin) => mode is { L: >= 5, M: < 0, N: 1 or 2 } && spin.Value > 0.8
            ? new ModeId(mode.L, mode.M, 3 - mode.N, mode.Sign, mode.SpinWeight)
            : mode;
        var subject = new AlteredSubject { Modes = q => Ours.Mode(q with { Mode = Exchanged(q.Mode, q.Spin) }) };

        Failure found = Run(subject, "compare-modes", new() { MaxL = 5, MaxN = 2 }).Failures.Single();

        Assert.That(found.Smallest.Case, Does.Match(@"^5,-\d,1 --spin 0\.[89]"));
        Assert.That(
            found.Differences.Append(found.Smallest).Select(finding => finding.Explanation),
            Is.All.Contain("another overtone"));
    }

    [Test]
    public void A_drift_for_one_l_is_too_few_digits()
    {
        var subject = new AlteredSubject
        {
            Modes = q => new() { Omega = Ours.Mode(q).Omega * (q.Mode.L == 7 ? 1 + 1e-5 : 1) },
        };

        Finding found = Smallest(subject, "compare-modes", new() { MaxN = 0 });

        Assert.That(found.Case, Is.EqualTo("7,7,0 --spin 0"));
        Assert.That(found.Explanation, Does.Contain("digits"));
    }

    [Test]
    public void Exchanged_mirror_parts_are_named() => Assert.That(
        Smallest(WithRatios((_, a) => a with { Mirror1 = a.Mirror2, Mirror2 = a.Mirror1 }), "compare-ratios")
            .Explanation,
        Does.Contain("mirror1").And.Contain("mirror2"));

    [Test]
    public void A_conjugate_is_named()
    {
        Finding found = Smallest(Conjugated, "compare-modes");

        Assert.That(found.Case, Is.EqualTo("2,2,0 --spin 0"));
        Assert.That(found.Explanation, Does.Contain("conjugate"));
    }

    [Test]
    public void A_missing_half_for_identical_parents_is_named()
    {
        Finding found = Smallest(Unhalved, "compare-ratios");

        Assert.That(found.Case, Is.EqualTo("2,2,0 2,2,0 --child 4 --spin 0"));
        Assert.That(found.Explanation, Does.Contain("factor 2 for identical parents"));
    }

    [Test]
    public void A_convention_that_is_declared_is_no_fault()
    {
        var fromOne = new AlteredSubject
        {
            Modes = q => Ours.Mode(
                new(new(q.Mode.L, q.Mode.M, q.Mode.N - 1, q.Mode.Sign, q.Mode.SpinWeight), new(2 * q.Spin.Value)))
                is var a ? new() { Omega = 2 * a.Omega, A = a.A } : null,
        };
        VerificationReport[] reports =
        [
            Run(Conjugated, "compare-modes", Small, Conventions.Conjugate),
            Run(Unhalved, "compare-ratios", Small, Conventions.IdenticalDoubled),
            Run(fromOne, "compare-modes", Small, Conventions.OvertonesFromOne | Conventions.Units2MWithSpin),
        ];

        Assert.That(reports.Where(report => !report.Passed).Select(report => report.ToString()), Is.Empty);
    }

    [Test]
    public void A_normalisation_of_its_own_is_no_fault()
    {
        static Complex[] Scaled(IReadOnlyList<Complex>? values, int label) =>
            [.. values!.Select(value => Complex.FromPolarCoordinates(Math.Pow(7, label), 1 + label) * value)];
        var subject = new AlteredSubject
        {
            Modes = Ours.Mode,
            Harmonics = q => new() { Values = Scaled(Ours.Harmonic(q).Values, q.L + q.SpinWeight) },
            Radials = q => Ours.Radial(q) is var a && q.Mode.N - q.SpinWeight is var label
                ? new() { Values = Scaled(a.Values, label), Derivatives = Scaled(a.Derivatives, label) }
                : null,
        };

        VerificationReport report = Verification.Run(subject, new() { Claims = Small with { MaxL = 2 } });

        Assert.That(report.Passed, report.ToString);
        Assert.That(
            report.Results.Select(result => result.Check.Name),
            Is.SupersetOf(["compare-harmonics", "compare-radial", "teukolsky-starobinsky", "orthogonality"]));
        Assert.That(report.Skipped.Select(skipped => skipped.Check.Name), Does.Contain("compare-ratios"));
    }

    [TestCase("compare-harmonics")]
    [TestCase("compare-radial")]
    [TestCase("compare-excitation")]
    public void The_functions_of_another_spin_fail(string check)
    {
        static Spin Off(Spin spin) => new(spin.Value * 0.9999);
        var subject = new AlteredSubject
        {
            Modes = q => Ours.Mode(q.WantsExcitation ? q with { Spin = Off(q.Spin) } : q),
            Harmonics = q => new() { Values = Ours.Harmonic(q with { C = 0.9999 * q.C, Of = null }).Values },
            Radials = q => Ours.Radial(q with { Spin = Off(q.Spin) }),
        };

        Assert.That(Smallest(subject, check).Cause, Does.StartWith("residual"));
    }

    [Test]
    public void A_subject_is_asked_nothing_outside_its_claims_and_nothing_twice()
    {
        List<ModeQuestion> asked = [];
        var subject = new AlteredSubject
        {
            Modes = q =>
            {
                asked.Add(q);
                return new() { Omega = Ours.Mode(q with { WantsExcitation = false }).Omega };
            },
        };

        VerificationReport report = Verification.Run(subject, new() { Claims = Small });

        Assert.That(report.Passed, report.ToString);
        Assert.That(asked.Where(q => !Small.Covers(q.Mode, q.Spin)), Is.Empty);
        Assert.That(asked.Distinct().Count(), Is.EqualTo(asked.Count));
        Assert.That(
            asked.Select(q => (Math.Sign(q.Mode.M), q.Mode.Sign, Math.Sign(q.Spin.Value))).Distinct().Count(),
            Is.EqualTo(3 * 2 * 3).Within(3));
    }

    [Test]
    public void A_run_in_which_nothing_was_checked_fails()
    {
        VerificationReport report = Verification.Run(new AlteredSubject(), new() { Claims = Small });

        Assert.That((report.Passed, report.Results.Count), Is.EqualTo((false, 0)));
        Assert.That(report.Summary, Does.Contain("nothing was checked"));
    }

    [Test]
    public void Refusing_a_mode_that_does_not_exist_is_no_fault()
    {
        var subject = new Examinee(new Interview(Ours), new() { MaxN = 9 });

        Assert.That(() => subject.Omega(new ModeId(2, 0, 9), new Spin(0.5)), Throws.TypeOf<SkippedCaseException>());
    }

    [Test]
    public void An_exception_names_its_question()
    {
        var subject = new AlteredSubject { Modes = q => q.Mode.N > 0 ? throw new NotSupportedException("Hm.") : null };

        Finding found = Smallest(subject, "compare-modes");

        Assert.That(found.Cause, Is.EqualTo("the solver threw NotSupportedException: Hm."));
        Assert.That(
            found.Question,
            Is.EqualTo("""{"ask": "mode", "s": -2, "l": 2, "m": 2, "n": 1, "sign": 1, "spin": 0.0}"""));
    }

    private static Complex? Conj(Complex? z) => Complex.Conjugate(z!.Value);

    private static AlteredSubject WithRatios(Func<RatioQuestion, RatioAnswer, RatioAnswer> alter) =>
        new() { Ratios = q => alter(q, Ours.Ratio(q)) };

    private static VerificationReport Run(
        ISubject subject, string check, SubjectClaims claims, Conventions conventions = Conventions.None) =>
        Verification.Run(subject, new() { Only = [check], Claims = claims, Conventions = conventions });

    private static Finding Smallest(ISubject subject, string check, SubjectClaims? claims = null) =>
        Run(subject, check, claims ?? Small).Failures.Single().Smallest;
}
