using System.Text.Json;
using System.Text.Json.Nodes;

namespace QnmVerify.Oracles.Subjects.Protocol;

/// <summary>Numbers as the protocol and the reports write them. A complex number is [re, im].</summary>
internal static class Wire
{
    /// <summary>JSON has no NaN or infinity, so they become null.</summary>
    public static JsonValue? Of(double value) => double.IsFinite(value) ? JsonValue.Create(value) : null;

    public static JsonArray Of(Complex z) => new(Of(z.Real), Of(z.Imaginary));

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> write) => new([.. items.Select(write)]);

    /// <summary>Reads a number. Null, which many writers put for NaN, is NaN.</summary>
    /// <exception cref="FormatException">The value is something else.</exception>
    public static double Real(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number => value.GetDouble(),
        JsonValueKind.Null => double.NaN,
        JsonValueKind.String when value.ValueEquals("NaN") => double.NaN,
        _ => throw new FormatException("made of numbers"),
    };

    /// <inheritdoc cref="Real"/>
    public static Complex Pair(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Array when value.GetArrayLength() == 2 => new Complex(Real(value[0]), Real(value[1])),
        JsonValueKind.String when value.ValueEquals("NaN") => Complex.NaN,
        JsonValueKind.Number => value.GetDouble(),
        _ => throw new FormatException("[re, im]"),
    };

    /// <summary>Reads a list of complex numbers.</summary>
    /// <exception cref="FormatException">The value is something else.</exception>
    public static Complex[] Pairs(JsonElement value) => value.ValueKind == JsonValueKind.Array
        && value.EnumerateArray().All(item => item.ValueKind == JsonValueKind.Array)
            ? [.. value.EnumerateArray().Select(Pair)]
            : throw new FormatException("a list of [re, im]");
}
