using QnmVerify.Data;
using QnmVerify.Data.Rows;

namespace QnmVerify.Cli;

/// <summary>
/// A run's surroundings. Commands write here and never to <see cref="Console"/>, so tests can run them.
/// </summary>
internal sealed class Terminal(TextWriter output, TextWriter error)
{
    private readonly Lock errorLock = new();
    private int statusLength;

    /// <summary>Standard output, for results.</summary>
    public TextWriter Out { get; } = output;

    /// <summary>Standard error. Prefer <see cref="Message"/>, which keeps clear of the progress line.</summary>
    public TextWriter Error { get; } = error;

    /// <summary>Whether standard output is a screen.</summary>
    public bool OutIsScreen { get; init; }

    /// <summary>Whether standard error is a screen, and so shows progress.</summary>
    public bool ErrorIsScreen { get; init; }

    /// <summary>Cancelled by Ctrl+C.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Writes one line to standard error, with any control characters made harmless.</summary>
    public void Message(string text)
    {
        lock (errorLock)
        {
            Status("");
            Error.WriteLine($"{Product.Name}: {SafeText.ForScreen(text)}");
        }
    }

    /// <summary>Overwrites the current line of standard error. An empty text clears it.</summary>
    public void Status(string text)
    {
        lock (errorLock)
        {
            if (text.Length > 0 || statusLength > 0)
            {
                Error.Write($"\r{text.PadRight(statusLength)}\r");
                statusLength = text.Length;
            }
        }
    }
}
