namespace QnmVerify.Oracles.Reference;

/// <summary>
/// The angular operator (l + 2)(l − 1) − c²cos²θ − 4c·cos θ of spin weight −2, on spherical harmonics.
/// </summary>
internal sealed class SpheroidalMatrix
{
    private const int S = -2;
    private const int Band = 2;

    // Row i holds the columns from i − Band. Exchanging rows fills in Band more on the right.
    private const int Width = (3 * Band) + 1;

    private readonly int lowest;
    private readonly int size;
    private readonly (double Plain, double Cosine, double Square)[] entries;

    /// <summary>Large enough for the harmonic of label l, up to this size of c.</summary>
    public SpheroidalMatrix(int l, int m, double largestC)
    {
        lowest = Math.Max(2, Math.Abs(m));
        size = l - lowest + 14 + (int)(8 * Math.Sqrt(largestC));
        double Cosine(int i, int j) => Math.Min(i, j) < 0 || Math.Abs(i - j) > 1 ? 0
            : i == j ? CosineAt(S, lowest + i, m)
            : CosineBelow(S, lowest + Math.Max(i, j), m);

        entries = new (double, double, double)[size * Width];
        for (int i = 0; i < size; i++)
        {
            for (int j = Math.Max(0, i - Band); j <= Math.Min(size - 1, i + Band); j++)
            {
                double square = (Cosine(i, i - 1) * Cosine(i - 1, j)) + (Cosine(i, i) * Cosine(i, j))
                    + (Cosine(i, i + 1) * Cosine(i + 1, j));
                entries[At(i, j)] = (i == j ? (lowest + i - S) * (lowest + i + S + 1) : 0, Cosine(i, j), square);
            }
        }

        Spherical = new((l - S) * (l + S + 1), new Complex[size]);
        Spherical.Vector[l - lowest] = 1;
    }

    /// <summary>The eigenpair at c = 0.</summary>
    public Eigenpair Spherical { get; }

    /// <summary>The coefficient of sY_lm in cos θ·sY_lm.</summary>
    public static double CosineAt(int s, int l, int m) => l == 0 ? 0 : -m * s / (l * (l + 1.0));

    /// <summary>The coefficient of the harmonic l − 1 in it.</summary>
    public static double CosineBelow(int s, int l, int m) =>
        l == 0 ? 0 : Math.Sqrt(((l * l) - (m * m)) * ((l * l) - (s * s)) / ((4.0 * l * l) - 1)) / l;

    /// <summary>Rayleigh quotient iteration from a vector.</summary>
    public Eigenpair Refine(Complex c, Complex[] vector, int iterations)
    {
        Complex value = 0;
        for (int i = 0; i < size; i++)
        {
            for (int j = Math.Max(0, i - Band); j <= Math.Min(size - 1, i + Band); j++)
            {
                value += vector[i] * Entry(At(i, j), c) * vector[j];
            }
        }

        value /= Dot(vector, vector);
        return iterations == 0 ? new(value, vector) : Refine(c, Solve(c, value, vector), iterations - 1);
    }

    /// <summary>
    /// One step of inverse iteration, by elimination with row exchanges, scaled to a largest entry 1.
    /// </summary>
    public Complex[] Solve(Complex c, Complex shift, Complex[] vector)
    {
        var a = new Complex[entries.Length];
        for (int at = 0; at < a.Length; at++)
        {
            a[at] = at % Width == Band ? Entry(at, c) - shift : Entry(at, c);
        }

        Complex[] x = [.. vector];
        for (int k = 0; k < size; k++)
        {
            (int lastRow, int lastColumn) = (Math.Min(size - 1, k + Band), Math.Min(size - 1, k + (2 * Band)));
            for (int i = k + 1; i <= lastRow; i++)
            {
                if (Size(a[At(i, k)]) > Size(a[At(k, k)]))
                {
                    (x[i], x[k]) = (x[k], x[i]);
                    for (int j = k; j <= lastColumn; j++)
                    {
                        (a[At(i, j)], a[At(k, j)]) = (a[At(k, j)], a[At(i, j)]);
                    }
                }
            }

            // A shift that is already the eigenvalue leaves a pivot of zero.
            Complex inverse = a[At(k, k)] = 1 / (Size(a[At(k, k)]) > 1e-18 ? a[At(k, k)] : 1e-18);
            for (int i = k + 1; i <= lastRow; i++)
            {
                Complex factor = a[At(i, k)] * inverse;
                x[i] -= factor * x[k];
                for (int j = k + 1; j <= lastColumn; j++)
                {
                    a[At(i, j)] -= factor * a[At(k, j)];
                }
            }
        }

        for (int k = size - 1; k >= 0; k--)
        {
            for (int j = k + 1; j <= Math.Min(size - 1, k + (2 * Band)); j++)
            {
                x[k] -= a[At(k, j)] * x[j];
            }

            x[k] *= a[At(k, k)];
        }

        Complex scale = 1 / x.MaxBy(Size);
        return Array.ConvertAll(x, b => scale * b);
    }

    private static int At(int i, int j) => (i * Width) + j - i + Band;

    private static double Size(Complex z) => ((Narrow)z).Size;

    private static Complex Dot(Complex[] x, Complex[] y) => x.Zip(y, Complex.Multiply).Aggregate(Complex.Add);

    private Complex Entry(int at, Complex c) =>
        entries[at].Plain + (c * ((2 * S * entries[at].Cosine) - (c * entries[at].Square)));

    internal readonly record struct Eigenpair(Complex Value, Complex[] Vector)
    {
        /// <summary>The squared sine of the angle to another vector, in the product that takes no conjugate.</summary>
        public double TurnTo(Eigenpair other) => (1 - (Complex.Pow(Dot(Vector, other.Vector), 2)
            / (Dot(Vector, Vector) * Dot(other.Vector, other.Vector)))).Magnitude;
    }
}
