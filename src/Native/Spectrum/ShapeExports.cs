using QnmVerify.Data;
using QnmVerify.Solver;

namespace QnmVerify.Native;

/// <summary>A mode's dependence on angle and radius: see modes.h.</summary>
internal static unsafe class ShapeExports
{
    [UnmanagedCallersOnly(EntryPoint = "qnm_mixing")]
    public static Status Mixing(
        byte* label, int* ls, int lCount, double* spins, long count, Estimate* values, int threads, nint cancel) =>
        Boundary.Run(cancel, cancellation =>
        {
            Arguments.Span(ls, lCount, nameof(ls));
            Arguments.Span(values, count * lCount, nameof(values));
            new Batch(spins, count).Run(
                Arguments.Mode(label, nameof(label)),
                (i, mode) =>
                {
                    for (int j = 0; j < lCount; j++)
                    {
                        values[i * lCount + j] = new(mode.Mixing(ls[j]), mode.Harmonic.Error);
                    }
                },
                i => new Span<Estimate>(values + i * lCount, lCount).Fill(Estimate.Missing),
                threads,
                cancellation);
        });

    [UnmanagedCallersOnly(EntryPoint = "qnm_harmonic")]
    public static Status Harmonic(
        byte* label,
        double* thetas,
        double* phis,
        double* spins,
        long count,
        Complex* values,
        int threads,
        nint cancel) => Boundary.Run(cancel, cancellation =>
        {
            RequireAngles(thetas, phis, count);
            Arguments.Span(values, count, nameof(values));
            new Batch(spins, count).Run(
                Arguments.Mode(label, nameof(label)),
                (i, mode) => values[i] = mode.Harmonic.Evaluate(thetas[i]) * Turn(mode.Id.M, phis[i]),
                i => values[i] = Batch.Missing,
                threads,
                cancellation);
        });

    [UnmanagedCallersOnly(EntryPoint = "qnm_spherical_harmonic")]
    public static Status Spherical(
        int s, int l, int m, double* thetas, double* phis, long count, Complex* values, nint cancel) =>
        Boundary.Run(cancel, cancellation =>
        {
            RequireAngles(thetas, phis, count);
            Span<Complex> found = Arguments.Span(values, count, nameof(values));
            for (int i = 0; i < found.Length; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                found[i] = SphericalHarmonic.Evaluate(s, l, m, thetas[i]) * Turn(m, phis[i]);
            }
        });

    [UnmanagedCallersOnly(EntryPoint = "qnm_radial")]
    public static Status Radial(
        byte* label, Complex* radii, double* spins, long count, RadialValues* values, int threads, nint cancel) =>
        Boundary.Run(cancel, cancellation =>
        {
            if (Arguments.Span(radii, count, nameof(radii)).ToArray().Any(r => !Complex.IsFinite(r)))
            {
                throw new InputException("A radius must be finite.");
            }

            Arguments.Span(values, count, nameof(values));
            new Batch(spins, count).Run(
                Arguments.Mode(label, nameof(label)),
                (i, mode) =>
                {
                    RadialPoint at = mode.Radial(mode.Id.SpinWeight).At(radii[i]);
                    values[i] = new(at.Value, at.Derivative, at.Reduced, at.ReducedDerivative, at.RelativeError);
                },
                i => values[i] = new(Batch.Missing, Batch.Missing, Batch.Missing, Batch.Missing, double.NaN),
                threads,
                cancellation);
        });

    private static Complex Turn(int m, double phi) => Complex.FromPolarCoordinates(1, m * phi);

    private static void RequireAngles(double* thetas, double* phis, long count)
    {
        Span<double> theta = Arguments.Span(thetas, count, nameof(thetas));
        Span<double> phi = Arguments.Span(phis, count, nameof(phis));
        for (int i = 0; i < theta.Length; i++)
        {
            if (theta[i] is not (>= 0 and <= Math.PI))
            {
                throw OutsideDomainException.Because($"The polar angle must be from 0 to pi, but it is {theta[i]}.");
            }

            if (!double.IsFinite(phi[i]))
            {
                throw OutsideDomainException.Because($"The azimuth must be finite, but it is {phi[i]}.");
            }
        }
    }
}

/// <summary><c>qnm_radial_value</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct RadialValues(
    Complex Value, Complex Derivative, Complex Reduced, Complex ReducedDerivative, double RelativeError);
