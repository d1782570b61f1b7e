using System.Text.Json;
using System.Text.Json.Nodes;

namespace QnmVerify.Data.Catalog;

/// <summary>A part in JSON. Without the lines of its rows it is small enough to parse whole.</summary>
internal sealed class JsonPartReader(string path) : TextPartReader(path)
{
    private const int MaxOtherLines = 200;

    public override Dictionary<string, string> Description()
    {
        string[] lines = [.. Lines().Where(line => !IsRow(line)).Take(MaxOtherLines)];
        if (lines.Length == MaxOtherLines)
        {
            throw new FormatException("its rows do not stand one on each line");
        }

        JsonObject members = lines is [.., "}"]
            ? JsonNode.Parse(string.Concat(lines))!.AsObject()
            : throw new EndOfStreamException();
        return Flatten("", members).ToDictionary();
    }

    public override IEnumerable<StoredRow> Rows()
    {
        foreach (string line in Lines().Where(IsRow))
        {
            using var row = JsonDocument.Parse(line.TrimEnd(','));
            var cells = row.RootElement.EnumerateObject().ToDictionary(cell => cell.Name, cell => cell.Value);
            yield return StoredRow.Read(
                name => cells.TryGetValue(name, out JsonElement cell) ? cell.GetDouble() : null,
                cells.GetValueOrDefault("basis").ToString());
        }
    }

    private static bool IsRow(string line) => line.StartsWith("    {\"", StringComparison.Ordinal);

    private static IEnumerable<(string, string)> Flatten(string prefix, JsonObject members) =>
        members.SelectMany(member => member.Value is JsonObject nested
            ? Flatten($"{prefix}{member.Key}.", nested)
            : [(prefix + member.Key, member.Value?.ToString() ?? "")]);
}
