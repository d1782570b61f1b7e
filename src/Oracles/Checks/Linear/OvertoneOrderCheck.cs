using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

internal sealed class OvertoneOrderCheck : ModeCheck
{
    public override string Name => "overtone-order";

    public override string Statement =>
        "At the spin itself, with nothing followed from a = 0, a mode has exactly n less damped modes of its l and m, "
        + "counted by the argument principle. It is judged at spins below those where overtones change places.";

    public override CheckStage Stage => CheckStage.Modes;

    public override string Shares => "Teukolsky's equations. It finds no mode, and so shares no way of labelling one.";

    internal override int StratumCount => ModeStrata.Core + 24;

    protected override IEnumerable<ModeCase> ChosenCases =>
        [ModeCase.Of("220", 0.7), ModeCase.Of("227", 0), ModeCase.Of("3,-2,1,-1", 0.9)];

    public override IEnumerable<ModeCase> Shrink(ModeCase c) => base.Shrink(c).Select(Ordered).Where(s => s != c);

    /// <summary>
    /// The same case, with n and the spin lowered to where the overtones are in the order of their damping.
    /// </summary>
    internal static ModeCase Ordered(ModeCase c)
    {
        // For l ≤ 2, sequences appear on the imaginary axis and end on it.
        int n = c.Mode.L > 2 ? c.Mode.N : Math.Min(c.Mode.N, (int)(2.5 * (c.Mode.L + 1)));
        bool counterRotates = c.Mode.M * c.Mode.Sign * c.Spin.Value < 0;
        double limit = n > 7 ? 0.6 : n <= 1 || counterRotates ? 0.99 : 0.85;
        return c.With(n: n)! with { Spin = new Spin(Math.Clamp(c.Spin.Value, -limit, limit)) };
    }

    internal override ModeCase GenerateIn(int stratum, Random random) => Ordered(base.GenerateIn(stratum, random));

    protected override Outcome Judge(ModeCase c)
    {
        if (Ordered(c) != c)
        {
            throw new SkippedCaseException("overtones need not be in the order of their damping here");
        }

        var mode = new AnsweredMode(Subject, c);
        (Perturbation p, Complex omega) = (mode.Perturbation, mode.Omega);
        if (!(omega.Real * c.Mode.Sign > 1e-3 && omega.Imaginary is < -0.025 and > -10 && Math.Abs(omega.Real) < 20))
        {
            return Outcome.Holds(false, "omega is damped, and Re omega has the mode's sign");
        }

        // One draw of n seldom meets two overtones that were exchanged, so our solver is asked for the whole ladder.
        double[] ladder = [.. Enumerable.Range(0, Subject.IsOurs ? Math.Max(8, c.Mode.N + 2) : 0)
            .Select(n => c.With(n: n)).OfType<ModeCase>().Where(rung => Ordered(rung) == rung)
            .Select(rung => Subject.Omega(rung.Mode, rung.Spin).Imaginary)];
        (int count, Complex eigenvalue) = OvertoneCount.Above(p, c.Mode.L, omega)
            ?? throw new SkippedCaseException("two harmonics meet among the less damped frequencies");

        // A count of n would also hold for a mode of another l, which is no root with this separation constant.
        Complex root = ModeFollower.Settle(p, omega, eigenvalue)?.Omega ?? Complex.NaN;
        return Outcome.Worst(
            new Outcome(Math.Abs(count - c.Mode.N), 0) { Detail = Invariant($"{count} modes are less damped") },
            Outcome.Holds(ladder.SequenceEqual(ladder.Distinct().OrderDescending()), "each overtone is more damped"),
            Outcome.Holds((root - omega).Magnitude < Subject.Tolerance(1e-3, 10), "omega is a root for this l"));
    }
}
