using System.Runtime.ExceptionServices;

namespace QnmVerify.Solver.Interpolation;

/// <summary>Covers a range of spins with <see cref="AngleSeries"/>, halving an interval until one converges.</summary>
/// <param name="name">Names the function in a refusal.</param>
/// <param name="sample">The function. It is called from many threads.</param>
/// <param name="options">The tolerance and the threads.</param>
/// <param name="cancellation">Stops the calculation.</param>
internal sealed class AngleSampler(
    string name, Func<double, SpinSample> sample, InterpolantOptions options, CancellationToken cancellation)
{
    private const int FirstDegree = 16;
    private const int LastDegree = 64;
    private const double NarrowestAngle = 1e-7;
    private const int MostIntervals = 1000;

    private int intervals;

    /// <summary>Adds the series for these spins in rising order, each with the spin at which it ends.</summary>
    public void Cover(double low, double high, List<(AngleSeries Series, double End)> found)
    {
        (double from, double to) = (Math.Asin(low), Math.Asin(high));
        if (TryFit(low, high) is { } series)
        {
            found.Add((series, high));
            return;
        }

        double middle = Math.Sin((from + to) / 2);
        if (to - from < NarrowestAngle || ++intervals > MostIntervals)
        {
            throw ConvergenceException.Because(
                $"{name} jumps or is not smooth near a = {middle:G7}. Interpolate on each side of that spin.");
        }

        Cover(low, middle, found);
        Cover(middle, high, found);
    }

    private AngleSeries? TryFit(double low, double high)
    {
        (double from, double to) = (Math.Asin(low), Math.Asin(high));
        SpinSample[] samples = [];
        for (int degree = FirstDegree; degree <= LastDegree; degree *= 2)
        {
            var spins = new double[degree + 1];
            for (int j = 1; j < degree; j++)
            {
                spins[j] = Math.Clamp(Math.Sin(ChebyshevFit.Node(j, degree, from, to)), low, high);
            }

            (spins[0], spins[degree]) = (high, low);
            samples = Refine(samples, spins);
            var fit = new ChebyshevFit(spins, samples);

            // The last quarter of the terms stands for all that follow, which are far smaller if the series converges.
            double tail = fit.Tail(degree * 3 / 4), wanted = Math.Max(options.Aim / 32, 2 * fit.Noise);
            if (tail <= wanted)
            {
                return new AngleSeries(from, to, fit, 4 * tail + fit.AmplifiedNoise);
            }

            // Twice the terms give about twice the digits.
            if (2 * degree == LastDegree && tail * tail > 1000 * wanted * fit.Size)
            {
                break;
            }
        }

        return null;
    }

    /// <summary>Samples at the spins, of which every second one is known unless none is.</summary>
    private SpinSample[] Refine(SpinSample[] known, double[] spins)
    {
        var samples = new SpinSample[spins.Length];
        var failures = new ExceptionDispatchInfo?[spins.Length];
        if (options.Threads == 1)
        {
            for (int j = 0; j < spins.Length; j++)
            {
                Take(j);
            }

            return samples;
        }

        var parallel = new ParallelOptions { MaxDegreeOfParallelism = options.Threads };
        Parallel.For(0, spins.Length, parallel, (j, loop) =>
        {
            try
            {
                Take(j);
            }
            catch (Exception failure)
            {
                failures[j] = ExceptionDispatchInfo.Capture(failure);
                loop.Break();
            }
        });

        // The first failure in order, so that the message does not depend on the threads.
        Array.Find(failures, failure => failure is not null)?.Throw();
        return samples;

        void Take(int j)
        {
            cancellation.ThrowIfCancellationRequested();
            samples[j] = known.Length > 0 && j % 2 == 0 ? known[j / 2] : sample(spins[j]);
            if (!double.IsFinite(samples[j].Error) || !Array.TrueForAll(samples[j].Values, Complex.IsFinite))
            {
                throw ConvergenceException.Because($"{name} has no finite value at a = {spins[j]}.");
            }
        }
    }
}
