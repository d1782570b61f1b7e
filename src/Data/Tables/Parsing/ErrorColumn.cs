using QnmVerify.Oracles.Tables;

namespace QnmVerify.Data.Tables;

/// <summary>A column of uncertainties, and what it covers.</summary>
/// <param name="Column">Its place.</param>
/// <param name="Heading">Its meaning, with the value and the part that it covers.</param>
internal sealed record ErrorColumn(int Column, Heading Heading)
{
    /// <summary>The columns that cover a value: those that name it, and else the general one.</summary>
    public static ErrorColumn[] Find(Columns columns, ValueColumns value, bool isMain)
    {
        int[] errors = [.. columns.Cells.Where(column => columns[column]?.Role == Role.Error)];
        int[] bare = [.. errors.Where(column => columns[column]!.Name.Length == 0)];
        ErrorColumn[] own =
        [
            .. errors.Select(column => (column, Heading: Aimed(column)))
                .Where(error => Names(error.Heading) && Covers(error.Heading.Part))
                .Select(error => new ErrorColumn(error.column, error.Heading)),
        ];
        ErrorColumn[] found = own.Length == 0 && isMain && bare is [var general]
            ? [new(general, Scaled(columns[general]!, value.Indices.First))]
            : own;
        Array.ForEach(found, error => columns.Use(error.Column));
        return found;

        bool Names(Heading error) =>
            error.Name == value.Name
                || (error.Name == "mixing" && value.Name.StartsWith("mixing_", StringComparison.Ordinal));

        bool Covers(Part part) => part == Part.Whole || value.IsPolar == (part is Part.Abs or Part.Phase);

        // Where several columns are called "error", each belongs to the one before it.
        Heading Aimed(int column)
        {
            Heading error = columns[column]!;
            error = bare.Length > 1 && bare.Contains(column) && column > 0
                && columns[column - 1] is { Role: Role.Value } before
                ? error with { Name = before.Name, Part = before.Part }
                : error;
            return Scaled(error, error.Part is Part.Im or Part.Phase ? value.Indices.Second : value.Indices.First);
        }

        // An error is in the units of its value, such as degrees, unless its own heading gives others.
        Heading Scaled(Heading error, int? of) => error is { IsRelative: false, Scale: 1 } && of is int at
            ? error with { Scale = Math.Abs(columns[at]!.Scale) }
            : error;
    }

    public Claim Apply(RawRow row, Claim claim)
    {
        if (row.IsEmpty(Column))
        {
            return claim;
        }

        string text = row.Text(Column).TrimStart('±', '<', '~', ' ');
        if (!NumberText.TryParse(text, out PrintedNumber number) || number.Value < 0)
        {
            throw row.Not(Column, "an error, which is a number and cannot be negative");
        }

        // An error that was itself rounded to zero says only that the digits are right.
        if (!double.IsFinite(number.Value) || number.Value == 0)
        {
            return claim;
        }

        Precision precision = claim.Precision;
        double size = Heading.Part switch
        {
            Part.Re => claim.Value.Real,
            Part.Im => claim.Value.Imaginary,
            Part.Phase => claim.Value.Phase,
            _ => claim.Value.Magnitude,
        };
        double error = number.Suffix == '%' ? number.Value * Math.Abs(size) / 100
            : number.Suffix == '°' ? number.Value * Math.PI / 180
            : number.Value / Heading.Scale * (Heading.IsRelative ? Math.Abs(size) : 1);
        return !double.IsFinite(error) ? claim : Heading.Part switch
        {
            Part.Whole => claim with { Error = error },
            Part.Re or Part.Abs =>
                claim with { Precision = precision with { First = precision.First with { Stated = error } } },
            _ => claim with { Precision = precision with { Second = precision.Second with { Stated = error } } },
        };
    }
}
