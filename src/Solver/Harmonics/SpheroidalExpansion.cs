using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Harmonics;

/// <summary>A spheroidal harmonic S = Σ b_l′ Y_l′, in the precision <typeparamref name="T"/>.</summary>
/// <param name="S">The spin weight.</param>
/// <param name="M">The azimuthal index.</param>
/// <param name="C">aω.</param>
/// <param name="Eigenvalue">The separation constant A.</param>
/// <param name="EigenvalueError">An estimate of the error of A.</param>
/// <param name="Coefficients">b_l′ from the lowest l′ upwards.</param>
/// <param name="Error">An estimate of the length of the error in b.</param>
internal sealed record SpheroidalExpansion<T>(
    int S, int M, T C, T Eigenvalue, double EigenvalueError, Block<T> Coefficients, double Error)
    where T : unmanaged, IScalar<T>
{
    public int MinL => SphericalHarmonic.LowestL(S, M);

    public int MaxL => MinL + Coefficients.Length - 1;

    /// <summary>λ = A + a²ω² − 2amω.</summary>
    public T Lambda => Eigenvalue + C * (C - 2 * M);

    /// <summary>Converges on the harmonic whose separation constant is known roughly.</summary>
    public static SpheroidalExpansion<T> Near(
        int s, int l, int m, T c, double cError, T eigenvalue, Arena? arena = null)
    {
        using var problem = new SpheroidalEigenproblem<T>(s, l, m, c.Magnitude);
        return problem.TryRefine(c, eigenvalue, T.Epsilon)
            ? problem.ToExpansion(cError, arena ?? Arena.Heap)
            : throw ConvergenceException.Because($"The harmonic ({l},{m}) does not converge at c = {c.ToComplex()}.");
    }

    public T Coefficient(int l) => l < MinL || l > MaxL ? default : Coefficients[l - MinL];

    /// <summary>The last rung of a <see cref="Ladder"/> at one angle.</summary>
    public T At<TLanes>(double theta, int steps)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        var angles = PolarAngles<T>.WithReflection(theta);
        using var arena = Arena.Rent();
        Span<T> rungs = arena.TakeUninitialised<T>((Math.Abs(steps) + 1) * angles.Count);
        Ladder<TLanes>(angles, steps, rungs, arena);
        return rungs[^angles.Count];
    }

    /// <summary>
    /// Writes S and its ladder of derivatives at the angles: row k has k steps, of ℒ† upwards in spin weight if
    /// <paramref name="steps"/> is positive, and of ℒ downwards if it is negative.
    /// </summary>
    public void Ladder<TLanes>(PolarAngles<T> angles, int steps, Span<T> rungs, Arena arena)
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        // A step is ±c·sinθ plus its value at c = 0 (Eq. (11), eq:chan_L_vs_eth). The two commute, so each rung starts
        // from the spherical ladder and gains the binomial terms by Pascal's rule.
        int direction = Math.Sign(steps), count = Math.Abs(steps), width = angles.Count;
        Span<T> fromZero = arena.Take<T>(MaxL + 1);
        Coefficients.Span.CopyTo(fromZero[MinL..]);
        for (int k = 0; k <= count; k++)
        {
            int s = S + k * direction;
            Span<T> coefficients = fromZero[Math.Min(SphericalHarmonic.LowestL(s, M), fromZero.Length)..];
            SphericalBasis<T, TLanes>.Sum(s, M, coefficients, angles, rungs[(k * width)..], arena);
            CosineMatrix<T>.Row[] rows = CosineMatrix<T>.Rows(s, M, coefficients.Length);
            for (int i = 0; i < coefficients.Length && k < count; i++)
            {
                coefficients[i] = coefficients[i].TimesReal(direction > 0 ? -rows[i].Raising : rows[i].Lowering);
            }
        }

        for (int j = 0; j < width && count > 0; j += Lanes.Count)
        {
            TLanes term = ((TLanes)(direction * C)).TimesReal(TLanes.Load(angles.Sin.AsSpan(j)));
            for (int pass = 0; pass < count; pass++)
            {
                for (int k = count; k > pass; k--)
                {
                    Span<T> rung = rungs[(k * width + j)..], below = rungs[((k - 1) * width + j)..];
                    TLanes.MultiplyAdd(term, TLanes.Load(below), TLanes.Load(rung)).Store(rung);
                }
            }
        }
    }
}
