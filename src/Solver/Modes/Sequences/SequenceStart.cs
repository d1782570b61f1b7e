namespace QnmVerify.Solver.Modes;

/// <summary>The point of a sequence at which its label is fixed, for Re ω &gt; 0 and s ≤ 0.</summary>
internal static class SequenceStart
{
    public const int MinDepth = 16;

    /// <summary>The algebraically special frequency of l = 2.</summary>
    public static Complex Special => new(0, -2);

    public static (double Spin, ModeGuess Mode) Of(ModeId id, CancellationToken cancellation)
    {
        (double a, Complex omega, double radius) = id.IsSpecialOvertone
            ? BesideSpecial(id)
            : (0, Schwarzschild(id, cancellation), 0.08);

        // A to first order in aω.
        (int l, int s) = (id.L, id.SpinWeight);
        Complex separation = (l - s) * (l + s + 1) - 2.0 * id.M * s * s / Math.Max(1, l * (l + 1)) * a * omega;
        var guess = new ModeGuess(omega, separation, 2 * MinDepth, id.N) { Radius = radius };
        return RootFinder.Cheapest(id, a, guess, 1e-9) is { } found
            ? (a, found)
            : throw ConvergenceException.Because($"The mode {id} was not found at a = {a}.");
    }

    /// <summary>The eikonal limit (Dolan &amp; Ottewill 2009), or the trend of the overtones below.</summary>
    private static Complex Schwarzschild(ModeId id, CancellationToken cancellation)
    {
        double l = id.L + 0.5, n = id.N + 0.5, field = (id.SpinWeight * id.SpinWeight - 1) / 3.0;
        var spacing = new Complex(0, -0.25);
        return id switch
        {
            { N: 0 } or { N: 1, L: > 0 } =>
                new Complex(l - (field + 5 * n * n / 36 + 115.0 / 432) / l, -n) / Math.Sqrt(27),

            // The special frequency says nothing of its neighbours, which mirror each other about it.
            { L: 2, N: 9, SpinWeight: -2 } => Complex.Conjugate(Overtone(7)) + 2 * Special,
            { N: 1 } or { L: 2, N: 10, SpinWeight: -2 } => Overtone(id.N - 1) + spacing,
            _ => 2 * Overtone(id.N - 1) - Overtone(id.N - 2),
        };

        Complex Overtone(int lower) =>
            ModeSequence.Guess(new ModeId(id.L, 0, lower, 1, id.SpinWeight), default, cancellation).Omega;
    }

    /// <summary>
    /// A rough point on each sequence of l = 2, n = 8, clear of the axis. For m ≠ 0 it depends on am alone.
    /// </summary>
    private static (double Spin, Complex Omega, double Radius) BesideSpecial(ModeId id) => id switch
    {
        { M: < 0 } => (0.0126 / -id.M, new Complex(0.033, -2.002), 0.01),
        { M: > 0, Branch: 0 } => (0.027 / id.M, new Complex(0.017, -1.932), 0.01),
        { M: > 0 } => (0.0306 / id.M, new Complex(0.016, -2.067), 0.01),
        { Branch: 0 } => (0.2, new Complex(0.052, -1.953), 0.01),
        _ => (0.5, new Complex(0.100, -2.109), 0.01),
    };
}
