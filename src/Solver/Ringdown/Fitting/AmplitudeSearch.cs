using System.Runtime.InteropServices;

namespace QnmVerify.Solver.Ringdown;

/// <summary>
/// The amplitudes, at the window's first sample, that fit best at one spin and mass: Gauss–Newton steps, damped as
/// Levenberg and Marquardt do when one overshoots. A child depends on conjugates too, so the unknowns are real.
/// </summary>
internal sealed class AmplitudeSearch
{
    private const int MaxSteps = 500;
    private const double Settled = 1e-6;
    private const double Rounding = 1e-14;

    // An amplitude whose noise the other modes magnify by more has no digit left.
    private const double MaxConfusion = 1e13;

    private readonly ModeSet set;
    private readonly SectorWindow[] windows;
    private readonly double[] data;

    /// <param name="set">The modes.</param>
    /// <param name="windows">The sectors in which a linear mode rings.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <exception cref="OutsideDomainException">The data cannot fix some amplitude at all.</exception>
    public AmplitudeSearch(ModeSet set, SectorWindow[] windows, CancellationToken cancellation)
    {
        (this.set, this.windows, data) = (set, windows, [.. windows.SelectMany(window => window.Data())]);

        // With no amplitudes there are no children, so the first step is the best linear fit.
        var x = new Complex[set.Listed];
        LeastSquares step = Linearise(x, Misfit(x));
        (Linear, Confusion) = (Moved(x, step.Solution), ConfusionOf(step));
        ModeId[] lost = [.. set.Ids.Take(set.Listed).Where((_, k) => !(Confusion[k] < MaxConfusion))];
        if (lost.Length > 0)
        {
            throw OutsideDomainException.Because(
                $"The modes {ModeSet.Name(lost)} cannot be told apart at all in this window. Drop some, or widen it.");
        }

        double damping = 0, size = Householder.Norm(data), misfit = size;
        for (int count = 0; count < MaxSteps && !IsConverged; count++)
        {
            cancellation.ThrowIfCancellationRequested();
            double noise = Rounding * (size + Spread(x, step.Norms));
            Complex[] trial = Moved(x, damping == 0 ? step.Solution : step.Damped(damping));
            double[] left = Misfit(trial);
            IsConverged = step.Explained <= (Settled * step.Residual) + noise;
            if (Householder.Norm(left) <= misfit + noise)
            {
                (x, misfit, damping) = (trial, Householder.Norm(left), damping < 1e-12 ? 0 : damping / 3);
                step = IsConverged ? step : Linearise(x, left);
            }
            else
            {
                damping = damping == 0 ? 0.3 / Confusion.Max() : 2.5 * damping;
            }
        }

        int freedom = windows.Sum(window => window.Observations) - (2 * set.Listed);
        (Amplitudes, Variances) = (x, [.. Paired(step.Variances()).Select(one => one * misfit * misfit / freedom)]);
    }

    public Complex[] Amplitudes { get; }

    /// <summary>The best fit with no children.</summary>
    public Complex[] Linear { get; }

    /// <summary>The mean square of each amplitude's error, if the residual is white noise.</summary>
    public double[] Variances { get; }

    /// <summary>For each mode, the factor by which the presence of the others magnifies its error.</summary>
    public double[] Confusion { get; }

    public bool IsConverged { get; }

    private static Complex[] Moved(Complex[] x, double[] step) =>
        [.. x.Select((value, k) => value + new Complex(step[2 * k], step[(2 * k) + 1]))];

    private static IEnumerable<double> Paired(double[] values) => values.Chunk(2).Select(pair => pair[0] + pair[1]);

    private static double[] ConfusionOf(LeastSquares linear) =>
    [
        .. Paired([.. linear.Variances().Select((variance, i) => variance * linear.Norms[i] * linear.Norms[i])])
            .Select(sum => Math.Sqrt(sum / 2)),
    ];

    /// <summary>The sum of the modes' sizes, which sets the rounding where they cancel.</summary>
    private static double Spread(Complex[] x, double[] norms)
    {
        double sum = 0;
        ReadOnlySpan<double> parts = MemoryMarshal.Cast<Complex, double>(x);
        for (int i = 0; i < parts.Length; i++)
        {
            sum += Math.Abs(parts[i]) * norms[i];
        }

        return sum;
    }

    private double[] Misfit(Complex[] x)
    {
        Complex[] all = set.Complete(x);
        double[] misfit = [.. data];
        Householder.AddMultiple(misfit, -1, Stack((sector, harmonic) => sector.Coefficients(set, all, harmonic)));
        return misfit;
    }

    private LeastSquares Linearise(Complex[] x, double[] misfit)
    {
        Complex[] all = set.Complete(x);
        double[][] columns = new double[2 * x.Length][];
        for (int i = 0; i < columns.Length; i++)
        {
            var unit = new Complex[x.Length];
            unit[i / 2] = i % 2 == 0 ? Complex.One : Complex.ImaginaryOne;
            Complex[] direction = set.Complete(unit);
            columns[i] = Stack((sector, harmonic) => sector.Derivative(set, all, direction, harmonic));
        }

        return new LeastSquares(columns, misfit);
    }

    private double[] Stack(Func<Sector, int, Complex[]> coefficients)
    {
        double[] vector = new double[data.Length];
        int row = 0;
        foreach (SectorWindow window in windows)
        {
            window.Add(vector.AsSpan(row), harmonic => coefficients(window.Sector, harmonic));
            row += window.Rows;
        }

        return vector;
    }
}
