using System.Text.Json;
using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>
/// Streams the tokens of a JSON file. The serializer would lose what a verdict needs: each row's line, and each
/// number's digits as they were printed.
/// </summary>
internal sealed class JsonTokens(Stream bytes, long firstLine = 1)
{
    private const int MaxDepth = 32;

    private readonly byte[] buffer = new byte[TextContent.MaxLineBytes];
    private JsonReaderState state = new(new JsonReaderOptions
    {
        AllowMultipleValues = true,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    });

    private int start;
    private int end;
    private long linesRead;
    private bool isFinal;

    public JsonTokenType Type { get; private set; }

    /// <summary>The token's text; empty for null.</summary>
    public string Text { get; private set; } = "";

    public long Line => firstLine + linesRead;

    /// <summary>Where the token starts in the stream.</summary>
    public long Offset { get; private set; }

    public bool IsScalar => Type is not (JsonTokenType.StartObject or JsonTokenType.StartArray);

    /// <summary>Moves to the next value inside an array or an object, or returns false at its end.</summary>
    /// <param name="name">The value's name, in an object.</param>
    public bool ReadInside(out string? name)
    {
        name = null;
        if (!Read() || Type is JsonTokenType.EndObject or JsonTokenType.EndArray)
        {
            return false;
        }

        name = Type == JsonTokenType.PropertyName ? Text : null;
        return name is null || Read();
    }

    /// <summary>Moves to the next token, or returns false at the end of the file.</summary>
    public bool Read()
    {
        try
        {
            while (!TryRead())
            {
                if (isFinal)
                {
                    return false;
                }

                Refill();
            }

            return true;
        }
        catch (JsonException broken)
        {
            string cause = broken.Message.Split(" LineNumber:")[0];
            throw new Place((broken.LineNumber ?? 0) + firstLine).Broken(
                $"This is not valid JSON. {Place.Excerpt(cause, 200)}", Invariant($"{broken.BytePositionInLine + 1}"));
        }
    }

    private static string TextOf(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.TokenType == JsonTokenType.Null ? ""
                : reader.ValueIsEscaped ? reader.GetString()!
                : TextContent.Decode(reader.ValueSpan);
        }
        catch (InvalidOperationException)
        {
            // Escapes that make no character are kept as they stand.
            return TextContent.Decode(reader.ValueSpan);
        }
    }

    private bool TryRead()
    {
        var reader = new Utf8JsonReader(buffer.AsSpan(start..end), isFinal, state);
        bool found = reader.Read();
        if (found)
        {
            (Type, Text) = (reader.TokenType, TextOf(ref reader).Trim());
            Offset = bytes.Position - end + start + reader.TokenStartIndex;
        }

        linesRead += buffer.AsSpan(start, (int)reader.BytesConsumed).Count((byte)'\n');
        (start, state) = (start + (int)reader.BytesConsumed, reader.CurrentState);
        return found && Type is JsonTokenType.StartObject or JsonTokenType.StartArray && reader.CurrentDepth >= MaxDepth
            ? throw new Place(Line).Broken(Invariant($"The JSON is nested deeper than the limit of {MaxDepth}."))
            : found;
    }

    private void Refill()
    {
        if (end - start == buffer.Length)
        {
            throw TextContent.TooLong(Line, "JSON value");
        }

        buffer.AsSpan(start..end).CopyTo(buffer);
        (start, end) = (0, end - start);
        int read = bytes.Read(buffer.AsSpan(end));
        (end, isFinal) = (end + read, read == 0);
    }
}
