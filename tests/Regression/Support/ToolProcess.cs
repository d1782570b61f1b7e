using System.Diagnostics;

namespace QnmVerify.Tests.Regression;

/// <summary>The tool as a process of its own, for what only a process shows: kills, signals and pipes.</summary>
internal sealed class ToolProcess : IDisposable
{
    private readonly Process process;

    public ToolProcess(string line, params string[] more)
        : this(new ProcessStartInfo(Host, [Assembly, .. line.Split(' '), .. more]))
    {
    }

    private ToolProcess(ProcessStartInfo start)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
        process = Process.Start(start)!;
    }

    public StreamReader Out => process.StandardOutput;

    private static string Host => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    private static string Assembly => Path.Combine(AppContext.BaseDirectory, "qnmverify.dll");

    /// <summary>Runs a shell script in a folder, with <c>qnmverify</c> standing for the tool.</summary>
    public static ToolRun RunScript(TemporaryFolder folder, string script)
    {
        string tool = "qnmverify() { \"$dotnet\" \"$tool\" \"$@\"; }; dotnet=$0 tool=$1";
        using var shell = new ToolProcess(
            new ProcessStartInfo("/bin/sh", ["-c", $"{tool}; {script}", Host, Assembly])
            {
                WorkingDirectory = folder.Path,
            });
        return shell.Finish();
    }

    /// <summary>Waits until the running tool has brought a condition about.</summary>
    public void WaitUntil(Func<bool> condition)
    {
        while (!condition())
        {
            Assert.That(process.WaitForExit(5), Is.False, "The tool ended too early.");
        }
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    /// <summary>Sends a signal that the tool treats as Ctrl+C. A background job would ignore SIGINT itself.</summary>
    public void Terminate(string signal = "TERM")
    {
        using Process kill = Process.Start("/bin/sh", ["-c", $"kill -{signal} {process.Id}"]);
        kill.WaitForExit();
    }

    /// <summary>Waits for the end. Standard output is not collected.</summary>
    public ToolRun Finish()
    {
        string error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return new ToolRun(process.ExitCode, "", error);
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
