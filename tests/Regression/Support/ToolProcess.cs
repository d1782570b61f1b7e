using System.Diagnostics;

namespace QnmVerify.Tests.Regression;

/// <summary>The tool as a process of its own, for what only a process shows: kills, signals and pipes.</summary>
internal sealed class ToolProcess : IDisposable
{
    private readonly Process process;

    public ToolProcess(string line, params string[] more)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        string[] arguments = [Path.Combine(AppContext.BaseDirectory, "qnmverify.dll"), .. line.Split(' '), .. more];
        process = Process.Start(
            new ProcessStartInfo(host, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
    }

    public StreamReader Out => process.StandardOutput;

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

    /// <summary>Sends SIGTERM, which the tool treats as Ctrl+C. A background job would ignore SIGINT itself.</summary>
    public void Terminate()
    {
        using Process kill = Process.Start("/bin/sh", ["-c", $"kill -TERM {process.Id}"]);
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
