using static System.FormattableString;

namespace QnmVerify.Data.Tables;

/// <summary>The meaning of each of a table's columns and labels, and which of them have been put to use.</summary>
internal sealed class Columns
{
    private readonly Heading?[] meanings;
    private readonly IReadOnlyList<string> ignored;
    private readonly HashSet<int> used = [];

    public Columns(Header header, IReadOnlyList<string> ignored)
    {
        (Header, this.ignored) = (header, ignored);
        meanings = [.. header.Headings.Concat(header.Labels.Select(label => label.Name)).Select(Heading.Read)];
        TellCasesApart();
        foreach (int column in Cells.Where(i => ignored.Contains(header.Headings[i], StringComparer.Ordinal)))
        {
            meanings[column] = MayDrop(column) ? null : throw NeverIgnored(header, column);
            Mass = Mass == column ? null : Mass;
        }

        AttachBareParts();
        foreach (int column in Cells.Where(i => meanings[i] is { Role: not Role.Error }))
        {
            Heading one = meanings[column]!;
            if (Find(one.Role, one.Name, one.Part) is int earlier && earlier != column)
            {
                throw header.Broken(
                    header.Place, column, Invariant($"Column {earlier + 1} already holds {one.FullName}. Remove one."));
            }
        }
    }

    public Header Header { get; }

    /// <summary>The column M, if it is the mass and not the index m.</summary>
    public int? Mass { get; private set; }

    /// <summary>The table's own columns, without its labels.</summary>
    public IEnumerable<int> Cells => Enumerable.Range(0, Header.Headings.Count);

    public IEnumerable<int> Unused => Cells.Where(column => !used.Contains(column));

    public Heading? this[int column] => meanings[column];

    /// <summary>Whether a heading is one of those that say which mode a row is about.</summary>
    public static bool IsIndex(Heading? heading) =>
        heading is { Role: Role.Label } && LabelText.Indices.Contains(heading.Name.TrimEnd('1', '2'));

    public static InputException NeverIgnored(Header header, int column) => header.Broken(
        header.Place, column, "A label in the file holds, and no option may drop or rename it.");

    /// <summary>An index stays, unless it is not surely one: a capital N, or an n that a child does not have.</summary>
    public bool MayDrop(int column) => !IsIndex(meanings[column])
        || (Header.Headings[column] is "N" or "S" && !Header.Headings.Contains("L"))
        || (meanings[column]!.Name is "n" or "sign" or "branch" && (Has("l1") || Has("mode1")));

    public bool IsLabel(int column) => column >= Header.Headings.Count;

    /// <summary>Whether the user, or the file's layout, says that a column holds no result.</summary>
    public bool IsSetAside(int column) => Header.Headings[column] is var heading
        && (heading == "-" || ignored.Contains(heading) || (heading.Length == 0 && Header.Source is not null));

    public bool IsUnknown(int column) => meanings[column] is null && !IsSetAside(column);

    public bool HasCells(string name) => Cells.Any(column => meanings[column]?.Name == name);

    public bool Has(string label) => Find(Role.Label, label) is not null;

    /// <summary>The column of a label, if the table has one, and else where its file gives that label.</summary>
    public int? Take(string label) => Take(Role.Label, label, Part.Whole);

    public int? Take(Role role, string name, Part part) => Find(role, name, part) is int column ? Use(column) : null;

    public int Use(int column)
    {
        used.Add(column);
        return column;
    }

    public int Require(string label, string hint = "") =>
        Take(label) ?? throw Header.Place.Broken($"There is no column '{label}'.{hint}");

    private int? Find(Role role, string name, Part part = Part.Whole) =>
        Array.FindIndex(meanings, one => one?.Role == role && one.Name == name && one.Part == part) is >= 0 and var at
            ? at
            : null;

    /// <summary>Case counts only where it must: a is the spin beside A, and m the index beside M.</summary>
    private void TellCasesApart()
    {
        string[] letters = [.. Header.Headings.Select(TeX.Plain).Concat(Header.Labels.Select(label => label.Name))];
        int[] plainA = [.. Enumerable.Range(0, letters.Length).Where(i => meanings[i] is { Name: "A", Part: Part.Whole }
            && letters[i].Count(char.IsLetter) == 1)];
        foreach (int column in plainA.Where(column => IsLabel(column) || (!HasCells("spin")
            && (letters[column].Contains('a') || (plainA.Length == 1 && !Has("spin"))))))
        {
            meanings[column] = new Heading(Role.Label, "spin") { Scale = meanings[column]!.Scale };
        }

        foreach (int column in Enumerable.Range(0, letters.Length).Where(i => letters[i] is "M" or "N" or "S"))
        {
            bool hasSmall = letters.Contains(letters[column].ToLowerInvariant());
            bool followsL = letters.Contains("L") || (column > 0 && meanings[column - 1]?.Name == "l");
            if (hasSmall || (letters[column] == "M" && !followsL))
            {
                (meanings[column], Mass) = (null, letters[column] == "M" && !IsLabel(column) ? column : Mass);
            }
        }
    }

    /// <summary>
    /// A bare <c>phase</c> or <c>Im</c> belongs to the value before it, or else to the table's main one.
    /// </summary>
    private void AttachBareParts()
    {
        bool isRatio = Has("l1") || Has("mode1");
        foreach (int column in Cells.Where(i => meanings[i] is { Name: "", Part: not Part.Whole }))
        {
            Heading bare = meanings[column]!;
            Heading? before = meanings[..column].LastOrDefault(one => one is { Role: Role.Value });
            bool completes = before is not null && (bare.Role == Role.Error || (before.Part, bare.Part)
                is (Part.Abs, Part.Phase) or (Part.Re, Part.Im) or (Part.Whole, Part.Phase or Part.Im));
            string? name = completes
                && (before!.Name != "omega" || before.Part != Part.Whole || (!isRatio && bare.Part == Part.Im))
                ? before.Name
                : isRatio ? "total" : bare.Part is Part.Re or Part.Im ? "omega" : null;
            meanings[column] =
                name is null || (bare.Role == Role.Value && Find(Role.Value, name, bare.Part) is not null)
                ? null
                : bare with { Name = name };
        }
    }
}
