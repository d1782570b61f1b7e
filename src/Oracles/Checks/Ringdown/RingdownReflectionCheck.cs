using QnmVerify.Oracles.Reference;

namespace QnmVerify.Oracles.Checks;

internal sealed class RingdownReflectionCheck : RingdownCheck
{
    public override string Name => "ringdown-reflection";

    public override string Statement =>
        "Reflecting the linear amplitudes in the equator takes h(l, m) to (-1)^l conj h(l, -m), children included. "
        + "A symmetric ringdown is its own image.";

    public override string Shares =>
        "Both sides are our model, which takes the ratios of m < 0 from those of m > 0; ringdown-sum tests that step.";

    protected override IEnumerable<RingdownCase> ChosenCases =>
    [
        RingdownCase.Of(0.7, true, ("220", 1, 0.2), ("330", 0.1, -0.3)),
        RingdownCase.Of(0.5, false, ("220", 1, 0.2), ("2,-2,0,-1", 0.3, 0.5), ("210", 0, 0.4)),
    ];

    public override Outcome Evaluate(RingdownCase c)
    {
        Harmonics h = Predict(c);
        bool isOwnImage = c.AllModes().All(mode => c.Amplitude(mode) == c.Reflected(mode));
        Harmonics image = isOwnImage ? h : Predict(c.With(c.AllModes(), c.Reflected));
        return Compare(
            c,
            (l, m) => image(l, m, Times),
            (l, m) => Scaled(Wigner.Parity(l), h(l, -m, Times).Select(Complex.Conjugate)));
    }
}
