using System.Runtime.CompilerServices;

namespace QnmVerify.Oracles.Reference;

/// <summary>
/// A complex number of about thirty digits: a complex double, and a second that holds its rounding error. The solver
/// has such a type too, and this one is apart from it so that a fault in either shows.
/// </summary>
internal readonly struct WideComplex(NarrowComplex head, NarrowComplex tail) : IComplexNumber<WideComplex>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly NarrowComplex head = head;
    private readonly NarrowComplex tail = tail;

    public static double Precision => 1e-27;

    public Complex Value => (head + tail).Value;

    public double Size => head.Size;

    public static implicit operator WideComplex(double x) => new(x, default);

    public static implicit operator WideComplex(Complex x) => new(x, default);

    [MethodImpl(Inline)]
    public static WideComplex operator +(WideComplex x, WideComplex y) => Sum(x.head, y.head, x.tail + y.tail);

    [MethodImpl(Inline)]
    public static WideComplex operator -(WideComplex x, WideComplex y) => Sum(x.head, -1 * y.head, x.tail - y.tail);

    public static WideComplex operator *(WideComplex x, WideComplex y)
    {
        WideComplex real = Product(x.head.Re, y.head), imaginary = Product(x.head.Im, new(-y.head.Im, y.head.Re));
        return Sum(real.head, imaginary.head, real.tail + imaginary.tail + (x.head * y.tail) + (x.tail * y.head));
    }

    public static WideComplex operator *(double x, WideComplex y)
    {
        WideComplex product = Product(x, y.head);
        return Sum(product.head, default, product.tail + (x * y.tail));
    }

    public static WideComplex operator /(WideComplex x, WideComplex y)
    {
        WideComplex rough = new(x.head / y.head, default);
        return Sum(rough.head, (x - (rough * y)).head / y.head, default);
    }

    [MethodImpl(Inline)]
    private static WideComplex Product(double x, NarrowComplex y)
    {
        NarrowComplex p = x * y;
        return new(p, new(Math.FusedMultiplyAdd(x, y.Re, -p.Re), Math.FusedMultiplyAdd(x, y.Im, -p.Im)));
    }

    // Knuth's exact sum of x and y, and then the small rest folded in.
    [MethodImpl(Inline)]
    private static WideComplex Sum(NarrowComplex x, NarrowComplex y, NarrowComplex rest)
    {
        NarrowComplex sum = x + y, ofY = sum - x;
        rest += x - (sum - ofY) + (y - ofY);
        NarrowComplex total = sum + rest;
        return new(total, rest - (total - sum));
    }
}
