using System.Diagnostics;
using QnmVerify.Solver.Child;

namespace QnmVerify.Bench;

/// <summary>Solves random channels with no option set, and again in double-double at a higher resolution.</summary>
internal static class AccuracyStudy
{
    private static readonly RatioOptions Finer = new()
    {
        Tolerance = 1e-14,
        Controls = new SolverControls { ForceDoubleDouble = true, Refinement = 1 },
    };

    /// <summary>Returns the exit code: 1 if a stated error was too small, or a promise was not kept.</summary>
    public static int Run(int count, int seed, StudyDomain domain)
    {
        var random = new Random(seed);
        Case[] cases = [.. Enumerable.Range(0, count).Select(_ => Draw(random, domain))];
        Result[] results = [.. cases.AsParallel().AsOrdered().Select(Solve)];
        foreach (Result result in results.Where(result => !result.Converged || result.IsUnderstated))
        {
            Console.WriteLine(result);
        }

        int reached = results.Count(result => result.Converged);
        int understated = results.Count(result => result.IsUnderstated);
        Result[] solved = [.. results.Where(result => result.Failure is null)];
        Result[] judged = [.. solved.Where(result => result.FinerError <= result.Stated)];
        Console.WriteLine($"{count} cases from the domain {domain}, seed {seed}");
        Console.WriteLine($"reach the default tolerance:        {reached}");
        Console.WriteLine($"give no number:                     {count - solved.Length}");
        Console.WriteLine($"distance above the stated error:    {understated}");
        Console.WriteLine($"finer run too rough to tell:        {solved.Length - judged.Length}");
        Console.WriteLine($"stated error, median and largest:   {Spread(solved, result => result.Stated)}");
        Console.WriteLine($"distance, median and largest:       {Spread(judged, result => result.Distance)}");
        Console.WriteLine(
            $"distance/stated, median and largest:{Spread(judged, result => result.Distance / result.Stated)}");
        Console.WriteLine($"seconds, median and largest:        {Spread(solved, result => result.Seconds)}");
        bool isKept = domain switch
        {
            StudyDomain.Promised => reached >= 0.99 * count,
            StudyDomain.CoRotating => results.All(result => result.Stated <= 1e-8 * Math.Max(1, result.Size)),
            _ => true,
        };
        return understated == 0 && isKept ? 0 : 1;
    }

    /// <summary>
    /// Parents of either sign, any child up to l₁ + l₂ + 1, and one case in five in the spherical basis. Up to 0.9999,
    /// half of the spins are spread evenly in a, and half in log(1 − |a|), where the hard cases are.
    /// </summary>
    private static Case Draw(Random random, StudyDomain domain)
    {
        (int maxL, int maxN, double maxSpin) = domain switch
        {
            StudyDomain.Promised => (8, 3, 0.99),
            StudyDomain.Accepted => (ModeId.MaxL, ModeId.MaxN, Spin.MaxMagnitude),
            StudyDomain.CoRotating => (4, 1, Spin.Limit),
            _ => (8, 3, Spin.Limit),
        };
        while (true)
        {
            (ModeId first, ModeId second) = (Mode(), Mode());
            var spin = new Spin(SpinSize() * Sign());
            var channel = new Channel(first, second, random.Next(new Channel(first, second).L, first.L + second.L + 2));
            bool isInside = domain == StudyDomain.Promised ? Domain.IsPromised(channel, spin) : first.Mirror != second;
            if (isInside && (domain != StudyDomain.CoRotating || (CoRotates(first) && CoRotates(second))))
            {
                return new Case(
                    channel, spin, random.Next(5) == 0 ? HarmonicBasis.Spherical : HarmonicBasis.Spheroidal);
            }

            bool CoRotates(ModeId mode) => mode.M * mode.Sign * spin.Value > 0;
        }

        double SpinSize()
        {
            (bool isEven, double share) = (random.Next(2) == 0, random.NextDouble());
            if (maxSpin < Spin.Limit)
            {
                return Math.Round(isEven ? maxSpin * share : 1 - Math.Pow(1 - maxSpin, share), 5);
            }

            // Evenly in log(1 − |a|), from where the other domains end. A fifth lie at the limit itself.
            double from = domain == StudyDomain.CoRotating ? 2 : 4, digits = from + 1.25 * share * (6 - from);
            return Math.Min(Spin.Limit, Math.Round(1 - Math.Pow(10, -digits), 8));
        }

        int Sign() => 2 * random.Next(2) - 1;

        ModeId Mode()
        {
            int l = random.Next(2, maxL + 1);
            return new ModeId(l, random.Next(-l, l + 1), random.Next(maxN + 1), Sign());
        }
    }

    private static Result Solve(Case c)
    {
        try
        {
            var clock = Stopwatch.StartNew();
            var plain = QuadraticRatio.Solve(c.Channel, c.Spin, new RatioOptions { Basis = c.Basis });
            double seconds = clock.Elapsed.TotalSeconds;
            (double gap, double finerError) = AgainstFiner(c, plain);
            return new Result(c, plain.IsConverged, plain.Error, gap, finerError, seconds, null)
            {
                Size = plain.Total.Magnitude,
            };
        }
        catch (Exception failure) when (failure is ConvergenceException or OutsideDomainException)
        {
            return new Result(c, false, double.NaN, double.NaN, double.NaN, 0, failure.Message);
        }
    }

    private static (double Gap, double FinerError) AgainstFiner(Case c, QuadraticRatio plain)
    {
        try
        {
            var finer = QuadraticRatio.Solve(c.Channel, c.Spin, Finer with { Basis = c.Basis });
            Complex[] gaps =
            [
                plain.Direct - finer.Direct, plain.Mirror1 - finer.Mirror1, plain.Mirror2 - finer.Mirror2,
                plain.Total - finer.Total,
            ];
            return (gaps.Max(gap => gap.Magnitude), finer.Error);
        }
        catch (ConvergenceException)
        {
            return (double.NaN, double.PositiveInfinity);
        }
    }

    private static string Spread(Result[] results, Func<Result, double> measure)
    {
        double[] sorted = [.. results.Select(measure).Where(value => !double.IsNaN(value)).Order()];
        return sorted.Length == 0 ? "none" : $"{sorted[sorted.Length / 2]:0.0e0}  {sorted[^1]:0.0e0}";
    }

    private sealed record Case(Channel Channel, Spin Spin, HarmonicBasis Basis);

    private sealed record Result(
        Case Case, bool Converged, double Stated, double Distance, double FinerError, double Seconds, string? Failure)
    {
        public double Size { get; init; }

        /// <summary>Where the finer run is the rougher one, the gap may be its error.</summary>
        public bool IsUnderstated => Distance > Stated + (FinerError > Stated ? FinerError : 0);

        public override string ToString() => $"{Case.Channel} at a = {Case.Spin}, {Case.Basis}: "
            + (Failure ?? $"stated {Stated:0.0e0}, distance {Distance:0.0e0}, finer {FinerError:0.0e0}, {Seconds:0} s");
    }
}
