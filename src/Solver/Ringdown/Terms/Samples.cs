using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace QnmVerify.Solver.Ringdown;

/// <summary>
/// A complex function at many times, with its real and imaginary parts apart and padded to whole vectors. Every time
/// takes the same instructions, so a value does not depend on its neighbours.
/// </summary>
internal readonly ref struct Samples
{
    /// <param name="storage">Twice <see cref="Padded"/> numbers.</param>
    public Samples(Span<double> storage)
    {
        Re = storage[..(storage.Length / 2)];
        Im = storage[(storage.Length / 2)..];
    }

    public Span<double> Re { get; }

    public Span<double> Im { get; }

    public static int Padded(int count) =>
        (count + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    public static Samples Zero(int count) => new(new double[2 * Padded(count)]);

    /// <summary>Sets the values to e^{−iωt}. The times are padded too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetExponential(Complex omega, ReadOnlySpan<double> times)
    {
        ReadOnlySpan<Vector<double>> t = MemoryMarshal.Cast<double, Vector<double>>(times);
        Span<Vector<double>> re = Lanes(Re), im = Lanes(Im);
        for (int i = 0; i < t.Length; i++)
        {
            Vector<double> decay = Vector.Exp(omega.Imaginary * t[i]);
            (Vector<double> sin, Vector<double> cos) = Vector.SinCos(-omega.Real * t[i]);
            (re[i], im[i]) = (decay * cos, decay * sin);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetConjugate(Samples x)
    {
        x.Re.CopyTo(Re);
        Span<Vector<double>> im = Lanes(Im), from = Lanes(x.Im);
        for (int i = 0; i < im.Length; i++)
        {
            im[i] = -from[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetProduct(Samples x, Samples y)
    {
        Span<Vector<double>> re = Lanes(Re), im = Lanes(Im);
        Span<Vector<double>> a = Lanes(x.Re), b = Lanes(x.Im), c = Lanes(y.Re), d = Lanes(y.Im);
        for (int i = 0; i < re.Length; i++)
        {
            (re[i], im[i]) = ((a[i] * c[i]) - (b[i] * d[i]), (a[i] * d[i]) + (b[i] * c[i]));
        }
    }

    /// <summary>Adds a multiple of another function.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Complex factor, Samples x)
    {
        Span<Vector<double>> re = Lanes(Re), im = Lanes(Im), a = Lanes(x.Re), b = Lanes(x.Im);
        Vector<double> c = new(factor.Real), d = new(factor.Imaginary);
        for (int i = 0; i < re.Length; i++)
        {
            re[i] += (a[i] * c) - (b[i] * d);
            im[i] += (a[i] * d) + (b[i] * c);
        }
    }

    private static Span<Vector<double>> Lanes(Span<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);
}
