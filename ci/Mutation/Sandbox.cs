using System.Diagnostics;

namespace QnmVerify.Mutation;

/// <summary>How a process ended. The exit code is null if it ran out of time.</summary>
internal sealed record Exit(int? Code, string Output, TimeSpan Cpu);

/// <summary>A temporary copy of the built tool, whose solver assembly can be exchanged.</summary>
/// <remarks>The other assemblies may be precompiled: ReadyToRun inlines nothing across assemblies.</remarks>
internal sealed class Sandbox : IDisposable
{
    private const string SolverFile = "QnmVerify.Solver.dll";

    // A process that waits for ever uses no processor time.
    private static readonly TimeSpan WallLimit = TimeSpan.FromMinutes(10);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("qnmverify-mutation-");

    public Sandbox()
    {
        foreach (string file in Directory.EnumerateFiles(AppContext.BaseDirectory))
        {
            File.Copy(file, PathOf(Path.GetFileName(file)));
        }
    }

    public string PathOf(string name) => Path.Combine(folder.FullName, name);

    public void Install(byte[] solver) => File.WriteAllBytes(PathOf(SolverFile), solver);

    /// <summary>Runs an assembly. The limit is on processor time, which other work does not use.</summary>
    public Exit Run(TimeSpan cpuLimit, string assembly, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [PathOf(assembly), .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // A fault may allocate without end. Optimising only the hottest methods saves a quarter of a short run.
            Environment = { ["DOTNET_GCHeapHardLimit"] = "0x80000000", ["DOTNET_TC_CallCountThreshold"] = "0x200" },
        };
        using Process process = Process.Start(start)!;
        (Task<string> output, Task<string> error) =
            (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var wall = Stopwatch.StartNew();
        TimeSpan cpu = TimeSpan.Zero;
        while (!process.WaitForExit(100))
        {
            cpu = CpuOf(process) ?? cpu;
            if (cpu > cpuLimit || wall.Elapsed > WallLimit)
            {
                process.Kill();
                process.WaitForExit();
                return new Exit(null, output.Result, cpu);
            }
        }

        return new Exit(process.ExitCode, output.Result.Length > 0 ? output.Result : error.Result, cpu);
    }

    public void Dispose() => folder.Delete(recursive: true);

    private static TimeSpan? CpuOf(Process process)
    {
        try
        {
            return process.TotalProcessorTime;
        }
        catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It has just ended.
            return null;
        }
    }
}
