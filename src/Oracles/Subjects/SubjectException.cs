namespace QnmVerify.Oracles.Subjects;

/// <summary>A subject gave no usable answer. The message says what it did, as in "exited with code 3".</summary>
internal sealed class SubjectException(string what, Exception? cause = null) : Exception(what, cause)
{
    /// <summary>The question, as its line of the protocol.</summary>
    public string Question { get; init; } = "";

    /// <summary>The last lines that the subject wrote to standard error, or its traceback.</summary>
    public IReadOnlyList<string> ErrorOutput { get; init; } = [];

    /// <summary>Whether the subject can be asked nothing more.</summary>
    public bool IsFatal { get; init; }
}
