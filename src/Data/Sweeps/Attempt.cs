using QnmVerify.Solver;

namespace QnmVerify.Data.Sweeps;

/// <summary>What came of trying to compute one row: a <see cref="ComputedRow"/> or a <see cref="LostRow"/>.</summary>
internal abstract record Attempt;

/// <summary>A row with numbers, which is written whether or not it reached the tolerance.</summary>
internal abstract record ComputedRow(double Error, bool IsConverged) : Attempt
{
    /// <summary>Names the row in a message.</summary>
    public abstract string Label { get; }
}

/// <summary>A row for which the solver gave no number.</summary>
/// <param name="Cause">The solver's reason, which names the mode or channel and the spin.</param>
/// <param name="WasRefused">Whether the row is outside the domain, and not merely too hard.</param>
internal sealed record LostRow(string Cause, bool WasRefused) : Attempt
{
    public LostRow(Exception failure)
        : this(failure.Message, failure is OutsideDomainException)
    {
    }

    /// <summary>Whether an exception concerns one row only, so that a sweep goes on.</summary>
    public static bool IsCausedBy(Exception failure) => failure is OutsideDomainException or ConvergenceException;
}
