using System.Runtime.CompilerServices;
using QnmVerify.Solver.Child;
using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Bench;

/// <summary>220×220→l4 at one spin near a = 1.</summary>
/// <param name="Digits">−log₁₀(1 − a).</param>
/// <param name="B">√(1 − a²).</param>
/// <param name="Ratio">The three parts, with their errors.</param>
/// <param name="PathGap">The distance between the results on two paths.</param>
/// <param name="PathsAgree">Whether their errors cover that.</param>
internal sealed record ExtremalSample(double Digits, double B, Amplitudes Ratio, double PathGap, bool PathsAgree)
{
    private static readonly ModeId Parent = new(2, 2, 0);

    private static readonly PathShape[] Paths =
    [
        new(0, 2 * Math.PI / 3, 0.1) { DiscRadius = 0.2 },
        new(0.3, Math.PI / 2, 0.5) { DiscRadius = 0.12 },
    ];

    /// <summary>The samples of each child, from 1 − a = 1e-2 to 1e-12, ten to a decade.</summary>
    public static ExtremalSample[][] Compute(params int[] children)
    {
        List<ParentMode<DoubleDoubleComplex>> parents = [];
        for (int tenths = 20; tenths <= 120; tenths++)
        {
            double a = 1 - Math.Pow(10, -tenths / 10.0);
            parents.Add(
                a <= Spin.Limit ? QuasinormalMode.Solve(Parent, new Spin(a)).InDoubleDoubles : Beyond(parents[^1], a));
        }

        return [.. children.Select(l => parents.AsParallel().AsOrdered().Select(parent => Of(parent, l)).ToArray())];
    }

    /// <summary>
    /// The parent at a spin that the solver does not accept, because it cannot tell all modes apart there. This one
    /// it can: (ω − 1)/b is nearly constant, and that of the next overtone differs by i/2.
    /// </summary>
    private static ParentMode<DoubleDoubleComplex> Beyond(ParentMode<DoubleDoubleComplex> last, double a)
    {
        double b = Math.Sqrt((1 - a) * (1 + a));
        Complex omega = 1 + b * ((last.Root.Omega - 1) / last.Hole.B).ToComplex();
        var guess = new ModeGuess(omega, last.Root.A.ToComplex(), 0, 0) { Radius = 0.05 * b, Shape = 0 };
        ModeRoot<DoubleDoubleComplex> root = RootFinder.Finest(Parent, a, guess, 1e-20)
            ?? throw ConvergenceException.Because($"The parent was lost at a = {a}.");
        return new(Parent, Unsafe.BitCast<double, Spin>(a), root);
    }

    private static ExtremalSample Of(ParentMode<DoubleDoubleComplex> parent, int l)
    {
        (double a, double b) = (parent.Hole.A, parent.Hole.B.Magnitude);
        using var arena = Arena.Rent();
        Complex separationConstant = SpheroidalLabel.Follow(-2, l, 4, 2 * a * parent.Root.Omega.ToComplex());
        var coupling = new Coupling<DoubleDoubleComplex, ExtendedLanes>(parent, parent, l, separationConstant, arena);
        var goal = new Goal(1, 1, 1e-12);
        Amplitudes[] found = Array.ConvertAll(
            Paths, path => GreenRoute.OnPath(coupling, path.ToPath(2 * b, 1), goal, 0, new WorkBudget(default), null));
        double gap = found[0].Values.DistanceTo(found[1].Values);
        return new(-Math.Log10(1 - a), b, goal.Better(found[0], found[1]), gap, gap <= found[0].Error + found[1].Error);
    }
}
