using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// The search for a mode at one spin: the secant iteration on a <see cref="ModeCondition{T}"/>, with the angular
/// equation solved afresh at each trial frequency.
/// </summary>
internal sealed class ModeSearch<T>
    where T : unmanaged, IScalar<T>
{
    private const int MaxIterations = 20;
    private const double Probe = 1e-6;

    private readonly KerrHole<T> hole;
    private readonly int s;
    private readonly int m;
    private readonly ModeGuess guess;
    private readonly SpheroidalEigenproblem<T> angular;
    private RadialEquation<T> equation;
    private T angularSlope;

    public ModeSearch(ModeId id, double a, ModeGuess guess)
    {
        (hole, s, m, this.guess) = (new KerrHole<T>(a), id.SpinWeight, id.M, guess);
        Fraction = new ContinuedFraction<T>(guess.Depth, guess.Inversion);
        angular = new SpheroidalEigenproblem<T>(s, id.L, m, a * guess.Omega.Magnitude);
    }

    public ContinuedFraction<T> Fraction { get; }

    /// <summary>The root within this distance of the guess by Leaver's method, or null if none is found.</summary>
    public ModeRoot<T>? ByFraction(double radius) => Run(Fraction, radius);

    /// <summary>The same by <see cref="WronskianCondition{T}"/>.</summary>
    public ModeRoot<T>? ByWronskian(double radius) => Run(new WronskianCondition<T>(), radius);

    /// <summary>The best row at which to invert the fraction near the last trial frequency.</summary>
    public int BestInversion() =>
        Fraction.BestInversion(new RadialEquation<T>(s, hole, m, equation.Omega + Probe * hole.B, equation.Lambda));

    private ModeRoot<T>? Run(ModeCondition<T> condition, double radius)
    {
        T start = T.From(guess.Omega);
        if (!TryMove(start, T.From(guess.A)))
        {
            return null;
        }

        (T value, double noise) = condition.Start(equation);
        T step = Probe * hole.B, slope = default;
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            T omega = equation.Omega + step, taken = omega - equation.Omega, before = value;
            if (!((omega - start).Magnitude <= radius)
                || !TryMove(omega, angular.Eigenvalue + hole.A * step * angularSlope))
            {
                return null;
            }

            (value, noise) = condition.Evaluate(equation);
            double slopeChange = 1;
            if ((value - before).Magnitude > 100 * noise)
            {
                T secant = (value - before) / taken;
                slopeChange = Math.Min(1, (secant - slope).Magnitude / secant.Magnitude + 0.02 * Probe);
                slope = secant;
            }

            step = -(value / slope);
            double floor = noise / slope.Magnitude + T.Epsilon * omega.Magnitude;
            double remaining = step.Magnitude * slopeChange;
            if (remaining <= floor && step.Norm <= T.Epsilon * Probe)
            {
                return Root(step, floor + remaining);
            }

            if (step.Magnitude <= floor)
            {
                return double.IsFinite(floor) ? Root(step, floor + step.Magnitude) : null;
            }
        }

        return null;
    }

    private ModeRoot<T> Root(T step, double error) => new(
        equation.Omega + step,
        error,
        angular.Eigenvalue + hole.A * step * angularSlope,
        angular.EigenvalueError() + hole.A * (error * angularSlope.Magnitude + step.Norm));

    private bool TryMove(T omega, T eigenvalue)
    {
        if (!angular.TryRefine(hole.A * omega, eigenvalue, 0.01 * Math.Sqrt(T.Epsilon)))
        {
            return false;
        }

        angularSlope = angular.Slope();
        equation = RadialEquation<T>.For(s, hole, m, new(omega, 0, angular.Eigenvalue, angular.EigenvalueError()));
        return true;
    }
}
