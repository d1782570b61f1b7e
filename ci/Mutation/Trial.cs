namespace QnmVerify.Mutation;

internal enum Verdict
{
    /// <summary>A result changed, and verify failed.</summary>
    Caught,

    /// <summary>A result changed, and verify passed.</summary>
    Missed,

    /// <summary>A result changed, and verify did not end in time.</summary>
    TimedOut,

    /// <summary>The survey saw no change, so verify was not run. This does not count towards the score.</summary>
    NoChange,

    /// <summary>Not a fault that could be made. It is left out of the report.</summary>
    DoesNotCompile,
}

/// <summary>What became of one fault.</summary>
internal sealed record Trial(string Id, string Stage, FaultKind Kind, string Place, string Change, Verdict Verdict)
{
    /// <summary>The check that failed first.</summary>
    public string? Check { get; init; }

    /// <summary>The first result that changed.</summary>
    public string? Changed { get; init; }
}
