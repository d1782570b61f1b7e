using System.Collections.Concurrent;

namespace QnmVerify.Data.Files;

/// <summary>
/// A file that is written under another name and renamed when complete, so that a failed run never damages what was
/// there. Create it before computing: that is what checks the path.
/// </summary>
internal sealed class AtomicFile : IDisposable
{
    private static readonly ConcurrentDictionary<string, bool> Unfinished = new();

    private readonly string target;
    private readonly string? temporary;
    private StreamWriter? text;

    private AtomicFile(string path, Stream stream, string target, string? temporary) =>
        (Path, Stream, this.target, this.temporary) = (path, stream, target, temporary);

    /// <summary>The path as the user gave it.</summary>
    public string Path { get; }

    /// <summary>The file's bytes, unbuffered.</summary>
    public Stream Stream { get; }

    /// <summary>The file as UTF-8 text.</summary>
    public TextWriter Text => text ??= Utf8Text.CreateWriter(Stream);

    /// <summary>Starts a file.</summary>
    /// <param name="path">
    /// Where it will appear. Links are followed. A pipe, a device or an open stream is written to, never replaced.
    /// </param>
    /// <param name="temporaryTag">
    /// Fixes the temporary name, for a caller that holds a lock on the path: what a killed run left is then replaced.
    /// </param>
    /// <exception cref="InputException">The path cannot be written.</exception>
    public static AtomicFile Create(string path, string? temporaryTag = null)
    {
        RealFile target = Locate(path);
        try
        {
            if (OpenInPlace(path, target) is { } stream)
            {
                return new AtomicFile(path, stream, target.Path, temporary: null);
            }

            string temporary = $"{target.Path}.{temporaryTag ?? Guid.NewGuid().ToString("N")[..8]}.tmp";
            if (temporaryTag is not null)
            {
                File.Delete(temporary);
            }

            var file = new OutputFileStream(path, temporary, FileMode.CreateNew);
            Unfinished[temporary] = true;
            return new AtomicFile(path, file, target.Path, temporary);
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

    /// <summary>The real path beside which an output's working files belong. Nothing is changed.</summary>
    /// <exception cref="InputException">The path cannot name a file.</exception>
    public static string WorkingPath(string path)
    {
        RealFile target = Locate(path);
        // A link to a stream or a device: its own folder is the user's, and theirs is the system's.
        return target.IsOpenStream || target.Path.StartsWith("/dev/", StringComparison.Ordinal)
            && target.Path.LastIndexOf('/') == "/dev".Length
            ? System.IO.Path.GetFullPath(path)
            : target.Path;
    }

    /// <summary>Removes the temporary files of a process that is about to end without unwinding.</summary>
    public static void RemoveUnfinished()
    {
        foreach (string temporary in Unfinished.Keys)
        {
            try
            {
                File.Delete(temporary);
            }
            catch (IOException)
            {
                // Windows does not delete an open file.
            }
        }
    }

    /// <summary>Opens an unbuffered scratch file on the same disk, which disappears when closed.</summary>
    public FileStream OpenScratch()
    {
        string scratch = $"{(temporary is null ? System.IO.Path.GetTempPath() : target)}.{Guid.NewGuid():N}.tmp";
        var stream = new OutputFileStream(Path, scratch, FileMode.CreateNew, options: FileOptions.DeleteOnClose);
        if (!OperatingSystem.IsWindows())
        {
            // Without a name, it outlives not even a kill.
            File.Delete(scratch);
        }

        return stream;
    }

    /// <summary>Puts the finished file in its place, with the permissions of the one that it replaces.</summary>
    public void Commit()
    {
        text?.Flush();
        if (temporary is null)
        {
            return;
        }

        ((FileStream)Stream).Flush(flushToDisk: true);
        Stream.Dispose();
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
        }

        File.Move(temporary, target, overwrite: true);
    }

    public void Dispose()
    {
        Stream.Dispose();
        if (temporary is not null && Unfinished.TryRemove(temporary, out _))
        {
            File.Delete(temporary);
        }
    }

    private static RealFile Locate(string path)
    {
        var file = RealFile.Of(path);
        if (Directory.Exists(file.Path) || System.IO.Path.EndsInDirectorySeparator(path))
        {
            throw new InputException($"Cannot write '{path}': it is a folder.");
        }

        string folder = System.IO.Path.GetDirectoryName(file.Path)!;
        return Directory.Exists(folder)
            ? file
            : throw new InputException($"Cannot write '{path}': the folder '{folder}' does not exist.");
    }

    // Opening also shows that an existing file may be written. A rename must never replace a pipe or a device.
    private static Stream? OpenInPlace(string path, RealFile target)
    {
        if (target.Descriptor is { } descriptor)
        {
            return Posix.IsInherited(descriptor)
                ? new DescriptorStream(descriptor, $"'{path}'")
                : throw new InputException($"Cannot write '{path}': no such stream is open.");
        }

        OutputFileStream existing;
        try
        {
            FileMode mode = target.IsOpenStream ? FileMode.Append : FileMode.Open;
            existing = new OutputFileStream(path, target.Path, mode, FileAccess.Write, FileShare.ReadWrite);
        }
        catch (FileNotFoundException)
        {
            return null;
        }

        if (target.IsOpenStream || !existing.CanSeek || (existing.Length == 0 && !CanTruncate(existing)))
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
