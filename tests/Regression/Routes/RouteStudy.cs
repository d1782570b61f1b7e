using System.Diagnostics;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Framework;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Tests.Regression;

/// <summary>The measurements that docs/routes.md quotes. They take minutes, so they run only when named.</summary>
[Explicit]
public class RouteStudy
{
    [TestCase(RatioMethod.Shooting, 8, 1, 0.99, 300)]
    [TestCase(RatioMethod.Collocation, 8, 1, 0.99, 300)]
    [TestCase(RatioMethod.Shooting, 20, 1, 0.9999, 60)]
    [TestCase(RatioMethod.Collocation, 20, 1, 0.9999, 60)]
    [TestCase(RatioMethod.Shooting, 8, 6, 0.99, 60)]
    [TestCase(RatioMethod.Collocation, 8, 6, 0.99, 60)]
    [TestCase(RatioMethod.Paper, 8, 1, 0.99, 30)]
    public void No_stated_error_is_too_small(RatioMethod method, int maxL, int maxSumOfN, double maxSpin, int count)
    {
        var random = new Random(1);
        List<(double True, double Stated, double Seconds)> rows = [];
        while (rows.Count < count)
        {
            int maxN = Math.Min(maxSumOfN, 3);
            (ModeId first, ModeId second) = (random.NextMode(maxL, maxN), random.NextMode(maxL, maxN));
            var channel = new Channel(first, second, new Channel(first, second).L + random.Next(4));
            var c = new ChannelCase(channel, random.NextSpin(-maxSpin, maxSpin));
            if (first.N + second.N > maxSumOfN || Solve(c, RatioMethod.Green) is not { Error: < 1e-9 } expected)
            {
                continue;
            }

            TimeSpan start = Process.GetCurrentProcess().TotalProcessorTime;
            RatioParts? found = Solve(c, method);
            double seconds = (Process.GetCurrentProcess().TotalProcessorTime - start).TotalSeconds;
            RatioParts gap = (found ?? default) + (-1 * expected);
            double miss = found is null ? double.NaN : gap.Values.Size();
            Assert.That(miss, Is.NaN.Or.LessThanOrEqualTo(gap.Error), c.ToString());
            rows.Add((miss / expected.Scale, (found?.Error ?? double.NaN) / expected.Scale, seconds));
            if (method != RatioMethod.Paper && !(rows[^1].Stated <= 1e-8))
            {
                TestContext.Out.WriteLine(Invariant($"{c}: true {rows[^1].True:0e0}, stated {rows[^1].Stated:0e0}"));
            }
        }

        double[] times = [.. rows.Select(row => row.Seconds).Order()];
        TestContext.Out.WriteLine(Invariant($"""
            {method}, l <= {maxL}, n1 + n2 <= {maxSumOfN}, |a| <= {maxSpin}: {count} cases,
            {rows.Count(r => double.IsNaN(r.True))} refused,
            true error <= 1e-8 in {rows.Count(r => r.True <= 1e-8)}, stated in {rows.Count(r => r.Stated <= 1e-8)};
            CPU seconds: median {times[count / 2]:0.00}, most {times[^1]:0.0}
            """));
    }

    private static RatioParts? Solve(ChannelCase c, RatioMethod method)
    {
        try
        {
            return QuadraticRatio.Solve(c.Channel, c.Spin, new RatioOptions { Method = method });
        }
        catch (Exception refusal) when (refusal is ConvergenceException
            || (refusal is OutsideDomainException && method == RatioMethod.Green))
        {
            return null;
        }
    }
}
