using System.IO.Compression;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace QnmVerify.Tests.Regression;

/// <summary>A made-up package and an advisory against it, served by the test, stand for a future one.</summary>
[Platform(Exclude = "Win")]
public class AdvisoryTests
{
    [Test]
    public void An_advisory_against_a_dependency_warns_and_does_not_fail_the_build()
    {
        using var folder = new TemporaryFolder();
        using var listener = new HttpListener();
        string address = $"http://127.0.0.1:{FreePort()}/";
        listener.Prefixes.Add(address);
        listener.Start();
        _ = Task.Run(() => Serve(listener, address));
        WriteProject(folder, address);

        ToolRun run = ToolProcess.RunScript(
            folder,
            "NUGET_PACKAGES=$PWD/cache NUGET_HTTP_CACHE_PATH=$PWD/http \"$dotnet\" restore -p:NuGetAudit=true >&2");

        Assert.That(run.Error, Does.Contain("warning NU1904"));
        Assert.That(run.ExitCode, Is.Zero, run.Error);
    }

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static async Task Serve(HttpListener listener, string address)
    {
        while (await listener.GetContextAsync() is var context)
        {
            string json = context.Request.Url!.AbsolutePath switch
            {
                "/pages" => $$"""[{"@name":"base","@id":"{{address}}base","@updated":"2026-01-01T00:00:00Z"}]""",
                "/base" => $$"""{"doomed":[{"url":"{{address}}advisory","severity":3,"versions":"[1.0.0]"}]}""",
                _ => $$"""
                    {"version":"3.0.0","resources":[{"@id":"{{address}}pages","@type":"VulnerabilityInfo/6.7.0"}]}
                    """,
            };
            context.Response.Close(Encoding.UTF8.GetBytes(json), willBlock: true);
        }
    }

    private static void WriteProject(TemporaryFolder folder, string address)
    {
        using (ZipArchive package = ZipFile.Open(folder["doomed.1.0.0.nupkg"], ZipArchiveMode.Create))
        {
            using var manifest = new StreamWriter(package.CreateEntry("doomed.nuspec").Open());
            manifest.Write("<package><metadata><id>doomed</id><version>1.0.0</version></metadata></package>");
        }

        File.WriteAllText(folder["nuget.config"], $"""
            <configuration>
              <packageSources><clear /><add key="here" value="." /></packageSources>
              <auditSources>
                <clear /><add key="advisories" value="{address}index.json" allowInsecureConnections="true" />
              </auditSources>
            </configuration>
            """);
        File.WriteAllText(folder["User.csproj"], $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="{Repository.PathOf("Directory.Build.props")}" />
              <ItemGroup><PackageReference Include="doomed" Version="1.0.0" /></ItemGroup>
            </Project>
            """);
    }
}
