using System.Text.Json;
using System.Text.RegularExpressions;

namespace QnmVerify.Oracles.Subjects.Protocol;

/// <summary>One line that a subject answered. Whatever is wrong with it is a <see cref="SubjectException"/>.</summary>
internal sealed partial class AnswerLine
{
    private readonly Dictionary<string, JsonElement> members = [];

    public AnswerLine(string line)
    {
        try
        {
            using var document = JsonDocument.Parse(WithoutWords(line.TrimStart('\uFEFF')));
            foreach (JsonProperty member in document.RootElement.EnumerateObject())
            {
                members[member.Name] = member.Value.Clone();
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            // The answer may be the next line or may never come, so later lines cannot be matched to their questions.
            throw new SubjectException($"printed a line that is not a JSON object: '{PlainText.Start(line)}'")
            {
                IsFatal = true,
            };
        }

        // An "error" that is text is a failure under the name that many would give it first.
        bool hasMessage = members.GetValueOrDefault("error").ValueKind == JsonValueKind.String;
        if ((Take("failed") ?? (hasMessage ? Take("error") : null)) is { ValueKind: not JsonValueKind.False } why)
        {
            string[] traceback = Take("traceback") is { } lines ? Text(lines).TrimEnd().Split('\n') : [];
            throw new SubjectException($"could not answer: {PlainText.Start(Text(why))}")
            {
                ErrorOutput =
                    [.. traceback.Where(text => text != "").TakeLast(12).Select(text => PlainText.Start(text))],
                IsFatal = Take("stop") is { ValueKind: JsonValueKind.True },
            };
        }
    }

    /// <summary>Whether the answer is <c>{}</c>.</summary>
    public bool IsEmpty => members.Count == 0;

    /// <summary>The members that have not been read.</summary>
    public IEnumerable<string> Unread => members.Keys;

    public double? Real(string name) => Take(name) is { } value ? Read(name, value, Wire.Real) : null;

    public Complex? Pair(string name) => Take(name) is { } value ? Read(name, value, Wire.Pair) : null;

    public Complex[]? Pairs(string name) => Take(name) is { } value ? Read(name, value, Wire.Pairs) : null;

    private static T Read<T>(string name, JsonElement value, Func<JsonElement, T> read)
    {
        try
        {
            return read(value);
        }
        catch (FormatException wanted)
        {
            throw new SubjectException(
                $"answered {PlainText.Start(value.GetRawText(), 80)} for {name}, which must be {wanted.Message}");
        }
    }

    private static string Text(JsonElement value)
    {
        try
        {
            return value.ToString();
        }
        catch (InvalidOperationException)
        {
            // Half of a surrogate pair.
            return value.GetRawText();
        }
    }

    /// <summary>Python, C and Fortran print NaN and infinity as words, for which JSON has no place.</summary>
    private static string WithoutWords(string line) => StringOrWord().Replace(line, match =>
        match.ValueSpan[0] == '"' ? match.Value
        : match.ValueSpan.Contains("nan", StringComparison.OrdinalIgnoreCase) ? "\"NaN\""
        : "1e999");

    [GeneratedRegex("""
        "(?:[^"\\]|\\.)*"?|[-+]?(?:nan|infinity|inf)\b
        """, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StringOrWord();

    private JsonElement? Take(string name) =>
        members.Remove(name, out JsonElement value) && value.ValueKind != JsonValueKind.Null ? value : null;
}
