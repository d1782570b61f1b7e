using System.Numerics;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Data.Tables;

/// <summary>The one or two columns that hold a complex number, or as much of it as the table gives.</summary>
internal sealed class ValueColumns
{
    private readonly Survey survey;
    private readonly Source? first;
    private readonly Source? second;

    private ValueColumns(Columns columns, Survey survey, string name, int? first, int? second, bool isPolar)
    {
        (this.survey, Name, IsPolar) = (survey, name, isPolar);
        (this.first, this.second) = (Open(first), Open(second));

        Source? Open(int? index) => index is int at && columns[at] is { } heading
            ? new Source(
                at, heading, columns.Header.Storage.ElementAtOrDefault(at), survey.Form(heading),
                survey.Form(heading, true))
            : null;
    }

    public string Name { get; }

    public bool IsPolar { get; }

    /// <summary>The columns of the first and the second part.</summary>
    public (int? First, int? Second) Indices => (first?.Column, second?.Column);

    /// <summary>The names of its columns, as our own files would have them.</summary>
    public IEnumerable<string> Parts => new[] { first, second }.OfType<Source>().Select(one => one.Heading.FullName);

    /// <summary>Whether a real number in a column of whole values is only the real part.</summary>
    public bool RealMeansPart { get; set; }

    /// <summary>Each form in which the table gives the named number. It may give several, or none.</summary>
    public static IEnumerable<ValueColumns> Find(Columns columns, Survey survey, string name)
    {
        int? Take(Part part) => columns.Take(Role.Value, name, part);
        (int? whole, int? re, int? im) = (Take(Part.Whole), Take(Part.Re), Take(Part.Im));
        (int? abs, int? phase) = (Take(Part.Abs), Take(Part.Phase));

        // Beside a phase or an imaginary part, a real number is the part that is missing.
        (abs, whole) = phase is not null && abs is null && re is null ? (whole, null) : (abs, whole);
        (re, whole) = im is not null && re is null ? (whole, null) : (re, whole);
        if (re is int real && im is null && columns.Cells.Any(i => i == real + 1 && columns.IsUnknown(i))
            && !Heading.IsReal(name))
        {
            throw columns.Header.Place.Broken(
                $"There is no column '{name}_im'. If the one after {name}_re is not that, leave it out with --ignore.");
        }

        return new[] { (whole, null, false), (re, im, false), (abs, phase, true) }
            .Where(form => (form.Item1 ?? form.Item2) is not null)
            .Select(form => new ValueColumns(columns, survey, name, form.Item1, form.Item2, form.Item3));
    }

    /// <summary>The number in a row, or null when the row leaves it out.</summary>
    public (Complex Value, Precision Precision)? Read(RawRow row)
    {
        if (row.IsEmpty((first ?? second)!.Column) && row.IsEmpty((second ?? first)!.Column))
        {
            return null;
        }

        if (first is { Heading.Part: Part.Whole } && second is null)
        {
            return Whole(row, first);
        }

        (double x, PartPrecision one) = Read(row, first);
        (double y, PartPrecision two) = Read(row, second);
        return !IsPolar ? (new Complex(x, y), new Precision(one, two))
            : x < 0 ? throw row.Not(first!.Column, "a magnitude, which cannot be negative")
            : (Complex.FromPolarCoordinates(first is null ? 1 : x, y), new Precision(one, two, IsPolar: true));
    }

    private (Complex, Precision) Whole(RawRow row, Source source)
    {
        if (!NumberText.TryParseComplex(row.Text(source.Column), out PrintedNumber real, out PrintedNumber imaginary))
        {
            throw row.Not(source.Column, "a complex number such as 1+2i");
        }

        (double x, PartPrecision one) = Measure(real, source, source.Form);
        (double y, PartPrecision two) = Measure(imaginary, source, source.ImaginaryForm);
        two = imaginary != default ? two : RealMeansPart ? PartPrecision.Absent : two with { Stated = one.Stated };
        return (new Complex(x, source.Heading.IsConjugate ? -y : y), new Precision(one, two));
    }

    private (double, PartPrecision) Read(RawRow row, Source? source) =>
        source is null ? (0, PartPrecision.Absent) : Measure(row.Number(source.Column), source, source.Form);

    private (double, PartPrecision) Measure(PrintedNumber number, Source source, ColumnForm form)
    {
        double scale = number.Suffix switch
        {
            '°' => Math.CopySign(180 / Math.PI, source.Heading.Scale),
            '%' => 100 * source.Heading.Scale,
            _ => source.Heading.Scale,
        };
        double size = Math.Abs(scale);
        return (number.Value / scale, new PartPrecision(survey.UnitOf(number, form, source.Storage) / size)
        {
            OwnUnit = number.Unit / size,
            Stated = number.Stated / size,
            IsUnsigned = source.Heading.IsUnsigned,
        });
    }

    private sealed record Source(
        int Column, Heading Heading, Storage Storage, ColumnForm Form, ColumnForm ImaginaryForm);
}
