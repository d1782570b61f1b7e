namespace QnmVerify.Solver;

/// <summary>
/// The choices that go with a <see cref="SpinInterpolant"/>. Each property refuses a bad value with an
/// <see cref="OutsideDomainException"/>.
/// </summary>
public sealed record InterpolantOptions
{
    private const double NarrowestRange = 1e-8;

    /// <summary>Spins from −0.99 to 0.99, a tolerance of 1e-10, and one thread.</summary>
    public static InterpolantOptions Default { get; } = new();

    /// <summary>The lowest and the highest spin, at least 1e-8 apart.</summary>
    public (double Low, double High) Range
    {
        get;
        init => field = new Spin(value.High).Value - new Spin(value.Low).Value >= NarrowestRange
            ? value
            : throw OutsideDomainException.Because(
                $"The spins must rise by at least {NarrowestRange:0e0}, but they run from {value.Low} to {value.High}.");
    } = (-0.99, 0.99);

    /// <summary>The error to reach: absolute while the function stays below 1, and else relative to its peak.</summary>
    public double Tolerance
    {
        get;
        init => field = value > 0 && double.IsFinite(value)
            ? value
            : throw OutsideDomainException.Because($"The tolerance must be a positive number, but it is {value}.");
    } = 1e-10;

    /// <summary>The most threads that build it. The result is the same for any number.</summary>
    public int Threads
    {
        get;
        init => field = value > 0
            ? value
            : throw OutsideDomainException.Because($"The number of threads must be at least 1, but it is {value}.");
    } = 1;

    /// <summary>
    /// What the series aims for. A loose tolerance is not taken at its word, since so few samples could miss a narrow
    /// resonance altogether.
    /// </summary>
    internal double Aim => Math.Min(Tolerance, 1e-7);

    /// <summary>The error that a sample may have, since interpolation amplifies it.</summary>
    internal double SampleTolerance => Aim / 16;
}
