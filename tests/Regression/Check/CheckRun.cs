using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json.Nodes;

namespace QnmVerify.Tests.Regression;

/// <summary>A run of <c>check --format json</c> on a table that a test wrote.</summary>
internal sealed record CheckRun(ToolRun Run)
{
    public int ExitCode => Run.ExitCode;

    public JsonNode Json => JsonNode.Parse(Run.Out) ?? throw new InvalidOperationException(Run.Error);

    public string? Convention => (string?)Json["convention"];

    public string[] Verdicts => Column<string>("verdict");

    public static CheckRun Of(string table, params string[] options) => Of(Encoding.UTF8.GetBytes(table), options);

    public static CheckRun Of(byte[] content, params string[] options) => Named("table.txt", content, options);

    public static CheckRun Named(string name, byte[] content, params string[] options)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllBytes(folder[name], content);
        return new CheckRun(Tool.Run(["check", folder[name], "--format", "json", .. options]));
    }

    public T[] Column<T>(string name) => [.. Json["rows"]!.AsArray().Select(row => row![name]!.GetValue<T>())];
}

/// <summary>Small tables for the tests of <c>check</c>.</summary>
internal static class Samples
{
    /// <summary>The mode 220 to seven digits. The last row's Re ω is wrong in its fourth.</summary>
    public const string Modes = """
        spin,l,m,n,omega_re,omega_im
        0,2,2,0,0.3736717,-0.0889623
        0.7,2,2,0,0.5326002,-0.0807929
        0.99,2,2,0,0.8701927,-0.0293904

        """;

    /// <summary>The tool's own CSV for a command line.</summary>
    public static string Output(string command)
    {
        ToolRun run = Tool.RunLine(command + " --format csv");
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        return run.Out;
    }

    /// <summary>A CSV with each row's cells passed through an edit.</summary>
    public static string Edit(string csv, Action<Dictionary<string, string>> edit)
    {
        List<Dictionary<string, string>> rows = new ToolRun(0, csv, "").CsvRows;
        rows.ForEach(edit);
        return string.Join(
            '\n', rows.Select(row => string.Join(',', row.Values)).Prepend(string.Join(',', rows[0].Keys)));
    }

    public static void Set(this Dictionary<string, string> row, string name, double value) =>
        row[name] = value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Applies a function to each of the named complex values that the row has.</summary>
    public static void Map(this Dictionary<string, string> row, Func<Complex, Complex> map, params string[] names)
    {
        foreach (string name in names.Where(name => row.ContainsKey(name + "_re")))
        {
            Complex value = map(row.Complex(name));
            row.Set(name + "_re", value.Real);
            row.Set(name + "_im", value.Imaginary);
        }
    }
}
