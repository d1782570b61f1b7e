using QnmVerify.Solver.Interpolation;

namespace QnmVerify.Solver;

public sealed partial class SpinInterpolant
{
    /// <summary>Interpolates a mode's frequency Mω.</summary>
    /// <param name="mode">The mode.</param>
    /// <param name="options">The range and tolerance, or null for <see cref="InterpolantOptions.Default"/>.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <exception cref="ConvergenceException">
    /// The solver has no value somewhere in the range, or the function is not smooth there.
    /// </exception>
    /// <exception cref="OperationCanceledException">The calculation was cancelled.</exception>
    public static SpinInterpolant OfFrequency(
        ModeId mode, InterpolantOptions? options = null, CancellationToken cancellation = default) =>
        OfMode("The frequency", mode, m => (m.Omega, m.Error), options, cancellation);

    /// <summary>Interpolates a mode's separation constant A.</summary>
    /// <inheritdoc cref="OfFrequency"/>
    public static SpinInterpolant OfSeparationConstant(
        ModeId mode, InterpolantOptions? options = null, CancellationToken cancellation = default) =>
        OfMode("The separation constant", mode, m => (m.SeparationConstant, m.Error), options, cancellation);

    /// <summary>Interpolates the coefficient of one spherical harmonic in a mode's spheroidal harmonic.</summary>
    /// <param name="mode">The mode.</param>
    /// <param name="l">The spherical harmonic's l.</param>
    /// <param name="options">The range and tolerance, or null for <see cref="InterpolantOptions.Default"/>.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <inheritdoc cref="OfFrequency" path="/exception"/>
    public static SpinInterpolant OfMixing(
        ModeId mode, int l, InterpolantOptions? options = null, CancellationToken cancellation = default) =>
        OfMode("A mixing coefficient", mode, m => (m.Mixing(l), m.Harmonic.Error), options, cancellation);

    /// <summary>Interpolates a mode's excitation factor.</summary>
    /// <inheritdoc cref="OfFrequency"/>
    public static SpinInterpolant OfExcitation(
        ModeId mode, InterpolantOptions? options = null, CancellationToken cancellation = default) =>
        OfMode("The excitation factor", mode, m => (m.Excitation.Value, m.Excitation.Error), options, cancellation);

    /// <summary>
    /// Interpolates a ratio. Where the child's Re ω changes sign the ratio jumps, and the interpolant has a break.
    /// </summary>
    /// <param name="channel">The parents and the child.</param>
    /// <param name="ratio">The basis, κ and method. The tolerance is that of <paramref name="options"/>.</param>
    /// <param name="term">The amplitude to interpolate.</param>
    /// <param name="options">The range and tolerance, or null for <see cref="InterpolantOptions.Default"/>.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <exception cref="OutsideDomainException">The child lies on the branch cut at every spin.</exception>
    /// <inheritdoc cref="OfFrequency" path="/exception"/>
    public static SpinInterpolant OfRatio(
        Channel channel,
        RatioOptions? ratio = null,
        RatioTerm term = RatioTerm.Total,
        InterpolantOptions? options = null,
        CancellationToken cancellation = default)
    {
        options ??= InterpolantOptions.Default;
        ratio = (ratio ?? RatioOptions.Default) with { Tolerance = options.SampleTolerance };
        Func<QuadraticRatio, Complex> amplitude = term switch
        {
            RatioTerm.Total => found => found.Total,
            RatioTerm.Direct => found => found.Direct,
            RatioTerm.Mirror1 => found => found.Mirror1,
            RatioTerm.Mirror2 => found => found.Mirror2,
            _ => throw OutsideDomainException.Because($"{term} is no {nameof(RatioTerm)}."),
        };
        double[] jumps = CutCrossings.Find(channel.First, channel.Second, options, cancellation);
        var pieces = PiecewiseChebyshev.Build($"The ratio of {channel}", Sample, jumps, options, cancellation);
        return new SpinInterpolant(pieces, jumps, options.Tolerance);

        SpinSample Sample(double spin)
        {
            var found = QuadraticRatio.Solve(channel, new Spin(spin), ratio, cancellation);
            return new SpinSample([amplitude(found)], found.Error);
        }
    }

    private static SpinInterpolant OfMode(
        string quantity,
        ModeId mode,
        Func<QuasinormalMode, (Complex Value, double Error)> read,
        InterpolantOptions? options,
        CancellationToken cancellation)
    {
        options ??= InterpolantOptions.Default;
        var pieces = PiecewiseChebyshev.Build($"{quantity} of the mode {mode}", Sample, [], options, cancellation);
        return new SpinInterpolant(pieces, [], options.Tolerance);

        SpinSample Sample(double spin)
        {
            (Complex value, double error) = read(QuasinormalMode.Solve(mode, new Spin(spin), cancellation));
            return new SpinSample([value], error);
        }
    }
}
