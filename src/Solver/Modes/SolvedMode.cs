using System.Runtime.CompilerServices;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// A mode at one spin, in each precision that is asked of it. It is found in doubles, and again in double-double
/// where they are too rough. Safe from many threads: a race only computes the same value twice.
/// </summary>
internal sealed class SolvedMode
{
    private const double WantedError = 1e-12;
    private const double WantedFineError = 1e-20;
    private const double SearchRadius = 1e-3;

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
        ModeRoot<DoubleComplex>? rough = Search<DoubleComplex>().ByFraction(SearchRadius);
        Root = rough is { OmegaError: <= WantedError, AError: <= WantedError } found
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

    public ExcitationFactor Excitation => (excitation ??= new(Modes.Excitation.Of(InDoubleDoubles))).Value;

    /// <summary>Follows the mode to this spin, and converges on it there.</summary>
    public static SolvedMode Find(ModeId id, Spin spin, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        ModeId tracked = Tracked(id, spin);
        if (ModeTrack.Guess(tracked, Math.Abs(spin.Value), cancellation) is { } guess)
        {
            return new SolvedMode(id, spin, guess);
        }

        (double end, bool reachedAxis) = ModeTrack.End(tracked);
        string fate = reachedAxis ? "runs into the imaginary axis" : "cannot be told from its neighbours";
        throw ConvergenceException.Because(
            $"The mode {id} {fate} at a = {Math.CopySign(end, spin.Value):G5}, so it has no value at a = {spin}.");
    }

    /// <summary>The mode with Re ω &gt; 0 and s ≤ 0 at spin |a| from which this one follows by symmetry.</summary>
    private static ModeId Tracked(ModeId id, Spin spin) =>
        new(id.L, id.M * id.Sign * Math.Sign(spin.Value), id.N, 1, -Math.Abs(id.SpinWeight));

    private ModeSearch<T> Search<T>()
        where T : unmanaged, IScalar<T> => new(Tracked(Id, Spin), Math.Abs(Spin.Value), guess);

    private ModeRoot<T> Signed<T>(ModeRoot<T> found)
        where T : unmanaged, IScalar<T> => Id.Sign > 0 ? found : found.Mirrored();

    private ModeRoot<DoubleDoubleComplex> FineRoot()
    {
        ModeSearch<DoubleDoubleComplex> search = Search<DoubleDoubleComplex>();
        ModeRoot<DoubleDoubleComplex>? found = search.ByFraction(SearchRadius);
        if (found is not { OmegaError: <= WantedFineError } && search.ByWronskian(SearchRadius) is { } marched
            && !(found?.OmegaError < marched.OmegaError))
        {
            found = marched;
        }

        return found ?? throw ConvergenceException.Because($"The mode {Id} does not converge at a = {Spin}.");
    }
}
