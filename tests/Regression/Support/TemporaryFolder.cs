namespace QnmVerify.Tests.Regression;

/// <summary>An empty folder that is removed after the test.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("qnmverify-test-").FullName;

    /// <summary>The names of what the folder holds, sorted.</summary>
    public string[] Names => [.. new DirectoryInfo(Path).GetFileSystemInfos().Select(entry => entry.Name).Order()];

    /// <summary>The full path of a name in the folder.</summary>
    public string this[string name] => System.IO.Path.Combine(Path, name);

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
