using System.Runtime.CompilerServices;

namespace QnmVerify.Oracles.Reference;

/// <summary>
/// A complex number of about 31 digits, each part the sum of two doubles. The solver has such a type too; this one is
/// written apart from it, so that a fault in either shows.
/// </summary>
internal readonly struct Wide : IComplex<Wide>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private readonly Pair re;
    private readonly Pair im;

    private Wide(Pair re, Pair im) => (this.re, this.im) = (re, im);

    public static double Epsilon => 5e-32;

    public double Size => Math.Abs(re.Head) + Math.Abs(im.Head);

    public double Magnitude => ToComplex().Magnitude;

    public Wide Conjugate => new(re, -im);

    public static implicit operator Wide(double value) => new(new Pair(value, 0), default);

    public static implicit operator Wide(Complex value) => new(new Pair(value.Real, 0), new Pair(value.Imaginary, 0));

    public static Wide operator -(Wide x) => new(-x.re, -x.im);

    public static Wide operator +(Wide x, Wide y) => new(x.re + y.re, x.im + y.im);

    public static Wide operator -(Wide x, Wide y) => new(x.re + -y.re, x.im + -y.im);

    public static Wide operator *(Wide x, Wide y) =>
        new((x.re * y.re) + (-x.im * y.im), (x.re * y.im) + (x.im * y.re));

    public static Wide operator *(double x, Wide y) => new(y.re.Times(x), y.im.Times(x));

    public static Wide operator /(Wide x, Wide y)
    {
        Complex inverse = 1 / y.ToComplex();
        Wide quotient = x.ToComplex() * inverse;
        quotient += (x - (quotient * y)).ToComplex() * inverse;
        return quotient + ((x - (quotient * y)).ToComplex() * inverse);
    }

    public static Wide operator /(Wide x, double y) => new(x.re.Over(y), x.im.Over(y));

    public static Wide Sqrt(Wide x)
    {
        Wide root = Complex.Sqrt(x.ToComplex());
        return root.Size == 0 ? root : (root + (x / root)) / 2;
    }

    /// <summary>The exponential, which loses a bit for each doubling of |x| above 1.</summary>
    public static Wide Exp(Wide x)
    {
        if (x.Size > 1 && double.IsFinite(x.Size))
        {
            Wide half = Exp(x / 2);
            return half * half;
        }

        (Wide sum, Wide term) = (1, 1);
        for (int k = 1; term.Size > Epsilon; k++)
        {
            term = term * x / k;
            sum += term;
        }

        return sum;
    }

    public static Wide Log(Wide x)
    {
        Wide rough = Complex.Log(x.ToComplex());
        Wide rest = (x * Exp(-rough)) - 1;
        return rough + rest - (rest * rest / 2);
    }

    public static Wide Pow(Wide x, Wide y) => Exp(y * Log(x));

    public Complex ToComplex() => new(re.Head + re.Tail, im.Head + im.Tail);

    /// <summary>Dekker's sum of two doubles, of which the tail is below the head's last bit.</summary>
    private readonly record struct Pair(double Head, double Tail)
    {
        [MethodImpl(Inline)]
        public static Pair operator -(Pair x) => new(-x.Head, -x.Tail);

        [MethodImpl(Inline)]
        public static Pair operator +(Pair x, Pair y)
        {
            double head = x.Head + y.Head;
            double fromY = head - x.Head;
            return Join(head, (x.Head - (head - fromY)) + (y.Head - fromY) + x.Tail + y.Tail);
        }

        [MethodImpl(Inline)]
        public static Pair operator *(Pair x, Pair y)
        {
            double head = x.Head * y.Head;
            return Join(head, Math.FusedMultiplyAdd(x.Head, y.Head, -head) + (x.Head * y.Tail) + (x.Tail * y.Head));
        }

        [MethodImpl(Inline)]
        public Pair Times(double y)
        {
            double head = Head * y;
            return Join(head, Math.FusedMultiplyAdd(Head, y, -head) + (Tail * y));
        }

        [MethodImpl(Inline)]
        public Pair Over(double y)
        {
            double head = Head / y;
            return Join(head, (Math.FusedMultiplyAdd(-head, y, Head) + Tail) / y);
        }

        [MethodImpl(Inline)]
        private static Pair Join(double large, double small)
        {
            double head = large + small;
            return new Pair(head, small - (head - large));
        }
    }
}
