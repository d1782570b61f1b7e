using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class RadialErrorsCheck : ModeCheck
{
    // From r+, for Re omega > 0: by the horizon, on the real axis, where the mode grows, left of the cut, and far out.
    private static readonly Complex[] Offsets = [new(0.05, 0.02), 1.3, new(1.2, -0.6), new(-0.6, 1.5), new(30, 4)];

    public override string Name => "radial-errors";

    public override string Statement =>
        "The error that a radial function states at a point is no less than its real one, measured against shooting "
        + "in 31 digits: near the horizon, on the real axis, on both sides of the cut and far out.";

    public override CheckStage Stage => CheckStage.Radial;

    // An error is stated relative to the solver's own normalisation.
    public override CheckKind Kind => CheckKind.Internals;

    public override string Shares => SharesOnlyEquations;

    internal override int StratumCount => ModeStrata.Core;

    protected override IEnumerable<ModeCase> ChosenCases => [ModeCase.Of("220", 0.7), ModeCase.Of("810", 0.306)];

    protected override Outcome Judge(ModeCase c)
    {
        QuasinormalMode mode = Tested.Mode(c.Mode, c.Spin);
        var equation = RadialTeukolsky.Of(mode, c.Mode.SpinWeight);

        // The two spin weights take turns.
        (int S, PreciseMode Mode)[] weights = [.. RadialFunctionsCheck.BothWeights(Routed(c))];
        var functions =
            weights.Select(w => (w.S, Ours: Tested.Radial(mode, w.S), Exact: new PreciseRadial(w.Mode))).ToArray();
        return OfferedParts.Worst(Offsets.Select((offset, i) => (Func<Outcome>)(() =>
        {
            (int s, RadialFunction ours, PreciseRadial exact) = functions[(i + c.Mode.L) % functions.Length];
            return Judge(At(ours, equation.Beyond(offset)), exact, s);
        })));
    }

    /// <summary>To refuse a point is honest.</summary>
    private static RadialPoint At(RadialFunction function, Complex r)
    {
        try
        {
            return function.At(r);
        }
        catch (ConvergenceException refusal)
        {
            throw new SkippedCaseException(refusal.Message);
        }
    }

    private static Outcome Judge(RadialPoint point, PreciseRadial reference, int s)
    {
        PreciseRadialPoint exact = reference.At(point.R);
        if (!(exact.Error < 1e-12))
        {
            throw new SkippedCaseException("the reference loses its digits at this point");
        }

        // The error is that of a value and its slope together, so on no scale of length may both exceed it.
        Outcome Within(Complex value, Wide exactValue, Complex slope, Wide exactSlope, string what) => new(
            Math.Min(((value / exactValue) - 1).Magnitude, ((slope / exactSlope) - 1).Magnitude),
            point.RelativeError + exact.Error)
        {
            Detail = Invariant($"{what}, s = {s}, r = {Show.Number(point.R)}"),
        };

        Outcome reduced = Within(point.Reduced, exact.Reduced, point.ReducedDerivative, exact.ReducedSlope, "y and y'");
        return exact.Value.Size is > 1e-250 and < 1e250
            ? Outcome.Worst(reduced, Within(point.Value, exact.Value, point.Derivative, exact.Slope, "R and R'"))
            : reduced;
    }
}
