using System.Collections.Concurrent;

namespace QnmVerify.Oracles.Subjects;

/// <summary>A question that was put to a subject, and its answer.</summary>
internal sealed record Exchange(object Question, object Answer);

/// <summary>
/// Notes what one case asks of a subject, so that a failure can be explained without the check's help.
/// </summary>
internal sealed class Transcript : IDisposable
{
    private static readonly AsyncLocal<Transcript?> Current = new();

    private readonly ConcurrentQueue<Exchange> exchanges = new();

    public Transcript() => Current.Value = this;

    /// <summary>Null if nothing was noted.</summary>
    public IReadOnlyList<Exchange>? Exchanges => exchanges.IsEmpty ? null : [.. exchanges.Distinct()];

    public static void Note(object question, object answer) => Current.Value?.exchanges.Enqueue(new(question, answer));

    public void Dispose() => Current.Value = null;
}
