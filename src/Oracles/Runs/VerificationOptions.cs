using QnmVerify.Oracles.Tables;

namespace QnmVerify.Oracles;

/// <summary>What a <see cref="Verification"/> runs, and what it holds the subject to.</summary>
public sealed record VerificationOptions
{
    /// <summary>The seed, the depth and the threads.</summary>
    public RunSettings Settings { get; init; } = new();

    /// <summary>
    /// The subject's domain and tolerance. Null is the default claims, or everything for our own solver.
    /// </summary>
    public SubjectClaims? Claims { get; init; }

    /// <summary>How the subject departs from our conventions.</summary>
    public Conventions Conventions { get; init; }

    /// <summary>The names of the checks to run. With none, all are run.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    /// <summary>How long a subject that is a command may take over one question, the first with its start.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not positive.</exception>
    public TimeSpan TimeLimit
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(value, TimeSpan.Zero, nameof(TimeLimit));
            field = value;
        }
    } = TimeSpan.FromSeconds(60);

    /// <summary>Told, from any thread, how many cases are done and how many there are.</summary>
    public Action<int, int>? Progress { get; init; }

    /// <summary>Stands in for the registry, so that tests can have a check that fails.</summary>
    internal IReadOnlyList<Check>? Registry { get; init; }
}
