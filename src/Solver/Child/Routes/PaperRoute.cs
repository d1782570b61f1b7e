using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;

namespace QnmVerify.Solver.Child.IndependentRoutes;

/// <summary>
/// The method of the paper's Sec. V C, <c>subsec:contour_2nd_excitation</c>: two shots down its contour with the same
/// E, and a Nelder–Mead search for the E at which they meet.
/// </summary>
internal static class PaperRoute
{
    private const double SearchTolerance = 1e-5;
    private const double ReferenceTolerance = 1e-6;
    private const double RoundingMargin = 1.001;
    private const int MaxEvaluations = 600;

    /// <summary>The paper's value. Its error is its distance from the shooting route, plus that route's.</summary>
    public static Amplitudes Solve(ChildProblem problem, CancellationToken ct)
    {
        Parts amplitudes = AllParts(problem, PaperSettings.Default, ct);
        Amplitudes accurate = ShootingRoute.Solve(problem with { Tolerance = ReferenceTolerance }, ct);
        return new Amplitudes(amplitudes, (RoundingMargin * amplitudes.DistanceTo(accurate.Values)) + accurate.Error);
    }

    /// <summary>E of each part, with no estimate of its error.</summary>
    public static Parts AllParts(ChildProblem problem, PaperSettings settings, CancellationToken ct) =>
        Parts.Build(Searcher(problem, settings, ct));

    /// <summary>E of the direct part: the work that the paper does, and no more.</summary>
    public static Complex Amplitude(ChildProblem problem, PaperSettings settings, CancellationToken ct) =>
        Searcher(problem, settings, ct)(0);

    private static Func<int, Complex> Searcher(ChildProblem problem, PaperSettings settings, CancellationToken ct)
    {
        var fromA = new PaperIntegrator(problem, settings.PathFromA, settings.Boundary, ct);
        var fromB = new PaperIntegrator(problem, settings.PathFromB, settings.Boundary, ct);

        // Eq. (93), eq:continuity_eq.
        double Mismatch(int part, Complex amplitude)
        {
            ct.ThrowIfCancellationRequested();
            (Shot a, Shot b) = (fromA.Shoot(part, amplitude), fromB.Shoot(part, amplitude));
            return double.Hypot((a.Value - b.Value).Magnitude, (a.Slope - b.Slope).Magnitude);
        }

        double firstStep = 0.1 / problem.RatioPerAmplitude.Magnitude;
        return part => Search(amplitude => Mismatch(part, amplitude), firstStep);
    }

    private static Complex Search(Func<Complex, double> mismatch, double firstStep)
    {
        double atZero = mismatch(0);
        if (atZero == 0 && mismatch(firstStep) > 0)
        {
            return 0;
        }

        if (!double.IsNormal(atZero))
        {
            throw new ConvergenceException(
                "On the paper's contour the radial function leaves the range of doubles. Use another method.");
        }

        var objective = ObjectiveFunction.Value(e => Math.Pow(mismatch(new Complex(e[0], e[1])) / atZero, 2));
        try
        {
            var (guess, simplex) = (CreateVector.Dense(2, 0.0), CreateVector.Dense(2, firstStep));
            var found = NelderMeadSimplex.Minimum(objective, guess, simplex, SearchTolerance, MaxEvaluations);
            return new Complex(found.MinimizingPoint[0], found.MinimizingPoint[1]);
        }
        catch (MaximumIterationsException)
        {
            throw new ConvergenceException("The paper's Nelder–Mead search did not settle. Use another method.");
        }
    }
}
