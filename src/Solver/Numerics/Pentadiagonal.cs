namespace QnmVerify.Solver.Numerics;

/// <summary>Gaussian elimination with row pivoting for a matrix with five diagonals.</summary>
internal static class Pentadiagonal
{
    /// <summary>The entries stored for each row.</summary>
    public const int Width = 5;

    /// <summary>Overwrites the right-hand side with the solution, and destroys the matrix.</summary>
    /// <param name="rows">Row i holds columns i − 2 to i + 2, with zeros where these are outside the matrix.</param>
    /// <param name="x">The right-hand side.</param>
    /// <param name="tinyPivot">Stands in for a smaller pivot, as inverse iteration needs.</param>
    public static void Solve<T>(Span<T> rows, Span<T> x, double tinyPivot)
        where T : unmanaged, IScalar<T>
    {
        int n = x.Length;

        // From here on, each row in play starts at the column being eliminated.
        for (int i = 0; i < 2; i++)
        {
            Span<T> row = rows.Slice(i * Width, Width);
            row[(2 - i)..].CopyTo(row);
            row[(3 + i)..].Clear();
        }

        for (int k = 0; k < n; k++)
        {
            int last = Math.Min(k + 2, n - 1);
            Span<T> pivot = rows.Slice(k * Width, Width);
            for (int i = k + 1; i <= last; i++)
            {
                if (rows[i * Width].Norm > pivot[0].Norm)
                {
                    Swap(pivot, rows.Slice(i * Width, Width));
                    (x[k], x[i]) = (x[i], x[k]);
                }
            }

            pivot[0] = 1 / (pivot[0].Norm > tinyPivot * tinyPivot ? pivot[0] : tinyPivot);
            for (int i = k + 1; i <= last; i++)
            {
                Span<T> row = rows.Slice(i * Width, Width);
                T factor = row[0] * pivot[0];
                for (int j = 1; j < Width; j++)
                {
                    row[j - 1] = row[j] - factor * pivot[j];
                }

                row[Width - 1] = default;
                x[i] -= factor * x[k];
            }
        }

        for (int k = n - 1; k >= 0; k--)
        {
            T sum = x[k];
            for (int j = Math.Min(Width, n - k) - 1; j > 0; j--)
            {
                sum -= rows[k * Width + j] * x[k + j];
            }

            x[k] = sum * rows[k * Width];
        }
    }

    private static void Swap<T>(Span<T> first, Span<T> second)
    {
        for (int j = 0; j < first.Length; j++)
        {
            (first[j], second[j]) = (second[j], first[j]);
        }
    }
}
