using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class InterpolantsCheck : Check<InterpolantCase>
{
    private const int Quantities = 5;

    // In turn they have m < 0, m = 0 and m > 0.
    private static readonly (double From, double To, int LeastL, int LeastN)[] Regions =
    [
        (-0.9, -0.1, 9, 0), (-0.09, -0.01, 2, 0), (0.1, 0.8, 3, 4), (0.01, 0.09, 4, 4), (0.1, 0.8, 9, 0),
        (0.996, 0.999, 2, 0), (-0.999, -0.996, 2, 0),
    ];

    // Shares of a piece's width. A truncated Chebyshev series errs most at the ends, and a jump would lie at one.
    private static readonly double[] Probes = [1e-4, 0.377, 1 - 1e-4];

    public override string Name => "interpolants";

    public override string Statement =>
        "An interpolant in spin states an error below 1e-10, and is that near the solver in the middle and at both "
        + "ends of every piece: also at the avoided crossing of 225 and 226, and on both sides of a ratio's jump. Its "
        + "derivative is the slope of the solver's values.";

    public override CheckStage Stage => CheckStage.Ratio;

    public override string Shares => "The values that it compares with are the solver's: it tests the interpolation.";

    protected override IEnumerable<InterpolantCase> ChosenCases =>
    [
        InterpolantCase.Frequency(new(2, 2, 0), -0.99, 0.999999),
        InterpolantCase.Frequency(new(2, 2, 5), 0.8, 0.99),
        InterpolantCase.Frequency(new(2, 2, 6), 0.85, 0.95),
        InterpolantCase.Ratio(new(new(2, 2, 0), new(2, 2, 0)), RatioOptions.Default, -0.99, 0.99),
        InterpolantCase.Ratio(new(new(2, 2, 0), new(2, 0, 0, -1)), RatioOptions.Default, -0.1, 0.1),
    ];

    protected override int ThoroughCount => 3 * StratumCount;

    internal override int StratumCount => Quantities * Regions.Length;

    public override InterpolantCase Generate(Random random) => GenerateIn(random.Next(StratumCount), random);

    public override Outcome Evaluate(InterpolantCase c)
    {
        SpinInterpolant f = c.Build(c.Options);
        List<Outcome> outcomes = [Outcome.Holds(f.IsConverged, Invariant($"the stated error is {f.Error:0.0e0}"))];
        for (int piece = 0; piece < f.Breaks.Count - 1; piece++)
        {
            foreach (double share in Probes)
            {
                double spin = double.Lerp(f.Breaks[piece], f.Breaks[piece + 1], share);
                (Complex value, double error) = c.Solve(new Spin(spin));
                outcomes.Add(Outcome.Absolute(f.Evaluate(spin), value, f.Error + error, Invariant($"a = {spin}")));
            }
        }

        outcomes.Add(Slope(c, f, (f.Breaks.Count - 1) / 2));
        return Outcome.Worst(outcomes);
    }

    internal override InterpolantCase GenerateIn(int stratum, Random random)
    {
        (int region, int quantity) = Math.DivRem(stratum, Quantities);
        (double from, double to, int leastL, int leastN) = Regions[region];

        // A short range keeps a case quick. The chosen cases have the long ones.
        double low = random.NextReal(from, to), high = low + (1 - Math.Abs(low)) / 10;
        int l = leastL + random.Next(2), m = (random.Next(l) + 1) * (region % 3 - 1);
        var mode = new ModeId(l, m, leastN + random.Next(2), random.OneOf(1, -1));
        ModeId field = mode.WithSpinWeight(random.OneOf(0, -1, -2, -2));
        return quantity switch
        {
            0 => InterpolantCase.Frequency(field, low, high),
            1 => InterpolantCase.SeparationConstant(field, low, high),
            2 => InterpolantCase.Mixing(field, l + 1, low, high),
            3 => InterpolantCase.Excitation(field, low, high),
            _ => InterpolantCase.Ratio(
                new Channel(mode, new ModeId(2, 2 * mode.Sign, 0, mode.Sign)),
                new RatioOptions { Basis = random.OneOf(Enum.GetValues<HarmonicBasis>()), Kappa1 = new(0.6, 0.8) },
                low,
                high),
        };
    }

    /// <summary>Against a central difference of fourth order, whose own error is below 1e-8 at this step.</summary>
    private static Outcome Slope(InterpolantCase c, SpinInterpolant f, int piece)
    {
        double width = f.Breaks[piece + 1] - f.Breaks[piece], spin = f.Breaks[piece] + width / 2, step = width / 500;
        Complex slope = (8 * (At(1) - At(-1)) - (At(2) - At(-2))) / (12 * step);
        double tolerance = 1e-8 * Math.Max(1, slope.Magnitude) + 2 * f.Error / step;
        return Outcome.Absolute(f.Derivative(spin), slope, tolerance, Invariant($"the derivative at a = {spin}"));

        Complex At(int steps) => c.Solve(new Spin(spin + steps * step)).Value;
    }
}
