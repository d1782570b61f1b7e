using System.Text.Json;
using System.Text.RegularExpressions;

namespace QnmVerify.Data.Tables;

/// <summary>Finds every table in a JSON file: ours, pandas' in any orient, one row on each line, or several.</summary>
internal sealed partial class JsonTable
{
    private const int MostMembers = 1024;
    private const int MostTables = 10_000;

    private readonly Stream file;
    private readonly ReadContext context;
    private readonly List<Func<IEnumerable<RawRow>>> tables = [];

    public JsonTable(TextContent text, ReadContext context)
    {
        (file, this.context) = (text.Stream, context);
        for (var tokens = new JsonTokens(text.Rewind()); tokens.Read();)
        {
            JsonOutline value = JsonOutline.Skip(tokens, "");
            if (IsRow(value))
            {
                Add(null, [], rows => rows.Lines(value));
                return;
            }

            Search(value, null, []);
        }
    }

    [GeneratedRegex("""^(?>\s|//.*|/\*(?s:.*?)\*/)*(?:\{\s*(?:"[^"]*"\s*:|['}/]|$)|\[\s*(?:[\[\]{/]|$))""")]
    private static partial Regex Opening { get; }

    /// <summary>Whether a file starts as JSON does, and not with a title in brackets.</summary>
    public static bool Begins(string start) => Opening.IsMatch(start);

    public IEnumerable<RawRow> Rows() => tables.SelectMany(rows => rows());

    private void Add(string? name, IReadOnlyList<Label> labels, Func<JsonRows, IEnumerable<RawRow>> read)
    {
        int part = tables.Count < MostTables
            ? tables.Count
            : throw new InputException($"The file has more tables than the limit of {MostTables}.");
        tables.Add(() => read(new JsonRows(file, name is "rows" or "data" ? null : name, labels, part)));
    }

    private void Search(JsonOutline value, string? path, IReadOnlyList<Label> labels)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        switch (value.Type, value.First?.Type)
        {
            case (JsonTokenType.StartArray, JsonTokenType.StartObject):
            case (JsonTokenType.StartObject, JsonTokenType.StartObject) when IsIndexed(value):
                Add(path, labels, rows => rows.Records(value));
                break;
            case (JsonTokenType.StartArray, JsonTokenType.StartArray):
                Add(path, labels, rows => rows.Arrays(value, null));
                break;
            case (JsonTokenType.StartObject, _) when IsRow(value):
                Add(path, labels, rows => rows.Lines(value).Take(1));
                break;
            case (JsonTokenType.StartObject, _) when value.Count <= MostMembers:
                SearchMembers([.. value.Members(file)], path, labels);
                break;
            case var _ when value.HasFractions && (!value.IsScalar || path is null || context.IsValue(value.Name)):
                context.Refuse(path, new Place(value.Line, Table: path).Broken("These numbers are in no table."), true);
                break;
        }
    }

    private void SearchMembers(JsonOutline[] members, string? path, IReadOnlyList<Label> outer)
    {
        Label[] labels =
        [
            .. members.Where(one => one.IsScalar && context.IsKnown(one.Name) && !context.IsValue(one.Name))
                .Select(one => new Label(one.Name, one.Text)),
            .. outer,
        ];
        JsonOutline? Named(string name) => Array.Find(members, one => one.Name == name && !one.IsScalar);
        IEnumerable<JsonOutline> rest = members;
        if (Named("columns") is { First.IsScalar: true } names
            && Named("data") is { Type: JsonTokenType.StartArray } data)
        {
            string[] headings = [.. names.Members(file).Take(MostMembers).Select(name => name.Text)];
            Add(path, labels, rows => rows.Arrays(data, headings));
            rest = members.Where(one => one.Name is not ("columns" or "data" or "index"));
        }
        else if (Array.Find(members, one => IsColumn(one) && (context.IsValue(one.Name)
            || members.Length == context.ColumnCount)) is { } first)
        {
            JsonOutline[] columns =
                [.. members.Where(one => IsColumn(one) && (context.IsKnown(one.Name) || one.Count == first.Count))];
            Add(path, labels, rows => rows.Columns(columns));
            rest = members.Except(columns);
        }

        foreach (JsonOutline member in rest)
        {
            string name = Place.Excerpt(member.Name);
            Search(member, path is null ? name : $"{path}/{name}", [.. LabelText.InName(member.Name), .. labels]);
        }
    }

    /// <summary>Whether a value's elements are numbers, real or complex, and not rows.</summary>
    private bool IsColumn(JsonOutline value) => value.First switch
    {
        { IsScalar: true } => true,
        { Type: JsonTokenType.StartArray, Count: <= 4, First.IsScalar: true } pair =>
            context.IsKnown(value.Name) && (pair.Count == 2 || !context.IsValue(value.Name)),
        { Type: JsonTokenType.StartObject } parts => IsComplex(parts with { Name = value.Name }),
        _ => false,
    };

    private bool IsComplex(JsonOutline value) => value.First is { IsScalar: true } first
        && (value.Type == JsonTokenType.StartArray
            ? value.Count == 2 && context.IsKnown(value.Name + "_re")
            : context.IsKnown($"{value.Name}_{first.Name}") && !first.Name.All(char.IsAsciiDigit));

    /// <summary>Whether an object is one row: it has a value, a label that is one number, and no table.</summary>
    private bool IsRow(JsonOutline value)
    {
        if (value is not { Type: JsonTokenType.StartObject, Count: <= MostMembers })
        {
            return false;
        }

        JsonOutline[] members = [.. value.Members(file)];
        JsonOutline[] known = [.. members.Where(one => context.IsKnown(one.Name))];
        bool isRow = members.Length == context.ColumnCount
            ? members.All(one => one.IsScalar)
            : known.Any(one => context.IsValue(one.Name))
                && known.Any(one => one.IsScalar && NumberText.IsNumber(one.Text));
        return isRow && members.All(one => one.First is null or { IsScalar: true })
            && known.All(one => one.IsScalar || IsComplex(one) || one.Name is "mode" or "mode1" or "mode2");
    }

    private bool IsIndexed(JsonOutline value) => !context.IsKnown(value.First!.Name)
        && (value.Count > MostMembers
            || (IsRow(value.First) && value.Members(file).All(one => one.Type == JsonTokenType.StartObject)));
}
