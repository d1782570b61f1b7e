using System.Text.Json;
using System.Text.Json.Nodes;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Subjects.Protocol;

/// <summary>The other end of the protocol: answers a question's line for any subject.</summary>
internal static class Respondent
{
    /// <summary>
    /// The answer's line. A question that is malformed or that the subject refuses gets <c>failed</c>.
    /// </summary>
    public static string Answer(ISubject subject, string line)
    {
        try
        {
            using var question = JsonDocument.Parse(line);
            var given = Members(subject, question.RootElement).Where(member => member.Value is not null)
                .Select(member => KeyValuePair.Create(member.Name, member.Value));
            return new JsonObject(given).ToJsonString();
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException
            or ArgumentException or ConvergenceException)
        {
            return new JsonObject { ["failed"] = error.Message }.ToJsonString();
        }
    }

    private static (string Name, JsonNode? Value)[] Members(ISubject subject, JsonElement q) =>
        Get(q, "ask").GetString() switch
        {
            "mode" => Members(subject.Mode(Mode(q))),
            "excitation" => Members(subject.Mode(Mode(q) with { WantsExcitation = true })),
            "harmonic" => Members(subject.Harmonic(Harmonic(q) with { Of = Mode(q) })),
            "spheroidal" => Members(subject.Harmonic(Harmonic(q))),
            "radial" => Members(subject.Radial(Radial(q))),
            "ratio" => Members(subject.Ratio(Ratio(q))),
            _ => [],
        };

    private static (string, JsonNode?)[] Members(ModeAnswer? a) =>
        [("omega", Pair(a?.Omega)), ("A", Pair(a?.A)), ("excitation", Pair(a?.Excitation)), ("error", a?.Error)];

    private static (string, JsonNode?)[] Members(HarmonicAnswer? a) =>
        [("A", Pair(a?.A)), ("values", Pairs(a?.Values)), ("coefficients", Pairs(a?.Coefficients))];

    private static (string, JsonNode?)[] Members(RadialAnswer? a) =>
        [("values", Pairs(a?.Values)), ("derivatives", Pairs(a?.Derivatives))];

    private static (string, JsonNode?)[] Members(RatioAnswer? a) =>
    [
        ("direct", Pair(a?.Direct)),
        ("mirror1", Pair(a?.Mirror1)),
        ("mirror2", Pair(a?.Mirror2)),
        ("total", Pair(a?.Total)),
    ];

    private static ModeQuestion Mode(JsonElement q) =>
        new(new ModeId(Int(q, "l"), Int(q, "m"), Int(q, "n"), Int(q, "sign"), Int(q, "s")), Spin(q));

    private static HarmonicQuestion Harmonic(JsonElement q) => new(
        Int(q, "s"),
        Int(q, "l"),
        Int(q, "m"),
        Wire.Pair(Get(q, "c")),
        [.. Get(q, "theta").EnumerateArray().Select(Wire.Real)]);

    private static RadialQuestion Radial(JsonElement q) =>
        new(Mode(q).Mode, Spin(q), Int(q, "s"), Wire.Pairs(Get(q, "r")));

    private static RatioQuestion Ratio(JsonElement q) => new(
        new Channel(Parent(Get(q, "first")), Parent(Get(q, "second")), Int(q, "l")),
        Spin(q),
        Enum.Parse<HarmonicBasis>(Get(q, "basis").GetString() ?? "", ignoreCase: true));

    private static ModeId Parent(JsonElement list) =>
        list.EnumerateArray().Select(index => index.GetInt32()).ToArray() is [var l, var m, var n, var sign]
            ? new ModeId(l, m, n, sign)
            : throw new FormatException("A parent is [l, m, n, sign].");

    private static Spin Spin(JsonElement q) => new(Wire.Real(Get(q, "spin")));

    private static int Int(JsonElement q, string name) => Get(q, name).GetInt32();

    private static JsonElement Get(JsonElement q, string name) => q.TryGetProperty(name, out JsonElement member)
        ? member
        : throw new FormatException($"The question needs '{name}'.");

    private static JsonArray? Pair(Complex? z) => z is { } value ? Wire.Of(value) : null;

    private static JsonArray? Pairs(IReadOnlyList<Complex>? list) => list is null ? null : Wire.List(list, Wire.Of);
}
