using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Harmonics;

/// <summary>
/// The angular Teukolsky equation in the spherical basis: H b = A b, with the complex symmetric matrix
/// H = (l − s)(l + s + 1) + 2cs·cosθ − c²cos²θ. Holds one eigenpair and refines it as c moves. Rayleigh quotient
/// iteration on the five diagonals costs about a microsecond, where a dense eigensolve takes several hundred.
/// </summary>
internal sealed class SpheroidalEigenproblem<T> : IDisposable
    where T : unmanaged, IScalar<T>
{
    private const int MaxIterations = 12;

    private readonly int s;
    private readonly int l;
    private readonly int m;
    private readonly int minL;
    private readonly CosineMatrix<T>.Row[] matrix;
    private readonly Arena arena = Arena.Rent();
    private readonly Block<T> vectorBlock;
    private readonly Block<T> rowsBlock;
    private readonly Block<T> workBlock;

    /// <summary>Starts at c = 0, with a basis that is large enough up to |c| = <paramref name="reach"/>.</summary>
    public SpheroidalEigenproblem(int s, int l, int m, double reach)
    {
        (this.s, this.l, this.m, minL) = (s, l, m, SphericalHarmonic.LowestL(s, m));
        int n = l - minL + 1 + Bandwidth(reach, T.Epsilon);
        matrix = CosineMatrix<T>.Rows(s, m, n);
        (vectorBlock, workBlock) = (arena.Take<T>(n), arena.TakeUninitialised<T>(n));
        rowsBlock = arena.TakeUninitialised<T>(n * Pentadiagonal.Width);
        Vector[l - minL] = 1;
        Eigenvalue = Unperturbed(l - minL);
    }

    public T C { get; private set; }

    public T Eigenvalue { get; private set; }

    /// <summary>The eigenvector, of unit length and arbitrary phase.</summary>
    public Span<T> Vector => vectorBlock.Span;

    /// <summary>How far above its own l a harmonic has coefficients larger than ε. They fall as (c/2)^k/k!.</summary>
    public static int Bandwidth(double reach, double epsilon)
    {
        int k = 0;
        for (double size = 1; size > epsilon; size *= reach / (2 * k))
        {
            k++;
        }

        return k + 3;
    }

    /// <summary>Moves to c, and converges on the eigenvalue nearest to the guess.</summary>
    /// <param name="c">The new aω.</param>
    /// <param name="guess">An estimate of the eigenvalue there.</param>
    /// <param name="vectorTolerance">The error to leave in the vector. That of the eigenvalue is its square.</param>
    public bool TryRefine(T c, T guess, double vectorTolerance)
    {
        (C, Eigenvalue) = (c, guess);
        if (c.Norm == 0)
        {
            Vector.Clear();
            (Vector[l - minL], Eigenvalue) = (1, Unperturbed(l - minL));
            return true;
        }

        Span<T> work = workBlock;
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            Vector.CopyTo(work);
            SolveShifted(work);
            T shift = Vectors.Dot<T>(work, Vector) / Vectors.Dot<T>(work, work);
            double turn = ReplaceVector();
            Eigenvalue += shift;

            // The next iteration would turn the vector by about turn·shift/gap.
            if (turn * shift.Magnitude <= vectorTolerance)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>dA/dc, by the Hellmann–Feynman theorem.</summary>
    public T Slope()
    {
        T cos = default, cosSquared = default;
        Span<T> vector = Vector;
        T next = default, afterNext = default;
        for (int i = vector.Length - 1; i >= 0; i--)
        {
            ref readonly CosineMatrix<T>.Row row = ref matrix[i];
            T here = vector[i];
            cos += here * (here.TimesReal(row.Cos0) + next.TimesReal(row.Cos1));
            cosSquared += here
                * (here.TimesReal(row.Square0) + next.TimesReal(row.Square1) + afterNext.TimesReal(row.Square2));
            (afterNext, next) = (next, 2 * here);
        }

        return 2 * (s * cos - C * cosSquared) / Vectors.Dot<T>(Vector, Vector);
    }

    /// <summary>
    /// The rounding error of the eigenvalue: that of storing it, of the smallest pivot, and of the matrix, for which
    /// 1/|Σb²| is the condition number.
    /// </summary>
    public double EigenvalueError() =>
        T.Epsilon * (Eigenvalue.Magnitude + 1 + 3 * CouplingSize() / Vectors.Dot<T>(Vector, Vector).Magnitude);

    /// <summary>The harmonic with Σ|b|² = 1 and b_l real and positive.</summary>
    /// <param name="cError">The error of c, to be carried into the harmonic's.</param>
    /// <param name="memory">The memory for its coefficients.</param>
    public SpheroidalExpansion<T> ToExpansion(double cError, Arena memory)
    {
        T own = Vector[l - minL], length = default;
        foreach (T entry in Vector)
        {
            length += entry * entry.Conjugate;
        }

        T factor = own.Conjugate / T.Sqrt(own * own.Conjugate * length);
        Block<T> coefficients = memory.Copy<T>(Vector);
        foreach (ref T entry in coefficients.Span)
        {
            entry *= factor;
        }

        double residual = 4 * T.Epsilon * CouplingSize() + 2 * cError * (Math.Abs(s) + C.Magnitude);
        double truncation = Vector[^1].Magnitude + Vector[^2].Magnitude;

        // Normalising rounds each entry five times. The phase is read from b_l, so a small b_l magnifies the error.
        double error = (5 * T.Epsilon + residual * InverseGap() + truncation) / own.Magnitude;
        double eigenvalueError = EigenvalueError() + cError * Slope().Magnitude;
        return new SpheroidalExpansion<T>(s, m, C, Eigenvalue, eigenvalueError, coefficients, error);
    }

    public void Dispose() => arena.Dispose();

    private double Unperturbed(int index) => (minL + index - s) * (minL + index + s + 1);

    private double CouplingSize() => C.Magnitude * (2 * Math.Abs(s) + C.Magnitude);

    private T At(int index) => index < Vector.Length ? Vector[index] : default;

    /// <summary>Overwrites x with (H − A)⁻¹ x.</summary>
    private void SolveShifted(Span<T> x)
    {
        const int Width = Pentadiagonal.Width;
        T linear = 2 * s * C, quadratic = -(C * C);
        Span<T> rows = rowsBlock;
        rows.Clear();
        for (int i = 0; i < x.Length; i++)
        {
            ref readonly CosineMatrix<T>.Row row = ref matrix[i];
            rows[i * Width + 2] = Unperturbed(i) - Eigenvalue
                + (linear.TimesReal(row.Cos0) + quadratic.TimesReal(row.Square0));
            if (i + 1 < x.Length)
            {
                rows[i * Width + 3] = rows[(i + 1) * Width + 1] =
                    linear.TimesReal(row.Cos1) + quadratic.TimesReal(row.Square1);
            }

            if (i + 2 < x.Length)
            {
                rows[i * Width + 4] = rows[(i + 2) * Width] = quadratic.TimesReal(row.Square2);
            }
        }

        Pentadiagonal.Solve<T>(rows, x, T.Epsilon);
    }

    /// <summary>Takes the work vector as the new eigenvector, and returns the sine of the angle to the old.</summary>
    private double ReplaceVector()
    {
        double norm = 0, turn = 0;
        T overlap = default;
        Span<T> work = workBlock, vector = Vector;
        for (int i = 0; i < work.Length; i++)
        {
            norm += work[i].Norm;
            overlap += work[i].Conjugate * vector[i];
        }

        double scale = 1 / Math.Sqrt(norm);
        overlap = scale * overlap;
        for (int i = 0; i < work.Length; i++)
        {
            T entry = scale * work[i];
            turn += (vector[i] - overlap * entry).Norm;
            vector[i] = entry;
        }

        return Math.Sqrt(turn);
    }

    /// <summary>The norm of (H − A)⁻¹ away from the eigenvector, by two steps of the power method.</summary>
    private double InverseGap()
    {
        Span<T> work = workBlock;
        for (int i = 0; i < work.Length; i++)
        {
            work[i] = (i + 1) * Vector[i] + (At(i + 1) + (i > 0 ? Vector[i - 1].TimesI : default));
        }

        double growth = Deflate();
        for (int step = 0; step < 2; step++)
        {
            SolveShifted(work);
            growth = Deflate();
        }

        return growth;
    }

    /// <summary>Removes the eigenvector from the work vector, normalises the rest and returns its length.</summary>
    private double Deflate()
    {
        Span<T> work = workBlock;
        T along = Vectors.Dot<T>(work, Vector) / Vectors.Dot<T>(Vector, Vector);
        double norm = 0;
        for (int i = 0; i < work.Length; i++)
        {
            work[i] -= along * Vector[i];
            norm += work[i].Norm;
        }

        double length = Math.Sqrt(norm);
        for (int i = 0; i < work.Length; i++)
        {
            work[i] /= length;
        }

        return length;
    }
}
