namespace QnmVerify.Solver.Ringdown;

/// <summary>The real x that brings Σ x_i·column_i closest to a target.</summary>
internal sealed class LeastSquares
{
    private readonly double[][] triangle;

    /// <param name="columns">The columns, no more of them than each has rows. They are overwritten.</param>
    /// <param name="target">The target. It is overwritten too.</param>
    public LeastSquares(double[][] columns, double[] target)
    {
        Norms = Array.ConvertAll(columns, column => Householder.Norm(column));
        triangle = [.. columns, target];
        Householder.Triangularise(triangle);
        Explained = Householder.Norm(target.AsSpan(0, columns.Length));
        Residual = Householder.Norm(target.AsSpan(columns.Length));
        Solution = Substitute(target[..columns.Length]);
    }

    public double[] Solution { get; }

    public double[] Norms { get; }

    /// <summary>The length of the part of the target that the columns reach.</summary>
    public double Explained { get; }

    /// <summary>The length of the rest.</summary>
    public double Residual { get; }

    /// <summary>The variance of each x_i, if each row has independent noise of unit variance.</summary>
    public double[] Variances()
    {
        double[] variances = new double[Norms.Length];
        for (int k = 0; k < variances.Length; k++)
        {
            double[] unit = new double[k + 1];
            unit[k] = 1;
            double[] inverse = Substitute(unit);
            for (int i = 0; i <= k; i++)
            {
                variances[i] += inverse[i] * inverse[i];
            }
        }

        return variances;
    }

    /// <summary>The solution of the problem whose columns each also cost damping·‖column‖·x_i.</summary>
    public double[] Damped(double damping)
    {
        int count = Norms.Length;
        double[][] stacked =
            Array.ConvertAll(triangle, column => (double[])[.. column.AsSpan(0, count), .. new double[count]]);
        for (int i = 0; i < count; i++)
        {
            stacked[i][count + i] = damping * Norms[i];
        }

        return new LeastSquares(stacked[..count], stacked[count]).Solution;
    }

    private double[] Substitute(double[] x)
    {
        for (int k = x.Length - 1; k >= 0; k--)
        {
            x[k] /= triangle[k][k];
            Householder.AddMultiple(x.AsSpan(0, k), -x[k], triangle[k].AsSpan(0, k));
        }

        return x;
    }
}
