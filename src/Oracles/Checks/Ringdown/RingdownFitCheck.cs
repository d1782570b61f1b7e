using MathNet.Numerics.Distributions;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

/// <summary>Fits a waveform that the model made, at uneven times and in another unit of mass.</summary>
/// <param name="noise">The standard deviation added to each real and imaginary part.</param>
internal sealed class RingdownFitCheck(double noise) : RingdownCheck
{
    private const double Mass = 0.95;
    private const double Start = 2;
    private const int Samples = 200;

    // The data lack the children below 1e-9, and overtones magnify that.
    private const double Exact = 1e-6;
    private const double Deviations = 5;

    public override string Name => noise == 0 ? "ringdown-fit" : "ringdown-fit-noise";

    public override string Statement => noise == 0
        ? "A fit to a generated waveform recovers its amplitudes, leaves no residual, and finds the children's scale 1."
        : "With white noise added, a fit recovers each amplitude within five of its stated uncertainties, and these "
            + "have the size that the noise implies.";

    public override string Shares => "The data are our model's, so the frequencies and ratios are common to both.";

    protected override IEnumerable<RingdownCase> ChosenCases =>
    [
        RingdownCase.Of(0.7, true, ("220", 1, 0.2), ("221", -2, 1), ("440", 0, 0.05)),
        RingdownCase.Of(0.3, false, ("220", 1, 0.2), ("2,-2,0,-1", 0.3, 0.5)),
        RingdownCase.Of(0.05, true, ("2,-2,0,-1", 1, 0.2)),
        RingdownCase.Of(-0.05, true, ("2,-2,0", 1, 0.2), ("3,2,0,-1", 0.3, 0.5)),
        RingdownCase.Of(0.997, true, ("2,-2,0", 1, 0.2)),
        RingdownCase.Of(-0.997, true, ("2,2,0", 1, 0.2)),
    ];

    internal override int StratumCount => noise == 0 ? 4 : 0;

    public override Outcome Evaluate(RingdownCase c)
    {
        var random = new Random(c.Seed);
        double[] t = [.. Enumerable.Range(0, Samples).Select(i => Start + (0.25 * (i + (0.8 * random.NextDouble()))))];
        ModeId first = c.Modes[0].Mode;
        (int L, int M) child = (2 * first.L, 2 * first.M);
        (int L, int M)[] harmonics = [.. c.Modes.Select(one => (one.Mode.L, one.Mode.M)).Append(child).Distinct()];
        Harmonics h = Predict(c);
        Complex Noisy(Complex value) =>
            Mass * (value + (noise * new Complex(Normal.Sample(random, 0, 1), Normal.Sample(random, 0, 1))));
        var data = new Waveform(
            t.Select(time => Mass * time),
            harmonics.Select(key => KeyValuePair.Create(key, Array.ConvertAll(h(key.L, key.M, t), Noisy))));
        var options = new FitOptions { Mass = Mass, Start = Start, IsSymmetric = c.IsSymmetric };
        var fit = RingdownFit.Solve(data, c.Spin, c.Modes.Select(one => one.Mode), options);
        return Outcome.Worst(
        [
            Outcome.Holds(fit.Warnings.Count == 0, $"no warning: {string.Join(' ', fit.Warnings)}"),
            .. noise == 0
                ? WithoutNoise(c, fit, child.M)
                : fit.Modes.SelectMany(mode => WithNoise(c, mode, t, harmonics)),
        ]);
    }

    private static IEnumerable<Outcome> WithoutNoise(RingdownCase c, RingdownFit fit, int m) =>
    [
        .. fit.Modes.Select(mode => Outcome.Absolute(mode.Amplitude, c.Amplitude(mode.Id), Exact, $"A({mode.Id})")),
        .. fit.Sectors.Select(sector => new Outcome(sector.Residual, 10 * Exact) { Detail = "residual" }),
        Outcome.Absolute(fit.Sector(m).Scale, 1, 100 * Exact, "scale"),
    ];

    private IEnumerable<Outcome> WithNoise(RingdownCase c, FittedMode mode, double[] t, (int L, int M)[] harmonics)
    {
        // Fitted alone, a mode has the error σ√2/‖mode‖. Its children tell a little more, and σ is only estimated.
        var solved = QuasinormalMode.Solve(mode.Id, c.Spin);
        bool isTied = c.IsSymmetric && c.Modes.All(one => one.Mode != mode.Id.Mirror);
        double share = harmonics.Sum(key => ((key.M == mode.Id.M ? 1 : 0) + (isTied && key.M == -mode.Id.M ? 1 : 0))
            * Math.Pow(solved.Harmonic.Coefficient(key.L).Magnitude, 2));
        double alone = noise * Math.Sqrt(2 / (share * t.Sum(time => Math.Exp(2 * solved.Omega.Imaginary * time))));
        yield return Outcome.Absolute(
            mode.Amplitude, c.Amplitude(mode.Id), Deviations * mode.Uncertainty, $"A({mode.Id})");
        yield return new Outcome(Math.Abs(Math.Log(mode.Uncertainty / (alone * mode.Confusion))), Math.Log(1.5))
        {
            Detail = $"ln(uncertainty of {mode.Id} / expected)",
        };
    }
}
