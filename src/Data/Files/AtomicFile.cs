namespace QnmVerify.Data.Files;

/// <summary>
/// A file that is written under another name and renamed when complete, so that a failed run never damages what was
/// there. Create it before computing: that is what checks the path.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly FileStream file;
    private readonly string target;
    private readonly string? temporary;
    private StreamWriter? text;

    private AtomicFile(string path, FileStream file, string target, string? temporary)
    {
        (Path, this.file, this.target, this.temporary) = (path, file, target, temporary);
    }

    /// <summary>The path as the user gave it.</summary>
    public string Path { get; }

    /// <summary>The file's bytes, unbuffered.</summary>
    public Stream Stream => file;

    /// <summary>The file as UTF-8 text.</summary>
    public TextWriter Text => text ??= Utf8Text.CreateWriter(file);

    /// <summary>Starts a file.</summary>
    /// <param name="path">Where it will appear. A symbolic link is followed.</param>
    /// <param name="temporaryTag">
    /// Fixes the temporary name, for a caller that holds a lock on the path: what a killed run left is then replaced.
    /// </param>
    /// <exception cref="InputException">The path cannot be written.</exception>
    public static AtomicFile Create(string path, string? temporaryTag = null)
    {
        CheckPath(path);
        try
        {
            if (OpenIfDevice(path) is { } device)
            {
                return new AtomicFile(path, device, path, temporary: null);
            }

            var info = new FileInfo(path);
            string target = (info.LinkTarget is null ? info : info.ResolveLinkTarget(true)!).FullName;
            string temporary = $"{target}.{temporaryTag ?? Guid.NewGuid().ToString("N")[..8]}.tmp";
            File.Delete(temporary);
            return new AtomicFile(path, new OutputFileStream(path, temporary, FileMode.CreateNew), target, temporary);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw OutputFileStream.CannotWrite(path, failure);
        }
    }

    /// <summary>Writes a whole text file at once.</summary>
    public static void WriteAllText(string path, string contents)
    {
        using AtomicFile file = Create(path);
        file.Text.Write(contents);
        file.Commit();
    }

    /// <summary>Refuses a path that cannot name a file, without touching anything.</summary>
    public static void CheckPath(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException($"'{path}' is not a file name.");
        }

        if (Directory.Exists(path))
        {
            throw new InputException($"Cannot write '{path}': it is a folder.");
        }

        if (System.IO.Path.GetDirectoryName(path) is { Length: > 0 } folder && !Directory.Exists(folder))
        {
            throw new InputException($"Cannot write '{path}': the folder '{folder}' does not exist.");
        }
    }

    /// <summary>Opens an unbuffered scratch file on the same disk, which disappears when closed.</summary>
    public FileStream OpenScratch()
    {
        string scratch = temporary is null ? System.IO.Path.GetTempFileName() : temporary + "2";
        File.Delete(scratch);
        return new OutputFileStream(Path, scratch, FileMode.CreateNew, options: FileOptions.DeleteOnClose);
    }

    /// <summary>Puts the finished file in its place, with the permissions of the one that it replaces.</summary>
    public void Commit()
    {
        text?.Flush();
        if (temporary is null)
        {
            return;
        }

        file.Flush(flushToDisk: true);
        file.Dispose();
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
        }

        File.Move(temporary, target, overwrite: true);
    }

    public void Dispose()
    {
        file.Dispose();
        if (temporary is not null)
        {
            File.Delete(temporary);
        }
    }

    // Opening also shows that an existing file may be written. A rename must never replace a pipe or a device.
    private static OutputFileStream? OpenIfDevice(string path)
    {
        OutputFileStream existing;
        try
        {
            existing = new OutputFileStream(path, path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        }
        catch (FileNotFoundException)
        {
            return null;
        }

        if (!existing.CanSeek || (existing.Length == 0 && !CanTruncate(existing)))
        {
            return existing;
        }

        existing.Dispose();
        return null;
    }

    private static bool CanTruncate(FileStream empty)
    {
        try
        {
            empty.SetLength(0);
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }
}
