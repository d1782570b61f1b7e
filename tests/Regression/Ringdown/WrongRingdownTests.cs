using System.Numerics;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Checks;

namespace QnmVerify.Tests.Regression;

/// <summary>Each check of the ringdown fails on a waveform with a fault of the kind that it is there for.</summary>
public sealed class WrongRingdownTests
{
    private static IEnumerable<Check> Misled() =>
    [
        // Children that are 0.1% too large keep every symmetry.
        new RingdownSumCheck { Predict = Children((_, _, h) => 1.001 * h) },
        new RingdownStrainCheck { Predict = Children((_, _, h) => 1.001 * h) },
        new RingdownTemplateCheck { Predict = Children((_, _, h) => 1.001 * h) },
        new RingdownFitCheck(0) { Predict = Children((_, _, h) => 1.001 * h) },
        new RingdownFitCheck(1e-3) { Predict = Children((_, _, h) => 2 * h) },
        new RingdownReflectionCheck { Predict = Children((l, m, h) => m < 0 && l % 2 == 1 ? -h : h) },
        new RingdownShiftCheck { Predict = Children((_, _, h) => Complex.Conjugate(h)) },
        new RingdownRotationCheck { Predict = Children((_, m, h) => m == 3 ? 1.001 * h : h) },
    ];

    [TestCaseSource(nameof(Misled))]
    public void A_fault_in_the_children_fails_by_its_residual(Check check)
    {
        CheckResult result = CheckRunner.Run([check], new RunSettings { FailFast = true, Threads = 1 })[0];

        Assert.That(result.Cases.Where(one => !one.Passed).Select(one => one.Exception), Is.Not.Empty.And.All.Null);
    }

    /// <summary>Our waveform with its second-order part changed. That part is even in the amplitudes.</summary>
    private static Func<RingdownCase, Harmonics> Children(Func<int, int, Complex, Complex> change) => c =>
    {
        Harmonics h = RingdownCheck.OurWaveform(c);
        Harmonics opposite = RingdownCheck.OurWaveform(c.With(c.AllModes(), mode => -c.Amplitude(mode)));
        return (l, m, t) => [.. h(l, m, t).Zip(opposite(l, m, t), (x, y) => ((x - y) / 2) + change(l, m, (x + y) / 2))];
    };
}
