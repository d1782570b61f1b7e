using System.Text;

namespace QnmVerify.Data.Catalog;

/// <summary>A part of text, in which each row has a line of its own.</summary>
internal abstract class TextPartReader(string path) : PartReader
{
    private const int MaxLine = 1 << 20;

    /// <summary>The lines. The tool ends each one, so a last line with no end was cut off.</summary>
    protected IEnumerable<string> Lines()
    {
        using var reader = new StreamReader(path, Encoding.UTF8, detectEncodingFromByteOrderMarks: true, 1 << 16);
        var line = new StringBuilder();
        for (int next; (next = reader.Read()) >= 0;)
        {
            if (next == '\n')
            {
                yield return line.ToString();
                line.Clear();
            }
            else if (next != '\r' && line.Append((char)next).Length > MaxLine)
            {
                throw new FormatException("it has a line that is far too long");
            }
        }

        if (line.Length > 0)
        {
            throw new EndOfStreamException();
        }
    }
}
