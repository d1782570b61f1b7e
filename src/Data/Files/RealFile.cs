using System.Globalization;
using System.Text.RegularExpressions;

namespace QnmVerify.Data.Files;

/// <summary>
/// The file that a path leads to, with every link followed as the operating system follows it. It need not exist.
/// </summary>
/// <remarks>The runtime's own paths drop <c>folder/..</c> as text, which is wrong when the folder is a link.</remarks>
internal sealed partial class RealFile
{
    private const int MaxLinks = 40;

    private static readonly char[] Separators = ['/', System.IO.Path.DirectorySeparatorChar];

    private RealFile(string path) => Path = path;

    /// <summary>The absolute path, free of links. A stream such as <c>/dev/stdout</c> keeps its own name.</summary>
    public string Path { get; }

    /// <summary>Whether this names a stream that is already open, and not the file behind that stream.</summary>
    public bool IsOpenStream => NamesStream(Path);

    /// <summary>The descriptor, if this names a stream of our own process.</summary>
    public int? Descriptor => IsOpenStream && StreamName().Match(Path).Groups is var groups
        && (!groups["process"].Success || Number(groups["process"]) == Environment.ProcessId)
            ? Number(groups["descriptor"])
            : null;

    /// <exception cref="InputException">The text cannot name a file, or its links run in a circle.</exception>
    public static RealFile Of(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException($"'{path}' is not a file name.");
        }

        var rest = new Stack<string>();
        // Windows itself drops "folder\.." as text.
        string reached = Enter(OperatingSystem.IsWindows() ? System.IO.Path.GetFullPath(path) : path, null, rest);
        for (int links = 0; rest.TryPop(out string? name);)
        {
            string next = System.IO.Path.Join(reached, name);
            if (name is "." or "..")
            {
                reached = !Directory.Exists(reached) ? throw NoFolder(path)
                    : name == "." ? reached
                    : System.IO.Path.GetDirectoryName(reached) ?? reached;
            }
            else if ((rest.Count == 0 && NamesStream(next)) || LinkTarget(next) is not { } target)
            {
                reached = next;
            }
            else
            {
                reached = ++links <= MaxLinks
                    ? Enter(target, reached, rest)
                    : throw new InputException($"'{path}' leads through too many links, or a circle of them.");
            }
        }

        return new RealFile(reached);
    }

    /// <summary>
    /// Refuses a run that would write over one of its inputs, or write one file twice. Null stands for an option that
    /// was not given, and a dash for the standard stream.
    /// </summary>
    /// <exception cref="InputException">An output is the same file as an input or another output.</exception>
    public static void RequireDistinct(IEnumerable<string?> inputs, params IEnumerable<string?> outputs)
    {
        List<(string Name, RealFile File)> taken = [.. Named(inputs, "standard input", "/dev/stdin")];
        foreach ((string name, RealFile file) in Named(outputs, "standard output", "/dev/stdout"))
        {
            if (taken.Find(other => other.File.IsSameAs(file)).Name is { } other)
            {
                throw new InputException(
                    $"Cannot write {name}: it is the same file as {other}, and they must be different files.");
            }

            taken.Add((name, file));
        }
    }

    /// <summary>Whether both are one file, also by a hard link, a second mount or another letter case.</summary>
    public bool IsSameAs(RealFile other) =>
        Posix.Identity(Path) is { } identity && Posix.Identity(other.Path) is { } otherIdentity
            ? identity == otherIdentity
            : Path.Equals(
                other.Path, OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static InputException NoFolder(string path) =>
        new($"'{path}' leads through a folder that does not exist.");

    private static IEnumerable<(string, RealFile)> Named(IEnumerable<string?> paths, string stream, string streamPath)
    {
        foreach (string path in paths.OfType<string>())
        {
            if (path != "-")
            {
                yield return ($"'{path}'", Of(path));
            }
            else if (!OperatingSystem.IsWindows() && Of(streamPath) is { Descriptor: { } descriptor } file
                && Posix.CanSeek(descriptor))
            {
                // A screen or a pipe holds nothing that could be lost.
                yield return (stream, file);
            }
        }
    }

    /// <summary>Puts a path's names in front of those still to follow, and returns the folder they start in.</summary>
    private static string Enter(string path, string? folder, Stack<string> rest)
    {
        string root = System.IO.Path.GetPathRoot(path) ?? "";
        string[] names = path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        for (int i = names.Length - 1; i >= 0; i--)
        {
            rest.Push(names[i]);
        }

        return root.Length > 0 ? root : folder ?? Environment.CurrentDirectory;
    }

    // What cannot be looked at cannot be opened either, and that failure has the better message.
    private static string? LinkTarget(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static bool NamesStream(string path) =>
        path.Contains("/fd/", StringComparison.Ordinal) && StreamName().IsMatch(path);

    private static int Number(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex("^/(dev|proc/(?<process>[0-9]{1,9})(/task/[0-9]+)?)/fd/(?<descriptor>[0-9]{1,9})$")]
    private static partial Regex StreamName();
}
