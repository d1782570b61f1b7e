using System.Text;

namespace QnmVerify.Data.Files;

/// <summary>The encoding of all text that is written.</summary>
internal static class Utf8Text
{
    /// <summary>UTF-8 with no byte-order mark and line feeds, so that output is the same on every system.</summary>
    public static StreamWriter CreateWriter(Stream stream, bool autoFlush = false) =>
        new(stream, new UTF8Encoding(false), 8192, leaveOpen: true) { NewLine = "\n", AutoFlush = autoFlush };
}
