using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class ModeLabelsCheck : ModeCheck
{
    public override string Name => "mode-labels";

    public override string Statement =>
        "A mode is the one that its label names. At a = 0 the overtones up to n follow one another with none left "
        + "out, and following the last in spin by direct integration leads to the solver's frequency.";

    protected override IEnumerable<ModeCase> ChosenCases =>
        [ModeCase.Of("3,-1,1", 0.6), ModeCase.Of("225", 0.95), ModeCase.Of("226", 0.95)];

    protected override int QuickCount => 1;

    protected override int ThoroughCount => 40;

    public override Outcome Evaluate(ModeCase c)
    {
        Complex[] ladder =
        [
            .. Enumerable.Range(0, c.Mode.N + 1)
                .Select(n => Tested.Mode(new ModeId(c.Mode.L, c.Mode.M, n, c.Mode.Sign), new Spin(0)).Omega),
        ];

        // The damping is near (n + 1/2)/sqrt(27) = 0.19 (n + 1/2), so a missing overtone would leave a gap of 0.38.
        bool complete = -ladder[0].Imaginary < 0.19
            && ladder.Zip(ladder.Skip(1), (low, high) => low.Imaginary - high.Imaginary).All(
                gap => gap is > 0.1 and < 0.3);
        Complex followed = ShootingFrequency.Followed(c.Spin.Value, c.Mode.L, c.Mode.M, ladder[^1]);
        return Outcome.Worst(
            Outcome.Absolute(Tested.Solve(c).Omega, followed, 1e-5, "omega"),
            Outcome.Holds(complete, "the overtones at a = 0 are consecutive"));
    }
}
