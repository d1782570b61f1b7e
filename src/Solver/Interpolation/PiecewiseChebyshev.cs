namespace QnmVerify.Solver.Interpolation;

/// <summary>
/// A function of spin with any number of components, as short Chebyshev series in a on pieces that adapt. The solver
/// is sampled for long series in arcsin a, which need few solves; those are then cut into pieces that evaluate fast.
/// </summary>
internal sealed class PiecewiseChebyshev
{
    // The solver gives no value on a jump, so samples keep this far from one and the series reaches over the gap.
    private const double JumpMargin = 1e-9;
    private const int Terms = ChebyshevPieces.Terms;

    private PiecewiseChebyshev(double[] breaks, Complex[] coefficients, double error, double size) =>
        (Breaks, Coefficients, Error, Size) = (breaks, coefficients, error, size);

    public double[] Breaks { get; }

    /// <summary>For each piece, for each component, the series.</summary>
    public Complex[] Coefficients { get; }

    /// <summary>The estimated absolute error of every component at every spin.</summary>
    public double Error { get; }

    /// <summary>About the largest value.</summary>
    public double Size { get; }

    public ChebyshevPieces View => new(Breaks, Coefficients);

    /// <summary>Interpolates a function.</summary>
    /// <param name="name">Names it at the start of a refusal.</param>
    /// <param name="sample">The function. Its error should be within the options' SampleTolerance.</param>
    /// <param name="jumps">The spins at which it jumps, in any order. It is not sampled there.</param>
    /// <param name="options">The range, the tolerance and the threads.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <exception cref="ConvergenceException">It jumps elsewhere too.</exception>
    public static PiecewiseChebyshev Build(
        string name,
        Func<double, SpinSample> sample,
        IReadOnlyList<double> jumps,
        InterpolantOptions options,
        CancellationToken cancellation)
    {
        (double low, double high) = options.Range;
        List<double> ends = [low];
        foreach (double jump in jumps.Order())
        {
            if (jump > ends[^1] + 4 * JumpMargin && jump < high - 4 * JumpMargin)
            {
                ends.Add(jump);
            }
        }

        ends.Add(high);
        var sampler = new AngleSampler(name, sample, options, cancellation);
        var cutter = new Cutter(low, options.Aim, cancellation);
        for (int i = 1; i < ends.Count; i++)
        {
            List<(AngleSeries Series, double End)> found = [];
            sampler.Cover(ends[i - 1] + Margin(ends[i - 1]), ends[i] - Margin(ends[i]), found);
            found[^1] = (found[^1].Series, ends[i]);
            found.ForEach(part => cutter.Cut(part.Series, part.End));
        }

        return cutter.Result;

        double Margin(double end) => jumps.Any(jump => Math.Abs(jump - end) < JumpMargin / 2) ? JumpMargin : 0;
    }

    /// <summary>Writes each component's value. It allocates nothing.</summary>
    /// <exception cref="OutsideDomainException">The spin is outside the range.</exception>
    public void Evaluate(double spin, Span<Complex> values)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, Coefficients.Length / Terms / (Breaks.Length - 1));
        View.Values(spin, values);
    }

    /// <summary>Collects the short pieces, from the lowest spin up.</summary>
    private sealed class Cutter(double lowest, double tolerance, CancellationToken cancellation)
    {
        private const int Degree = 2 * Terms;

        private readonly List<double> breaks = [lowest];
        private readonly List<Complex> coefficients = [];
        private double error;
        private double size;

        public PiecewiseChebyshev Result => new([.. breaks], [.. coefficients], error, size);

        public void Cut(AngleSeries series, double high)
        {
            cancellation.ThrowIfCancellationRequested();
            double low = breaks[^1], middle = Math.Sin((Math.Asin(low) + Math.Asin(high)) / 2);
            double[] spins = [.. Enumerable.Range(0, Degree + 1).Select(j => ChebyshevFit.Node(j, Degree, low, high))];
            var fit = new ChebyshevFit(spins, Array.ConvertAll(spins, series.At));

            // Pieces cost little, and a small error here keeps the derivative good.
            double dropped = fit.Tail(Terms), rounding = Math.Max(fit.Noise, series.Fit.Size * 1e-15);
            if (dropped > Math.Max(tolerance / 256, 8 * rounding) && high - low > 1e-12)
            {
                Cut(series, middle);
                Cut(series, high);
                return;
            }

            breaks.Add(high);
            Array.ForEach(fit.Series, terms => coefficients.AddRange(terms.AsSpan(0, Terms)));
            error = Math.Max(error, series.Error + 2 * dropped + 4 * rounding);
            size = Math.Max(size, fit.Size);
        }
    }
}
