namespace QnmVerify.Solver;

/// <summary>
/// Leaver's method at one spin: the secant iteration on the continued fraction, with the angular equation solved
/// afresh at each trial frequency.
/// </summary>
internal sealed class ModeSearch<T>
    where T : unmanaged, IScalar<T>
{
    private const int MaxIterations = 20;
    private const int MaxDepth = 400_000;
    private const double Probe = 1e-6;

    private readonly KerrHole<T> hole;
    private readonly int m;
    private readonly ModeGuess guess;
    private readonly SpheroidalEigenproblem<T> angular;
    private RadialEquation<T> equation;
    private T angularSlope;

    public ModeSearch(int l, int m, double a, ModeGuess guess)
    {
        (hole, this.m, this.guess, Depth) = (new KerrHole<T>(a), m, guess, guess.Depth);
        angular = new SpheroidalEigenproblem<T>(-2, l, m, a * guess.Omega.Magnitude);
    }

    /// <summary>The depth that the fraction needed.</summary>
    public int Depth { get; private set; }

    /// <summary>The root within this distance of the guess, or null if this precision finds none.</summary>
    public ModeRoot<T>? Run(double radius)
    {
        T start = T.From(guess.Omega);
        if (!TryMove(start, T.From(guess.A)) || !TryDeepen(out ContinuedFraction<T> fraction))
        {
            return null;
        }

        T step = Probe * hole.B, slope = default;
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            T omega = equation.Omega + step, taken = omega - equation.Omega, before = fraction.Value;
            if (!((omega - start).Magnitude <= radius)
                || !TryMove(omega, angular.Eigenvalue + hole.A * step * angularSlope))
            {
                return null;
            }

            fraction = ContinuedFraction<T>.Evaluate(equation, Depth, guess.Inversion);
            double noise = fraction.Rounding + fraction.Truncation, slopeChange = 1;
            if ((fraction.Value - before).Magnitude > 100 * noise)
            {
                T secant = (fraction.Value - before) / taken;
                slopeChange = Math.Min(1, (secant - slope).Magnitude / secant.Magnitude + 0.02 * Probe);
                slope = secant;
            }

            step = -(fraction.Value / slope);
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

    /// <summary>The best row at which to invert the fraction near the last trial frequency.</summary>
    public int BestInversion() =>
        ContinuedFraction<T>.BestInversion(
            new RadialEquation<T>(-2, hole, m, equation.Omega + Probe * hole.B, equation.Lambda), Depth);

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
        equation = RadialEquation<T>.For(-2, hole, m, new(omega, 0, angular.Eigenvalue, angular.EigenvalueError()));
        return true;
    }

    /// <summary>Lengthens the fraction until its tail matters less than its rounding.</summary>
    private bool TryDeepen(out ContinuedFraction<T> fraction)
    {
        while (true)
        {
            fraction = ContinuedFraction<T>.Evaluate(equation, Depth, guess.Inversion);
            if (fraction.Truncation <= 0.25 * fraction.Rounding)
            {
                return true;
            }

            if (Depth >= MaxDepth)
            {
                return double.IsFinite(fraction.Truncation);
            }

            Depth += Depth / 2;
        }
    }
}
