namespace QnmVerify.Oracles.Tables;

/// <summary>How to judge a table.</summary>
public sealed record TableOptions
{
    /// <summary>
    /// The difference to allow, absolute below 1 and relative above. When it is null, each number is held to its own
    /// <see cref="Claim.Error"/>, or failing that to its stored digits, of which about eight count.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not a positive, finite number.</exception>
    public double? Tolerance
    {
        get;
        init => field = value is null or (> 0 and < double.PositiveInfinity)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "The tolerance must be a positive number.");
    }

    /// <summary>The conventions that the table is known to use.</summary>
    /// <exception cref="ArgumentException">Two of them contradict each other.</exception>
    public Conventions Conventions
    {
        get;
        init => field = value.Contradiction() == Conventions.None
            ? value
            : throw new ArgumentException($"{value.Contradiction()} contradict each other.", nameof(value));
    }

    /// <summary>Whether an undecided row, or anything else that was not judged, fails the table.</summary>
    public bool Strict { get; init; }

    /// <summary>Receives each row's verdict, in the table's order.</summary>
    public Action<RowVerdict>? OnVerdict { get; init; }

    internal int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Called from any thread as each row is finished, also while a diagnosis is being confirmed.</summary>
    internal Action? RowDone { get; init; }

    /// <summary>Called before each further reading of the table, with the conventions that it will try.</summary>
    internal Action<Conventions>? Confirming { get; init; }
}
