using BenchmarkDotNet.Attributes;
using QnmVerify.Solver.Child;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Bench;

/// <summary>The stages of a ratio, for 220×220→44.</summary>
[MemoryDiagnoser]
public class Kernels
{
    private static readonly RatioOptions DoubleDouble = new() { Controls = new() { ForceDoubleDouble = true } };

    private readonly double a = 0.7;
    private readonly SecondOrderSource source;
    private readonly RadialPath path;

    /// <summary>Prepares the inputs of the later stages.</summary>
    public Kernels()
    {
        source = new SecondOrderSource(Workload.Channel, new Spin(a));
        path = PathPlanner.For(source.InDoubles.Equation, 1)[0].ToPath(source.InDoubles.First.Hole.Gap.Magnitude, 1);
    }

    /// <summary>A frequency with its separation constant.</summary>
    [Benchmark]
    public object Frequency() => QuasinormalMode.Solve(Workload.Channel.First, Workload.Fresh(a));

    /// <summary>The child's harmonic, followed from c = 0.</summary>
    [Benchmark]
    public object ChildHarmonic() => SpheroidalHarmonic.Solve(-2, 4, 4, a * source.Omega);

    /// <summary>A parent's radial function along the path.</summary>
    [Benchmark]
    public double RadialFunction()
    {
        using var arena = Arena.Rent();
        return ModeSolution.Along(source.InDoubles.First.Equation(2), path, 0, arena).Reach;
    }

    /// <summary>The integrals over θ.</summary>
    [Benchmark]
    public int Projection()
    {
        using var arena = Arena.Rent();
        return new SecondOrderSource(source.First, source.Second, 4, arena).InDoubles.ProjectionFor(4, 0).Cost;
    }

    /// <summary>The whole ratio.</summary>
    [Benchmark(Baseline = true)]
    public object Ratio() => QuadraticRatio.Solve(Workload.Channel, Workload.Fresh(a));

    /// <summary>The whole ratio, in doubles and then in double-double.</summary>
    [Benchmark]
    public object RatioInDoubleDouble() => QuadraticRatio.Solve(Workload.Channel, Workload.Fresh(a), DoubleDouble);
}
