using System.Text.Json.Nodes;
using QnmVerify.Data;

namespace QnmVerify.Native;

/// <summary>
/// The members of requests and answers. A complex number is [re, im], and a number that is not finite is null.
/// </summary>
internal static class JsonValues
{
    public static JsonObject ParseObject(string text) =>
        JsonNode.Parse(text) as JsonObject ?? throw new InputException("The request must be a JSON object.");

    public static JsonNode? Of(double value) => double.IsFinite(value) ? JsonValue.Create(value) : null;

    public static JsonArray Of(Complex value) => new(Of(value.Real), Of(value.Imaginary));

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    /// <summary>A number, truth value or text, or <paramref name="absent"/> if it is missing or null.</summary>
    public static T Member<T>(this JsonObject request, string name, T absent) =>
        request[name] is null ? absent : request.Member<T>(name);

    public static T Member<T>(this JsonObject request, string name) => request[name] switch
    {
        null => throw new InputException($"The request needs '{name}'."),
        JsonValue value when value.TryGetValue(out T? read) => read,
        var other => throw new InputException($"'{name}' cannot be {other.ToJsonString()}."),
    };
}
