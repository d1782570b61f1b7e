using System.Runtime.CompilerServices;
using QnmVerify.Solver.Child;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Bench;

/// <summary>Runs the ratio kernel on numbers that count their operations, and on doubles against the clock.</summary>
internal static class OperationCount
{
    private const int Chains = 10;
    private const int Rounds = 100_000;

    public static void Print()
    {
        (long operations, double rate, double limit) = Measure();
        Console.WriteLine($"{Workload.Channel} at a = 0.7, from the frequencies to the ratio:");
        Console.WriteLine($"{operations} operations in {operations / rate * 1e6:0} us, {rate / 1e9:0.0} GFlop/s");
        Console.WriteLine($"Multiply-adds alone on {Vector<double>.Count} lanes reach {limit / 1e9:0.0} GFlop/s, "
            + $"so that is {rate / limit:P0}.");
    }

    /// <summary>A ratio's real operations, how many it does in a second, and how many multiply-adds alone do.</summary>
    public static (long Operations, double Rate, double Limit) Measure()
    {
        var source = new SecondOrderSource(Workload.Channel, new Spin(0.7));

        // The first run also builds the Gauss rules.
        Kernel<CountedComplex, CountedLanes>(source);
        CountedComplex.Operations = 0;
        Kernel<CountedComplex, CountedLanes>(source);
        double[] seconds = Timing.Fastest(() => Kernel<DoubleComplex, ComplexLanes>(source), () => MultiplyAdds(0.5));
        long operations = CountedComplex.Operations;
        return (operations, operations / seconds[0], 2.0 * Chains * Rounds * Vector<double>.Count / seconds[1]);
    }

    private static Amplitudes Kernel<T, TLanes>(SecondOrderSource source)
        where T : unmanaged, IScalar<T>
        where TLanes : unmanaged, ILanes<TLanes, T>
    {
        QuasinormalMode mode = source.First;
        ModeRoot<DoubleComplex> root = mode.InDoubles.Root;
        var parent = new ParentMode<T>(
            mode.Id, mode.Spin, new(T.From(mode.Omega), root.OmegaError, T.From(mode.SeparationConstant), root.AError));
        using var arena = Arena.Rent();
        var coupling =
            new Coupling<T, TLanes>(parent, parent, source.ChildL, source.ChildHarmonic.SeparationConstant, arena);
        RadialPath path = PathPlanner.For(source.InDoubles.Equation, 1)[0].ToPath(parent.Hole.Gap.Magnitude, 1);
        return GreenRoute.OnPath(coupling, path, RatioOptions.Default.Goal, 0, new WorkBudget(default), null);
    }

    /// <summary>Enough independent chains to hide the latency of a multiply-add.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double MultiplyAdds(double factor)
    {
        Vector<double> x = new(factor), a = x, b = x * 2, c = x * 3, d = x * 4, e = x * 5;
        Vector<double> f = x * 6, g = x * 7, h = x * 8, i = x * 9, j = x * 10;
        for (int round = 0; round < Rounds; round++)
        {
            (a, b) = (Vector.MultiplyAddEstimate(a, x, x), Vector.MultiplyAddEstimate(b, x, x));
            (c, d) = (Vector.MultiplyAddEstimate(c, x, x), Vector.MultiplyAddEstimate(d, x, x));
            (e, f) = (Vector.MultiplyAddEstimate(e, x, x), Vector.MultiplyAddEstimate(f, x, x));
            (g, h) = (Vector.MultiplyAddEstimate(g, x, x), Vector.MultiplyAddEstimate(h, x, x));
            (i, j) = (Vector.MultiplyAddEstimate(i, x, x), Vector.MultiplyAddEstimate(j, x, x));
        }

        return Vector.Sum(a + b + c + d + e + f + g + h + i + j);
    }
}
