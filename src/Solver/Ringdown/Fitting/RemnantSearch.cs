namespace QnmVerify.Solver.Ringdown;

/// <summary>
/// The mass and spin that fit best, with the amplitudes fitted anew at each (variable projection). Ratios are costly
/// and change slowly, so they are held during a search and renewed between searches, until the spin stays put.
/// </summary>
internal sealed class RemnantSearch
{
    private const int MaxRenewals = 8;
    private const int MaxSteps = 60;
    private const int MaxHalvings = 12;

    // In ln(mass) and in arcsin(spin), in which frequencies are smooth up to a = 1.
    private const double Difference = 1e-5;
    private const double LongestStep = 0.2;
    private const double SettledStep = 1e-11;

    // A step below this share of the uncertainty changes nothing that the data can tell.
    private const double SettledShare = 1e-3;

    private readonly Waveform waveform;
    private readonly FitWindow window;
    private readonly CancellationToken cancellation;

    public RemnantSearch(
        Waveform waveform, FitWindow window, Couplings guess, FitOptions options, CancellationToken cancellation)
    {
        (this.waveform, this.window, this.cancellation) = (waveform, window, cancellation);
        Best = At(guess, guess.Spin, options.Mass);
        for (int round = 0; round < MaxRenewals && !IsConverged; round++)
        {
            Spin held = Best.Problem.Couplings.Spin;
            bool hasSettled = Descend();
            Spin spin = Best.Problem.Couplings.Spin;
            if (spin == held)
            {
                IsConverged = hasSettled;
                break;
            }

            Best = At(FitProblem.Couple(guess.Set, spin, waveform, options, cancellation), spin, Best.Problem.Mass);
        }
    }

    public Point Best { get; private set; }

    public bool IsConverged { get; }

    public double MassUncertainty { get; private set; }

    public double SpinUncertainty { get; private set; }

    /// <summary>What the mass and the spin add to the variance of each amplitude at t = 0.</summary>
    public double[] AddedVariances { get; private set; } = [];

    private bool Descend()
    {
        for (int count = 0; count < MaxSteps; count++)
        {
            if (Step() is not [double dMass, double dSpin])
            {
                return double.IsFinite(MassUncertainty + SpinUncertainty);
            }

            double fraction = Math.Min(1, LongestStep / Math.Max(Math.Abs(dMass), Math.Abs(dSpin)));
            Point? better = Enumerable.Range(0, MaxHalvings).Select(k => Math.ScaleB(fraction, -k))
                .Select(share => TryMove(share * dMass, share * dSpin))
                .FirstOrDefault(trial => trial?.Distance < Best.Distance);
            if (better is null)
            {
                // Only rounding stops a short step. A long one has met the edge of the spins or of a mode.
                return Math.Max(Math.Abs(dMass), Math.Abs(dSpin)) < Difference;
            }

            Best = better;
        }

        return false;
    }

    /// <summary>Sets the uncertainties at the best point, and gives the Gauss–Newton step unless it is idle.</summary>
    private double[]? Step()
    {
        (MassUncertainty, SpinUncertainty, AddedVariances) = (double.NaN, double.NaN, []);
        if (Slope(Difference, 0) is not { } byMass || Slope(0, Difference) is not { } bySpin)
        {
            return null;
        }

        double overlap = Householder.Dot(byMass.Model, bySpin.Model);
        var step = new LeastSquares([byMass.Model, bySpin.Model], [.. Best.Misfit]);
        double noise = Best.Distance * Best.Distance / (Best.Misfit.Length - (2 * Best.Amplitudes.Length) - 2);
        double[] variances = Array.ConvertAll(step.Variances(), variance => noise * variance);
        double covariance = -overlap * variances[0] / (step.Norms[1] * step.Norms[1]);
        MassUncertainty = Best.Problem.Mass * Math.Sqrt(variances[0]);
        SpinUncertainty = Math.Cos(Math.Asin(Best.Problem.Couplings.Spin.Value)) * Math.Sqrt(variances[1]);
        AddedVariances =
        [
            .. byMass.Amplitudes.Zip(bySpin.Amplitudes, (x, y) => (Complex.Conjugate(x) * x * variances[0]
                + 2 * Complex.Conjugate(x) * y * covariance + Complex.Conjugate(y) * y * variances[1]).Real),
        ];
        bool isIdle = step.Explained < SettledShare * Math.Sqrt(noise) || step.Solution.Max(Math.Abs) < SettledStep;
        return isIdle || !double.IsFinite(step.Solution.Sum()) ? null : step.Solution;
    }

    private (double[] Model, Complex[] Amplitudes)? Slope(double dMass, double dSpin) =>
        TryMove(dMass, dSpin) is { } above && TryMove(-dMass, -dSpin) is { } below
            ? ([.. below.Misfit.Zip(above.Misfit, (x, y) => (x - y) / (2 * Difference))],
                [.. above.Amplitudes.Zip(below.Amplitudes, (x, y) => (x - y) / (2 * Difference))])
            : null;

    private Point? TryMove(double dMass, double dSpin)
    {
        Couplings held = Best.Problem.Couplings;
        try
        {
            var spin = new Spin(Math.Sin(Math.Clamp(Math.Asin(held.Spin.Value) + dSpin, -Math.PI / 2, Math.PI / 2)));
            return At(held, dSpin == 0 ? held.Spin : spin, Best.Problem.Mass * Math.Exp(dMass));
        }
        catch (Exception edge) when (edge is OutsideDomainException or ConvergenceException)
        {
            return null;
        }
    }

    private Point At(Couplings held, Spin spin, double mass)
    {
        var problem = new FitProblem(waveform, held.WithModesAt(spin, cancellation), mass, window.End);
        AmplitudeSearch found = problem.Solve(window.First, cancellation);
        return new Point(problem, found, problem.Misfit(found, cancellation));
    }

    /// <summary>The best amplitudes at one mass and spin.</summary>
    internal sealed record Point(FitProblem Problem, AmplitudeSearch Found, double[] Misfit)
    {
        public double Distance { get; } = Householder.Norm(Misfit);

        /// <summary>At t = 0.</summary>
        public Complex[] Amplitudes { get; } = [.. Found.Amplitudes.Zip(Problem.ToOrigin(), Complex.Multiply)];
    }
}
