namespace QnmVerify.Oracles.Reference;

/// <summary>
/// A spheroidal harmonic of spin weight −2 as a sum of spherical ones, by inverse iteration. It is quick enough for
/// every case of a run up to l = 60, where shooting is not, and the tests hold it against shooting.
/// </summary>
internal sealed class ExpandedHarmonic
{
    private const int S = -2;
    private const double LongestStride = 0.25;
    private const double LargestTurn = 0.01;

    private readonly int m;
    private readonly int lowest;
    private readonly Complex[] coefficients;

    private ExpandedHarmonic(int l, int m, Complex c, SpheroidalMatrix.Eigenpair pair)
    {
        (L, this.m, lowest, C, A) = (l, m, Math.Max(2, Math.Abs(m)), c, pair.Value);
        Complex own = pair.Vector[l - lowest];
        Complex scale = own.Magnitude / own / Math.Sqrt(pair.Vector.Sum(b => Math.Pow(b.Magnitude, 2)));
        coefficients = Array.ConvertAll(pair.Vector, b => scale * b);
    }

    public int L { get; }

    public Complex C { get; }

    /// <summary>The separation constant.</summary>
    public Complex A { get; }

    public Complex Lambda => A + (C * (C - (2 * m)));

    /// <summary>The harmonic whose separation constant is near a guess, as a parent's label demands.</summary>
    public static ExpandedHarmonic Near(int l, int m, Complex c, Complex guess)
    {
        var matrix = new SpheroidalMatrix(l, m, c.Magnitude);
        return new(l, m, c, matrix.Refine(c, matrix.Solve(c, guess, matrix.Spherical.Vector), iterations: 3));
    }

    /// <summary>The harmonic of label l, followed from c = 0 along the straight line, as a child's is.</summary>
    public static ExpandedHarmonic Followed(int l, int m, Complex c)
    {
        var matrix = new SpheroidalMatrix(l, m, c.Magnitude);
        SpheroidalMatrix.Eigenpair pair = matrix.Spherical;
        double longest = Math.Min(1, LongestStride / c.Magnitude);
        for (double done = 0, stride = longest; done < 1;)
        {
            double next = Math.Min(1, done + stride);
            SpheroidalMatrix.Eigenpair moved = matrix.Refine(next * c, pair.Vector, iterations: 2);
            (done, pair, stride) = pair.TurnTo(moved) <= LargestTurn || stride < 1e-9
                ? (next, moved, Math.Min(longest, 2 * stride))
                : (done, pair, stride / 2);
        }

        return new(l, m, c, matrix.Refine(c, pair.Vector, iterations: 2));
    }

    /// <summary>The coefficient of the spherical harmonic l.</summary>
    public Complex Mixing(int l) => coefficients.ElementAtOrDefault(l - lowest);

    /// <summary>The harmonic at each cos θ after some steps of ℒ†, or for negative steps of ℒ.</summary>
    public Complex[] Ladder(double[] cosines, int steps)
    {
        // ℒ† is its spherical form plus c·sin θ, ℒ is its own minus that, and sin θ commutes with both forms.
        (int direction, int count) = (Math.Sign(steps), Math.Abs(steps));
        var sum = new Complex[cosines.Length];
        Complex[] terms = coefficients;
        for (int taken = 0; taken <= count; taken++)
        {
            int s = S + (direction * taken);
            Complex[] values = Sum(terms, s, cosines);
            Complex factor = (double)Wigner.Binomial(count, taken) * Complex.Pow(direction * C, count - taken);
            for (int j = 0; j < sum.Length; j++)
            {
                sum[j] += factor * Math.Pow(1 - (cosines[j] * cosines[j]), (count - taken) / 2.0) * values[j];
            }

            int along = direction * s;
            double Step(int l) => -direction * Math.Sqrt(Math.Max(0, (l - along) * (l + along + 1)));
            terms = [.. terms.Select((b, index) => Step(lowest + index) * b)];
        }

        return sum;
    }

    private Complex[] Sum(Complex[] terms, int s, double[] cosines)
    {
        int first = Math.Max(Math.Abs(s), Math.Abs(m));
        double[] here = [.. cosines.Select(Math.Acos).Select(Sphere.Harmonic(s, first, m))];
        (double[] below, Complex[] sum) = (new double[here.Length], new Complex[here.Length]);
        for (int l = first; l < lowest + terms.Length; l++)
        {
            double down = SpheroidalMatrix.CosineBelow(s, l, m), up = SpheroidalMatrix.CosineBelow(s, l + 1, m);
            (double same, Complex term) = (SpheroidalMatrix.CosineAt(s, l, m), l < lowest ? 0 : terms[l - lowest]);
            for (int j = 0; j < here.Length; j++)
            {
                sum[j] += term * here[j];
                (below[j], here[j]) = (here[j], (((cosines[j] - same) * here[j]) - (down * below[j])) / up);
            }
        }

        return sum;
    }
}
