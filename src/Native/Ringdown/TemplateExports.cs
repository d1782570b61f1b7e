using QnmVerify.Solver;

namespace QnmVerify.Native;

/// <summary><see cref="RingdownTemplate"/>, for C. ringdown.h describes each function.</summary>
internal static unsafe class TemplateExports
{
    [UnmanagedCallersOnly(EntryPoint = "qnm_template")]
    public static Status Create(
        byte* modes, int* harmonics, long harmonicCount, int symmetric,
        double low, double high, double tolerance, int threads, nint* template, nint cancel) =>
        Boundary.Run(cancel, ct => Handles.Give(
            new RingdownTemplate(
                RingdownArguments.Modes(Arguments.Text(modes, nameof(modes))),
                RingdownArguments.Harmonics(harmonics, harmonicCount),
                symmetric != 0,
                new() { Range = (low, high), Tolerance = tolerance, Threads = Arguments.Threads(threads) },
                ct),
            template));

    [UnmanagedCallersOnly(EntryPoint = "qnm_template_error")]
    public static Status Error(nint template, double* error, int* converged) => Boundary.Run(() =>
    {
        RingdownTemplate held = Handles.Get<RingdownTemplate>(template);
        Arguments.Span(error, 1, nameof(error))[0] = held.Error;
        Arguments.Span(converged, 1, nameof(converged))[0] = held.IsConverged ? 1 : 0;
    });

    [UnmanagedCallersOnly(EntryPoint = "qnm_template_h")]
    public static Status H(
        nint template, double spin, Complex* amplitudes, long modeCount, double* times, long count, Complex* values) =>
        Boundary.Run(() =>
        {
            RingdownTemplate held = Handles.Get<RingdownTemplate>(template);
            held.H(
                spin,
                Arguments.Span(amplitudes, modeCount, nameof(amplitudes)),
                Arguments.Span(times, count, nameof(times)),
                Arguments.Span(values, count * held.Harmonics.Count, nameof(values)));
        });

    [UnmanagedCallersOnly(EntryPoint = "qnm_template_strain")]
    public static Status Strain(
        nint template, double spin, Complex* amplitudes, long modeCount, double* times, long count,
        double inclination, double phase, Complex* values) =>
        Boundary.Run(() => Handles.Get<RingdownTemplate>(template).Strain(
            spin,
            Arguments.Span(amplitudes, modeCount, nameof(amplitudes)),
            Arguments.Span(times, count, nameof(times)),
            inclination,
            phase,
            Arguments.Span(values, count, nameof(values))));
}
