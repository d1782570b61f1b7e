using System.Text.Json;

namespace QnmVerify.Data.Tables;

/// <summary>Streams the rows of one table of a JSON file, in whichever way they are oriented.</summary>
internal sealed class JsonRows(Stream file, string? table, IReadOnlyList<Label> labels, long part)
{
    private const int MostValuesInRow = 1024;

    private Header? header;

    /// <summary>Objects that follow one another to the end of the file.</summary>
    public IEnumerable<RawRow> Lines(JsonOutline first)
    {
        JsonTokens tokens = first.Open(file);
        do
        {
            yield return Record(tokens);
        }
        while (tokens.Read());
    }

    /// <summary>Objects in an array or, as pandas' <c>index</c> has them, in an object.</summary>
    public IEnumerable<RawRow> Records(JsonOutline all)
    {
        for (JsonTokens tokens = all.Open(file); tokens.ReadInside(out _);)
        {
            yield return Record(tokens);
        }
    }

    /// <summary>
    /// Arrays in an array, with their headings in another array, or in the first of them, or nowhere.
    /// </summary>
    public IEnumerable<RawRow> Arrays(JsonOutline all, string[]? headings)
    {
        for (JsonTokens tokens = all.Open(file); tokens.ReadInside(out _);)
        {
            Place place = Start(tokens, JsonTokenType.StartArray, "A row must be a JSON array, as the first is.");
            List<(string Name, string Cell)> values = [];
            int count = 0;
            for (; tokens.ReadInside(out _); count++)
            {
                Flatten(tokens, count < headings?.Length ? headings[count] : "", values);
            }

            if (headings is null && header is null && !values.Exists(value => NumberText.IsNumber(value.Cell)))
            {
                headings = [.. values.Select(value => value.Cell)];
                continue;
            }

            int expected = headings?.Length ?? header?.Headings.Count ?? values.Count;
            yield return (headings is null ? values.Count : count) != expected
                ? throw place.Broken($"The row does not have the {expected} cells of its table.")
                : headings is not null ? Row(place, values)
                : new RawRow(
                    place, header ??= Described(Header.Unnamed(place, expected)), [.. values.Select(one => one.Cell)]);
        }
    }

    /// <summary>An array or an object for each column. A reader for each keeps them out of memory.</summary>
    public IEnumerable<RawRow> Columns(JsonOutline[] columns)
    {
        JsonTokens[] readers = [.. columns.Select(column => column.Open(file))];
        for (long number = 1; number <= columns[0].Count; number++)
        {
            var place = new Place(number, "Row", table);
            List<(string Name, string Cell)> values = [];
            string? index = null;
            foreach ((JsonOutline column, JsonTokens tokens) in columns.Zip(readers))
            {
                if (column.Count != columns[0].Count || !tokens.ReadInside(out string? key) || key != (index ??= key))
                {
                    throw place.Broken(
                        $"The columns '{Place.Excerpt(columns[0].Name)}' and '{Place.Excerpt(column.Name)}' differ "
                        + "in their length or their index, so they are not one table.");
                }

                Flatten(tokens, column.Name, values);
            }

            yield return Row(place, values);
        }
    }

    /// <summary>
    /// Adds the value at the reader. A nested <c>{"re", "im"}</c> or <c>[re, im]</c> becomes two columns.
    /// </summary>
    private static void Flatten(JsonTokens tokens, string name, List<(string Name, string Cell)> values)
    {
        if (tokens.IsScalar)
        {
            values.Add(values.Count < MostValuesInRow
                ? (name, tokens.Text)
                : throw new Place(tokens.Line).Broken(
                    "This is too large for a row. Put the rows in an array named \"rows\"."));
            return;
        }

        (int start, bool isArray) = (values.Count, tokens.Type == JsonTokenType.StartArray);
        for (int i = 0; tokens.ReadInside(out string? key); i++)
        {
            string part = key ?? i switch { 0 => "re", 1 => "im", _ => "more" };
            Flatten(tokens, name.Length == 0 ? part : $"{Place.Excerpt(name)}_{part}", values);
        }

        if (isArray && name is "mode" or "mode1" or "mode2")
        {
            string label = string.Join(',', values.Skip(start).Select(value => value.Cell));
            values.RemoveRange(start, values.Count - start);
            values.Add((name, label));
        }
    }

    private Place Start(JsonTokens tokens, JsonTokenType type, string otherwise) => tokens.Type == type
        ? new Place(tokens.Line, Table: table)
        : throw new Place(tokens.Line).Broken(otherwise);

    private RawRow Record(JsonTokens tokens)
    {
        Place place = Start(tokens, JsonTokenType.StartObject, "A row must be a JSON object, as the first is.");
        List<(string Name, string Cell)> values = [];
        Flatten(tokens, "", values);
        return Row(place, values);
    }

    private Header Described(Header plain) => plain with { Labels = labels, Part = part };

    private RawRow Row(Place place, List<(string Name, string Cell)> values)
    {
        if (header is null || !header.Headings.SequenceEqual(values.Select(value => value.Name)))
        {
            header = Described(new Header(place, [.. values.Select(value => value.Name)]));
        }

        return new RawRow(place, header, [.. values.Select(value => value.Cell)]);
    }
}
