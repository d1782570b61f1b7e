using System.Collections.Concurrent;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Data.Tables;

/// <summary>Turns a file's cells into rows to judge. Its first reading surveys the file for the later ones.</summary>
internal sealed class TableReader : IDisposable
{
    private const int MostTables = 100_000;

    private readonly Stream content;
    private readonly TableDescription description;
    private readonly ModeLabel? fallback;
    private readonly ReadContext context;
    private readonly TableSource source;
    private readonly Dictionary<(string?, long, bool), Survey> surveys = [];
    private readonly List<string> unusedColumns = [];
    private readonly List<string> kinds = [];
    private readonly List<string> notes = [];

    /// <exception cref="InputException">The content is not a table that we can read.</exception>
    public TableReader(Stream content, string name, TableDescription description, CancellationToken ct = default)
    {
        (this.content, this.description) = (content, description);
        fallback = description.Mode is { } mode ? ModeLabel.Of(mode) : FileName.Mode(name);
        var known = new ConcurrentDictionary<string, Heading?>();
        context = new ReadContext(heading => Meaning(heading) is not null, IsValue, ct)
        {
            FileName = name,
            ColumnCount = description.Columns?.Count,
            Only = description.Only,
        };
        source = new TableSource(content, context);
        try
        {
            Count = Survey();
        }
        catch
        {
            source.Dispose();
            throw;
        }

        // A plain a is the spin far more often than it is the separation constant.
        bool IsValue(string heading) =>
            heading != "a" && Meaning(heading) is { Role: Role.Value, Name: not ("kappa1" or "kappa2") };

        Heading? Meaning(string heading) =>
            known.Count < 1000 ? known.GetOrAdd(heading, Heading.Read) : Heading.Read(heading);
    }

    public long Count { get; }

    public IReadOnlyList<Omission> Omissions => context.Omissions;

    public int LabelWidth { get; private set; }

    /// <summary>Whether rows come from sheets, groups or arrays that have names.</summary>
    public bool HasNamedTables { get; private set; }

    /// <summary>What the file holds, in words.</summary>
    public string Kind => string.Join(" and ", kinds);

    /// <summary>How the file was read, as sentences.</summary>
    public IEnumerable<string> Notes =>
    [
        .. notes,
        .. context.Notes,
        .. description.Only is { } only ? [$"Only the tables whose name holds '{only}' were read."] : (string[])[],
        .. unusedColumns.Count > 0 ? [$"Columns not checked: {string.Join(", ", unusedColumns)}."] : (string[])[],
    ];

    public void Dispose() => source.Dispose();

    public IEnumerable<TableRow> Rows()
    {
        (Header? header, Func<RawRow, TableRow?> parse) = (null, _ => null);
        foreach (RawRow row in source.Rows())
        {
            if (!ReferenceEquals(header, row.Header))
            {
                (header, parse) = (row.Header, Parser(row));
            }

            if (parse(row) is { } parsed)
            {
                yield return parsed;
            }
        }
    }

    private long Survey()
    {
        long count = 0;
        foreach (TableRow row in Rows())
        {
            (count, LabelWidth) = (count + 1, Math.Max(LabelWidth, row.Label.Length));
            HasNamedTables |= row.Table is not null;
        }

        context.IsSurveyed = true;
        return count > 0 ? count : throw context.FirstRefusal ?? new InputException(
            description.Only is { } only ? $"No table with rows has '{only}' in its name."
            : content.Length == 0 ? "The file is empty."
            : $"The table has no rows.{string.Concat(Omissions.Select(one => " Not judged: " + one.Text))}");
    }

    /// <summary>How to read the rows that share this one's header.</summary>
    private Func<RawRow, TableRow?> Parser(RawRow first)
    {
        Columns columns;
        try
        {
            columns = new Columns(Naming.Apply(first, description, fallback is not null, context), description.Ignored);
            if (!columns.Cells.Any(column => columns[column]?.Role == Role.Value))
            {
                throw Layout.NoValues(columns);
            }
        }
        catch (InputException cause)
        {
            // A file may hold other things beside its tables. They stop a pass if they may be results.
            bool hasLabels = first.Header.Headings.Count(context.IsKnown) >= 2;
            return row =>
            {
                context.Refuse(row.Place.Table, cause, hasLabels || row.Cells.Any(NumberText.IsFractional));
                return null;
            };
        }

        Header header = columns.Header;
        (string?, long, bool) key = (header.Place.Table, header.Part, Layout.HasRatios(columns));
        if (!surveys.TryGetValue(key, out Survey? survey))
        {
            survey = surveys[key] = surveys.Count < MostTables
                ? new Survey(context)
                : throw new InputException($"The file has more tables than the limit of {MostTables}.");
        }

        var layout = new Layout(columns, survey, description, fallback);
        if (context.IsSurveyed)
        {
            return row => layout.Parse(row with { Header = header });
        }

        var leftovers = new Leftovers(columns, context, unusedColumns);
        Describe(layout, layout.Kind ?? $"the mode {layout.Parse(first with { Header = header }).Label}", header);
        return row =>
        {
            leftovers.Observe(row);
            return layout.Parse(row with { Header = header });
        };
    }

    private void Describe(Layout layout, string kind, Header header)
    {
        int oneMode = kinds.FindIndex(other => other.StartsWith("the mode ", StringComparison.Ordinal));
        if (oneMode >= 0 && kinds[oneMode] != kind && (layout.Kind ?? "modes") == "modes")
        {
            kinds[oneMode] = "modes";
        }
        else if (!kinds.Contains(kind) && !(layout.Kind is null && kinds.Contains("modes")))
        {
            kinds.Add(kind);
        }

        string implied = header.Implied == Conventions.None ? "" : $", which has {header.Implied.Describe()}";
        string[] layoutNote = header.Source is null ? [] : [$"It is in {header.Source} layout{implied}."];
        notes.AddRange([.. layoutNote.Concat(layout.Claims.Notes).Except(notes)]);
    }
}
