namespace QnmVerify.Oracles;

/// <summary>How checks are run.</summary>
public sealed record RunSettings
{
    /// <summary>The seed of a run that names none.</summary>
    public const int DefaultSeed = 1;

    /// <summary>Fixes the generated cases. A check's cases do not depend on which other checks run.</summary>
    public int Seed { get; init; } = DefaultSeed;

    /// <summary>Whether to generate many more cases.</summary>
    public bool Thorough { get; init; }

    /// <summary>Whether to stop at the first failing case, without shrinking it.</summary>
    public bool FailFast { get; init; }

    /// <summary>Runs only the case with this <see cref="CaseResult.Number"/>, which may be a thorough one.</summary>
    public int? CaseNumber { get; init; }

    /// <summary>How many cases run at once. It changes no residual.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int Threads
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1, nameof(Threads));
            field = value;
        }
    } = Environment.ProcessorCount;
}
