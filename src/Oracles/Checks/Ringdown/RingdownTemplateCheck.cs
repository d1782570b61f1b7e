using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class RingdownTemplateCheck : RingdownCheck
{
    private const double Width = 1e-4;

    public override string Name => "ringdown-template";

    public override string Statement =>
        "A sampler's template, interpolated over a short range of spins, gives the model's harmonics and their strain.";

    public override string Shares => "The ratios come from the same solver, at other spins.";

    protected override IEnumerable<RingdownCase> ChosenCases =>
        [RingdownCase.Of(0.7, true, ("220", 1, 0.2)), RingdownCase.Of(0.05, true, ("2,-2,0", 1, 0.2))];

    internal override int StratumCount => 3;

    public override RingdownCase Generate(Random random) =>
        base.Generate(random) is var c && c.Spin.Value == 0 ? c with { Spin = new Spin(0.1) } : c;

    public override Outcome Evaluate(RingdownCase c)
    {
        ModeId first = c.Modes[0].Mode;
        (int L, int M)[] harmonics = [(first.L + 1, first.M), (2 * first.L, -2 * first.M)];
        var options =
            new InterpolantOptions { Range = (c.Spin.Value - (Width / 3), c.Spin.Value + Width), Tolerance = 1e-8 };
        var template = new RingdownTemplate(c.Modes.Select(one => one.Mode), harmonics, c.IsSymmetric, options);
        Complex[] amplitudes = Array.ConvertAll(c.Modes, one => one.Amplitude);
        (Complex[] rows, Complex[] strain) = (new Complex[2 * Times.Length], new Complex[Times.Length]);
        template.H(c.Spin.Value, amplitudes, Times, rows);
        template.Strain(c.Spin.Value, amplitudes, Times, 1.1, 0.4, strain);

        Harmonics h = Predict(c);
        Complex Y(int l, int m) => Complex.FromPolarCoordinates(SphericalHarmonic.Evaluate(-2, l, m, 1.1), 0.4 * m);
        Complex[] sum = harmonics.Union(harmonics.Select(key => (key.L, M: -key.M)))
            .Select(key => Scaled(Y(key.L, key.M), h(key.L, key.M, Times)))
            .Aggregate((x, y) => [.. x.Zip(y, Complex.Add)]);
        return Outcome.Worst(
        [
            .. harmonics.Zip(rows.Chunk(Times.Length), (key, row) =>
                Compare(row, h(key.L, key.M, Times), key.L, key.M)),
            .. strain.Zip(sum, (x, y) => Outcome.Absolute(x, y, Truncation, "strain")),
        ]);
    }
}
