using System.Text.Json.Nodes;
using QnmVerify.Data;
using QnmVerify.Data.Rows;
using QnmVerify.Data.Syntax;
using QnmVerify.Data.Tables;
using QnmVerify.Oracles.Tables;
using QnmVerify.Solver;

namespace QnmVerify.Native;

/// <summary>The function of <c>qnmverify/check.h</c>.</summary>
internal static unsafe class CheckExports
{
    [UnmanagedCallersOnly(EntryPoint = "qnm_check")]
    public static Status Check(byte* request, byte** answer, nint cancel) =>
        Boundary.Json(request, answer, cancel, Answer);

    private static JsonObject Answer(JsonObject asked, CancellationToken cancellation)
    {
        var options = new TableOptions
        {
            Tolerance = asked["tolerance"] is null ? null : asked.Member<double>("tolerance"),
            Conventions = ConventionNames.Parse(Texts(asked, "conventions") ?? []),
            Strict = asked.Member("strict", false),
            Threads = Arguments.Threads(asked.Member("threads", 0)),
        };
        string path = asked.Member<string>("path");
        using TableFile table = TableFile.Open(path, asked.Member("name", path), Description(asked), cancellation);
        using var text = new StringWriter();
        using var destination = new Destination(OutputFormat.Json, text);
        using var rows = new VerdictRows(destination, table);
        FileReport report = table.Check(options with { OnVerdict = rows.Write }, cancellation);
        rows.Complete(report);
        JsonObject found = JsonValues.ParseObject(text.ToString());
        found["text"] = report.ToString();
        return found;
    }

    private static TableDescription Description(JsonObject asked) => new()
    {
        Mode = asked["mode"] is null ? null : ModeId.Parse(asked.Member<string>("mode")),
        Spin = asked["spin"] is null ? null : asked.Member<double>("spin"),
        Columns = Texts(asked, "columns"),
        Ignored = Texts(asked, "ignore") ?? [],
        Only = asked.Member<string?>("only", null),
        Kappa1 = NumberSyntax.ParseComplex(asked.Member("kappa1", "1"), "kappa"),
        Kappa2 = NumberSyntax.ParseComplex(asked.Member("kappa2", "1"), "kappa"),
    };

    private static string[]? Texts(JsonObject asked, string name) => asked[name] switch
    {
        null => null,
        JsonArray items when items.All(item => item is JsonValue) => [.. items.Select(item => item!.ToString())],
        _ => throw new InputException($"'{name}' must be a list of names."),
    };
}
