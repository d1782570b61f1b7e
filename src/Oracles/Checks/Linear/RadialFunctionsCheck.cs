using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class RadialFunctionsCheck : ModeCheck
{
    public override string Name => "radial-functions";

    public override string Statement =>
        "The radial functions of spin weights s and -s, and their slopes, equal those of shooting in 31 digits, so "
        + "they are ingoing at the horizon and outgoing at infinity. Ours carry the factor X of Eq. (18), "
        + "eq:Leaver_XL, with its cut, and the Hertz potential's derivatives are those of Chandrasekhar's operator.";

    public override CheckStage Stage => CheckStage.Radial;

    public override string Shares => SharesOnlyEquations;

    internal override int StratumCount => ModeStrata.Core;

    protected override IEnumerable<ModeCase> ChosenCases =>
        [ModeCase.Of("220", 0.7), ModeCase.Of("3,-2,1,-1", 0.9), ModeCase.Of("2,-2,0", 0.99), ModeCase.Of("223", 0)];

    /// <summary>The mode's spin weight and its opposite, each with the reference's root for it.</summary>
    internal static IEnumerable<(int S, PreciseMode Mode)> BothWeights(PreciseMode mode)
    {
        Perturbation p = mode.Perturbation;
        yield return (p.S, mode);
        if (p.S != 0)
        {
            yield return (-p.S, mode with { Perturbation = p with { S = -p.S }, A = mode.A + (2 * p.S) });
        }
    }

    protected override Outcome Judge(ModeCase c)
    {
        var mode = new AnsweredMode(Subject, c);
        _ = mode.Omega;
        PreciseMode root = Routed(c);
        Complex[] radii = [.. ((int[])[0, -3, 3]).Select(shift => PassContour.PointNearTop(root, shift))];
        return OfferedParts.Worst(BothWeights(root).Select(weight => (Func<Outcome>)(() => Outcome.Worst(
            Against(mode, weight.S, radii, new PreciseRadial(weight.Mode))
                .Concat(Subject.IsOurs ? OurForms(c, weight.S) : [])))));
    }

    private IEnumerable<Outcome> Against(AnsweredMode mode, int s, Complex[] radii, PreciseRadial reference)
    {
        OdeState[] given = mode.RadialAt(s, radii);
        PreciseRadialPoint[] exact = [.. radii.Select(reference.At)];
        double stated = IsPromisedParent(mode.Case) ? 0 : 10 * mode.RadialErrors.Max();
        double tolerance = Subject.Tolerance(Math.Clamp(stated, Promised, 1e-6), 100);
        Complex scale = Subject.IsOurs ? 1 : exact[0].Value.ToComplex() / given[0].Value;
        foreach ((OdeState point, PreciseRadialPoint expected) in given.Zip(exact))
        {
            string where = Invariant($"s = {s}, r = {Show.Number(point.At, 4)}");
            yield return Outcome.Relative(scale * point.Value, expected.Value.ToComplex(), tolerance, $"R, {where}");
            if (mode.HasSlopes)
            {
                yield return Outcome.Relative(
                    scale * point.Slope, expected.Slope.ToComplex(), tolerance, $"R', {where}");
            }
        }
    }

    /// <summary>The other forms in which our solver gives the function.</summary>
    private IEnumerable<Outcome> OurForms(ModeCase c, int s)
    {
        QuasinormalMode mode = Tested.Mode(c.Mode, c.Spin);
        var equation = RadialTeukolsky.Of(mode, s);
        Complex r = equation.Beyond(new Complex(1.5, 2));
        RadialPoint point = Tested.Radial(mode, s).At(r);
        Complex factor = equation.X(r) * Complex.Pow(equation.Delta(r), -s);
        Complex logSlope = equation.LogSlopeOfX(r) - (2 * s * (r - 1) / equation.Delta(r));
        yield return Outcome.Relative(point.Value, factor * point.Reduced, Promised, "the factor X");
        yield return Outcome.Relative(
            point.Derivative, factor * (point.ReducedDerivative + (logSlope * point.Reduced)), Promised, "X'");

        // The Hertz potential belongs to the parents of ratios.
        if (s != 2 || c.Mode.N > ModeId.MaxN)
        {
            yield break;
        }

        PowerSeries delta = equation.Delta(PowerSeries.Variable(r));
        PowerSeries g = delta * delta * equation.Expand(new OdeState(r, point.Value, point.Derivative));
        (double size, double rate) = (g.Value.Magnitude, 2.5 / equation.Reach(r));
        for (int k = 0; k < PowerSeries.Length; k++, size *= rate, g = equation.D(g, r, dagger: true))
        {
            // The operator may cancel much of a derivative, and doubles then keep fewer of its digits.
            double tolerance = Math.Max(Promised, 1e-13 * size / g.Value.Magnitude);
            yield return Outcome.Relative(
                point.HertzDerivatives[k] * equation.X(r), g.Value, tolerance, Invariant($"g_{k}"));
        }
    }
}
