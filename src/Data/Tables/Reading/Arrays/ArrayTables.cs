namespace QnmVerify.Data.Tables;

/// <summary>Finds every table among a file's arrays, and accounts for each array that is in none.</summary>
internal sealed class ArrayTables(ReadContext context)
{
    public IEnumerable<RawRow> Rows(ArrayGroup root) => PykerrLayout.Rows(root, context) ?? Rows(root, [], []);

    /// <summary>Numbers the rows of one table.</summary>
    public static IEnumerable<RawRow> Numbered(Header header, IEnumerable<string[]> rows) =>
        rows.Select((cells, i) => new RawRow(header.Place with { Number = i + 1L }, header, cells));

    public static Header HeaderOf(string? table, IEnumerable<(string Heading, Storage Storage)> columns) =>
        new(new Place(1, "Row", table), [.. columns.Select(column => column.Heading)])
        {
            Storage = [.. columns.Select(column => column.Storage)],
        };

    /// <param name="group">The group.</param>
    /// <param name="shared">The columns of labels in the groups above it, such as one list of spins for all.</param>
    /// <param name="outer">The labels of the groups above it.</param>
    private IEnumerable<RawRow> Rows(ArrayGroup group, StoredArray[] shared, Label[] outer)
    {
        if (KheraLayout.Rows(group, context) is { } ratios)
        {
            return ratios.Concat(group.Groups.SelectMany(inner => Rows(inner, [], [])));
        }

        StoredArray[] columns = [.. group.Arrays.Where(IsColumn)];
        StoredArray[] labelling = [.. columns.Where(one => context.IsKnown(one.Name) && !context.IsValue(one.Name))];
        Label[] labels =
        [
            .. labelling.Where(one => one.Length == 1).Select(one => new Label(one.Name, one.Rows().First()[0])),
            .. columns.SelectMany(one => one.Attributes), .. group.Attributes, .. LabelText.InName(group.Name),
            .. outer,
        ];
        shared = [.. labelling.Where(one => one.Length != 1).Concat(shared).DistinctBy(one => one.Name)];
        return Columns(group, columns, shared, labels)
            .Concat(group.Arrays.Except(columns).SelectMany(array => Alone(group, array, labels)))
            .Concat(group.Groups.SelectMany(inner => Rows(inner, shared, labels)));
    }

    private bool IsColumn(StoredArray array) => array is { IsReadable: true, IsPlain: true }
        && (array.Width == 1 || (array is { Width: 2, Name.Length: > 0 } && context.IsKnown(array.Name + "_re")));

    private IEnumerable<RawRow> Columns(ArrayGroup group, StoredArray[] columns, StoredArray[] shared, Label[] labels)
    {
        long? length = columns.Where(one => context.IsValue(one.Name)).Max(one => (long?)one.Length);
        bool isLeaf = group.Groups.Length == 0 && columns.Length == group.Arrays.Length;
        length ??= isLeaf ? columns.Where(one => one.Length > 1).Max(one => (long?)one.Length) : null;
        foreach (StoredArray other in columns.Where(one => one.Length != length))
        {
            if (!context.IsKnown(other.Name))
            {
                Omit(group, other, "is in no table");
            }
            else if (length is not null && (other.Length != 1 || context.IsValue(other.Name)))
            {
                throw new InputException(
                    $"'{group.PathOf(other.Name)}' and the arrays beside it differ in length, so are not one table.");
            }
        }

        StoredArray[] table =
            [.. columns.Concat(shared).Where(one => one.Length == length).DistinctBy(one => one.Name)];
        Header header = HeaderOf(group.Path, table.SelectMany(one =>
            (one.Width == 2 ? [one.Name + "_re", one.Name + "_im"] : (string[])[one.Name])
                .Select(name => (name, one.Fields[0].Storage))));
        return Numbered(header with { Labels = labels }, StoredArray.Join(table.Select(one => one.Rows())));
    }

    /// <summary>A matrix, or an array of structures, is a table by itself.</summary>
    private IEnumerable<RawRow> Alone(ArrayGroup group, StoredArray array, Label[] labels)
    {
        if (!array.IsReadable || (array.Width > 1 && !array.IsPlain))
        {
            Omit(group, array, "has a type or a shape that we do not read");
            return [];
        }

        string? path = array.Name.Length == 0 ? null : group.PathOf(array.Name);
        Header header = array.IsPlain
            ? HeaderOf(path, Enumerable.Repeat(("", array.Fields[0].Storage), (int)array.Width))
            : HeaderOf(path, array.Fields.Select(field => (field.Name, field.Storage)));
        header = header with
        {
            IsNamed = !array.IsPlain,
            Labels = [.. array.Attributes, .. LabelText.InName(array.Name), .. labels],
        };
        return CookLayout.Rows(array, header) ?? Numbered(header, array.Rows());
    }

    private void Omit(ArrayGroup group, StoredArray array, string why)
    {
        string path = group.PathOf(Place.Excerpt(array.Name));
        bool mayHoldValues = context.IsKnown(array.Name) || (array.Shape.Any(length => length > 1)
            && (!array.IsReadable || array.Rows().Take(100).Any(row => row.Any(NumberText.IsFractional))));
        var cause = new InputException($"The array '{path}' {why}.");
        context.Refuse(path, cause, mayHoldValues);
        if (!mayHoldValues)
        {
            context.Omit(path, cause.Message, stopsPass: false);
        }
    }
}
