using System.Numerics;

namespace QnmVerify.Data.Tables;

/// <summary>One row from <see cref="NamedColumns"/>. A bad cell is reported with its line and its column.</summary>
internal readonly struct NamedRow(RawRow row)
{
    /// <summary>The headings as the file has them. A complex column of a binary file is one column.</summary>
    public IReadOnlyList<string> Headings => row.Header.Headings;

    public Place Place => row.Place;

    public string Text(int column) => row.Text(column);

    public bool IsEmpty(int column) => row.IsEmpty(column);

    public double Finite(int column) => row.Finite(column);

    public int Integer(int column) => row.Integer(column);

    /// <summary>A finite real or complex number in one cell.</summary>
    public Complex Complex(int column) =>
        NumberText.TryParseComplex(row.Text(column), out PrintedNumber real, out PrintedNumber imaginary)
        && double.IsFinite(real.Value) && double.IsFinite(imaginary.Value)
            ? new Complex(real.Value, imaginary.Value)
            : throw row.Not(column, "a finite complex number such as 1+2i");

    public InputException Broken(int column, string cause) => row.Broken(column, cause);
}
