using System.Text.Json;
using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

/// <summary>Rows as JSON objects: under <c>rows</c> as we write them, in a bare array, or one after another.</summary>
internal sealed partial class JsonTable(TextContent text) : IRowSource
{
    private const int MostValuesInRow = 1024;

    private Header? header;

    [GeneratedRegex("""^(?>\s|//.*|/\*(?s:.*?)\*/)*(?:\{\s*(?:["'}/]|$)|\[\s*(?:[\[\]{/]|$))""")]
    private static partial Regex Opening { get; }

    /// <summary>Whether a file starts as JSON does, and not with a title in brackets.</summary>
    public static bool Begins(string start) => Opening.IsMatch(start);

    public IEnumerable<RawRow> Rows()
    {
        var tokens = new JsonTokens(text.Rewind());
        while (tokens.Read())
        {
            foreach (RawRow row in tokens.Type == JsonTokenType.StartArray ? Array(tokens) : Document(tokens))
            {
                yield return row;
            }
        }
    }

    /// <summary>
    /// Adds the value at the reader. A nested <c>{"re", "im"}</c> or <c>[re, im]</c> becomes two columns.
    /// </summary>
    private static void Flatten(JsonTokens tokens, string name, List<(string Name, string Cell)> values)
    {
        if (tokens.Type is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
        {
            values.Add(values.Count < MostValuesInRow
                ? (name, tokens.Text)
                : throw new Place(tokens.Line).Broken(
                    "This is too large for a row. Put the rows in an array named \"rows\"."));
            return;
        }

        for (int i = 0; tokens.Read() && tokens.Type is not (JsonTokenType.EndObject or JsonTokenType.EndArray); i++)
        {
            string part = i switch { 0 => "re", 1 => "im", _ => "more" };
            if (tokens.Type == JsonTokenType.PropertyName)
            {
                part = tokens.Text;
                tokens.Read();
            }

            Flatten(tokens, name.Length == 0 ? part : $"{Place.Excerpt(name)}_{part}", values);
        }
    }

    private static Place StartOfRow(JsonTokens tokens) => tokens.Type == JsonTokenType.StartObject
        ? new Place(tokens.Line)
        : throw new Place(tokens.Line).Broken("A row must be a JSON object, with a member for each column.");

    /// <summary>An outermost object: a wrapper around <c>rows</c>, or else a row itself.</summary>
    private IEnumerable<RawRow> Document(JsonTokens tokens)
    {
        Place place = StartOfRow(tokens);
        List<(string Name, string Cell)> values = [];
        bool hasRows = false;
        while (tokens.Read() && tokens.Type != JsonTokenType.EndObject)
        {
            string name = tokens.Text;
            tokens.Read();
            if (tokens.Type != JsonTokenType.StartArray || !name.Equals("rows", StringComparison.OrdinalIgnoreCase))
            {
                Flatten(tokens, name, values);
                continue;
            }

            hasRows = true;
            foreach (RawRow row in Array(tokens))
            {
                yield return row;
            }
        }

        if (!hasRows)
        {
            yield return Row(place, values);
        }
    }

    private IEnumerable<RawRow> Array(JsonTokens tokens)
    {
        while (tokens.Read() && tokens.Type != JsonTokenType.EndArray)
        {
            Place place = StartOfRow(tokens);
            List<(string Name, string Cell)> values = [];
            Flatten(tokens, "", values);
            yield return Row(place, values);
        }
    }

    private RawRow Row(Place place, List<(string Name, string Cell)> values)
    {
        string[] names = [.. values.Select(value => value.Name)];
        if (header is null || !header.Headings.SequenceEqual(names))
        {
            header = new Header(place, names);
        }

        return new RawRow(place, header, [.. values.Select(value => value.Cell)]);
    }
}
