using System.Text.Json.Nodes;
using QnmVerify.Data;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Native;

/// <summary>The functions of <c>qnmverify/catalog.h</c>.</summary>
internal static unsafe class CatalogExports
{
    [UnmanagedCallersOnly(EntryPoint = "qnm_catalog")]
    public static Status Write(byte* request, byte** answer, nint cancel) =>
        Boundary.Json(request, answer, cancel, (asked, cancellation) => Answer(progress => CatalogFile.Write(
            asked.Member<string>("path"),
            Settings(asked),
            Arguments.Threads(asked.Member("threads", 0)),
            progress,
            cancellation)));

    [UnmanagedCallersOnly(EntryPoint = "qnm_merge")]
    public static Status Merge(byte* request, byte** answer, nint cancel) =>
        Boundary.Json(request, answer, cancel, (asked, cancellation) => Answer(progress => CatalogFile.Merge(
            Texts(asked, "parts"),
            asked.Member<string>("path"),
            asked["spin"] is null ? null : Settings(asked),
            progress,
            cancellation)));

    private static CatalogSettings Settings(JsonObject asked) =>
        new(asked.Member<int>("max_l"), asked.Member<int>("max_n"), asked.Member<string>("spin"))
        {
            Shard = asked.Member("shard", 1),
            ShardCount = asked.Member("shards", 1),
            Ratio = new RatioOptions
            {
                Basis = ChoiceName.Parse<HarmonicBasis>(asked.Member("basis", "spheroidal"), "basis"),
                Method = ChoiceName.Parse<RatioMethod>(asked.Member("method", "green"), "method"),
                Tolerance = asked.Member("tolerance", RatioOptions.Default.Tolerance),
                Kappa1 = NumberSyntax.ParseComplex(asked.Member("kappa1", "1"), "kappa"),
                Kappa2 = NumberSyntax.ParseComplex(asked.Member("kappa2", "1"), "kappa"),
            },
        };

    private static string[] Texts(JsonObject asked, string name) =>
        asked[name] is JsonArray items && items.All(item => item is JsonValue)
            ? [.. items.Select(item => item!.ToString())]
            : throw new InputException($"'{name}' must be a list of paths.");

    private static JsonObject Answer(Func<CatalogProgress, CatalogSummary> write)
    {
        List<string> messages = [];
        CatalogSummary summary = write(new CatalogProgress { Message = messages.Add });
        return new JsonObject
        {
            ["rows"] = summary.Rows,
            ["unconverged"] = summary.Unconverged,
            ["complete"] = summary.IsComplete,
            ["left_out"] = new JsonObject(
                summary.LeftOut.Select(reason => KeyValuePair.Create(reason.Key, (JsonNode?)reason.Value))),
            ["messages"] = JsonValues.List(messages, message => message),
        };
    }
}
