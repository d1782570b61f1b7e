namespace QnmVerify.Solver.Modes;

/// <summary>
/// One mode with Re ω &gt; 0 and s ≤ 0, followed one way in spin from a known point. The steps are chosen by the mode
/// alone and never by the spins that were asked for, so a result does not depend on what was computed before it.
/// No thread waits for another: two that take the same step get the same knot.
/// </summary>
internal sealed class ModeTrack
{
    /// <summary>A mode whose real part is smaller counts as on the imaginary axis.</summary>
    public const double AxisDistance = 1e-6;

    // A step counts only if the mode lands this near its prediction. A two-hundredth of it changed no label in the
    // study of docs/spectrum.md.
    private const double OmegaTolerance = 2e-5;
    private const double SeparationLeeway = 50;
    private const double KnotAccuracy = 2e-3;
    private const double FirstStride = 1e-5;
    private const double MaxStride = 0.08;
    private const double MinStride = 1e-9;
    private const int PredictorPoints = 5;

    private readonly ModeId id;
    private readonly int direction;
    private Progress progress;

    /// <param name="id">The mode.</param>
    /// <param name="a">The spin at which it is known.</param>
    /// <param name="mode">The mode there.</param>
    /// <param name="direction">1 to follow it to higher spins, −1 to lower ones.</param>
    public ModeTrack(ModeId id, double a, ModeGuess mode, int direction) =>
        (this.id, this.direction, progress) = (id, direction, new([new(Math.Asin(a), mode)], FirstStride));

    /// <summary>The last spin to which the mode was followed, and whether the imaginary axis stopped it.</summary>
    public (double Spin, bool ReachedAxis) End
    {
        get
        {
            Knot last = Volatile.Read(ref progress).Knots[^1];
            return (Math.Sin(last.Angle), last.Mode.Omega.Real < 100 * AxisDistance);
        }
    }

    /// <summary>An estimate of the mode at this spin, or null if the mode cannot be followed that far.</summary>
    public ModeGuess? Guess(double a, CancellationToken cancellation)
    {
        double angle = Math.Asin(a);
        Progress known = Volatile.Read(ref progress);
        while (IsBefore(known.Knots[^1], angle))
        {
            cancellation.ThrowIfCancellationRequested();
            if (known.Knots[^1].Mode.Omega.Real < AxisDistance || known.Stride < MinStride)
            {
                return null;
            }

            Interlocked.CompareExchange(ref progress, Advance(known), known);
            known = Volatile.Read(ref progress);
        }

        int next = 0;
        while (IsBefore(known.Knots[next], angle))
        {
            next++;
        }

        return Predict(known.Knots.AsSpan(0, next + 1), angle);
    }

    /// <summary>
    /// The tolerance shrinks with the distance to the neighbours: overtones lie √(1 − a²)/2 apart near the extremal
    /// limit, and a mode's mirror image and the roots on the imaginary axis come as near as its real part.
    /// </summary>
    private static double Tolerance(double angle, Complex omega) =>
        OmegaTolerance * Math.Min(1, Math.Min(50 * Math.Cos(angle), 2000 * Math.Abs(omega.Real) + 1e-3));

    /// <summary>The polynomial through the last knots.</summary>
    private static ModeGuess Predict(ReadOnlySpan<Knot> knots, double angle)
    {
        knots = knots[Math.Max(0, knots.Length - PredictorPoints)..];
        Complex omega = 0, separation = 0;
        for (int i = 0; i < knots.Length; i++)
        {
            double above = 1, below = 1;
            for (int j = 0; j < knots.Length; j++)
            {
                above *= j == i ? 1 : angle - knots[j].Angle;
                below *= j == i ? 1 : knots[i].Angle - knots[j].Angle;
            }

            omega += above / below * knots[i].Mode.Omega;
            separation += above / below * knots[i].Mode.A;
        }

        return knots[^1].Mode with { Omega = omega, A = separation, Radius = 10 * Tolerance(angle, omega) };
    }

    private bool IsBefore(Knot knot, double angle) => direction * (angle - knot.Angle) > 0;

    private Progress Advance(Progress known)
    {
        Knot last = known.Knots[^1];
        double angle = Math.Clamp(last.Angle + direction * known.Stride, 0, Math.Asin(Spin.Limit));
        double taken = Math.Abs(angle - last.Angle);
        ModeGuess guess = Predict(known.Knots, angle);
        double tolerance = Tolerance(angle, guess.Omega);

        // The fraction lengthens itself as it needs to, so it is offered fewer rows than it had.
        int depth = guess.Shape is null ? guess.Depth * 5 / 6 : guess.Depth;
        guess = guess with { Depth = Math.Max(SequenceStart.MinDepth + 2 * guess.Inversion, depth) };
        guess = guess with { Radius = 50 * tolerance };
        if (guess.Omega.Real <= 0
            || RootFinder.Cheapest(id, Math.Sin(angle), guess, KnotAccuracy * tolerance)
                is not { Omega.Real: > 0 } found)
        {
            return known with { Stride = taken / 2 };
        }

        double miss = Math.Max((found.Omega - guess.Omega).Magnitude, (found.A - guess.A).Magnitude / SeparationLeeway)
            / tolerance;
        double change = Math.Max((found.Omega - last.Mode.Omega).Magnitude, (found.A - last.Mode.A).Magnitude);
        found = found with { AngleSlope = change / taken };
        return new(
            miss <= 1 ? [.. known.Knots, new Knot(angle, found)] : known.Knots,
            Math.Min(MaxStride, taken * Math.Clamp(0.7 * Math.Pow(miss, -1.0 / PredictorPoints), 0.3, 2.5)));
    }

    /// <summary>A solved point. With a = sin(angle), the mode stays smooth up to the extremal limit.</summary>
    private sealed record Knot(double Angle, ModeGuess Mode);

    private sealed record Progress(Knot[] Knots, double Stride);
}
