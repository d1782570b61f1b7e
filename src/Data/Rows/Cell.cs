using System.Numerics;

namespace QnmVerify.Data.Rows;

/// <summary>One value of a row, read as its column's kind says. The default cell is empty.</summary>
internal readonly struct Cell
{
    private Cell(double real, double imaginary, string? text) =>
        (Real, Imaginary, Text, HasValue) = (real, imaginary, text, true);

    public bool HasValue { get; }

    public double Real { get; }

    public double Imaginary { get; }

    public string? Text { get; }

    public static implicit operator Cell(double value) => new(value, 0, null);

    public static implicit operator Cell(Complex value) => new(value.Real, value.Imaginary, null);

    public static implicit operator Cell(string? value) => value is null ? default : new(0, 0, value);
}
