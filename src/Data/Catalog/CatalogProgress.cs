namespace QnmVerify.Data;

/// <summary>Follows a catalogue while it is written. Both calls come on the thread that asked for it.</summary>
public sealed record CatalogProgress
{
    /// <summary>Gets each sentence that a user should see, such as why a row is left out.</summary>
    public Action<string>? Message { get; init; }

    /// <summary>Gets how many channels are done and how many there are, first for those of an earlier run.</summary>
    public Action<long, long>? Channels { get; init; }

    internal void Tell(string message) => Message?.Invoke(message);
}
