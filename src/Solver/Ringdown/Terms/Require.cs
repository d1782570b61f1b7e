namespace QnmVerify.Solver.Ringdown;

/// <summary>Refuses the inputs that models, fits and templates share.</summary>
internal static class Require
{
    // The product of two must not overflow.
    private const double MaxAmplitude = 1e150;

    public static double Finite(double value, string what) => double.IsFinite(value)
        ? value
        : throw OutsideDomainException.Because($"{what} must be a finite number, but it is {value}.");

    public static double Positive(double value, string what) => value > 0 && double.IsFinite(value)
        ? value
        : throw OutsideDomainException.Because($"{what} must be a positive number, but it is {value}.");

    public static int Threads(int count) => count >= 1
        ? count
        : throw OutsideDomainException.Because($"The number of threads must be at least 1, but it is {count}.");

    public static bool IsAmplitude(Complex value) =>
        Math.Abs(value.Real) < MaxAmplitude && Math.Abs(value.Imaginary) < MaxAmplitude;

    public static Complex Amplitude(Complex value, ModeId mode) => IsAmplitude(value)
        ? value
        : throw OutsideDomainException.Because(
            $"The amplitude of {mode} must be a finite number below 1e150, but its size is {value.Magnitude}.");

    public static void Harmonic(int l, int m)
    {
        if (l is < 2 or > Channel.MaxChildL || m < -l || m > l)
        {
            throw OutsideDomainException.Because(
                $"A harmonic of the strain needs max(2, |m|) <= l <= {Channel.MaxChildL}, but l is {l} and m is {m}.");
        }
    }

    public static void Direction(double inclination, double phase)
    {
        Finite(phase, "The phase");
        if (inclination is not (>= 0 and <= Math.PI))
        {
            throw OutsideDomainException.Because(
                $"The inclination must be from 0 to pi, in radians, but it is {inclination}.");
        }
    }
}
