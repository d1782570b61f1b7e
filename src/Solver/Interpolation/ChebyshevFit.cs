namespace QnmVerify.Solver.Interpolation;

/// <summary>A function's components at one spin, and the largest of their errors.</summary>
internal readonly record struct SpinSample(Complex[] Values, double Error);

/// <summary>The Chebyshev series of each component through samples at x_j = cos(πj/N), for j from 0 to N.</summary>
internal sealed class ChebyshevFit
{
    private const double Epsilon = 1.2e-16;

    private readonly int degree;

    public ChebyshevFit(double[] spins, SpinSample[] samples)
    {
        degree = samples.Length - 1;
        var cosines = new double[2 * degree];
        for (int j = 0; j < cosines.Length; j++)
        {
            cosines[j] = double.CosPi((double)j / degree);
        }

        Series = new Complex[samples[0].Values.Length][];
        var values = new Complex[degree + 1];
        double slope = 0;
        for (int i = 0; i < Series.Length; i++)
        {
            for (int j = 0; j <= degree; j++)
            {
                values[j] = samples[j].Values[i];
                Size = Math.Max(Size, AtLeastMagnitude(values[j]));
                if (j > 0 && spins[j] != spins[j - 1])
                {
                    slope = Math.Max(slope, AtLeastMagnitude(values[j] - values[j - 1]) / (spins[j - 1] - spins[j]));
                }
            }

            Series[i] = Transform(values, cosines);
        }

        // A node is a rounded spin, which matters where the function is steep.
        Noise = samples.Max(sample => sample.Error) + Epsilon * (4 * Size + 2 * slope);
    }

    public Complex[][] Series { get; }

    /// <summary>About the largest value.</summary>
    public double Size { get; }

    /// <summary>The largest error of a sample, with rounding.</summary>
    public double Noise { get; }

    /// <summary>The most that <see cref="Noise"/> moves the series: it times Lebesgue's constant.</summary>
    public double AmplifiedNoise => (1 + 2 / Math.PI * Math.Log(degree + 1)) * Noise;

    /// <summary>Node j of an interval, counted from its upper end.</summary>
    public static double Node(int j, int degree, double low, double high) =>
        j == 0 ? high : j == degree ? low : (low + high) / 2 + (high - low) / 2 * double.CosPi((double)j / degree);

    /// <summary>Σ|c_k| from this k on, for the component where it is largest.</summary>
    public double Tail(int from)
    {
        double largest = 0;
        foreach (Complex[] series in Series)
        {
            double sum = 0;
            for (int k = from; k <= degree; k++)
            {
                sum += AtLeastMagnitude(series[k]);
            }

            largest = Math.Max(largest, sum);
        }

        return largest;
    }

    private static double AtLeastMagnitude(Complex z) => Math.Abs(z.Real) + Math.Abs(z.Imaginary);

    /// <summary>A cosine transform, summed directly: at these lengths it costs far less than the samples.</summary>
    private Complex[] Transform(Complex[] values, double[] cosines)
    {
        var series = new Complex[degree + 1];
        for (int k = 0; k <= degree; k++)
        {
            Complex sum = (values[0] + (k % 2 == 0 ? values[degree] : -values[degree])) / 2;
            for (int j = 1, turn = k; j < degree; j++, turn += k)
            {
                turn -= turn >= cosines.Length ? cosines.Length : 0;
                sum += values[j] * cosines[turn];
            }

            series[k] = sum * ((k == 0 || k == degree ? 1.0 : 2.0) / degree);
        }

        return series;
    }
}
