using QnmVerify.Solver.Interpolation;

namespace QnmVerify.Solver;

/// <summary>
/// A mode's or a ratio's dependence on spin, as Chebyshev series on pieces that adapt to it. A value takes
/// nanoseconds. It never changes, and is safe from many threads.
/// </summary>
public sealed partial class SpinInterpolant
{
    private readonly PiecewiseChebyshev pieces;

    private SpinInterpolant(PiecewiseChebyshev pieces, double[] jumps, double tolerance)
    {
        this.pieces = pieces;
        (Breaks, Jumps) = (Array.AsReadOnly(pieces.Breaks), Array.AsReadOnly(jumps));

        // Size sums the real and imaginary parts, so it may be √2 too large.
        IsConverged = Error <= tolerance * Math.Max(1, pieces.Size / Math.Sqrt(2));
    }

    /// <summary>A tested estimate of the largest absolute error at any spin, the solver's own included.</summary>
    public double Error => pieces.Error;

    /// <summary>Whether <see cref="Error"/> is within the tolerance.</summary>
    public bool IsConverged { get; }

    /// <summary>The ends of the pieces, in rising order. The first and the last are those of the range.</summary>
    public IReadOnlyList<double> Breaks { get; }

    /// <summary>
    /// The breaks at which a child's Re ω is zero, so that its ratio jumps. The ratio has no value there; the
    /// interpolant gives the limit from above, or from below at the top of the range.
    /// </summary>
    public IReadOnlyList<double> Jumps { get; }

    internal ChebyshevPieces View => pieces.View;

    /// <summary>
    /// The c_k of Σ c_k T_k(x) on one piece, with x = (2a − low − high)/(high − low). All pieces have as many.
    /// </summary>
    /// <param name="piece">The index of the piece's lower end in <see cref="Breaks"/>.</param>
    public ReadOnlySpan<Complex> Coefficients(int piece)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)piece, (uint)Breaks.Count - 1, nameof(piece));
        return pieces.Coefficients.AsSpan(piece * ChebyshevPieces.Terms, ChebyshevPieces.Terms);
    }

    /// <summary>The value at one spin.</summary>
    /// <param name="spin">The spin.</param>
    /// <exception cref="OutsideDomainException">The spin is outside the range.</exception>
    public Complex Evaluate(double spin) => View.Value(spin);

    /// <summary>The values at many spins.</summary>
    /// <param name="spins">The spins, in any order.</param>
    /// <param name="values">Takes one value for each.</param>
    /// <exception cref="OutsideDomainException">A spin is outside the range.</exception>
    public void Evaluate(ReadOnlySpan<double> spins, Span<Complex> values)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, spins.Length, nameof(values));
        View.ValueAtEach(spins, values);
    }

    /// <summary>The interpolant's derivative in spin. <see cref="Error"/> does not cover it.</summary>
    /// <inheritdoc cref="Evaluate(double)"/>
    public Complex Derivative(double spin) => View.Derivative(spin);
}
