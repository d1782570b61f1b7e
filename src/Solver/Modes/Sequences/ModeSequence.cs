namespace QnmVerify.Solver.Modes;

/// <summary>A mode as a function of the spin: the tracks that lead away from its <see cref="SequenceStart"/>.</summary>
internal sealed class ModeSequence
{
    // Arrays, since compiling a dictionary for this key would take a tenth of the tool's start-up time.
    private static readonly ModeSequence?[]?[] Sequences = new ModeSequence?[]?[(ModeId.MaxL + 1) * (ModeId.MaxL + 1)];

    private readonly double start;
    private readonly ModeTrack rising;
    private readonly ModeTrack falling;

    private ModeSequence(ModeId id, CancellationToken cancellation)
    {
        (start, ModeGuess mode) = SequenceStart.Of(id, cancellation);
        (rising, falling) = (new ModeTrack(id, start, mode, 1), new ModeTrack(id, start, mode, -1));
    }

    /// <summary>The mode with Re ω &gt; 0 and s ≤ 0 at spin |a| from which this one follows by symmetry.</summary>
    public static ModeId Tracked(ModeId id, Spin spin) =>
        new(id.L, id.M * id.Sign * Math.Sign(spin.Value), id.N, 1, -Math.Abs(id.SpinWeight), id.Branch);

    /// <summary>An estimate of the <see cref="Tracked"/> mode.</summary>
    /// <exception cref="ConvergenceException">The sequence does not reach this spin.</exception>
    public static ModeGuess Guess(ModeId id, Spin spin, CancellationToken cancellation)
    {
        ModeId tracked = Tracked(id, spin);
        if (tracked is { Branch: 1, M: < 0 } || (id.Branch == 1 && spin.Value == 0))
        {
            throw ConvergenceException.Because(
                $"The mode {id} has no value at a = {spin}: 8_1 exists only if the hole spins, and not against it.");
        }

        ModeSequence sequence = Of(tracked, cancellation);
        double a = Math.Abs(spin.Value);
        ModeTrack track = a < sequence.start ? sequence.falling : sequence.rising;
        if (track.Guess(a, cancellation) is { } guess)
        {
            return guess;
        }

        (double end, bool reachedAxis) = track.End;
        string fate = !reachedAxis ? "cannot be told from its neighbours"
            : track == sequence.rising ? "runs into the imaginary axis"
            : "comes off the imaginary axis only";
        string cause = FormattableString.Invariant(
            $"The mode {id} {fate} at a = {Math.CopySign(end, spin.Value):G6}, so it has no value at a = {spin}.");
        throw new ConvergenceException(cause) { IsBeyondAxis = reachedAxis };
    }

    private static ModeSequence Of(ModeId id, CancellationToken cancellation)
    {
        const int Overtones = ModeId.MaxOvertone + 2;
        ref ModeSequence?[]? harmonic = ref Sequences[id.L * (id.L + 1) + id.M];
        ModeSequence?[] overtones =
            harmonic ?? Interlocked.CompareExchange(ref harmonic, new ModeSequence?[3 * Overtones], null) ?? harmonic!;
        ref ModeSequence? slot = ref overtones[-id.SpinWeight * Overtones + (id.Branch == 1 ? Overtones - 1 : id.N)];
        return slot ?? Interlocked.CompareExchange(ref slot, new ModeSequence(id, cancellation), null) ?? slot!;
    }
}
