using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace QnmVerify.Oracles.Subjects.Protocol;

/// <summary>
/// Starts a program so that all that it starts can be ended with it. .NET can end only the descendants of a living
/// process, and has no way to make a process group on Unix, so util-linux does that where it is installed.
/// </summary>
internal static class ProcessFamily
{
    private const int KillSignal = 9;

    // The program leads a process group, and is killed if the thread that started it ends, as it does when we are
    // killed.
    private static readonly string[] Guard = ["/usr/bin/setpriv", "--pdeathsig", "KILL", "/usr/bin/setsid", "--"];

    private static readonly Lazy<bool> IsGuarded = new(() =>
    {
        if (!OperatingSystem.IsLinux() || !File.Exists(Guard[0]))
        {
            return false;
        }

        using Process trial = Launch([.. Guard, "true"]);
        trial.WaitForExit();
        return trial.ExitCode == 0;
    });

    /// <summary>Starts a program with all three streams redirected. The calling thread must outlive it.</summary>
    /// <exception cref="IOException">There is no such program, or it cannot be run.</exception>
    public static Process Start(IReadOnlyList<string> words)
    {
        string[] command = [OperatingSystem.IsWindows() ? words[0] : Locate(words[0]), .. words.Skip(1)];
        try
        {
            return Launch(IsGuarded.Value ? [.. Guard, .. command] : command);
        }
        catch (Win32Exception error)
        {
            throw new IOException($"The solver '{words[0]}' cannot be started: {error.Message}", error);
        }
    }

    public static void End(Process process)
    {
        try
        {
            process.Kill(entireProcessTree: true);
        }
        catch (Exception error) when (error is AggregateException or Win32Exception or InvalidOperationException)
        {
            // One of them has just ended, or belongs to another user.
        }

        if (IsGuarded.Value)
        {
            _ = Kill(-process.Id, KillSignal);
        }
    }

    /// <summary>
    /// Finds a program as a shell does. .NET would look beside the tool and in the working folder first.
    /// </summary>
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    private static string Locate(string program)
    {
        const UnixFileMode Executable =
            UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;
        string[] folders = program.Contains('/') ? [""] : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(':');
        string here = Environment.CurrentDirectory;
        string[] found = [.. folders.Select(folder => Path.Combine(here, folder, program)).Where(File.Exists)];
        return Array.Find(found, path => (File.GetUnixFileMode(path) & Executable) != 0) ?? throw new IOException(
            $"The solver '{program}' cannot be started: "
            + (found.Length > 0 ? "it is not executable."
                : File.Exists(program) ? $"it is not on the PATH. Write ./{program}, or name its interpreter first."
                : "there is no such program."));
    }

    private static Process Launch(string[] command) => Process.Start(new ProcessStartInfo(command[0], command[1..])
    {
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    })!;

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);
}
