namespace QnmVerify.Data.Files;

/// <summary>
/// An unbuffered, locked file written on behalf of an output path. A failed write, as on a full disk, is reported in
/// terms of that path and not of this file's own name.
/// </summary>
internal sealed class OutputFileStream(
    string outputPath,
    string path,
    FileMode mode,
    FileAccess access = FileAccess.ReadWrite,
    FileShare share = FileShare.None,
    FileOptions options = FileOptions.None)
    : FileStream(path, mode, access, share, bufferSize: 0, options)
{
    /// <summary>Words a failure of the file system as an error about the user's path.</summary>
    public static InputException CannotWrite(string path, Exception failure)
    {
        string cause = failure switch
        {
            UnauthorizedAccessException => "permission denied",
            PathTooLongException => "the name is too long",
            FileNotFoundException or DirectoryNotFoundException => "no file can be made in that folder",
            ArgumentOutOfRangeException => "the file is larger than the system allows",
            _ => failure.Message.Split(" : '")[0].TrimEnd('.'),
        };
        return new InputException($"Cannot write '{path}': {cause}.", failure);
    }

    // In a derived stream, spans come through here too.
    public override void Write(byte[] buffer, int offset, int count) => Guard(() => base.Write(buffer, offset, count));

    public override void WriteByte(byte value) => Write([value], 0, 1);

    public override void SetLength(long value) => Guard(() => base.SetLength(value));

    // The runtime reports EFBIG as an argument out of range.
    private void Guard(Action change)
    {
        try
        {
            change();
        }
        catch (Exception failure) when (failure is IOException or ArgumentOutOfRangeException)
        {
            throw CannotWrite(outputPath, failure);
        }
    }
}
