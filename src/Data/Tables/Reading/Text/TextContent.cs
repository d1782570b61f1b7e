using System.Text;
using System.Text.Unicode;

namespace QnmVerify.Data.Tables;

/// <summary>A text file in any common encoding.</summary>
/// <param name="Stream">Its bytes.</param>
/// <param name="Offset">The length of its byte-order mark.</param>
/// <param name="Wide">Its encoding, when that is UTF-16 or UTF-32.</param>
internal sealed record TextContent(Stream Stream, int Offset, Encoding? Wide)
{
    public const int MaxLineBytes = 64 * 1024;

    private static readonly Lazy<Encoding> Windows1252 =
        new(() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!);

    public static TextContent Detect(Stream stream, ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => new(stream, 3, null),
        [0xFF, 0xFE, 0, 0, ..] => new(stream, 4, Encoding.UTF32),
        [0, 0, 0xFE, 0xFF, ..] => new(stream, 4, new UTF32Encoding(bigEndian: true, byteOrderMark: false)),
        [0xFF, 0xFE, ..] => new(stream, 2, Encoding.Unicode),
        [0xFE, 0xFF, ..] => new(stream, 2, Encoding.BigEndianUnicode),
        [not 0, 0, not 0, 0, ..] => new(stream, 0, Encoding.Unicode),
        [0, not 0, 0, not 0, ..] => new(stream, 0, Encoding.BigEndianUnicode),
        _ => new(stream, 0, null),
    };

    /// <summary>
    /// Text that is not valid UTF-8 is Windows-1252. A wrong guess can spoil a word, but never a digit.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes) =>
        (Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252.Value).GetString(bytes);

    public static InputException TooLong(long line, string what) =>
        new Place(line).Broken($"The {what} is longer than the limit of 64 KB.");

    /// <summary>
    /// The bytes from the top, with UTF-16 and UTF-32 turned into UTF-8. The stream needs no disposing.
    /// </summary>
    public Stream Rewind() => Wide is null
        ? new StreamView(Stream, Offset)
        : Encoding.CreateTranscodingStream(new StreamView(Stream, Offset), Wide, Encoding.UTF8);

    /// <summary>The first characters, by which a format is told.</summary>
    public string Start()
    {
        byte[] start = new byte[MaxLineBytes];
        return Encoding.Latin1.GetString(
            start, 0, Rewind().ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
    }

    /// <summary>The lines, ended by LF, CRLF or CR. Unlike ReadLine, this never holds more than the limit.</summary>
    public IEnumerable<(long Number, string Text)> Lines()
    {
        Stream bytes = Rewind();
        byte[] buffer = new byte[2 * MaxLineBytes];
        (int start, int end, long number, bool afterCarriageReturn) = (0, 0, 1, false);
        while (true)
        {
            int length = buffer.AsSpan(start..end).IndexOfAny((byte)'\n', (byte)'\r');
            if ((length < 0 ? end - start : length) > MaxLineBytes)
            {
                throw TooLong(number, "line");
            }

            if (length < 0)
            {
                buffer.AsSpan(start..end).CopyTo(buffer);
                (start, end) = (0, end - start);
                int read = bytes.Read(buffer.AsSpan(end));
                if (read == 0 && end == 0)
                {
                    yield break;
                }

                if (read == 0)
                {
                    buffer[end++] = (byte)'\n';
                }

                end += read;
                continue;
            }

            bool endsPair = afterCarriageReturn && length == 0 && buffer[start] == '\n';
            afterCarriageReturn = buffer[start + length] == '\r';
            if (!endsPair)
            {
                yield return (number, Line(buffer.AsSpan(start, length), number++));
            }

            start += length + 1;
        }
    }

    // Files that were joined keep their byte-order marks, and DOS ends a file with Ctrl+Z.
    private static string Line(ReadOnlySpan<byte> bytes, long number) => bytes.Contains((byte)0)
        ? throw new Place(number).Broken("This is binary data. We read text, JSON, HDF5, NumPy and Excel files.")
        : Decode(bytes).Trim('\uFEFF', '\u001A');
}
