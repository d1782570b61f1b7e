using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Harmonics;

/// <summary>
/// The angular Teukolsky equation in the spherical basis: H b = A b, with the complex symmetric matrix
/// H = (l − s)(l + s + 1) + 2cs·cosθ − c²cos²θ. Holds one eigenpair and refines it as c moves. Rayleigh quotient
/// iteration on the five diagonals costs about a microsecond, where a dense eigensolve takes several hundred.
/// </summary>
internal sealed class SpheroidalEigenproblem<T>
    where T : unmanaged, IScalar<T>
{
    private const int MaxIterations = 12;

    private readonly int s;
    private readonly int l;
    private readonly int m;
    private readonly SphericalBasis<T> basis;

    // The diagonal of cos²θ and the two diagonals above it.
    private readonly T[] square0;
    private readonly T[] square1;
    private readonly T[] square2;
    private readonly T[] rows;
    private readonly T[] work;

    /// <summary>Starts at c = 0, with a basis that is large enough up to |c| = <paramref name="reach"/>.</summary>
    public SpheroidalEigenproblem(int s, int l, int m, double reach)
    {
        (this.s, this.l, this.m) = (s, l, m);
        basis = new SphericalBasis<T>(s, m, l + Bandwidth(reach, T.Epsilon));
        T[] step = basis.Step, diagonal = basis.Diagonal;
        int n = step.Length;
        (square0, square1, square2, work, Vector) = (new T[n], new T[n], new T[n], new T[n], new T[n]);
        rows = new T[n * Pentadiagonal.Width];
        for (int i = 0; i < n; i++)
        {
            square0[i] = diagonal[i] * diagonal[i] + step[i] * step[i] + (i > 0 ? step[i - 1] * step[i - 1] : default);
            square1[i] = i + 1 < n ? step[i] * (diagonal[i] + diagonal[i + 1]) : default;
            square2[i] = i + 2 < n ? step[i] * step[i + 1] : default;
        }

        Vector[l - basis.MinL] = 1;
        Eigenvalue = Unperturbed(l - basis.MinL);
    }

    public T C { get; private set; }

    public T Eigenvalue { get; private set; }

    /// <summary>The eigenvector, of unit length and arbitrary phase.</summary>
    public T[] Vector { get; }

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
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            Vector.CopyTo(work, 0);
            SolveShifted(work);
            T shift = Vectors.Dot(work, Vector) / Vectors.Dot(work, work);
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
        for (int i = 0; i < Vector.Length; i++)
        {
            T next = 2 * At(i + 1), afterNext = 2 * At(i + 2), here = Vector[i];
            cos += here * (here.TimesReal(basis.Diagonal[i]) + next.TimesReal(basis.Step[i]));
            cosSquared += here
                * (here.TimesReal(square0[i]) + next.TimesReal(square1[i]) + afterNext.TimesReal(square2[i]));
        }

        return 2 * (s * cos - C * cosSquared) / Vectors.Dot(Vector, Vector);
    }

    /// <summary>The rounding error of the eigenvalue. 1/|Σb²| is its condition number.</summary>
    public double EigenvalueError() =>
        T.Epsilon * (Eigenvalue.Magnitude + 2 * CouplingSize() / Vectors.Dot(Vector, Vector).Magnitude);

    /// <summary>The harmonic with Σ|b|² = 1 and b_l real and positive.</summary>
    /// <param name="cError">A bound on the error of c, to be carried into the harmonic's.</param>
    public SpheroidalExpansion<T> ToExpansion(double cError)
    {
        T own = Vector[l - basis.MinL], length = default;
        foreach (T entry in Vector)
        {
            length += entry * entry.Conjugate;
        }

        T factor = own.Conjugate / T.Sqrt(own * own.Conjugate * length);
        T[] coefficients = Array.ConvertAll(Vector, entry => entry * factor);
        double residual = 2 * T.Epsilon * CouplingSize() + 2 * cError * (Math.Abs(s) + C.Magnitude);
        double truncation = Vector[^1].Magnitude + Vector[^2].Magnitude;

        // The phase is read from b_l, so a small b_l magnifies the error.
        double error = (2 * T.Epsilon + residual * InverseGap() + truncation) / own.Magnitude;
        double eigenvalueError = EigenvalueError() + cError * Slope().Magnitude;
        return new SpheroidalExpansion<T>(s, m, C, Eigenvalue, eigenvalueError, coefficients, error);
    }

    private double Unperturbed(int index) => (basis.MinL + index - s) * (basis.MinL + index + s + 1);

    private double CouplingSize() => C.Magnitude * (2 * Math.Abs(s) + C.Magnitude);

    private T At(int index) => index < Vector.Length ? Vector[index] : default;

    /// <summary>Overwrites x with (H − A)⁻¹ x.</summary>
    private void SolveShifted(T[] x)
    {
        const int Width = Pentadiagonal.Width;
        T linear = 2 * s * C, quadratic = -(C * C);
        Array.Clear(rows);
        for (int i = 0; i < x.Length; i++)
        {
            rows[i * Width + 2] = Unperturbed(i) - Eigenvalue
                + (linear.TimesReal(basis.Diagonal[i]) + quadratic.TimesReal(square0[i]));
            if (i + 1 < x.Length)
            {
                rows[i * Width + 3] = rows[(i + 1) * Width + 1] =
                    linear.TimesReal(basis.Step[i]) + quadratic.TimesReal(square1[i]);
            }

            if (i + 2 < x.Length)
            {
                rows[i * Width + 4] = rows[(i + 2) * Width] = quadratic.TimesReal(square2[i]);
            }
        }

        Pentadiagonal.Solve<T>(rows, x, T.Epsilon);
    }

    /// <summary>Takes the work vector as the new eigenvector, and returns the sine of the angle to the old.</summary>
    private double ReplaceVector()
    {
        double norm = 0, turn = 0;
        T overlap = default;
        for (int i = 0; i < work.Length; i++)
        {
            norm += work[i].Norm;
            overlap += work[i].Conjugate * Vector[i];
        }

        double scale = 1 / Math.Sqrt(norm);
        overlap = scale * overlap;
        for (int i = 0; i < work.Length; i++)
        {
            T entry = scale * work[i];
            turn += (Vector[i] - overlap * entry).Norm;
            Vector[i] = entry;
        }

        return Math.Sqrt(turn);
    }

    /// <summary>The norm of (H − A)⁻¹ away from the eigenvector, by two steps of the power method.</summary>
    private double InverseGap()
    {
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
        T along = Vectors.Dot(work, Vector) / Vectors.Dot(Vector, Vector);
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
