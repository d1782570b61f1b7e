using System.Numerics;
using QnmVerify.Oracles.Tables;

namespace QnmVerify.Data.Tables;

/// <summary>The one or two columns that hold a complex number.</summary>
internal sealed class ComplexColumns
{
    private readonly int first;
    private readonly int? second;

    // Radians for each unit of the phase column; null when the parts are real and imaginary.
    private readonly double? radians;

    private ComplexColumns(int first, int? second, double? radians) =>
        (this.first, this.second, this.radians) = (first, second, radians);

    /// <summary>Each form in which the table gives the named number. It may give several, or none.</summary>
    public static IEnumerable<ComplexColumns> Find(Header header, string name)
    {
        if (header.Find(name) is int whole)
        {
            yield return new ComplexColumns(whole, null, null);
        }

        string hint = $" {name} needs both of its parts.";
        if (header.Has(name + "_re") || header.Has(name + "_im"))
        {
            yield return new ComplexColumns(
                header.Require(name + "_re", hint), header.Require(name + "_im", hint), null);
        }

        int? phase = header.Find(name + "_phase");
        int? degrees = phase is null ? header.Find(name + "_phase_deg") : null;
        if (header.Has(name + "_abs") || (phase ?? degrees) is not null)
        {
            yield return new ComplexColumns(
                header.Require(name + "_abs", hint), phase ?? degrees, degrees is null ? 1 : Math.PI / 180);
        }
    }

    /// <summary>The number in a row, or null when the row leaves it out.</summary>
    public (Complex Value, Rounding Rounding)? Read(RawRow row)
    {
        if (row.IsEmpty(first) && row.IsEmpty(second ?? first))
        {
            return null;
        }

        if (radians is double scale)
        {
            PrintedNumber size = row.Number(first);
            PrintedNumber phase = second is int column ? row.Number(column) : new(0, double.PositiveInfinity);
            return size.Value < 0
                ? throw row.Not(first, "a magnitude, which cannot be negative")
                : (Complex.FromPolarCoordinates(size.Value, scale * phase.Value),
                    new Rounding(size.Unit, scale * phase.Unit, IsPolar: true));
        }

        PrintedNumber real, imaginary;
        if (second is int other)
        {
            (real, imaginary) = (row.Number(first), row.Number(other));
        }
        else if (!PrintedNumber.TryParseComplex(row.Text(first), out real, out imaginary))
        {
            throw row.Not(first, "a complex number such as 1+2i");
        }

        return (new Complex(real.Value, imaginary.Value), new Rounding(real.Unit, imaginary.Unit));
    }

    /// <summary>The error for a number that was read but cannot be used.</summary>
    public InputException Not(RawRow row, string expected) => row.Not(first, expected);
}
