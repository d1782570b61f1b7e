using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// The search for a mode at one spin: the secant iteration on a <see cref="ModeCondition{T}"/>, with the angular
/// equation solved afresh at each trial frequency.
/// </summary>
internal sealed class ModeSearch<T> : IDisposable
    where T : unmanaged, IScalar<T>
{
    private const int MaxIterations = 20;
    private const double Probe = 1e-6;

    private readonly KerrHole<T> hole;
    private readonly int s;
    private readonly int m;
    private readonly double probe;
    private readonly ModeGuess guess;
    private readonly SpheroidalEigenproblem<T> angular;
    private RadialEquation<T> equation;
    private T angularSlope;

    public ModeSearch(ModeId id, double a, ModeGuess guess)
    {
        (hole, s, m, this.guess) = (new KerrHole<T>(a), id.SpinWeight, id.M, guess);
        probe = Math.Min(Probe * hole.B.Magnitude, 0.05 * guess.Radius);
        angular = new SpheroidalEigenproblem<T>(s, id.L, m, a * guess.Omega.Magnitude);
    }

    /// <summary>Whether the search left its radius by a step that rounding does not explain.</summary>
    public bool HasStrayed { get; private set; }

    /// <summary>The equation just off the last trial frequency.</summary>
    public RadialEquation<T> BesideRoot() => new(s, hole, m, equation.Omega + probe, equation.Lambda);

    public void Dispose() => angular.Dispose();

    /// <summary>The root within the guess's radius, or null if none is found.</summary>
    public ModeRoot<T>? Run(ModeCondition<T> condition)
    {
        T start = T.From(guess.Omega);
        if (!TryMove(start + probe, T.From(guess.A)))
        {
            return null;
        }

        (T value, double noise) = condition.Start(equation);
        T step = -probe, slope = default;
        for (int iteration = 0; iteration < MaxIterations && double.IsFinite(noise); iteration++)
        {
            T omega = equation.Omega + step, taken = omega - equation.Omega, before = value;
            HasStrayed = (omega - start).Magnitude > guess.Radius && noise < 0.01 * guess.Radius * slope.Magnitude;
            if (!((omega - start).Magnitude <= guess.Radius)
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

            // ω is rounded where it is stored, and twice more inside σ₊, which the condition takes as exact.
            double floor = noise / slope.Magnitude + 3 * T.Epsilon * omega.Magnitude;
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

    /// <summary>The root one last step on. That step rounds A a second time, and a pivot limits A near 0.</summary>
    private ModeRoot<T> Root(T step, double error) => new(
        equation.Omega + step,
        error,
        angular.Eigenvalue + hole.A * step * angularSlope,
        angular.EigenvalueError() + T.Epsilon * Math.Max(2, angular.Eigenvalue.Magnitude)
            + hole.A * (error * angularSlope.Magnitude + step.Norm));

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
