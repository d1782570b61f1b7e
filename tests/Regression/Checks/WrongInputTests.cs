using System.Numerics;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Tests.Regression;

/// <summary>
/// Every check of the ratio is fed a slightly wrong result, and must measure that it is wrong.
/// </summary>
public class WrongInputTests
{
    private const double Slip = 1e-7;

    private static readonly SolverUnderTest Real = SolverUnderTest.Real;

    private static readonly SolverUnderTest Detuned =
        Real with { Mode = (id, spin) => Real.Mode(id, spin).Detuned(Slip) };

    private static readonly SolverUnderTest DetunedChild =
        Real with { Amplitude = (child, source) => Real.Amplitude(child with { Omega = child.Omega + Slip }, source) };

    private static readonly SolverUnderTest ShiftedSource =
        Real with { Source = (channel, spin) => Real.Source(channel, new Spin(spin.Value + Slip)) };

    private static readonly SolverUnderTest FlippedSource =
        Real with { Amplitude = (child, source) => Real.Amplitude(child, r => -source(r)) };

    private static readonly SolverUnderTest SpinningSchwarzschild = RatioAt((_, spin, _) => spin.Value + 1e-2);

    // A fault that depends on the first parent's m breaks each symmetry that changes it.
    private static readonly SolverUnderTest Lopsided = RatioAt((c, spin, _) => spin.Value + (Slip * (c.First.M + 3)));

    private static readonly Check[] Fed =
    [
        new DoubleDoubleCheck { Sum = (x, y) => DoubleDoubleComplex.From(Vectors.Dot(x, y).ToComplex()) },
        new ChildHarmonicCheck { Tested = ShiftedSource },
        new SourceAsymptoticsCheck { Tested = ShiftedSource },
        new ToyModelCheck { Tested = FlippedSource },
        new ToyModelCheck { Tested = DetunedChild },
        new AbsoluteValueCheck { Tested = Lopsided },
        new AbsoluteValueCheck { Tested = RatioWith(o => o with { Kappa2 = Complex.Conjugate(o.Kappa2) }) },
        new NormalisationCheck { Tested = FlippedSource },
        new RatioFormsCheck { Tested = RatioWith(o => o with { Kappa1 = Complex.Conjugate(o.Kappa1) }) },
        new SphericalBasisCheck { Tested = RatioWith(o => o with { Basis = HarmonicBasis.Spheroidal }) },
        new ExchangeCheck { Tested = Lopsided },
        new MirrorImageCheck { Tested = Lopsided },
        new NegativeSpinCheck { Tested = Lopsided },
        new AzimuthalDependenceCheck { Tested = SpinningSchwarzschild },
        new ParityRuleCheck { Tested = SpinningSchwarzschild },
        new PathIndependenceCheck { Tested = RatioAt((_, a, o) => a.Value + (o.Controls.Path is null ? 0 : Slip)) },
        new LimitsCheck { Tested = RatioAt((_, spin, _) => spin.Value + 0.1) },
        new LimitsCheck { Tested = RatioWith(o => o with { Tolerance = 1e-10 }) },
        new ErrorBoundCheck { Tested = RatioAt((_, a, o) => a.Value + (o.Controls.Refinement == 0 ? 1e-9 : 0)) },
        new PaperValuesCheck { Tested = RatioWith(o => o with { Basis = HarmonicBasis.Spherical }) },
        new NakanoIokaCheck { Tested = Lopsided },
        new PublishedValuesCheck { Tested = Detuned },
    ];

    [TestCaseSource(nameof(Fed))]
    public void A_check_fails_on_a_wrong_input(Check check)
    {
        CheckResult result = CheckRunner.Run([check], new RunSettings { FailFast = true, Threads = 1 })[0];

        Assert.That(result.Passed, Is.False);
        Assert.That(result.SmallestFailure!.Exception, Is.Null, "It must fail by its residual.");
    }

    [Test]
    public void No_check_is_left_without_a_wrong_input() =>
        Assert.That(Fed.Select(check => check.Name).Distinct(), Is.EquivalentTo(RatioChecks.All.Select(c => c.Name)));

    private static SolverUnderTest RatioAt(Func<Channel, Spin, RatioOptions, double> spin) =>
        Real with { Ratio = (c, a, options) => Real.Ratio(c, new Spin(spin(c, a, options)), options) };

    private static SolverUnderTest RatioWith(Func<RatioOptions, RatioOptions> change) =>
        Real with { Ratio = (channel, spin, options) => Real.Ratio(channel, spin, change(options)) };
}
