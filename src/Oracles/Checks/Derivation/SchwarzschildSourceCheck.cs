using QnmVerify.Oracles.Reference.Derivation;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>
/// The paper's closed form of Q(r), in App. E, <c>app:source_Schwarzschild_l2</c>, against the solver.
/// </summary>
internal sealed class SchwarzschildSourceCheck : Check<ProjectedSourceCheck.Case>
{
    public override string Name => "schwarzschild-source";

    public override string Statement =>
        "At a = 0 the solver's Q(r) for 22n x 22n -> 44 equals the polynomial form in the paper's last appendix.";

    public override CheckStage Stage => CheckStage.Source;

    public override string Shares => "The parent's frequency, and one value and slope of its radial function.";

    protected override IEnumerable<ProjectedSourceCheck.Case> ChosenCases =>
        [Overtone(0, 3), Overtone(0, new Complex(3, 20)), Overtone(1, new Complex(1, -5))];

    protected override int QuickCount => 2;

    public override Outcome Evaluate(ProjectedSourceCheck.Case c)
    {
        var source = new SecondOrderSource(c.Subject.Channel, c.Subject.Spin);
        var point = new KerrPoint(0, c.R, Math.PI / 2);
        Series radial = new ModeWave(source.First, c.R).Radial(point);
        Complex delta = point.Delta.Value;
        Complex printed = Printed(c.R, source.First.Omega, radial.Value, delta * radial.Derivative(Axis.R).Value);
        return Outcome.Relative(delta * delta * source.Projected(c.R).Direct, printed, PrintedCheck.Tolerance);
    }

    public override ProjectedSourceCheck.Case Generate(Random random) =>
        Overtone(random.Next(4), SamplePoint.Radius(random));

    private static ProjectedSourceCheck.Case Overtone(int n, Complex r) =>
        new(ChannelCase.Of($"22{n}", $"22{n}", 4, 0), r);

    // The arguments are R and Delta dR/dr; each list runs from the highest power of r down.
    private static Complex Printed(Complex r, Complex w, Complex value, Complex slope)
    {
        Complex i = Complex.ImaginaryOne;
        (Complex iw, Complex w2, Complex w3, Complex w4) = (i * w, w * w, w * w * w, w * w * w * w);
        Complex Polynomial(params Complex[] terms) => terms.Aggregate((sum, term) => sum * r + term);

        Complex ofValues = Polynomial(
            -13 * w4 * w2, -34 * iw * w4, (35 + 269 * iw) * w4, (131 * iw + 99) * i * w3,
            (865 * w2 - 949 * iw + 44) * w2, (1249 * w2 + 530 * iw - 35) * iw, (-53 * w2 - 196 * iw + 557) * iw,
            2144 * w2 - 1540 * iw + 120, -1380 * w2 + 930 * iw - 564, 816 + 408 * iw, -168 * iw - 336);
        Complex ofBoth = Polynomial(
            32 * iw * w4, -78 * w4, -(424 * iw + 130) * i * w3, (154 + 582 * iw) * w2,
            (-968 * w2 + 1227 * iw + 42) * iw, -(2320 * iw + 300) * iw, -936 * w2 + 1291 * iw + 48,
            -(192 + 2352 * iw), 1152 * iw + 192);
        Complex ofSlopes = Polynomial(
            19 * w4, 50 * i * w3, -(86 + 143 * iw) * w2, -(339 * iw + 91) * iw, -339 * w2 + 538 * iw + 42,
            -(306 + 945 * iw), 810 + 447 * iw, -912, 360);
        return 5 / (48 * Math.Sqrt(7 * Math.PI))
            * (r * r * value * (ofValues * value + ofBoth * slope) + ofSlopes * slope * slope);
    }
}
