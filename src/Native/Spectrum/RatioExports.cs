using QnmVerify.Data.Sweeps;
using QnmVerify.Data.Syntax;
using QnmVerify.Solver;

namespace QnmVerify.Native;

/// <summary>Quadratic ratios: see modes.h.</summary>
internal static unsafe class RatioExports
{
    [UnmanagedCallersOnly(EntryPoint = "qnm_ratio")]
    public static Status Ratio(
        RatioRequest* request,
        Complex* kappas,
        double* spins,
        long count,
        RatioValue* values,
        int threads,
        nint cancel) => Boundary.Run(cancel, cancellation =>
        {
            Arguments.Require(request, nameof(request));
            Arguments.Span(values, count, nameof(values));
            (Channel channel, RatioOptions common) = request->Read();
            for (int i = 0; kappas is not null && i < count; i++)
            {
                _ = Options(i);
            }

            new Batch(spins, count).Run(
                1,
                () => (i, spin) => values[i] = new(QuadraticRatio.Solve(channel, spin, Options(i), cancellation)),
                i => values[i] = RatioValue.Missing,
                threads,
                cancellation);

            RatioOptions Options(long i) =>
                kappas is null ? common : common with { Kappa1 = kappas[2 * i], Kappa2 = kappas[2 * i + 1] };
        });
}

/// <summary><c>qnm_ratio_request</c>. Every member that is zero takes its default.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct RatioRequest
{
    public byte* First;
    public byte* Second;
    public byte* Basis;
    public byte* Method;
    public double Tolerance;
    public int ChildL;

    public readonly (Channel Channel, RatioOptions Options) Read()
    {
        (ModeId first, ModeId second) = (Arguments.Mode(First, "first"), Arguments.Mode(Second, "second"));
        RatioOptions usual = RatioOptions.Default;
        return (
            MirrorParents.Refuse(ChildL == 0 ? new Channel(first, second) : new Channel(first, second, ChildL)),
            usual with
            {
                Basis = Choice(Basis, "basis", usual.Basis),
                Method = Choice(Method, "method", usual.Method),
                Tolerance = Tolerance == 0 ? usual.Tolerance : Tolerance,
            });
    }

    /// <summary>The member of an enum with this name, in any case.</summary>
    public static TEnum Choice<TEnum>(byte* name, string what, TEnum absent)
        where TEnum : struct, Enum => name is null ? absent : ChoiceName.Parse<TEnum>(Arguments.Text(name, what), what);
}

/// <summary><c>qnm_ratio_value</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct RatioValue(
    Complex Omega, Complex Direct, Complex Mirror1, Complex Mirror2, Complex Total, double Error, long Converged)
{
    public RatioValue(QuadraticRatio r)
        : this(r.Omega, r.Direct, r.Mirror1, r.Mirror2, r.Total, r.Error, r.IsConverged ? 1 : 0)
    {
    }

    public static RatioValue Missing =>
        new(Batch.Missing, Batch.Missing, Batch.Missing, Batch.Missing, Batch.Missing, double.NaN, 0);
}
