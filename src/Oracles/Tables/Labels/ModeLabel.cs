using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Tables;

/// <summary>A mode's indices as a table prints them.</summary>
internal readonly record struct ModeLabel(int L, int M, int N, int Sign, int S = -2, int Branch = 0)
{
    /// <summary>Whether n is one below that in a file's name, because such names usually count from 1.</summary>
    public bool IsLowered { get; init; }

    /// <summary>The mirror partner, whose frequency is −conj ω.</summary>
    public ModeLabel Partner => this with { M = -M, Sign = -Sign };

    /// <summary>Whether two sequences leave the algebraically special frequency, 8₀ and 8₁.</summary>
    public bool HasTwoEighths => L == 2 && Math.Abs(S) == 2 && M * Sign >= 0;

    public static ModeLabel Of(ModeId mode) => new(mode.L, mode.M, mode.N, mode.Sign, mode.SpinWeight, mode.Branch);

    /// <summary>The same mode, with its overtone counted as we count it.</summary>
    public ModeLabel Ours(Conventions conventions)
    {
        int n = conventions.HasFlag(Conventions.OvertonesFromOne) ? N - 1
            : IsLowered && conventions.HasFlag(Conventions.NameFromZero) ? N + 1
            : N;
        return conventions.HasFlag(Conventions.Overtone8Twice) && n > 8 && HasTwoEighths
            ? new ModeLabel(L, M, n - 1, Sign, S, n == 9 ? 1 : 0)
            : new ModeLabel(L, M, n, Sign, S, Branch);
    }

    /// <exception cref="OutsideDomainException">The solver has no such mode.</exception>
    public ModeId Resolve(Conventions conventions)
    {
        ModeLabel ours = Ours(conventions);
        return new ModeId(L, M, ours.N, Sign, S, ours.Branch);
    }

    public string? Impossibility(Conventions conventions) =>
        L < Math.Abs(S) ? Invariant($"No such mode exists: l is {L}, but must be at least |s| = {Math.Abs(S)}.")
        : Math.Abs(M) > L ? Invariant($"No such mode exists: |m| must be at most l, but m is {M} and l is {L}.")
        : Ours(conventions).N < 0 ? Invariant($"No such mode exists: n is {N}, which is below the fundamental mode.")
        : null;

    public override string ToString()
    {
        string branch = Branch == 0 ? "" : Invariant($"_{Branch}");
        return Invariant($"({L},{M},{N}{branch}{(Sign == 1 ? "" : ",-1")}{(S == -2 ? "" : Invariant($",s={S}"))})");
    }
}
