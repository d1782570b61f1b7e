using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace QnmVerify.Solver.Interpolation;

/// <summary>
/// Evaluates Σ c_k T_k(x) on the piece that holds a spin a, with x = (2a − low − high)/(high − low). It is a view, so
/// that C and Python can keep the numbers in their own memory.
/// </summary>
/// <param name="breaks">The ends of the pieces, in rising order.</param>
/// <param name="coefficients">For each piece, for each component, <see cref="Terms"/> coefficients.</param>
internal readonly ref struct ChebyshevPieces(ReadOnlySpan<double> breaks, ReadOnlySpan<Complex> coefficients)
{
    /// <summary>The coefficients of one piece. Few terms on many pieces evaluate fastest.</summary>
    public const int Terms = 16;

    private readonly ReadOnlySpan<double> breaks = breaks;
    private readonly ReadOnlySpan<Complex> coefficients = coefficients;

    public bool Covers(double spin) => spin >= breaks[0] && spin <= breaks[^1];

    /// <summary>The value of a function with one component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Complex Value(double spin)
    {
        int piece = Locate(spin, out double x);
        return Sum(coefficients.Slice(piece * Terms, Terms), x);
    }

    /// <summary>The value of each component.</summary>
    public void Values(double spin, Span<Complex> values)
    {
        int first = Locate(spin, out double x) * values.Length;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Sum(coefficients.Slice((first + i) * Terms, Terms), x);
        }
    }

    /// <summary>A function with one component, at each spin.</summary>
    public void ValueAtEach(ReadOnlySpan<double> spins, Span<Complex> values)
    {
        for (int i = 0; i < spins.Length; i++)
        {
            values[i] = Value(spins[i]);
        }
    }

    /// <summary>d/da of a function with one component, by T_k′ = k·U_{k−1}.</summary>
    public Complex Derivative(double spin)
    {
        int piece = Locate(spin, out double x);
        ReadOnlySpan<Complex> c = coefficients.Slice(piece * Terms, Terms);
        Complex next = 0, after = 0;
        for (int k = Terms - 1; k > 0; k--)
        {
            (next, after) = (k * c[k] - after + 2 * x * next, next);
        }

        return next * (2 / (breaks[piece + 1] - breaks[piece]));
    }

    /// <summary>Clenshaw's sum, with the real and imaginary parts side by side in one vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex Sum(ReadOnlySpan<Complex> series, double x)
    {
        ReadOnlySpan<Vector128<double>> c = MemoryMarshal.Cast<Complex, Vector128<double>>(series);
        Vector128<double> twice = Vector128.Create(2 * x), next = default, after = default;
        for (int k = c.Length - 1; k > 0; k--)
        {
            (next, after) = (Vector128.MultiplyAddEstimate(twice, next, c[k] - after), next);
        }

        Vector128<double> sum = Vector128.MultiplyAddEstimate(Vector128.Create(x), next, c[0] - after);
        return new Complex(sum[0], sum[1]);
    }

    /// <summary>A break belongs to the piece above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Locate(double spin, out double x)
    {
        if (!Covers(spin))
        {
            throw Outside(spin, breaks[0], breaks[^1]);
        }

        // A sampler's spins are random, so the search takes no branch that depends on them.
        int piece = 0;
        for (int left = breaks.Length - 1; left > 1; left -= left >> 1)
        {
            int half = left >> 1;
            piece += half & -Unsafe.BitCast<bool, byte>(spin >= breaks[piece + half]);
        }

        (double low, double high) = (breaks[piece], breaks[piece + 1]);
        x = (spin - low - (high - spin)) / (high - low);
        return piece;
    }

    private static OutsideDomainException Outside(double spin, double low, double high) =>
        OutsideDomainException.Because($"The interpolant covers spins from {low} to {high}, but the spin is {spin}.");
}
