using System.Text.Json;

namespace QnmVerify.Data.Tables;

/// <summary>What one pass shows of a JSON value: enough to tell a table's orientation, and to come back.</summary>
internal sealed record JsonOutline(string Name, JsonTokenType Type, string Text, long Offset, long Line)
{
    public bool IsScalar => Type is not (JsonTokenType.StartObject or JsonTokenType.StartArray);

    /// <summary>The number of its elements or members.</summary>
    public long Count { get; private init; }

    /// <summary>The first of them.</summary>
    public JsonOutline? First { get; private init; }

    /// <summary>Whether a number that is no index or count stands anywhere inside.</summary>
    public bool HasFractions { get; private init; }

    /// <summary>Passes over the value at the reader.</summary>
    public static JsonOutline Skip(JsonTokens tokens, string name)
    {
        var value = new JsonOutline(name, tokens.Type, tokens.Text, tokens.Offset, tokens.Line);
        if (value.IsScalar)
        {
            return value with { HasFractions = NumberText.IsFractional(value.Text) };
        }

        (long count, JsonOutline? first, bool hasFractions) = (0, null, false);
        for (; tokens.ReadInside(out string? key); count++)
        {
            if (first is null || !hasFractions || !tokens.IsScalar)
            {
                JsonOutline inner = Skip(tokens, key ?? "");
                (first, hasFractions) = (first ?? inner, hasFractions || inner.HasFractions);
            }
        }

        return value with { Count = count, First = first, HasFractions = hasFractions };
    }

    /// <summary>A reader of its own, at the start of this value.</summary>
    public JsonTokens Open(Stream file)
    {
        var tokens = new JsonTokens(new StreamView(file, Offset), Line);
        tokens.Read();
        return tokens;
    }

    public IEnumerable<JsonOutline> Members(Stream file)
    {
        for (JsonTokens tokens = Open(file); tokens.ReadInside(out string? name);)
        {
            yield return Skip(tokens, name ?? "");
        }
    }
}
