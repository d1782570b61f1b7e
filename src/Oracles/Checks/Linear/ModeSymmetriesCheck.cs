using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

internal sealed class ModeSymmetriesCheck : ModeImageCheck
{
    public override string Name => "mode-symmetries";

    public override string Statement =>
        "The mirror mode (l, -m, n, -sign) has -conj(omega) and conj(A), and reversing the spin and m changes neither. "
        + "Each image is held against its own equations, solved by shooting with no use of the symmetry.";

    // One for each band of n at each band of the spin.
    internal override int StratumCount => 16;

    protected override IEnumerable<ModeCase> ChosenCases => [ModeCase.Of("220", 0.7), ModeCase.Of("2,-1,1", 0.9)];

    /// <summary>The same mode of the black hole turned upside down.</summary>
    internal static ModeCase Turned(ModeCase c) => c.With(m: -c.Mode.M)! with { Spin = new Spin(-c.Spin.Value) };

    protected override Outcome Judge(ModeCase c)
    {
        var mode = new AnsweredMode(Subject, c);
        (Complex omega, Complex a) = (mode.Omega, mode.A);
        return OfferedParts.Worst(
            () => Image(
                c, c with { Mode = c.Mode.Mirror }, -Complex.Conjugate(omega), Complex.Conjugate(a), "mirror mode"),
            () => Image(c, Turned(c), omega, a, "mode at the reversed spin"));
    }
}
