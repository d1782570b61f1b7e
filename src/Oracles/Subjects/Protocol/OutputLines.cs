using System.Text;

namespace QnmVerify.Oracles.Subjects.Protocol;

/// <summary>Reads a program's output as lines, in bounded memory whatever it prints.</summary>
internal sealed class OutputLines(Stream stream, int maxLength)
{
    private readonly Lock gate = new();
    private readonly StringBuilder line = new();

    /// <summary>What has come since the last line ended.</summary>
    public string Unfinished
    {
        get
        {
            lock (gate)
            {
                return line.ToString();
            }
        }
    }

    /// <summary>Hands over each line until the stream ends. One that is too long comes in pieces.</summary>
    public void Read(Action<string> take)
    {
        using var reader = new StreamReader(stream, Encoding.UTF8, detectEncodingFromByteOrderMarks: false);
        try
        {
            for (int c = reader.Read(); c >= 0; c = reader.Read())
            {
                if (Add((char)c) is { } whole)
                {
                    take(whole);
                }
            }

            if (Unfinished.Length > 0)
            {
                take(Add('\n')!);
            }
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException or OperationCanceledException)
        {
            // The program has been stopped.
        }
    }

    private string? Add(char c)
    {
        lock (gate)
        {
            if (c != '\n' && line.Append(c).Length < maxLength)
            {
                return null;
            }

            string whole = line.ToString().TrimEnd('\r');
            line.Clear();
            return whole;
        }
    }
}
