namespace QnmVerify.Oracles;

/// <summary>A case that failed, ready to be shown. All of its text is free of control characters.</summary>
/// <param name="Case">The case.</param>
/// <param name="Cause">What was found.</param>
/// <param name="Replay">What to run to draw the case again.</param>
public sealed record Finding(string Case, string Cause, string Replay)
{
    /// <summary>The nearest explanation of the subject's values, such as another overtone or a convention.</summary>
    public string? Explanation { get; init; }

    /// <summary>The question that the subject did not answer, if that was the failure.</summary>
    public string? Question { get; init; }

    /// <summary>The subject's last error output at that question.</summary>
    public IReadOnlyList<string> ErrorOutput { get; init; } = [];
}

/// <summary>How one check failed.</summary>
/// <param name="Result">The check and its cases.</param>
/// <param name="Smallest">The first failing case, after shrinking.</param>
/// <param name="Differences">For a comparison, the worst case of each mode or channel that differs.</param>
public sealed record Failure(CheckResult Result, Finding Smallest, IReadOnlyList<Finding> Differences);
