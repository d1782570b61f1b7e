using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>
/// One mode with Re ω &gt; 0, followed in spin from a = 0. The steps are chosen by the mode alone and never by the
/// spins that were asked for, so a result does not depend on what was computed before it.
/// </summary>
internal sealed class ModeTrack
{
    // A step counts only if the mode lands this near its prediction. Neighbouring modes are hundreds of times
    // farther away, even where overtones crowd together at the largest spin.
    private const double OmegaTolerance = 2e-5;
    private const double SeparationTolerance = 1e-3;
    private const double KnotAccuracy = 1e-9;
    private const double FirstStride = 1e-5;
    private const double MaxStride = 0.08;
    private const double MinStride = 1e-9;
    private const double AxisDistance = 1e-4;
    private const int PredictorPoints = 5;
    private const int MinDepth = 16;

    // An array, since compiling a dictionary for this key would take a tenth of the tool's start-up time.
    private static readonly ModeTrack?[] Tracks =
        new ModeTrack?[3 * (ModeId.MaxL + 1) * (ModeId.MaxL + 1) * (ModeId.MaxOvertone + 1)];

    private readonly ModeId id;
    private readonly List<Knot> knots = [];
    private double stride = FirstStride;

    private ModeTrack(ModeId id) => this.id = id;

    /// <summary>An estimate of the mode at a spin a ≥ 0, or null if the mode cannot be followed that far.</summary>
    public static ModeGuess? Guess(ModeId id, double a, CancellationToken cancellation) =>
        Of(id).Interpolate(Math.Asin(a), cancellation);

    /// <summary>The last spin to which the mode was followed, and whether the imaginary axis stopped it.</summary>
    public static (double Spin, bool ReachedAxis) End(ModeId id)
    {
        ModeTrack track = Of(id);
        lock (track.knots)
        {
            return (Math.Sin(track.knots[^1].Angle), track.HasReachedAxis);
        }
    }

    private bool HasReachedAxis => knots[^1].Mode.Omega.Real < AxisDistance;

    private static ModeTrack Of(ModeId id)
    {
        ref ModeTrack? slot = ref Tracks[((id.L * (id.L + 1) + id.M) * (ModeId.MaxOvertone + 1) + id.N) * 3 - id.SpinWeight];
        return slot ?? Interlocked.CompareExchange(ref slot, new ModeTrack(id), null) ?? slot!;
    }

    private ModeGuess? Interpolate(double angle, CancellationToken cancellation)
    {
        lock (knots)
        {
            if (knots.Count == 0)
            {
                knots.Add(Schwarzschild(cancellation));
            }

            while (knots[^1].Angle < angle)
            {
                cancellation.ThrowIfCancellationRequested();
                if (HasReachedAxis || stride < MinStride)
                {
                    return null;
                }

                Advance();
            }

            int next = 0;
            while (knots[next].Angle < angle)
            {
                next++;
            }

            return Predict(next, angle);
        }
    }

    /// <summary>Starts from the eikonal limit (Dolan &amp; Ottewill 2009) or from the two overtones below.</summary>
    private Knot Schwarzschild(CancellationToken cancellation)
    {
        if (id.IsSpecialOvertone)
        {
            throw ConvergenceException.Because($"The mode {id} was not found at a = 0.");
        }

        double l = id.L + 0.5, n = id.N + 0.5;
        Complex omega = id.N < 2
            ? new Complex(l - ((id.SpinWeight * id.SpinWeight - 1) / 3.0 + 5 * n * n / 36 + 115.0 / 432) / l, -n) / Math.Sqrt(27)
            : 2 * Overtone(id.N - 1) - Overtone(id.N - 2);
        var guess = new ModeGuess(omega, (id.L - id.SpinWeight) * (id.L + id.SpinWeight + 1), 2 * MinDepth, id.N);
        return Solve(0, guess, 0.08)
            ?? throw ConvergenceException.Because($"The mode {id} was not found at a = 0.");

        Complex Overtone(int lower) => Guess(new ModeId(id.L, 0, lower, 1, id.SpinWeight), 0, cancellation)!.Value.Omega;
    }

    private void Advance()
    {
        double angle = Math.Min(knots[^1].Angle + stride, Math.Asin(Spin.Limit));
        ModeGuess guess = Predict(knots.Count - 1, angle);
        guess = guess with { Depth = Math.Max(MinDepth + 2 * guess.Inversion, guess.Depth * 5 / 6) };
        if (Solve(angle, guess, 50 * OmegaTolerance) is not { } knot || knot.Mode.Omega.Real <= 0)
        {
            stride /= 2;
            return;
        }

        double miss = Math.Max(
            (knot.Mode.Omega - guess.Omega).Magnitude / OmegaTolerance,
            (knot.Mode.A - guess.A).Magnitude / SeparationTolerance);
        if (miss <= 1)
        {
            knots.Add(knot);
        }

        stride = Math.Min(MaxStride, stride * Math.Clamp(0.7 * Math.Pow(miss, -1.0 / PredictorPoints), 0.3, 2.5));
    }

    /// <summary>The polynomial through the knots up to this one.</summary>
    private ModeGuess Predict(int last, double angle)
    {
        int first = Math.Max(0, last + 1 - PredictorPoints);
        Complex omega = 0, separation = 0;
        for (int i = first; i <= last; i++)
        {
            double weight = 1;
            for (int j = first; j <= last; j++)
            {
                weight *= j == i ? 1 : (angle - knots[j].Angle) / (knots[i].Angle - knots[j].Angle);
            }

            omega += weight * knots[i].Mode.Omega;
            separation += weight * knots[i].Mode.A;
        }

        return knots[last].Mode with { Omega = omega, A = separation };
    }

    private Knot? Solve(double angle, ModeGuess guess, double radius)
    {
        var search = new ModeSearch<DoubleComplex>(id, Math.Sin(angle), guess);
        if (search.ByFraction(radius) is { OmegaError: <= KnotAccuracy } root)
        {
            return At(root, search.Fraction.Depth, search.BestInversion());
        }

        var finer = new ModeSearch<DoubleDoubleComplex>(id, Math.Sin(angle), guess);
        if (finer.ByFraction(radius) is { OmegaError: <= KnotAccuracy } fine)
        {
            return At(fine.Rounded(), finer.Fraction.Depth, finer.BestInversion());
        }

        if (search.ByWronskian(radius) is { OmegaError: <= KnotAccuracy } marched)
        {
            return At(marched, guess.Depth, guess.Inversion);
        }

        return finer.ByWronskian(radius) is { OmegaError: <= KnotAccuracy } finelyMarched
            ? At(finelyMarched.Rounded(), guess.Depth, guess.Inversion)
            : null;

        Knot At(ModeRoot<DoubleComplex> found, int depth, int inversion) =>
            new(angle, new ModeGuess(found.Omega.ToComplex(), found.A.ToComplex(), depth, inversion));
    }

    /// <summary>A solved point. With a = sin(angle), the mode stays smooth up to the extremal limit.</summary>
    private sealed record Knot(double Angle, ModeGuess Mode);
}
