using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class RingdownSumCheck : RingdownCheck
{
    public override string Name => "ringdown-sum";

    public override string Statement =>
        "A harmonic of the model is its linear modes plus, once for each pair of modes and mirror partners, the "
        + "spherical ratio times the parents' spherical amplitudes.";

    public override string Shares =>
        "The ratios come from the same solver, but each is solved by itself, and is summed by the spherical basis.";

    protected override IEnumerable<RingdownCase> ChosenCases =>
    [
        RingdownCase.Of(0.7, true, ("220", 1, 0.2), ("330", 0.1, -0.3)),
        RingdownCase.Of(0.6, false, ("320", 0.6, 0.2), ("2,-2,0,-1", 0.3, 0.5)),
    ];

    internal override int StratumCount => 7;

    // The harmonics that the first and last modes drive, with either sign of m, and one that a partner does.
    public override Outcome Evaluate(RingdownCase c)
    {
        Harmonics h = Predict(c);
        int sum = c.Modes[0].Mode.M + c.Modes[^1].Mode.M, difference = c.Modes[0].Mode.M - c.Modes[^1].Mode.M;
        return Outcome.Worst(new[] { sum, -sum, c.Modes[0].Mode.M, difference }.Distinct().Select(m =>
        {
            int l = Math.Max(2, Math.Abs(m)) + 1;
            (Complex Omega, Complex Amplitude)[] terms = [.. Terms(c, l, m)];
            Complex At(double t) => terms.Aggregate(
                Complex.Zero, (total, term) => total + (term.Amplitude * Complex.Exp(new Complex(0, -t) * term.Omega)));
            return Compare(h(l, m, Times), Array.ConvertAll(Times, At), l, m);
        }));
    }

    private IEnumerable<(Complex Omega, Complex Amplitude)> Terms(RingdownCase c, int l, int m)
    {
        ModeId[] modes = c.AllModes();
        Complex Mixing(ModeId mode, int into) => QuasinormalMode.Solve(mode, c.Spin).Harmonic.Coefficient(into);
        foreach ((int index, ModeId p) in modes.Index())
        {
            if (p.M == m)
            {
                yield return (Subject.Omega(p, c.Spin), c.Amplitude(p) * Mixing(p, l));
            }

            foreach (ModeId q in modes[index..].Where(q => p.M + q.M == m))
            {
                Complex omega = Subject.Omega(p, c.Spin) + Subject.Omega(q, c.Spin);
                if (Math.Abs(omega.Real) > 1e-12)
                {
                    RatioAnswer ratio = Subject.Ratio(new Channel(p, q, l), c.Spin, HarmonicBasis.Spherical);
                    Complex amplitude = (c.Amplitude(p) * c.Amplitude(q) * Examinee.Need(ratio.Direct, "direct"))
                        + (c.Reflected(p) * c.Amplitude(q) * Examinee.Need(ratio.Mirror1, "mirror1"))
                        + (c.Amplitude(p) * c.Reflected(q) * Examinee.Need(ratio.Mirror2, "mirror2"));
                    yield return (omega, amplitude * Mixing(p, p.L) * Mixing(q, q.L));
                }
            }
        }
    }
}
