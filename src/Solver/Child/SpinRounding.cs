using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Source;

namespace QnmVerify.Solver.Child;

/// <summary>
/// The spin that was typed is seldom a double. Near the extremal limit a ratio changes over distances of 1 − |a|, and
/// the rounding of the spin can move it by more than all other errors together.
/// </summary>
internal static class SpinRounding
{
    // Half the distance between doubles just below 1.
    private const double Rounding = 0.5 / (1L << 53);

    // The step to the second spin, as a share of 1 − |a|.
    private const double Step = 0.01;

    // What d ln(ratio)/d ln(1 − |a|) is taken to be where it is not measured. Trials found at most 6.
    private const double SteepestSlope = 50;

    private const double Margin = 2;
    private const double RoughestTolerance = 1e-4;

    /// <summary>
    /// Whether the rounding counts. At smaller spins it stayed below the stated error in every trial.
    /// </summary>
    public static bool Matters(Spin spin) => Math.Abs(spin.Value) > Spin.MaxMagnitude;

    /// <summary>
    /// The ratio with that change added to its errors, as measured by a rough ratio at a nearby spin.
    /// </summary>
    /// <param name="spin">The spin.</param>
    /// <param name="options">What was asked for.</param>
    /// <param name="solve">Solves the same channel at a spin.</param>
    public static Amplitudes AllowFor(Spin spin, RatioOptions options, Func<Spin, RatioOptions, Amplitudes> solve)
    {
        // Half of the tolerance is left for what is added here.
        Amplitudes found = solve(spin, options with { Tolerance = Math.Max(double.Epsilon, options.Tolerance / 2) });
        double distance = 1 - Math.Abs(spin.Value), atMost = SteepestSlope * found.Size * Rounding / distance;
        if (atMost <= 0.1 * found.Error)
        {
            return found + new Amplitudes(default, atMost);
        }

        double scale = Margin * Rounding / (Step * distance);
        RatioOptions rough = options with
        {
            Method = RatioMethod.Green,
            Tolerance = Math.Clamp(0.1 * found.Error / scale, DoubleComplex.Epsilon, RoughestTolerance),
        };
        Amplitudes nearby;
        try
        {
            nearby = solve(new Spin(Math.CopySign(1 - (1 + Step) * distance, spin.Value)), rough);
        }
        catch (ConvergenceException)
        {
            nearby = Amplitudes.Unknown;
        }

        PartValues<double> errors = default;
        for (int part = 0; part < Parts.Count; part++)
        {
            double change = (nearby.Values.Part(part) - found.Values.Part(part)).Magnitude + nearby.Errors[part];
            errors[part] = nearby.IsKnown ? scale * change : atMost;
        }

        return found + new Amplitudes(default, errors);
    }
}
