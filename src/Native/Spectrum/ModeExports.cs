using QnmVerify.Solver;
using QnmVerify.Solver.Model;

namespace QnmVerify.Native;

/// <summary>A mode's label, frequency and excitation factor: see modes.h.</summary>
internal static unsafe class ModeExports
{
    [UnmanagedCallersOnly(EntryPoint = "qnm_parse_mode")]
    public static Status Parse(byte* label, int spinWeight, int* indices) => Boundary.Run(() =>
    {
        ModeId id = ModeId.ParseWithSpinWeight(Arguments.Text(label, nameof(label)), spinWeight);
        ReadOnlySpan<int> read = [id.L, id.M, id.N, id.Sign, id.SpinWeight, id.Branch];
        read.CopyTo(Arguments.Span(indices, read.Length, nameof(indices)));
    });

    [UnmanagedCallersOnly(EntryPoint = "qnm_mode")]
    public static Status Mode(byte* label, double* spins, long count, ModeValue* values, int threads, nint cancel) =>
        Boundary.Run(cancel, cancellation =>
        {
            Arguments.Span(values, count, nameof(values));
            new Batch(spins, count).Run(
                Arguments.Mode(label, nameof(label)),
                (i, mode) => values[i] = new(mode.Omega, mode.SeparationConstant, mode.Error),
                i => values[i] = new(Batch.Missing, Batch.Missing, double.NaN),
                threads,
                cancellation);
        });

    [UnmanagedCallersOnly(EntryPoint = "qnm_excitation")]
    public static Status Excitation(
        byte* label, double* spins, long count, Estimate* values, int threads, nint cancel) =>
        Boundary.Run(cancel, cancellation =>
        {
            Arguments.Span(values, count, nameof(values));
            new Batch(spins, count).Run(
                Arguments.Mode(label, nameof(label)),
                (i, mode) => values[i] = new(mode.Excitation.Value, mode.Excitation.Error),
                i => values[i] = Estimate.Missing,
                threads,
                cancellation);
        });

    [UnmanagedCallersOnly(EntryPoint = "qnm_detector_frame")]
    public static Status InDetectorFrame(
        Complex* omegas, double* masses, double* redshifts, long count, double* hertz, double* seconds) =>
        Boundary.Run(() =>
        {
            Span<Complex> omega = Arguments.Span(omegas, count, nameof(omegas));
            Span<double> mass = Arguments.Span(masses, count, nameof(masses));
            Span<double> redshift = Arguments.Span(redshifts, count, nameof(redshifts));
            Span<double> frequency = Arguments.Span(hertz, count, nameof(hertz));
            Span<double> damping = Arguments.Span(seconds, count, nameof(seconds));
            for (int i = 0; i < omega.Length; i++)
            {
                frequency[i] = DetectorFrame.Hertz(omega[i], mass[i], redshift[i]);
                damping[i] = DetectorFrame.DampingSeconds(omega[i], mass[i], redshift[i]);
            }
        });
}

/// <summary><c>qnm_mode_value</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct ModeValue(Complex Omega, Complex SeparationConstant, double Error);

/// <summary><c>qnm_estimate</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct Estimate(Complex Value, double Error)
{
    public static Estimate Missing => new(Batch.Missing, double.NaN);
}
