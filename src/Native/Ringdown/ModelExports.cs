using QnmVerify.Data;
using QnmVerify.Solver;
using static QnmVerify.Native.JsonValues;

namespace QnmVerify.Native;

/// <summary><see cref="RingdownModel"/>, for C. ringdown.h describes each function.</summary>
internal static unsafe class ModelExports
{
    [UnmanagedCallersOnly(EntryPoint = "qnm_ringdown")]
    public static Status Create(
        double spin, byte* modes, Complex* amplitudes, long count,
        int symmetric, double start, double threshold, int threads, nint* model) =>
        Boundary.Run(() =>
        {
            ModeId[] ids = RingdownArguments.Modes(Arguments.Text(modes, nameof(modes)));
            RingdownArguments.RequireOneEach(ids.Length, count);
            var options = new RingdownOptions
            {
                IsSymmetric = symmetric != 0,
                Start = start,
                Threshold = threshold,
                Threads = Arguments.Threads(threads),
            };
            Complex[] values = Arguments.Span(amplitudes, count, nameof(amplitudes)).ToArray();
            Handles.Give(new RingdownModel(new Spin(spin), ids.Zip(values, KeyValuePair.Create), options), model);
        });

    [UnmanagedCallersOnly(EntryPoint = "qnm_ringdown_terms")]
    public static Status Terms(nint model, byte* request, byte** answer, nint cancel) =>
        Boundary.Json(request, answer, cancel, (asked, ct) =>
        {
            RingdownModel ringdown = Handles.Get<RingdownModel>(model);
            int? m = asked["m"] is null ? null : asked.Member<int>("m");
            return asked.Member<string>("list") switch
            {
                "amplitudes" => RingdownJson.Amplitudes(ringdown.Amplitudes),
                "children" => List(ringdown.Children(m, ct), RingdownJson.Child),
                "left_out" => List(ringdown.LeftOut(m, ct), RingdownJson.Omitted),
                "shortfalls" => List(ringdown.Shortfalls(m, ct), sentence => sentence),
                string other => throw new InputException($"A ringdown has no list '{other}'."),
            };
        });

    [UnmanagedCallersOnly(EntryPoint = "qnm_ringdown_h")]
    public static Status H(nint model, int l, int m, double* times, long count, Complex* values, nint cancel) =>
        Boundary.Run(cancel, ct => Handles.Get<RingdownModel>(model)
            .H(l, m, Arguments.Span(times, count, nameof(times)), ct)
            .CopyTo(Arguments.Span(values, count, nameof(values))));

    [UnmanagedCallersOnly(EntryPoint = "qnm_ringdown_strain")]
    public static Status Strain(
        nint model, double inclination, double phase, double* times, long count, Complex* values, nint cancel) =>
        Boundary.Run(cancel, ct => Handles.Get<RingdownModel>(model)
            .Strain(Arguments.Span(times, count, nameof(times)), inclination, phase, ct)
            .CopyTo(Arguments.Span(values, count, nameof(values))));

    [UnmanagedCallersOnly(EntryPoint = "qnm_source_scale")]
    public static Status Scale(double solarMasses, double megaparsecs, double redshift, double* secondsAndStrain) =>
        Boundary.Run(() =>
        {
            var scale = new SourceScale(solarMasses, megaparsecs, redshift);
            Span<double> both = Arguments.Span(secondsAndStrain, 2, nameof(secondsAndStrain));
            (both[0], both[1]) = (scale.Seconds, scale.Strain);
        });

    [UnmanagedCallersOnly(EntryPoint = "qnm_read_amplitudes")]
    public static Status Read(byte* request, byte** answer, nint cancel) => Boundary.Json(
        request,
        answer,
        cancel,
        (asked, ct) => RingdownJson.Amplitudes(AmplitudeFile.Read(asked.Member<string>("path"), ct)));
}
