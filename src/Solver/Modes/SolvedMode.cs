using System.Runtime.CompilerServices;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// A mode at one spin, in each precision that is asked of it. It is found in doubles, and again in double-double
/// where they are too rough. Safe from many threads: a race only computes the same value twice.
/// </summary>
internal sealed class SolvedMode
{
    private const double WantedError = 2e-12;
    private const double WantedFineError = 1e-20;

    private readonly ModeGuess guess;
    private ParentMode<DoubleComplex>? inDoubles;
    private ParentMode<DoubleComplex>? polished;
    private ParentMode<DoubleDoubleComplex>? inDoubleDoubles;
    private StrongBox<ExcitationFactor>? excitation;

    /// <summary>A mode whose root is known without a search.</summary>
    public SolvedMode(ModeId id, Spin spin, ModeRoot<DoubleDoubleComplex> root) =>
        (Id, Spin, Root, inDoubleDoubles) = (id, spin, root.Rounded(), new(id, spin, root));

    private SolvedMode(ModeId id, Spin spin, ModeGuess guess)
    {
        (Id, Spin, this.guess) = (id, spin, guess);
        ModeRoot<DoubleComplex>? rough = RootFinder.AsBefore<DoubleComplex>(Tracked, A, guess);
        Root = rough is { OmegaError: <= WantedError, AError: <= WantedError } found && IsThisMode(found)
            ? Signed(found)
            : InDoubleDoubles.Root.Rounded();
    }

    public ModeId Id { get; }

    public Spin Spin { get; }

    /// <summary>The frequency, and the separation constant of spin weight −|s|.</summary>
    public ModeRoot<DoubleComplex> Root { get; }

    /// <summary>The mode as the search in doubles found it, unless that was too rough.</summary>
    public ParentMode<DoubleComplex> InDoubles => inDoubles ??= new(Id, Spin, Root);

    /// <summary>The mode in doubles that are right to the last bit.</summary>
    public ParentMode<DoubleComplex> Polished => polished ??= new(Id, Spin, InDoubleDoubles.Root.Rounded());

    public ParentMode<DoubleDoubleComplex> InDoubleDoubles => inDoubleDoubles ??= new(Id, Spin, Signed(FineRoot()));

    /// <summary>The excitation factor for the mode's own spin weight.</summary>
    public ExcitationFactor Excitation => (excitation ??= new(FindExcitation())).Value;

    /// <summary>
    /// How much ω and A can change within the rounding of the spin, which is seldom a double to whoever typed it.
    /// </summary>
    public double SpinRoundingError => 2 * SpinRounding * guess.AngleSlope / Math.Sqrt((1 - A) * (1 + A));

    /// <summary>Whether the mode is the algebraically special frequency, where Leaver's series breaks down.</summary>
    public bool IsSpecial => Id.IsSpecialOvertone && Spin.Value == 0;

    private double A => Math.Abs(Spin.Value);

    private double SpinRounding => DoubleComplex.Epsilon * A;

    private ModeId Tracked => ModeSequence.Tracked(Id, Spin);

    /// <summary>Follows the mode to this spin, and converges on it there.</summary>
    public static SolvedMode Find(ModeId id, Spin spin, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return id is { IsSpecialOvertone: true, Branch: 0 } && spin.Value == 0
            ? Special(id)
            : new SolvedMode(id, spin, ModeSequence.Guess(id, spin, cancellation));
    }

    /// <summary>Refuses a quantity that does not exist at the algebraically special frequency.</summary>
    public void RequireOrdinary(string quantity)
    {
        if (IsSpecial)
        {
            throw ConvergenceException.Because(
                $"At a = 0 the mode {Id} is the algebraically special frequency -2i, which has no {quantity}.");
        }
    }

    /// <summary>ω = −2i and A = 4, which are exact.</summary>
    private static SolvedMode Special(ModeId id) =>
        new(id, default, new ModeRoot<DoubleDoubleComplex>(DoubleDoubleComplex.From(SequenceStart.Special), 0, 4, 0));

    private ModeRoot<T> Signed<T>(ModeRoot<T> found)
        where T : unmanaged, IScalar<T> => Id.Sign > 0 ? found : found.Mirrored();

    /// <summary>Whether a root is off the imaginary axis, and has the harmonic that the sequence has.</summary>
    private bool IsThisMode<T>(in ModeRoot<T> found)
        where T : unmanaged, IScalar<T> =>
        found.Omega.ToComplex().Real > found.OmegaError && (found.A - T.From(guess.A)).Magnitude <= 100 * guess.Radius;

    private ModeRoot<DoubleDoubleComplex> FineRoot() =>
        RootFinder.Finest(Tracked, A, guess, WantedFineError) is { } found && IsThisMode(found)
            ? found
            : throw (guess.Omega.Real < ModeTrack.AxisDistance
                ? ConvergenceException.Because($"The mode {Id} cannot be told from the imaginary axis at a = {Spin}.")
                : ConvergenceException.Because($"The mode {Id} does not converge at a = {Spin}."));

    private ExcitationFactor FindExcitation()
    {
        RequireOrdinary("excitation factor");
        (Complex value, double error) =
            Modes.Excitation.Of(Tracked.WithSpinWeight(Id.SpinWeight), A, Signed(InDoubleDoubles.Root));

        // Near the extremal limit B goes as a power of 1 − a², whose exponent the indices limit.
        error += SpinRounding * (2 + Id.L + Id.N) / ((1 - A) * (1 + A));
        return error <= Modes.Excitation.WorstError
            ? new ExcitationFactor(Id.Sign > 0 ? value : Complex.Conjugate(value), error * value.Magnitude)
            : throw ConvergenceException.Because(
                $"The excitation factor of {Id} at a = {Spin} is lost to cancellation.");
    }
}
