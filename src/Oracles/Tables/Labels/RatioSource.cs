using System.Collections.Concurrent;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Tables;

/// <summary>Solves ratios to one tolerance, and shares recent ones between rows and between conventions.</summary>
internal sealed record RatioSource(CancellationToken Cancellation)
{
    private const int Capacity = 4096;

    // A copy made by `with` shares this store.
    private readonly ConcurrentDictionary<(Channel, Spin, HarmonicBasis, double), Lazy<QuadraticRatio>> recent = new();

    public double Tolerance { get; init; } = RatioOptions.Default.Tolerance;

    public QuadraticRatio Solve(Channel channel, Spin spin, HarmonicBasis basis)
    {
        if (recent.Count >= Capacity)
        {
            recent.Clear();
        }

        var options = new RatioOptions { Basis = basis, Tolerance = Tolerance };
        return recent.GetOrAdd(
            (channel, spin, basis, Tolerance),
            _ => new Lazy<QuadraticRatio>(() => QuadraticRatio.Solve(channel, spin, options, Cancellation))).Value;
    }
}
