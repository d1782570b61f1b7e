namespace QnmVerify.Data.Tables;

/// <summary>Opens the file that the user names, as a stream that can be read more than once.</summary>
internal static class InputFile
{
    public const long MaxBytes = 2L << 30;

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

    /// <summary>Copies a stream that cannot seek to a temporary file, and disposes of it.</summary>
    public static FileStream Spool(Stream pipe)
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

    public static InputException TooLarge() => new("The file is larger than the limit of 2 GB. Split it.");
}
