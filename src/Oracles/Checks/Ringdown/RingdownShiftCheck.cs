using QnmVerify.Oracles.Framework;

namespace QnmVerify.Oracles.Checks;

internal sealed class RingdownShiftCheck : RingdownCheck
{
    public override string Name => "ringdown-shift";

    public override string Statement =>
        "Multiplying each linear amplitude by exp(i m phi - i omega tau) turns the whole waveform by phi about the "
        + "axis and shifts it by tau in time.";

    public override string Shares => "Both sides are our model, with the same frequencies and ratios.";

    protected override IEnumerable<RingdownCase> ChosenCases =>
    [
        RingdownCase.Of(0.7, true, ("220", 1, 0.2), ("221", -2, 1)),
        RingdownCase.Of(-0.4, false, ("330", 0.5, 0.2), ("2,-2,0,-1", 0.3, 0.5)),
    ];

    public override Outcome Evaluate(RingdownCase c)
    {
        var random = new Random(c.Seed);
        (double phi, double tau) = (random.NextReal(0.2, 3), random.NextReal(0.5, 5));
        Complex Turn(int m) => Complex.FromPolarCoordinates(1, m * phi);
        Harmonics h = Predict(c), moved = Predict(c.With(c.AllModes(), mode =>
            c.Amplitude(mode) * Turn(mode.M) * Complex.Exp(new Complex(0, -tau) * Subject.Omega(mode, c.Spin))));
        double[] later = Array.ConvertAll(Times, t => t + tau);
        return Compare(c, (l, m) => moved(l, m, Times), (l, m) => Scaled(Turn(m), h(l, m, later)));
    }
}
