using QnmVerify.Data;
using QnmVerify.Solver;
using QnmVerify.Solver.Interpolation;

namespace QnmVerify.Native;

/// <summary>Builds and evaluates interpolants: see interpolants.h.</summary>
internal static unsafe class InterpolantExports
{
    private enum Quantity
    {
        Omega,
        A,
        Mixing,
        Excitation,
    }

    [UnmanagedCallersOnly(EntryPoint = "qnm_mode_interpolant")]
    public static Status OfMode(
        byte* label,
        byte* quantity,
        int l,
        double low,
        double high,
        double tolerance,
        InterpolantData** built,
        int threads,
        nint cancel) => Boundary.Run(cancel, cancellation =>
        {
            Arguments.Require(built, nameof(built));
            ModeId mode = Arguments.Mode(label, nameof(label));
            InterpolantOptions options = Options(low, high, tolerance, threads);
            *built = InterpolantData.Copy(RatioRequest.Choice(quantity, nameof(quantity), Quantity.Omega) switch
            {
                Quantity.Omega => SpinInterpolant.OfFrequency(mode, options, cancellation),
                Quantity.A => SpinInterpolant.OfSeparationConstant(mode, options, cancellation),
                Quantity.Mixing => SpinInterpolant.OfMixing(mode, l, options, cancellation),
                _ => SpinInterpolant.OfExcitation(mode, options, cancellation),
            });
        });

    [UnmanagedCallersOnly(EntryPoint = "qnm_ratio_interpolant")]
    public static Status OfRatio(
        RatioRequest* request,
        Complex* kappas,
        byte* part,
        double low,
        double high,
        InterpolantData** built,
        int threads,
        nint cancel) => Boundary.Run(cancel, cancellation =>
        {
            Arguments.Require(request, nameof(request));
            Arguments.Require(built, nameof(built));
            (Channel channel, RatioOptions ratio) = request->Read();
            *built = InterpolantData.Copy(SpinInterpolant.OfRatio(
                channel,
                kappas is null ? ratio : ratio with { Kappa1 = kappas[0], Kappa2 = kappas[1] },
                RatioRequest.Choice(part, nameof(part), RatioTerm.Total),
                Options(low, high, ratio.Tolerance, threads),
                cancellation));
        });

    [UnmanagedCallersOnly(EntryPoint = "qnm_free_interpolant")]
    public static void Free(InterpolantData* interpolant) => NativeMemory.Free(interpolant);

    /// <summary>A sampler's inner loop, so it has no status to pass and allocates nothing.</summary>
    [UnmanagedCallersOnly(EntryPoint = "qnm_interpolant_at")]
    public static Complex At(InterpolantData* interpolant, double spin) =>
        InterpolantData.IsWhole(interpolant) && interpolant->View.Covers(spin)
            ? interpolant->View.Value(spin)
            : Batch.Missing;

    [UnmanagedCallersOnly(EntryPoint = "qnm_interpolate")]
    public static Status Values(InterpolantData* interpolant, double* spins, long count, Complex* values) =>
        Boundary.Run(() => ViewOf(interpolant).ValueAtEach(
            Arguments.Span(spins, count, nameof(spins)), Arguments.Span(values, count, nameof(values))));

    [UnmanagedCallersOnly(EntryPoint = "qnm_interpolate_derivative")]
    public static Status Derivatives(InterpolantData* interpolant, double* spins, long count, Complex* values) =>
        Boundary.Run(() =>
        {
            ChebyshevPieces pieces = ViewOf(interpolant);
            Span<double> spin = Arguments.Span(spins, count, nameof(spins));
            Span<Complex> slope = Arguments.Span(values, count, nameof(values));
            for (int i = 0; i < spin.Length; i++)
            {
                slope[i] = pieces.Derivative(spin[i]);
            }
        });

    private static ChebyshevPieces ViewOf(InterpolantData* interpolant) => InterpolantData.IsWhole(interpolant)
        ? interpolant->View
        : throw new InputException("The interpolant is null, or lacks its pieces.");

    private static InterpolantOptions Options(double low, double high, double tolerance, int threads) => new()
    {
        Range = (low, high),
        Tolerance = tolerance == 0 ? InterpolantOptions.Default.Tolerance : tolerance,
        Threads = Arguments.Threads(threads),
    };
}
