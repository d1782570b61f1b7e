using System.Text.Json.Nodes;
using QnmVerify.Data;
using QnmVerify.Solver;
using QnmVerify.Solver.Ringdown;
using static QnmVerify.Native.JsonValues;

namespace QnmVerify.Native;

/// <summary>Waveforms and <see cref="RingdownFit"/>, for C. ringdown.h describes each function.</summary>
internal static unsafe class FitExports
{
    [UnmanagedCallersOnly(EntryPoint = "qnm_waveform")]
    public static Status Create(
        double* times, long count, int* harmonics, long harmonicCount, Complex* values, nint* waveform) =>
        Boundary.Run(() =>
        {
            double[] t = Arguments.Span(times, count, nameof(times)).ToArray();
            (int L, int M)[] rows = RingdownArguments.Harmonics(harmonics, harmonicCount);
            Complex[] Row(int row) =>
                Arguments.Span(values, count * rows.Length, nameof(values)).Slice(row * t.Length, t.Length).ToArray();
            Handles.Give(new Waveform(t, rows.Select((key, row) => KeyValuePair.Create(key, Row(row)))), waveform);
        });

    [UnmanagedCallersOnly(EntryPoint = "qnm_read_waveform")]
    public static Status Read(
        byte* path, byte* group, int* harmonics, long harmonicCount, nint* waveform, nint cancel) =>
        Boundary.Run(cancel, ct => Handles.Give(
            WaveformFile.Read(
                Arguments.Text(path, nameof(path)),
                harmonicCount == 0 ? null : RingdownArguments.Harmonics(harmonics, harmonicCount),
                group is null ? null : Arguments.Text(group, nameof(group)),
                ct).Waveform,
            waveform));

    [UnmanagedCallersOnly(EntryPoint = "qnm_waveform_shape")]
    public static Status Shape(nint waveform, long* harmonicsAndTimes) => Boundary.Run(() =>
    {
        Waveform held = Handles.Get<Waveform>(waveform);
        Span<long> shape = Arguments.Span(harmonicsAndTimes, 2, nameof(harmonicsAndTimes));
        (shape[0], shape[1]) = (held.Harmonics.Count, held.Times.Length);
    });

    [UnmanagedCallersOnly(EntryPoint = "qnm_waveform_copy")]
    public static Status Copy(nint waveform, double* times, int* harmonics, Complex* values) => Boundary.Run(() =>
    {
        Waveform held = Handles.Get<Waveform>(waveform);
        (int count, int rows) = (held.Times.Length, held.Harmonics.Count);
        held.Times.CopyTo(Arguments.Span(times, count, nameof(times)));
        Span<int> indices = Arguments.Span(harmonics, 2L * rows, nameof(harmonics));
        Span<Complex> all = Arguments.Span(values, (long)count * rows, nameof(values));
        foreach ((int row, (int l, int m)) in held.Harmonics.Index())
        {
            (indices[2 * row], indices[(2 * row) + 1]) = (l, m);
            held.H(l, m).CopyTo(all[(row * count)..]);
        }
    });

    [UnmanagedCallersOnly(EntryPoint = "qnm_fit")]
    public static Status Fit(
        nint waveform, double spin, double mass, double* starts, long count, double end,
        byte* request, byte** answer, nint cancel) =>
        Boundary.Json(request, answer, cancel, (asked, ct) =>
        {
            Waveform held = Handles.Get<Waveform>(waveform);
            double origin = asked.Member("peak", false) ? held.PeakTime() : asked.Member("origin", 0.0);
            var options = new FitOptions
            {
                Mass = mass,
                End = end,
                IsSymmetric = asked.Member("symmetric", true),
                FitsRemnant = asked.Member("fit_remnant", false),
                Threads = Arguments.Threads(asked.Member("threads", 0)),
            };
            IReadOnlyList<RingdownFit> fits = RingdownFit.Scan(
                origin == 0 ? held : held.From(origin),
                new Spin(spin),
                RingdownArguments.Modes(asked.Member<string>("modes")),
                Arguments.Span(starts, count, nameof(starts)).ToArray(),
                options,
                ct);
            return new JsonObject
            {
                ["origin"] = origin,
                ["assumptions"] = RingdownFit.Assumptions,
                ["warnings"] = List(
                    FitChecks.Summarise(fits.MaxBy(fit => fit.Options.Start)!, fits), warning => warning),
                ["fits"] = List(fits, RingdownJson.Fit),
            };
        });
}
