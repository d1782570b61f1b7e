using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class RingdownRotationCheck : RingdownCheck
{
    public override string Name => "ringdown-rotation";

    public override string Statement =>
        "Without spin, turning the linear amplitudes by Wigner's matrix of any rotation turns every harmonic of the "
        + "waveform by the same rotation.";

    public override string Shares =>
        "Both sides are our model, from different pairs. Wigner's matrices are the check's own.";

    protected override IEnumerable<RingdownCase> ChosenCases =>
    [
        RingdownCase.Of(0, true, ("220", 1, 0.2)),
        RingdownCase.Of(0, false, ("210", 0.7, 0.2), ("3,-2,0,-1", 0.3, 0.5)),
    ];

    // An overtone has a child near the branch cut with each of some hundred partners, which is slow.
    public override RingdownCase Generate(Random random) => RingdownCase.Draw(random, default, maxN: 0);

    public override Outcome Evaluate(RingdownCase c)
    {
        var random = new Random(c.Seed);
        (double alpha, double beta, double gamma) =
            (random.NextReal(0, 6), random.NextReal(0.2, 3), random.NextReal(0, 6));

        // D(l; m, k), from sY_lm = (−1)^s √((2l + 1)/4π) d(l; m, −s).
        Complex D(int l, int m, int k) => Complex.FromPolarCoordinates(
            Wigner.Parity(k) * Math.Sqrt(4 * Math.PI / ((2 * l) + 1)) * Sphere.Harmonic(-k, l, m)(beta),
            -(m * alpha) - (k * gamma));
        static IEnumerable<int> Ms(int l) => Enumerable.Range(-l, (2 * l) + 1);
        static ModeId Sibling(ModeId mode, int m) => new(mode.L, m, mode.N, mode.Sign);

        Harmonics h = Predict(c), turned = Predict(c.With(
            c.AllModes().SelectMany(mode => Ms(mode.L).Select(m => Sibling(mode, m))).Distinct(),
            mode => Ms(mode.L).Select(k => D(mode.L, mode.M, k) * c.Amplitude(Sibling(mode, k)))
                .Aggregate(Complex.Add)));
        return Compare(
            c,
            (l, m) => turned(l, m, Times),
            (l, m) => Ms(l).Select(k => Scaled(D(l, m, k), h(l, k, Times)))
                .Aggregate((x, y) => [.. x.Zip(y, Complex.Add)]));
    }
}
