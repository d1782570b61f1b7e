using System.Globalization;
using System.Text.RegularExpressions;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Data.Tables;

/// <summary>Opens the file that the user names, as a stream that can be read more than once.</summary>
internal static partial class InputFile
{
    public const long MaxBytes = 2L << 30;

    [GeneratedRegex(@"(?<![a-z])n([0-9]{1,3})l([0-9]{1,3})m(m?)([0-9]{1,3})(?![0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex BertiName { get; }

    /// <summary>Opens a path, or standard input for <c>-</c>.</summary>
    public static Stream Open(string path)
    {
        if (path == "-")
        {
            return Spool(Console.OpenStandardInput());
        }

        if (Directory.Exists(path) || !File.Exists(path))
        {
            throw new InputException(
                Directory.Exists(path) ? "This is a folder, not a file." : "There is no such file.");
        }

        // A spreadsheet on Windows keeps its file open for writing.
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16);
        if (!file.CanSeek)
        {
            return Spool(file);
        }

        if (file.Length > MaxBytes)
        {
            file.Dispose();
            throw TooLarge();
        }

        return file;
    }

    /// <summary>
    /// The mode in a name such as Berti's <c>n1l2mm2.dat</c>, where n counts from 1 and mm is a minus.
    /// </summary>
    public static ModeLabel? ModeInName(string path)
    {
        if (BertiName.Match(Path.GetFileName(path)) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        int Index(int group) => int.Parse(groups[group].ValueSpan, CultureInfo.InvariantCulture);
        return new ModeLabel(Index(2), groups[3].Length > 0 ? -Index(4) : Index(4), Index(1) - 1, 1);
    }

    private static FileStream Spool(Stream pipe)
    {
        var copy = new FileStream(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16,
            FileOptions.DeleteOnClose);
        try
        {
            byte[] block = new byte[1 << 16];
            for (int count; (count = pipe.Read(block)) > 0;)
            {
                copy.Write(copy.Position + count <= MaxBytes ? block.AsSpan(0, count) : throw TooLarge());
            }

            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
        finally
        {
            pipe.Dispose();
        }
    }

    private static InputException TooLarge() => new("The file is larger than the limit of 2 GB. Split it.");
}
