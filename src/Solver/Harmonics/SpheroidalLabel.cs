using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Harmonics;

/// <summary>Finds which eigenvalue has the label l, by following it along the straight line from c = 0.</summary>
internal static class SpheroidalLabel
{
    // A step may move c this far, and turn the eigenvector this much (as 1 − |overlap|²).
    private const double MaxStride = 0.4;
    private const double MaxTurn = 0.04;
    private const double SmallestFraction = 1e-9;

    /// <summary>The separation constant of the harmonic (s, l, m) at c, to about eight digits.</summary>
    public static Complex Follow(int s, int l, int m, Complex c)
    {
        using var problem = new SpheroidalEigenproblem<DoubleComplex>(s, l, m, c.Magnitude);
        DoubleComplex end = DoubleComplex.From(c), eigenvalue = problem.Eigenvalue, slope = problem.Slope();
        using var arena = Arena.Rent();
        Span<DoubleComplex> vector = arena.Copy<DoubleComplex>(problem.Vector);
        double longest = Math.Min(1, MaxStride / c.Magnitude), fraction = longest;
        for (double done = 0; done < 1;)
        {
            double next = Math.Min(1, done + fraction);
            DoubleComplex stride = (next - done) * end;
            if (problem.TryRefine(next * end, eigenvalue + stride * slope, 1e-4)
                && Turn(vector, problem.Vector) <= MaxTurn)
            {
                (done, eigenvalue, slope) = (next, problem.Eigenvalue, problem.Slope());
                problem.Vector.CopyTo(vector);
                fraction = Math.Min(longest, 1.5 * fraction);
                continue;
            }

            vector.CopyTo(problem.Vector);
            fraction /= 2;
            if (fraction < SmallestFraction)
            {
                throw ConvergenceException.Because(
                    $"The harmonic ({l},{m}) meets another one at c = {done * c}, so it has no label beyond.");
            }
        }

        return eigenvalue.ToComplex();
    }

    /// <summary>
    /// How far the vector has turned. Where two harmonics nearly merge, their vectors are nearly parallel and Σb²
    /// is small, so the turn is measured against Σb² and not against the length.
    /// </summary>
    private static double Turn(ReadOnlySpan<DoubleComplex> before, ReadOnlySpan<DoubleComplex> after)
    {
        DoubleComplex overlap = Vectors.Dot(before, after);
        return (1 - overlap * overlap / (Vectors.Dot(before, before) * Vectors.Dot(after, after)))
            .Magnitude;
    }
}
